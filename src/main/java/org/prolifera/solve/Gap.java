package org.prolifera.solve;

import java.util.function.DoubleUnaryOperator;

/** The distance between two solutions of one problem. */
final class Gap {
    private Gap() {}

    /** The larger difference at the end of a step, as a fraction of the capacity or of the larger total. */
    static double between(Step step, DoubleUnaryOperator otherSlow, DoubleUnaryOperator otherFast, Problem problem) {
        double time = step.end();
        double slow = step.slow(time);
        double fast = step.fast(time);
        return Math.max(Math.abs(slow - otherSlow.applyAsDouble(time)), Math.abs(fast - otherFast.applyAsDouble(time)))
                / Math.max(problem.anyModel().carryingCapacity(), Math.abs(slow) + Math.abs(fast));
    }
}
