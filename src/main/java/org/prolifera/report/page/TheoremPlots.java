package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.run.Claim;
import org.prolifera.run.RunResult;
import org.prolifera.run.ScenarioResult;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.Modes;

/** The mathematics of the paper's main results, drawn from the scenarios of a run. */
final class TheoremPlots {
    /** More paths than these only blacken the chart. */
    private static final int MOST_PATHS = 60;

    /** A stiff scenario's β is in the thousands, and would squeeze the others into a dot. */
    private static final double LARGEST_RATE = 3;

    /** A departure that shows on a chart, as a share of the capacity. */
    private static final double VISIBLE = 0.01;

    private static final Map<String, Function<TheoremPlots, Optional<Plot>>> BY_CLAIM = Map.of(
            "non-negativity", TheoremPlots::triangle,
            "boundedness", TheoremPlots::totals,
            "origin-root", TheoremPlots::characteristic,
            "linear-rates", TheoremPlots::corners);

    /** What a chart shows of a path, across and up. */
    private record Projection(Function<Trajectory, double[]> x, Function<Trajectory, double[]> y) {
        /** The first stands for all in the legend. */
        List<Series> paths(String name, Ink ink, Mark mark, List<ScenarioResult> scenarios) {
            List<Series> paths = new ArrayList<>();
            for (ScenarioResult scenario : scenarios) {
                Trajectory run = inCapacities(scenario);
                paths.add(new Series(paths.isEmpty() ? name : "", ink, mark, x.apply(run), y.apply(run)));
            }
            return paths;
        }
    }

    private final String claim;
    private final List<ScenarioResult> solved;

    private TheoremPlots(Claim claim, RunResult result) {
        this.claim = claim.id();
        solved = result.scenarios().stream()
                .filter(scenario -> scenario.solved().isPresent())
                .sorted(Comparator.comparing(scenario -> !status(scenario).isRed()))
                .toList();
    }

    /** Empty for any other claim, and where no scenario gives anything to draw. */
    static Optional<Plot> of(Claim claim, RunResult result) {
        return Optional.ofNullable(BY_CLAIM.get(claim.id()))
                .flatMap(draw -> draw.apply(new TheoremPlots(claim, result)));
    }

    private Status status(ScenarioResult scenario) {
        return Status.of(scenario.verdicts().stream()
                .filter(verdict -> verdict.claim().equals(claim))
                .toList());
    }

    private Stream<ScenarioResult> checked() {
        return solved.stream().filter(scenario -> status(scenario) != Status.NOT_APPLICABLE);
    }

    private static Trajectory inCapacities(ScenarioResult scenario) {
        Trajectory run = scenario.solved().orElseThrow().drawn();
        double capacity = scenario.scenario().model().carryingCapacity();
        double end = scenario.scenario().timeline().end();
        return new Trajectory(
                Grid.map(run.times(), time -> time / end),
                Grid.map(run.slow(), cells -> cells / capacity),
                Grid.map(run.fast(), cells -> cells / capacity));
    }

