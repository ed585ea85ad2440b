package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.change.FinishedReport;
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
        Map<List<Boolean>, List<ScenarioChange>> kinds =
                drawn.stream().collect(Collectors.groupingBy(change -> List.of(change.isWorse(), change.isBetter())));
        List<Plot.Series> series = Stream.of(
                        series("Worse", Plot.Ink.SECOND, Plot.Mark.ARROWS, kinds.get(List.of(true, false))),
                        series("Better", Plot.Ink.FIRST, Plot.Mark.ARROWS, kinds.get(List.of(false, true))),
                        series(
                                "One better, one worse",
                                Plot.Ink.THIRD,
                                Plot.Mark.ARROWS,
                                kinds.get(List.of(true, true))),
                        series("About the same", Plot.Ink.GUIDE, Plot.Mark.DOTS, kinds.get(List.of(false, false))))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(new Plot(
                        "Work and error",
                        "Each arrow is a scenario, from before to after. Up is less accurate, and right is more work. An error too small to measure is drawn at that bound."
                                + (drawn.size() < scenarios.size()
                                        ? " " + (scenarios.size() - drawn.size()) + " of " + scenarios.size()
                                                + " lack a ratio, and are not drawn."
                                        : ""),
                        Plot.Scale.log("Work"),
                        Plot.Scale.log(ERROR),
                        series))
                .filter(any -> !drawn.isEmpty());
    }

    private static Optional<Plot.Series> series(
            String name, Plot.Ink ink, Plot.Mark mark, @Nullable List<ScenarioChange> changes) {
        return Optional.ofNullable(changes)
                .map(all -> new Plot.Series(
                        name,
                        ink,
                        mark,
                        all.stream()
                                .flatMap(change -> Stream.of(change.old(), change.now()))
                                .mapToDouble(solved -> (double) solved.work().orElseThrow())
                                .toArray(),
                        all.stream()
                                .flatMapToDouble(change -> DoubleStream.of(
                                                change.old().error(),
                                                change.now().error())
                                        .map(error ->
                                                Math.max(error, change.now().resolution(change.old()))))
                                .toArray()));
    }

    /** The worst error, the total work and the red checks, as far as the runs recorded them. */
    static List<Plot> trend(List<FinishedReport.Run> runs) {
        double mostRed = runs.stream()
                .mapToLong(run -> run.failed() + run.errors())
                .max()
                .orElse(0);
        double mostWork = runs.stream()
                .mapToLong(run -> run.totals().work().orElse(0))
                .max()
                .orElse(0);
        return Stream.of(
                        trend(
                                runs,
                                "Worst error",
                                Plot.Scale.log(ERROR),
                                run -> run.totals().worstError()),
                        trend(
                                runs,
                                "Total work",
                                Plot.Scale.linear("Work").within(0, mostWork),
                                run -> run.totals().work().isPresent()
                                        ? (double) run.totals().work().getAsLong()
                                        : Double.NaN),
                        trend(
                                runs,
                                "Failed or in error",
                                Plot.Scale.linear("Checks").within(0, Math.max(5, mostRed)),
                                run -> (double) (run.failed() + run.errors())))
                .filter(plot -> !plot.series().isEmpty())
                .toList();
    }

    private static Plot trend(
            List<FinishedReport.Run> runs,
            String title,
            Plot.Scale scale,
            ToDoubleFunction<FinishedReport.Run> figure) {
        int last = runs.size() - 1;
        List<Plot.Series> series = new ArrayList<>();
        for (boolean isAlike : List.of(true, false)) {
            int[] chosen = IntStream.rangeClosed(0, last)
                    .filter(i -> runs.get(i)
                                            .totals()
                                            .cases()
                                            .equals(runs.get(last).totals().cases())
                                    == isAlike
                            && !Double.isNaN(figure.applyAsDouble(runs.get(i))))
                    .toArray();
            if (chosen.length > 0) {
                series.add(new Plot.Series(
                        isAlike ? "These scenarios" : "Other or unknown scenarios",
                        isAlike ? Plot.Ink.FOURTH : Plot.Ink.GUIDE,
                        isAlike ? Plot.Mark.JOINED : Plot.Mark.HOLLOW,
                        Arrays.stream(chosen).mapToDouble(i -> i - last).toArray(),
                        Arrays.stream(chosen)
                                .mapToObj(runs::get)
                                .mapToDouble(figure)
                                .toArray()));
            }
        }
        return new Plot(
                title,
                "In the last " + Numbers.count(runs.size(), "run") + ", this one last.",
                Plot.Scale.linear("Runs before this one").within(Math.min(-5, -last), 0),
                scale,
                series);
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
        List<Plot.Series> series = new ArrayList<>();
        known.forEach(one -> series.add(new Plot.Series(
                series.isEmpty() ? "Measured" : "", Plot.Ink.FIRST, Plot.Mark.JOINED, steps, one.errors())));
        series.add(new Plot.Series(
                (expected.isPresent() ? "Expected slope, " : "Slope ") + Numbers.brief(slope),
                Plot.Ink.GUIDE,
                Plot.Mark.LINE,
                steps,
                Grid.map(steps, step -> top * Math.pow(step, slope))));
        return Optional.of(new Plot(
                "Observed order",
                "The error as the step is halved twice. The slope is the order"
                        + (known.size() == 1
                                ? ", here " + Numbers.rounded(known.get(0).order(), 3) + "."
                                : ". Each line is a scenario."),
                Plot.Scale.log("Step, as a share of the first"),
                Plot.Scale.log(ERROR),
                series));
    }
}
