package org.prolifera.verify;

import java.util.function.Consumer;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.solve.Work;

/** A solver that is stopped after so many steps, so that a fault which makes it crawl cannot hold up the report. */
public record StepBudget(Solver solver, int mostSteps) implements WrappedSolver {
    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        int[] steps = {0};
        return solver.integrate(problem, step -> {
            if (++steps[0] > mostSteps) {
                throw new SolverException("it stalled, with over " + mostSteps + " steps");
            }
            listener.accept(step);
        });
    }
}
