package org.prolifera.verify.study.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.MathArrays;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** The slope of log error against log step, for each solver. */
public final class ObservedOrder {
    public static final Study STUDY = new Study("order", (inputs, result) -> {
        adaptive(inputs.code(), result);
        paper(inputs.code(), result);
    });

    private static final double[] PAPER_STEPS = {0.4, 0.2, 0.1, 0.05, 0.025};

    private ObservedOrder() {}

    /**
     * On an exponential every step is alike, so a tolerance chooses one length of step. Above 1e-8 what the Newton
     * iteration leaves would hide the truncation error, and below 1e-11 rounding would.
     */
    private static void adaptive(CodeUnderTest code, StudyResult result) {
        KnownSolution known = ClosedForms.exponential(20 / ClosedForms.RATE);
        double[] tolerances = Grid.map(Grid.even(-8, -11, 6), power -> Math.pow(10, power));
        double[] lengths = new double[tolerances.length];
        double[] errors = new double[tolerances.length];
        for (int i = 0; i < tolerances.length; i++) {
            List<Step> steps = known.solve(code, Solver.adaptive(tolerances[i])).steps();
            Step step = steps.get(steps.size() / 2);
            lengths[i] = step.end() - step.start();
            errors[i] = errorWithin(step);
        }
        judge("The adaptive solver", 12, 0.5, lengths, errors, result);
    }

    /** Against the exponential through the step's own start, and relative to its value at the middle. */
    private static double errorWithin(Step step) {
        DoubleUnaryOperator exact =
                time -> step.slow(step.start()) * Math.exp(ClosedForms.RATE * (time - step.start()));
        double[] times = Grid.even(step.start(), step.end(), 200);
        Maximum error = Maximum.over(times, time -> Math.abs(step.slow(time) - exact.applyAsDouble(time)));
        return error.value() / exact.applyAsDouble((step.start() + step.end()) / 2);
    }

    private static void paper(CodeUnderTest code, StudyResult result) {
        double[] errors = ClosedForms.methodOfSteps().paperErrors(code, PAPER_STEPS);
        judge("The paper's scheme", 1, 0.05, PAPER_STEPS, errors, result);
    }

    /** By least squares. */
    private static double slope(double[] x, double[] y) {
        double mean = Arrays.stream(x).average().orElseThrow();
        double[] centred = Grid.map(x, value -> value - mean);
        return MathArrays.linearCombination(centred, y) / MathArrays.linearCombination(centred, centred);
    }

    private static double geometricMean(double[] values) {
        return Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow());
    }

    private static void judge(
            String solver, int order, double slack, double[] steps, double[] errors, StudyResult result) {
        double slope = slope(Grid.map(steps, Math::log), Grid.map(errors, Math::log));
        String found = "observed order " + Numbers.brief(slope) + ", from " + steps.length + " lengths of step";
        result.expect(solver + " has order " + order).atMost(Math.abs(slope - order), slack, found);
        double[] ends = {
            Arrays.stream(steps).min().orElseThrow(), Arrays.stream(steps).max().orElseThrow()
        };
        double[] expected =
                Grid.map(ends, step -> geometricMean(errors) * Math.pow(step / geometricMean(steps), order));
        result.plot(
                solver,
                "Error against the length of the step: " + found + ".",
                Plot.Scale.log("Step (h)"),
                Plot.Scale.log("Relative error"),
                new Plot.Series("Order " + order, Plot.Ink.GUIDE, Plot.Mark.LINE, ends, expected),
                new Plot.Series("Measured", Plot.Ink.FIRST, Plot.Mark.DOTS, steps, errors));
    }
}