    private Optional<Plot> triangle() {
        Series triangle = Series.line("", Ink.GUIDE, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0});
        String caption = "The dashed triangle is S ≥ 0, F ≥ 0 and S + F ≤ K. ";
        Plot frame = new Plot(
                "Paths in the triangle", caption, Scale.linear("S / K"), Scale.linear("F / K"), List.of(triangle));
        return withPaths(
                frame,
                scenario -> scenario.scenario().model().contactInhibition(),
                new Projection(Trajectory::slow, Trajectory::fast),
                run -> DoubleStream.concat(Arrays.stream(run.slow()), Arrays.stream(run.fast()))
                        .anyMatch(share -> share < -VISIBLE));
    }

    private Optional<Plot> totals() {
        Plot frame = new Plot(
                "Totals under the capacity",
                "The dashed line is the capacity. ",
                Scale.linear("Share of the scenario's time"),
                Scale.linear("(S + F) / K").within(0, 1.25),
                List.of(Series.level("", 0, 1, 1)));
        Predicate<Trajectory> leaves = run -> Arrays.stream(run.total()).anyMatch(share -> share > 1 + VISIBLE);
        return withPaths(frame, any -> true, new Projection(Trajectory::times, Trajectory::total), leaves);
    }

    /** Adds a line for each scenario that was checked and for each counter-example, and says in words what they are. */
    private Optional<Plot> withPaths(
            Plot frame, Predicate<ScenarioResult> fits, Projection shown, Predicate<Trajectory> leaves) {
        List<ScenarioResult> checked = checked().filter(fits).limit(MOST_PATHS).toList();
        List<ScenarioResult> outside = solved.stream()
                .filter(scenario -> status(scenario) == Status.NOT_APPLICABLE
                        && fits.test(scenario)
                        && leaves.test(inCapacities(scenario)))
                .limit(3)
                .toList();
        List<ScenarioResult> failed =
                checked.stream().filter(scenario -> status(scenario).isRed()).toList();
        List<Series> series = new ArrayList<>(frame.series());
        series.addAll(shown.paths("Passed", Ink.FIRST, Mark.THREAD, checked.subList(failed.size(), checked.size())));
        series.addAll(shown.paths("Outside the hypotheses", Ink.SECOND, Mark.LINE, outside));
        series.addAll(shown.paths("Failed", Ink.FAST, Mark.LINE, failed));
        long all = checked().count();
        long unfit = checked().filter(fits.negate()).count();
        List<String> examples = outside.stream().map(ScenarioResult::id).toList();
        String caption = frame.caption() + (all > checked.size() ? checked.size() + " of the " : "")
                + Numbers.count(all, "checked scenario") + (checked.size() == 1 ? " is" : " are") + " drawn"
                + (failed.isEmpty() ? "." : ", of which " + failed.size() + " failed.")
                + (unfit == 0
                        ? ""
                        : " Those without contact inhibition, " + unfit
                                + " in all, are left out, since K does not bound them.")
                + (examples.isEmpty()
                        ? ""
                        : " What a broken hypothesis can do is shown by " + Words.listed(examples) + ".");
        return Optional.of(new Plot(frame.title(), caption, frame.x(), frame.y(), series))
                .filter(any -> !checked.isEmpty());
    }

    /** One scenario for each case of the paper's proof. G is that of the check, and the root that of the code under test. */
    private Optional<Plot> characteristic() {
        Map<Integer, ScenarioResult> byCase = new TreeMap<>();
        for (ScenarioResult scenario : checked().toList()) {
            Model model = scenario.scenario().model();
            if (model.hasSlowCells()
                    && scenario.spectrum()
                            .filter(found -> found.dominant().real() > 0)
                            .isPresent()) {
                byCase.putIfAbsent(Paper.proofCase(model), scenario);
            }
        }
        if (byCase.isEmpty()) {
            return Optional.empty();
        }
        List<String> cases = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        ToDoubleFunction<ScenarioResult> root =
                scenario -> scenario.spectrum().orElseThrow().dominant().real()
                        / scenario.scenario().model().fast().growthRate();
        double[] roots = byCase.values().stream().mapToDouble(root).toArray();
        double[] lambdas = Grid.even(0, 1.25 * Arrays.stream(roots).max().orElseThrow(), 80);
        byCase.forEach((proofCase, scenario) -> {
            Modes modes = Modes.atOrigin(ScenarioUnderTest.asWritten(scenario.file()));
            double unit = scenario.scenario().model().fast().growthRate();
            double[] values = Grid.map(lambdas, lambda -> modes.at(lambda * unit) / (unit * unit));
            series.add(Series.line("Case " + proofCase, Ink.numbered(series.size()), lambdas, values));
            cases.add(scenario.id() + " for case " + proofCase);
        });
        series.add(Series.level("", 0, lambdas[lambdas.length - 1], 0));
        series.add(new Series("Root found", Ink.TOTAL, Mark.RINGS, roots, new double[roots.length]));
        String caption = "Each curve should last cross zero at its diamond. The cases are those of the paper's proof: "
                + Words.listed(cases) + ".";
        Scale across = Scale.linear("λ, in units of the fast growth rate");
        return Optional.of(new Plot("G along the real axis", caption, across, Scale.linear("G(λ)"), series));
    }

    private Optional<Plot> corners() {
        List<double[]> refills = new ArrayList<>();
        List<double[]> invasions = new ArrayList<>();
        checked()
                .forEach(scenario -> scenario.cornerRates().forEach(rates -> {
                    double unit = scenario.scenario().model().fast().growthRate();
                    refills.add(new double[] {rates.expectedRefill() / unit, rates.refill() / unit});
                    invasions.add(new double[] {rates.expectedInvasion() / unit, rates.invasion() / unit});
                }));
        int count = refills.size();
        Stream.of(refills, invasions).forEach(pairs -> pairs.removeIf(pair -> Math.abs(pair[0]) > LARGEST_RATE));
        int leftOut = 2 * count - refills.size() - invasions.size();
        double[] ends = {-1, 1};
        Stream.of(refills, invasions).flatMap(List::stream).forEach(pair -> {
            ends[0] = Math.min(ends[0], pair[0]);
            ends[1] = Math.max(ends[1], pair[0]);
        });
        String beyond = " " + Numbers.count(leftOut, "rate") + " beyond ±" + Numbers.brief(LARGEST_RATE)
                + (leftOut == 1 ? " is" : " are") + " not drawn.";
        String caption = "A full tumour of slow cells, and one of fast cells, is nudged and solved in "
                + Numbers.count(count / 2, "scenario")
                + ". On the dashed line, the rate measured is the eigenvalue. Rates are in units of r_F."
                + (leftOut == 0 ? "" : beyond);
        List<Series> series = List.of(
                Series.line("", Ink.GUIDE, ends, ends),
                Series.of("β or −β: rare cells invade", Ink.FIRST, Mark.DOTS, invasions, p -> p[0], p -> p[1]),
                Series.of("−r or −1: space fills", Ink.SECOND, Mark.RINGS, refills, p -> p[0], p -> p[1]));
        Scale predicted = Scale.linear("The paper's eigenvalue");
        Plot plot =
                new Plot("Measured against predicted rates", caption, predicted, Scale.linear("Measured rate"), series);
        return Optional.of(plot).filter(any -> count > 0);
    }
}
