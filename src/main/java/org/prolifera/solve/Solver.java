package org.prolifera.solve;

import java.util.List;
import java.util.function.Consumer;

/** A method of solving the model. Its methods throw {@link SolverException} when it has to give up. */
public interface Solver {
    /** The time step of the paper's section 5. */
    double PAPER_STEP = 0.1;

    /** The number of trapezoid subintervals in the paper's section 5. */
    int PAPER_INTERVALS = 500;

    /** The default solver: high order, with a tolerance of 1e-9. */
    static Solver adaptive() {
        return adaptive(AdaptiveSolver.DEFAULT_TOLERANCE);
    }

    /**
     * Radau IIA collocation with error control.
     *
     * @param tolerance the error allowed, as a fraction of the capacity or of the total where that is larger; each step
     *     is also held to it relative to each population's own size. Below 1e-13 the solver gives up.
     */
    static Solver adaptive(double tolerance) {
        return new AdaptiveSolver(tolerance);
    }

    /** The scheme of the paper's section 5 at its own settings: a step of 0.1 and 500 subintervals. */
    static Solver paper() {
        return paper(PAPER_STEP, PAPER_INTERVALS);
    }

    /** Forward Euler, with the trapezoid rule on equal subintervals of each kernel. */
    static Solver paper(double step, int intervals) {
        return new PaperSolver(step, intervals);
    }

    /** Hands each step to a listener, in order and without gaps, and keeps only as much as the delays need. */
    Work integrate(Problem problem, Consumer<Step> listener);

    /** The solver's name and settings, in one line. */
    String description();

    /** The error that this solver promises to stay within, as a fraction of the capacity or the larger total. */
    double errorBound(Problem problem);

    /** How far this solver may stray outside the range that the true solution keeps to, on the same scale. */
    double overshootBound();

    /** What a user should know before trusting this solver on a problem. */
    default List<String> warnings(Problem problem) {
        return List.of();
    }

    /** The whole solution, which can be evaluated at any time. */
    default Solution solve(Problem problem) {
        return solve(problem, step -> {});
    }

    /** The whole solution, with each step also handed to a listener as it is taken. */
    default Solution solve(Problem problem, Consumer<Step> listener) {
        Solution.Recorder recorder = new Solution.Recorder();
        return recorder.solution(integrate(problem, recorder.andThen(listener)));
    }

    /** The solution at given increasing times from 0 to the end, in memory that does not grow with the run. */
    default Trajectory sample(Problem problem, double[] times) {
        Sampler sampler = new Sampler(times, problem.end());
        integrate(problem, sampler);
        return sampler.trajectory();
    }
}
