package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.FinishedReport.Run;
import org.prolifera.verify.change.ScenarioChange;
import org.prolifera.verify.grade.Convergence;

/** The charts of what a change did: work against error, the last runs, and the order of convergence. */
final class ChangePlots {
    private static final String ERROR = "Error (share of K)";

    private ChangePlots() {}

    /** Empty unless some scenario has both ratios. */
    static Optional<Plot> arrows(List<ScenarioChange> scenarios) {
        List<ScenarioChange> drawn = scenarios.stream()
                .filter(change -> Double.isFinite(change.errorRatio() * change.workRatio()))
                .toList();
        List<Series> series = List.of(
                series("Worse", Ink.SECOND, drawn, true, false),
                series("Better", Ink.FIRST, drawn, false, true),
                series("One better, one worse", Ink.THIRD, drawn, true, true),
                series("About the same", Ink.GUIDE, drawn, false, false));
        int leftOut = scenarios.size() - drawn.size();
        String caption =
                "Each arrow is a scenario, from before to after. Up is less accurate, and right is more work. An error too small to measure is drawn at that bound."
                        + (leftOut > 0
                                ? " " + leftOut + " of " + scenarios.size() + " lack a ratio, and are not drawn."
                                : "");
        return new Plot("Work and error", caption, Scale.log("Work"), Scale.log(ERROR), series).unlessEmpty();
    }

    private static Series series(String name, Ink ink, List<ScenarioChange> all, boolean isWorse, boolean isBetter) {
        List<double[]> ends = new ArrayList<>();
        for (ScenarioChange change : all) {
            if (change.isWorse() == isWorse && change.isBetter() == isBetter) {
                double floor = change.now().resolution(change.old());
                for (WorkPrecision end : List.of(change.old(), change.now())) {
                    ends.add(new double[] {(double) end.work().orElseThrow(), Math.max(end.error(), floor)});
                }
            }
        }
        return Series.of(name, ink, isWorse || isBetter ? Mark.ARROWS : Mark.DOTS, ends, end -> end[0], end -> end[1]);
    }

    /** The worst error, the total work and the red checks, as far as the runs recorded them. */
    static List<Plot> trend(List<Run> runs) {
        ToDoubleFunction<Run> error = run -> run.totals().worstError();
        ToDoubleFunction<Run> red = run -> (double) (run.failed() + run.errors());
        ToDoubleFunction<Run> work = run ->
                run.totals().work().isPresent() ? (double) run.totals().work().getAsLong() : Double.NaN;
        double mostRed = runs.stream().mapToDouble(red).reduce(5, Math::max);
        double mostWork =
                runs.stream().mapToDouble(work).filter(Double::isFinite).reduce(0, Math::max);
        return Stream.of(
                        trend(runs, "Worst error", Scale.log(ERROR), error),
                        trend(runs, "Total work", Scale.linear("Work").within(0, mostWork), work),
                        trend(runs, "Failed or in error", Scale.linear("Checks").within(0, mostRed), red))
                .flatMap(plot -> plot.unlessEmpty().stream())
                .toList();
    }

    private static Plot trend(List<Run> runs, String title, Scale scale, ToDoubleFunction<Run> figure) {
        int last = runs.size() - 1;
        FinishedReport.Totals latest = runs.get(last).totals();
        ToDoubleFunction<Integer> value = i -> figure.applyAsDouble(runs.get(i));
        List<Integer> alike = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (!Double.isNaN(value.applyAsDouble(i))) {
                (runs.get(i).totals().cases().equals(latest.cases()) ? alike : others).add(i);
            }
        }
        return new Plot(
                title,
                "In the last " + Numbers.count(runs.size(), "run") + ", this one last.",
                Scale.linear("Runs before this one").within(Math.min(-5, -last), 0),
                scale,
                List.of(
                        Series.of("These scenarios", Ink.FOURTH, Mark.JOINED, alike, i -> i - last, value),
                        Series.of("Other or unknown scenarios", Ink.GUIDE, Mark.HOLLOW, others, i -> i - last, value)));
    }

    /** Error against step for some scenarios, with the slope that is expected, or else the nearest whole one. */
    static Optional<Plot> order(List<ScenarioResult> scenarios, OptionalDouble expected) {
        List<Convergence> known = scenarios.stream()
                .flatMap(scenario -> scenario.convergence().stream())
                .filter(one -> !Double.isNaN(one.order()))
                .sorted(Comparator.comparingDouble(Convergence::order))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double[] steps = Convergence.REFINEMENTS.stream()
                .mapToDouble(factor -> 1.0 / factor)
                .toArray();
        double slope = expected.orElse(
                Math.max(1, Math.rint(known.get(known.size() / 2).order())));
        double top =
                2 * known.stream().mapToDouble(one -> one.errors()[0]).max().orElseThrow();
        List<Series> series = new ArrayList<>();
        known.forEach(one -> series.add(
                new Series(series.isEmpty() ? "Measured" : "", Ink.FIRST, Mark.JOINED, steps, one.errors())));
        String name = (expected.isPresent() ? "Expected slope, " : "Slope ") + Numbers.brief(slope);
        series.add(Series.line(name, Ink.GUIDE, steps, Grid.map(steps, step -> top * Math.pow(step, slope))));
        String caption = "The error as the step is halved twice. The slope is the order"
                + (known.size() == 1
                        ? ", here " + Numbers.rounded(known.get(0).order(), 3) + "."
                        : ". Each line is a scenario.");
        Scale across = Scale.log("Step, as a share of the first");
        return Optional.of(new Plot("Observed order", caption, across, Scale.log(ERROR), series));
    }
}
