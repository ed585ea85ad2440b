package org.prolifera.verify.study;

import java.util.function.DoubleUnaryOperator;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Plot;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Worst;

/** A problem with an answer that owes nothing to the solvers. */
record KnownSolution(String name, Model model, Trajectory truth) {
    /** The most that rounding leaves in a closed form, or an ODE integrator at its tightest in a chain. */
    private static final double OWN_ERROR = 1e-12;

    /** A prime, so that the times fall inside steps and not on their ends. */
    private static final int INTERVALS = 211;

    static KnownSolution of(String name, Model model, double end, DoubleUnaryOperator slow, DoubleUnaryOperator fast) {
        double[] times = times(end);
        return new KnownSolution(name, model, new Trajectory(times, Grid.map(times, slow), Grid.map(times, fast)));
    }

    static double[] times(double end) {
        return Grid.even(0, end, INTERVALS);
    }

    double end() {
        return truth.times()[truth.size() - 1];
    }

    Solution solve(Subject subject, Solver solver) {
        return subject.solve(solver, model, end());
    }

    Worst error(Solution solution) {
        return Distance.between(solution, truth, model.carryingCapacity());
    }

    /** Checks the chosen solver against this answer, and draws both. */
    void judge(Subject subject, Dossier dossier) {
        Solution solution = solve(subject, subject.chosen());
        dossier.add(
                name,
                subject.errorLimit(subject.problem(model, end()))
                        .judge(error(solution), OWN_ERROR, new Scenario(name, "h", model, Timeline.until(end()))));
        dossier.show(Plot.overlay(name, "h", solution.at(truth.times()), "solved", truth, "known"));
    }
}
