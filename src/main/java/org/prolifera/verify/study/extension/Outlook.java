package org.prolifera.verify.study.extension;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** The three questions with which the paper ends, each answered by a scenario beside its twin with a constant rate. */
public final class Outlook {
    public static final Study STUDY = new Study("outlook", Outlook::run);

    private static final double WEEK = 168;

    private Outlook() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        DoubleUnaryOperator periodic =
                shown(inputs, "periodic-switching", "slow.switchingRate", 0.01, "its mean", result);
        double[] weekly = Grid.map(Grid.even(2 * WEEK, 4 * WEEK, 2), periodic);
        double rise = periodic.applyAsDouble(3 * WEEK) - periodic.applyAsDouble(2.5 * WEEK);
        result.add(
                "Under periodic switching the slow share rises for part of a week",
                Measurement.atLeast(rise, 0.01, "from day 17.5 to day 21"));
        result.add(
                "From week to week it follows the mean rate",
                Measurement.atMost(
                        Math.max(weekly[1] / weekly[0], weekly[2] / weekly[1]),
                        1,
                        "the largest ratio of one week's share to the last's, once the dish is full"));

        ScenarioFile stopping = inputs.file("switching-by-density");
        double end = stopping.scenario().timeline().end();
        DoubleUnaryOperator capped = shown(inputs, stopping.id(), "fast.switchingRate", 0.05, "never stops", result);
        result.add(
                "Switching that stops at a density leaves both kinds",
                Measurement.atMost(
                        Math.abs(capped.applyAsDouble(end) - 0.25),
                        0.05,
                        "the slow share's distance from a quarter, at the end"));
        result.add(
                "Switching that never stops leaves slow cells alone",
                Measurement.atLeast(
                        share(inputs, stopping.id(), Map.of("fast.switchingRate", 0.05))
                                .applyAsDouble(end),
                        0.99,
                        "the slow share at the end"));

        ScenarioFile dividing = inputs.file("division-by-density");
        double last = dividing.scenario().timeline().end();
        double kept = shown(inputs, dividing.id(), "fast.symmetricDivision", 1, "symmetric", result)
                .applyAsDouble(last);
        result.add(
                "Asymmetric division keeps slow cells at one share, from any start",
                Measurement.atMost(
                        DoubleStream.of(0, 100)
                                .map(start -> Math.abs(share(inputs, dividing.id(), Map.of("slow.history.value", start))
                                                .applyAsDouble(last)
                                        - kept))
                                .max()
                                .orElseThrow(),
                        0.01,
                        "the largest distance from " + Numbers.percent(kept)
                                + ", starting with no slow cells or with half"));
        result.add(
                "With symmetric division they die out",
                Measurement.atMost(
                        share(inputs, dividing.id(), Map.of("fast.symmetricDivision", 1.0))
                                .applyAsDouble(last),
                        0.01,
                        "the slow share at the end"));
    }

    private static DoubleUnaryOperator share(StudyInputs inputs, String id, Map<String, Double> changes) {
        Scenario scenario = inputs.file(id).written().resolve(changes);
        Solution solution = inputs.code()
                .solvePrecisely(scenario.model(), scenario.timeline().end());
        return time -> solution.slow(time) / solution.total(time);
    }

    /** Draws the slow share with the formula, and with a number in its place. Returns the first. */
    private static DoubleUnaryOperator shown(
            StudyInputs inputs, String id, String path, double constant, String twin, StudyResult result) {
        ScenarioFile file = inputs.file(id);
        double[] times = Grid.even(0, file.scenario().timeline().end(), 360);
        DoubleUnaryOperator varying = share(inputs, id, Map.of());
        result.show(new Plot(
                file.title(),
                "The scenario " + id + ", in which " + path + " is "
                        + file.written().formulas().get(path) + ".",
                Plot.Scale.time("h"),
                Plot.Scale.linear("Slow cells (%)").within(0, Double.NaN),
                List.of(
                        new Plot.Series(
                                "With the formula",
                                Plot.Ink.SLOW,
                                Plot.Mark.LINE,
                                times,
                                Grid.map(times, varying.andThen(share -> 100 * share))),
                        new Plot.Series(
                                "Constant: " + twin,
                                Plot.Ink.TOTAL,
                                Plot.Mark.THREAD,
                                times,
                                Grid.map(
                                        times,
                                        share(inputs, id, Map.of(path, constant))
                                                .andThen(share -> 100 * share))))));
        return varying;
    }
}
