package org.prolifera.verify;

import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;

/** A solver that integrates through another, and makes that one's promises. */
public interface WrappedSolver extends Solver {
    Solver solver();

    @Override
    default String description() {
        return solver().description();
    }

    @Override
    default double errorBound(Problem problem) {
        return solver().errorBound(problem);
    }

    @Override
    default double overshootBound() {
        return solver().overshootBound();
    }
}
