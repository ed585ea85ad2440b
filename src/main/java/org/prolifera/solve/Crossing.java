package org.prolifera.solve;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Where a function changes sign. */
final class Crossing {
    private Crossing() {}

    /** The start of the span if its ends have the same sign. */
    static double of(DoubleUnaryOperator gap, double from, double to) {
        if (!(Math.signum(gap.applyAsDouble(from)) * Math.signum(gap.applyAsDouble(to)) <= 0) || !(from < to)) {
            return from;
        }
        // The solver multiplies two values to compare their signs, which tiny ones would not survive.
        double scale = Math.abs(gap.applyAsDouble(from)) + Math.abs(gap.applyAsDouble(to)) + Double.MIN_VALUE;
        return new BrentSolver(1e-15, 0, 0).solve(5000, time -> gap.applyAsDouble(time) / scale, from, to);
    }
}
