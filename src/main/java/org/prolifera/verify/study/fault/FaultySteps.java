package org.prolifera.verify.study.fault;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.DividedDifferenceInterpolator;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Step;
import org.prolifera.verify.FunctionStep;

/** Ways to spoil a step. */
final class FaultySteps {
    /** One below the degree of the adaptive solver's polynomials. */
    private static final int DEGREE = 10;

    private static final double[] NODES = Grid.map(Grid.even(0, Math.PI, DEGREE), angle -> (1 - Math.cos(angle)) / 2);

    private FaultySteps() {}

    /** Passes each time and density through a function. */
    static Step mapped(Step step, DoubleBinaryOperator change) {
        return new FunctionStep(
                step.start(),
                step.end(),
                time -> change.applyAsDouble(time, step.slow(time)),
                time -> change.applyAsDouble(time, step.fast(time)));
    }

    static Step oneDegreeLower(Step step) {
        return new FunctionStep(
                step.start(), step.end(), interpolated(step, step::slow), interpolated(step, step::fast));
    }

    /** The polynomial through Chebyshev points. */
    private static DoubleUnaryOperator interpolated(Step step, DoubleUnaryOperator density) {
        double length = step.end() - step.start();
        double[] values = Grid.map(NODES, node -> density.applyAsDouble(step.start() + length * node));
        UnivariateFunction polynomial = new DividedDifferenceInterpolator().interpolate(NODES, values);
        return time -> polynomial.value((time - step.start()) / length);
    }
}
