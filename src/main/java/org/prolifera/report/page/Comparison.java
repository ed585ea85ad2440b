package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.plot.Plot;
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
        regression
                .drift()
                .filter(drift -> regression.outcome() == Regression.Outcome.MOVED)
                .ifPresent(drift -> {
                    figures.addAll(figures(
                            page,
                            "",
                            result.scenario(),
                            drift.now().trajectory(),
                            "now",
                            drift.old().trajectory(),
                            "baseline",
                            drift.worstRow(),
                            drift.isOfSmallTumour(result.scenario().model())));
                    tables.add(keyFigures(drift));
                });
        ChangePlots.order(List.of(result), run.expectedOrder())
                .ifPresent(plot -> figures.add(page.figure("order", plot)));
        Views.Badge status = Views.Badge.of(measurement.status());
        String share = measurement.share() > 0 && measurement.share() <= 1
                ? " That uses " + Views.shareText(measurement.share()) + " of the tolerance."
                : "";
        return new Comparison(
                isNews ? "Before and after" : "Against its baseline",
                isNews,
                new Views.Badge(
                        status.key(), status.sign(), regression.outcome().label()),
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

    /** Another solver's rows against ours; nothing if it has none. */
    static List<Views.Figure> ofGrade(Site.Page page, Grade grade) {
        return grade.theirs().size() == 0
                ? List.of()
                : figures(
                        page,
                        "graded-",
                        grade.scenario(),
                        grade.theirs(),
                        "yours",
                        grade.ours(),
                        "Prolifera",
                        grade.worstRow(),
                        grade.failsOnlyRelatively());
    }

    /** The case that shows a diagnosis best: their rows against the right solution, and against the mistaken one. */
    static List<Views.Figure> ofDiagnosis(Site.Page page, Diagnosis diagnosis) {
        List<Treatment> treatments = diagnosis.example().scenario().model().treatments();
        Diagnosis.Example example = diagnosis.example();
        String unit = example.scenario().timeUnit();
        Plot.Scale axis = densityAxis(example.scenario(), example.isSmall());
        return List.of(
                page.figure(
                        "diagnosis-right",
                        Plot.overlay(
                                        example.scenario().id() + ": yours against the model",
                                        unit,
                                        example.theirs(),
                                        "yours",
                                        example.right(),
                                        "right")
                                .withY(axis)
                                .shaded(treatments)),
                page.figure(
                        "diagnosis-mistaken",
                        Plot.overlay(
                                        "Yours against the model with " + diagnosis.words(),
                                        unit,
                                        example.theirs(),
                                        "yours",
                                        example.mistaken(),
                                        "mistaken")
                                .withY(axis)
                                .shaded(treatments)));
    }

    /** An error in a small tumour shows only on a logarithmic axis, which goes as low as errors are judged. */
    private static Plot.Scale densityAxis(Scenario scenario, boolean isSmall) {
        Plot.Scale linear = Plot.Scale.density();
        return isSmall
                ? Plot.Scale.log(linear.label())
                        .within(ErrorScale.ofTumour(scenario.model()).of(0), Double.NaN)
                : linear;
    }

    /** Both overlaid, and their difference with its worst point marked. */
    private static List<Views.Figure> figures(
            Site.Page page,
            String prefix,
            Scenario scenario,
            Trajectory judged,
            String judgedName,
            Trajectory standard,
            String standardName,
            int worstRow,
            boolean isSmall) {
        double[] times = standard.times();
        Trajectory difference = new Trajectory(
                times,
                MathArrays.ebeSubtract(judged.slow(), standard.slow()),
                MathArrays.ebeSubtract(judged.fast(), standard.fast()));
        double slow = difference.slow()[worstRow];
        double fast = difference.fast()[worstRow];
        double worst = Math.abs(slow) >= Math.abs(fast) ? slow : fast;
        List<Plot.Series> series = new ArrayList<>(Plot.Series.populations(difference, Plot.Mark.LINE, ""));
        series.add(new Plot.Series(
                "Worst point", Plot.Ink.TOTAL, Plot.Mark.RINGS, new double[] {times[worstRow]}, new double[] {worst}));
        return List.of(
                page.figure(
                        prefix + "overlay",
                        Plot.overlay("Both results", scenario.timeUnit(), judged, judgedName, standard, standardName)
                                .withY(densityAxis(scenario, isSmall))),
                page.figure(
                        prefix + "difference",
                        new Plot(
                                "Difference",
                                "The difference, " + judgedName + " less " + standardName + ". At the worst point, t = "
                                        + scenario.describeTime(times[worstRow]) + ", it is "
                                        + Numbers.rounded(worst, 3) + " cells"
                                        + (isSmall
                                                ? ", of a total of " + Numbers.rounded(standard.total()[worstRow], 3)
                                                : "")
                                        + ".",
                                Plot.Scale.time(scenario.timeUnit()),
                                Plot.Scale.linear("Difference (cells)"),
                                series)));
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
