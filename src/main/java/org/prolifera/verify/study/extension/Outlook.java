package org.prolifera.verify.study.extension;

import java.util.Map;
import java.util.function.Function;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** The three questions with which the paper ends, each answered by a scenario beside its twin with a constant rate. */
public final class Outlook {
    public static final Study STUDY = new Study("outlook", Outlook::run);

    private static final double WEEK = 168;

    /** A scenario's solution with its formula, and with a number in its place. */
    private record Twins(Solution varying, Solution constant) {}

    private Outlook() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        Solution periodic = shown(inputs, "periodic-switching", "slow.switchingRate", 0.01, "its mean", result).varying;
        double[] weekly = Grid.map(Grid.even(2 * WEEK, 4 * WEEK, 2), time -> share(periodic, time));
        result.expect("Under periodic switching the slow share rises for part of a week")
                .atLeast(share(periodic, 3 * WEEK) - share(periodic, 2.5 * WEEK), 0.01, "from day 17.5 to day 21");
        double ratio = Math.max(weekly[1] / weekly[0], weekly[2] / weekly[1]);
        result.expect("From week to week it follows the mean rate")
                .atMost(ratio, 1, "the largest ratio of one week's share to the last's, once the dish is full");

        Twins stopping = shown(inputs, "switching-by-density", "fast.switchingRate", 0.05, "never stops", result);
        double fromQuarter = Math.abs(endShare(stopping.varying) - 0.25);
        result.expect("Switching that stops at a density leaves both kinds")
                .atMost(fromQuarter, 0.05, "the slow share's distance from a quarter, at the end");
        result.expect("Switching that never stops leaves slow cells alone")
                .atLeast(endShare(stopping.constant), 0.99, "the slow share at the end");

        String id = "division-by-density";
        Twins dividing = shown(inputs, id, "fast.symmetricDivision", 1, "symmetric", result);
        double kept = endShare(dividing.varying);
        Maximum apart = Maximum.over(
                new double[] {0, 100},
                start -> Math.abs(endShare(inputs.solvePrecisely(id, Map.of("slow.history.value", start))) - kept));
        String from = "the largest distance from " + Numbers.percent(kept);
        result.expect("Asymmetric division keeps slow cells at one share, from any start")
                .atMost(apart.value(), 0.01, from + ", starting with no slow cells or with half");
        result.expect("With symmetric division they die out")
                .atMost(endShare(dividing.constant), 0.01, "the slow share at the end");
    }

    private static double share(Solution run, double time) {
        return run.slow(time) / run.total(time);
    }

    private static double endShare(Solution run) {
        return share(run, run.end());
    }

    /** Solves both, and draws their slow shares. */
    private static Twins shown(
            StudyInputs inputs, String id, String path, double constant, String twin, StudyResult result) {
        ScenarioFile file = inputs.file(id);
        Twins twins = new Twins(inputs.solvePrecisely(id, Map.of()), inputs.solvePrecisely(id, Map.of(path, constant)));
        double[] times = Grid.even(0, twins.varying.end(), 360);
        Function<Solution, double[]> percent = run -> Grid.map(times, time -> 100 * share(run, time));
        result.plot(
                file.title(),
                "The scenario " + id + ", in which " + path + " is "
                        + file.written().formulas().get(path) + ".",
                Plot.Scale.time("h"),
                Plot.Scale.linear("Slow cells (%)").within(0, Double.NaN),
                new Plot.Series("With the formula", Plot.Ink.SLOW, Plot.Mark.LINE, times, percent.apply(twins.varying)),
                new Plot.Series(
                        "Constant: " + twin, Plot.Ink.TOTAL, Plot.Mark.THREAD, times, percent.apply(twins.constant)));
        return twins;
    }
}
