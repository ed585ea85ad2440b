package org.prolifera.calibrate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** Solves experiments for other numbers, within limits on the work of one solve and of a whole calibration. */
record BoundedSolver(Solver solver, long extraSteps, AtomicLong stepsInAll) {
    private static final long MOST_STEPS_IN_ALL = 50_000_000;

    /** A solve that needs more steps than these allow has stalled, as one that is about to blow up does. */
    private static final int STEPS_PER_SOLVE = 3_000;

    private static final int STEPS_PER_WINDOW = 100;

    /** One that is good enough to find a valley, with which a calibration begins. */
    static BoundedSolver rough() {
        return new BoundedSolver(Solver.adaptive(1e-6), 0, new AtomicLong());
    }

    /** Another solver, which may take many times the steps that it needs on some scenarios. */
    BoundedSolver with(Solver other, List<Scenario> typical) {
        long steps = 0;
        for (Scenario scenario : typical) {
            Problem problem = Problem.of(scenario.model(), scenario.timeline().end());
            steps = Math.max(steps, other.integrate(problem, step -> {}).steps());
        }
        return new BoundedSolver(other, 10 * steps, stepsInAll);
    }

    /** Empty where the numbers mean nothing together, or the solver gives up. */
    Optional<Solution> solve(Experiment experiment, Map<String, Double> values, double end) {
        if (stepsInAll.get() > MOST_STEPS_IN_ALL) {
            throw new SolverException("the calibration is past its work limit of " + MOST_STEPS_IN_ALL
                    + " solver steps; estimate fewer numbers, or use fewer starts");
        }
        try {
            return Optional.of(solveOrThrow(experiment, values, end));
        } catch (SolverException | IllegalArgumentException unsolvable) {
            return Optional.empty();
        }
    }

    Solution solveOrThrow(Experiment experiment, Map<String, Double> values, double end) {
        Model model = experiment.template().resolve(values).model();
        long windows = model.treatments().stream().mapToLong(Treatment::times).sum()
                + model.drugs().stream().mapToLong(drug -> drug.doses().size()).sum();
        long most = extraSteps + STEPS_PER_SOLVE + STEPS_PER_WINDOW * windows;
        long[] steps = {0};
        try {
            return solver.solve(Problem.of(model, end), step -> {
                if (++steps[0] > most) {
                    throw new SolverException("the solve has stalled");
                }
            });
        } finally {
            stepsInAll.addAndGet(steps[0]);
        }
    }
}
