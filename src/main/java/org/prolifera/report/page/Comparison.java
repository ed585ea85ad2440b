package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.hipparchus.util.MathArrays;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.report.text.AcceptAdvice;
import org.prolifera.report.text.ChangesTable;
import org.prolifera.report.text.ChangesText;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.baseline.Drift;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.ScenarioChange;
import org.prolifera.verify.diagnosis.Diagnosis;
import org.prolifera.verify.grade.Examination;
import org.prolifera.verify.grade.Grade;

/** Two results side by side: a scenario against its baseline, or another solver's against ours. */
record Comparison(
        String heading,
        boolean isNews,
        Views.Badge badge,
        String summaryHtml,
        String note,
        String solve,
        Optional<ChangesView.Table> change,
        Optional<AcceptAdvice> advice,
        List<Views.Figure> figures,
        List<Views.Table> tables) {

    /** One of the two results, and what a legend calls it. */
    private record Side(String name, Trajectory run) {}

    /** A result that is judged against a standard. The flag says that they differ where the tumour is small. */
    private record Pair(Scenario scenario, Side judged, Side standard, boolean isSmall) {
        /** An error in a small tumour shows only on a logarithmic axis, which goes as low as errors are judged. */
        Plot overlay(String title) {
            Plot plot = Plot.overlay(title, scenario.timeUnit(), judged.run, judged.name, standard.run, standard.name);
            double floor = ErrorScale.ofTumour(scenario.model()).of(0);
            return isSmall ? plot.withY(Scale.log(plot.y().label()).within(floor, Double.NaN)) : plot;
        }

        /** Both overlaid, and their difference with its worst point marked. */
        List<Views.Figure> figures(Site.Page page, String prefix, int worstRow) {
            double[] times = standard.run.times();
            double[] slow = MathArrays.ebeSubtract(judged.run.slow(), standard.run.slow());
            double[] fast = MathArrays.ebeSubtract(judged.run.fast(), standard.run.fast());
            double worst = Math.abs(slow[worstRow]) >= Math.abs(fast[worstRow]) ? slow[worstRow] : fast[worstRow];
            List<Series> series = new ArrayList<>(Series.populations(new Trajectory(times, slow, fast), Mark.LINE, ""));
            series.add(Series.point("Worst point", Ink.TOTAL, Mark.RINGS, times[worstRow], worst));
            String total = ", of a total of " + Numbers.rounded(standard.run.total()[worstRow], 3);
            String caption = "The difference, " + judged.name + " less " + standard.name + ". At the worst point, t = "
                    + scenario.describeTime(times[worstRow]) + ", it is " + Numbers.rounded(worst, 3) + " cells"
                    + (isSmall ? total : "") + ".";
            Plot difference = new Plot(
                    "Difference", caption, Scale.time(scenario.timeUnit()), Scale.linear("Difference (cells)"), series);
            return List.of(
                    page.figure(prefix + "overlay", overlay("Both results")),
                    page.figure(prefix + "difference", difference));
        }
    }

    static Comparison of(Site.Page page, RunResult run, ScenarioResult result) {
        ScenarioChange change = run.changes().of(result.id()).orElseThrow();
        boolean isNews = ChangesTable.isNews(run.changes(), change);
        Regression regression = result.regression();
        Measurement measurement = regression.verdict().measurement();
        List<Views.Figure> figures = new ArrayList<>();
        List<Views.Table> tables = new ArrayList<>();
        if (!regression.changedInputs().isEmpty()) {
            tables.add(Views.Table.verbatim(
                    "Inputs that changed",
                    List.of("Key", "Baseline", "Now"),
                    regression.changedInputs().stream()
                            .map(input -> List.of(input.key(), input.old(), input.now()))
                            .toList()));
        }
        if (regression.outcome() == Regression.Outcome.MOVED
                && regression.drift().isPresent()) {
            Drift drift = regression.drift().get();
            Side now = new Side("now", drift.now().trajectory());
            Side old = new Side("baseline", drift.old().trajectory());
            boolean isSmall = drift.isOfSmallTumour(result.scenario().model());
            figures.addAll(new Pair(result.scenario(), now, old, isSmall).figures(page, "", drift.worstRow()));
            tables.add(keyFigures(drift));
        }
        ChangePlots.order(List.of(result), run.expectedOrder())
                .ifPresent(plot -> figures.add(page.figure("order", plot)));

        String share = measurement.share() > 0 && measurement.share() <= 1
                ? " That uses " + Views.shareText(measurement.share()) + " of the tolerance."
                : "";
        return new Comparison(
                isNews ? "Before and after" : "Against its baseline",
                isNews,
                Views.Badge.of(measurement.status()).saying(regression.outcome().label()),
                Views.html(Character.toUpperCase(measurement.detail().charAt(0))
                        + measurement.detail().substring(1) + "." + share),
                regression
                        .drift()
                        .map(drift -> "Accepted with the solver “" + drift.old().solver() + "”, for this reason: "
                                + drift.old().reason())
                        .orElse(""),
                ChangesText.solve(change) + (isNews ? " " + ChangesText.heading(run.changes()) + ":" : ""),
                Optional.of(change)
                        .filter(any -> isNews)
                        .map(own -> ChangesView.Table.of(run.changes(), List.of(own), any -> false)),
                AcceptAdvice.of(run, result.id()),
                figures,
                tables);
    }

    static List<Views.Figure> ofGrade(Site.Page page, Examination examination) {
        return examination.grade().map(grade -> ofGrade(page, grade)).orElse(List.of());
    }

    /** Another solver's rows against ours; nothing if it has none. */
    static List<Views.Figure> ofGrade(Site.Page page, Grade grade) {
        if (grade.theirs().size() == 0) {
            return List.of();
        }
        Side yours = new Side("yours", grade.theirs());
        Side ours = new Side("Prolifera", grade.ours());
        return new Pair(grade.scenario(), yours, ours, grade.failsOnlyRelatively())
                .figures(page, "graded-", grade.worstRow());
    }

    /** The case that shows a diagnosis best: their rows against the right solution, and against the mistaken one. */
    static List<Views.Figure> ofDiagnosis(Site.Page page, Diagnosis diagnosis) {
        Diagnosis.Example example = diagnosis.example();
        Scenario scenario = example.scenario();
        Side yours = new Side("yours", example.theirs());
        BiFunction<String, Side, Views.Figure> against = (title, other) -> {
            Plot plot = new Pair(scenario, yours, other, example.isSmall()).overlay(title);
            return page.figure(
                    "diagnosis-" + other.name, plot.shaded(scenario.model().treatments()));
        };
        return List.of(
                against.apply(scenario.id() + ": yours against the model", new Side("right", example.right())),
                against.apply(
                        "Yours against the model with " + diagnosis.words(), new Side("mistaken", example.mistaken())));
    }

    private static Views.Table keyFigures(Drift drift) {
        return Views.Table.of(
                "Key figures",
                List.of("Figure", "Baseline", "Now", "Tolerance used"),
                drift.figures().stream()
                        .map(change -> List.of(
                                change.figure().label(),
                                Drift.shown(change.old()),
                                Drift.shown(change.now()),
                                Double.isFinite(change.share()) ? Views.shareText(change.share()) : "all"))
                        .toList());
    }
}
