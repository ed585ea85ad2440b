package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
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

    private static final Set<String> CLAIMS = Set.of("non-negativity", "boundedness", "origin-root", "linear-rates");

    private final String claim;
    private final List<ScenarioResult> solved;

    private TheoremPlots(String claim, RunResult result) {
        this.claim = claim;
        solved = result.scenarios().stream()
                .filter(scenario -> scenario.solved().isPresent())
                .sorted(Comparator.comparing(scenario -> !status(scenario).isRed()))
                .toList();
    }

    /** Empty for any other claim, and where no scenario gives anything to draw. */
    static Optional<Plot> of(Claim claim, RunResult result) {
        if (!CLAIMS.contains(claim.id())) {
            return Optional.empty();
        }
        TheoremPlots plots = new TheoremPlots(claim.id(), result);
        return plots.checked().findAny().flatMap(any -> switch (claim.id()) {
            case "non-negativity" -> plots.triangle();
            case "boundedness" -> plots.totals();
            case "origin-root" -> plots.characteristic();
            default -> plots.corners();
        });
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
        return new Trajectory(
                Grid.map(
                        run.times(),
                        time -> time / scenario.scenario().timeline().end()),
                Grid.map(run.slow(), cells -> cells / capacity),
                Grid.map(run.fast(), cells -> cells / capacity));
    }

    private Optional<Plot> triangle() {
        List<Plot.Series> series = new ArrayList<>(List.of(new Plot.Series(
                "", Plot.Ink.GUIDE, Plot.Mark.LINE, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0})));
        return paths(
                        series,
                        scenario -> scenario.scenario().model().contactInhibition(),
                        Trajectory::slow,
                        Trajectory::fast,
                        run -> DoubleStream.concat(Arrays.stream(run.slow()), Arrays.stream(run.fast()))
                                .anyMatch(share -> share < -VISIBLE))
                .map(words -> new Plot(
                        "Paths in the triangle",
                        "The dashed triangle is S ≥ 0, F ≥ 0 and S + F ≤ K. " + words,
                        Plot.Scale.linear("S / K"),
                        Plot.Scale.linear("F / K"),
                        series));
    }

    private Optional<Plot> totals() {
        List<Plot.Series> series = new ArrayList<>(List.of(Plot.Series.level("", 0, 1, 1)));
        return paths(
                        series,
                        any -> true,
                        Trajectory::times,
                        Trajectory::total,
                        run -> Arrays.stream(run.total()).anyMatch(share -> share > 1 + VISIBLE))
                .map(words -> new Plot(
                        "Totals under the capacity",
                        "The dashed line is the capacity. " + words,
                        Plot.Scale.linear("Share of the scenario's time"),
                        Plot.Scale.linear("(S + F) / K").within(0, 1.25),
                        series));
    }

    /** Adds a line for each scenario that was checked and for each counter-example, and says in words what they are. */
    private Optional<String> paths(
            List<Plot.Series> series,
            Predicate<ScenarioResult> fits,
            Function<Trajectory, double[]> x,
            Function<Trajectory, double[]> y,
            Predicate<Trajectory> leaves) {
        List<ScenarioResult> checked = checked().filter(fits).limit(MOST_PATHS).toList();
        List<ScenarioResult> outside = solved.stream()
                .filter(scenario -> status(scenario) == Status.NOT_APPLICABLE
                        && fits.test(scenario)
                        && leaves.test(inCapacities(scenario)))
                .limit(3)
                .toList();
        List<ScenarioResult> failed =
                checked.stream().filter(scenario -> status(scenario).isRed()).toList();
        Set<String> named = new HashSet<>();
        Stream.of(checked.subList(failed.size(), checked.size()), outside, failed)
                .flatMap(List::stream)
                .forEach(scenario -> {
                    Status status = status(scenario);
                    String name =
                            status == Status.PASSED ? "Passed" : status.isRed() ? "Failed" : "Outside the hypotheses";
                    Trajectory run = inCapacities(scenario);
                    series.add(new Plot.Series(
                            named.add(name) ? name : "",
                            status == Status.PASSED ? Plot.Ink.FIRST : status.isRed() ? Plot.Ink.FAST : Plot.Ink.SECOND,
                            status == Status.PASSED ? Plot.Mark.THREAD : Plot.Mark.LINE,
                            x.apply(run),
                            y.apply(run)));
                });
        long all = checked().count();
        long unfit = checked().filter(fits.negate()).count();
        return Optional.of((all > checked.size() ? checked.size() + " of the " : "")
                        + Numbers.count(all, "checked scenario") + (checked.size() == 1 ? " is" : " are") + " drawn"
                        + (failed.isEmpty() ? "." : ", of which " + failed.size() + " failed.")
                        + (unfit == 0
                                ? ""
                                : " Those without contact inhibition, " + unfit
                                        + " in all, are left out, since K does not bound them.")
                        + (outside.isEmpty()
                                ? ""
                                : " What a broken hypothesis can do is shown by "
                                        + Words.listed(outside.stream()
                                                .map(ScenarioResult::id)
                                                .toList()) + "."))
                .filter(any -> !checked.isEmpty());
    }

    /** One scenario for each case of the paper's proof. G is that of the check, and the root that of the code under test. */
    private Optional<Plot> characteristic() {
        Map<Integer, ScenarioResult> byCase = new TreeMap<>();
        checked()
                .filter(scenario -> scenario.spectrum()
                                .filter(spectrum -> spectrum.dominant().real() > 0)
                                .isPresent()
                        && scenario.scenario().model().hasSlowCells())
                .forEach(scenario ->
                        byCase.putIfAbsent(Paper.proofCase(scenario.scenario().model()), scenario));
        List<Plot.Series> series = new ArrayList<>();
        ToDoubleFunction<ScenarioResult> root =
                scenario -> scenario.spectrum().orElseThrow().dominant().real()
                        / scenario.scenario().model().fast().growthRate();
        double[] roots = byCase.values().stream().mapToDouble(root).toArray();
        double[] lambdas = Grid.even(0, 1.25 * Arrays.stream(roots).max().orElse(1), 80);
        byCase.forEach((proofCase, scenario) -> {
            Modes modes = Modes.atOrigin(ScenarioUnderTest.asWritten(scenario.file()));
            double unit = scenario.scenario().model().fast().growthRate();
            series.add(new Plot.Series(
                    "Case " + proofCase,
                    Plot.Ink.numbered(series.size()),
                    Plot.Mark.LINE,
                    lambdas,
                    Grid.map(lambdas, lambda -> modes.at(lambda * unit) / (unit * unit))));
        });
        series.add(Plot.Series.level("", 0, lambdas[lambdas.length - 1], 0));
        series.add(new Plot.Series("Root found", Plot.Ink.TOTAL, Plot.Mark.RINGS, roots, new double[roots.length]));
        return Optional.of(new Plot(
                        "G along the real axis",
                        "Each curve should last cross zero at its diamond. The cases are those of the paper's proof: "
                                + Words.listed(byCase.entrySet().stream()
                                        .map(one -> one.getValue().id() + " for case " + one.getKey())
                                        .toList())
                                + ".",
                        Plot.Scale.linear("λ, in units of the fast growth rate"),
                        Plot.Scale.linear("G(λ)"),
                        series))
                .filter(any -> roots.length > 0);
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
        return Optional.of(new Plot(
                        "Measured against predicted rates",
                        "A full tumour of slow cells, and one of fast cells, is nudged and solved in "
                                + Numbers.count(count / 2, "scenario")
                                + ". On the dashed line, the rate measured is the eigenvalue. Rates are in units of r_F."
                                + (leftOut == 0
                                        ? ""
                                        : " " + Numbers.count(leftOut, "rate") + " beyond ±"
                                                + Numbers.brief(LARGEST_RATE) + (leftOut == 1 ? " is" : " are")
                                                + " not drawn."),
                        Plot.Scale.linear("The paper's eigenvalue"),
                        Plot.Scale.linear("Measured rate"),
                        List.of(
                                new Plot.Series("", Plot.Ink.GUIDE, Plot.Mark.LINE, ends, ends),
                                dots("β or −β: rare cells invade", Plot.Ink.FIRST, Plot.Mark.DOTS, invasions),
                                dots("−r or −1: space fills", Plot.Ink.SECOND, Plot.Mark.RINGS, refills))))
                .filter(any -> count > 0);
    }

    private static Plot.Series dots(String name, Plot.Ink ink, Plot.Mark mark, List<double[]> pairs) {
        return new Plot.Series(
                name,
                ink,
                mark,
                pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
                pairs.stream().mapToDouble(pair -> pair[1]).toArray());
    }
}
