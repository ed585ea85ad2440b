package org.prolifera.verify.diagnosis;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.StepBudget;
import org.prolifera.verify.grade.Grade;

/**
 * Their rows for one case, thinned for the many solves that a diagnosis takes.
 *
 * @param isRelative whether distances are shares of the tumour, since its error does not show in shares of the capacity
 * @param isProbe whether the case is one of ours, and no scenario of the catalogue
 * @param mostSteps the most that a solve with a mistake in it may take
 */
record GradedCase(
        Scenario scenario,
        Trajectory theirs,
        Trajectory ours,
        boolean fails,
        boolean isRelative,
        ErrorScale scale,
        boolean isProbe,
        int mostSteps) {
    private static final int MOST_ROWS = 400;

    static GradedCase of(Grade grade, boolean isProbe) {
        int stride = 1 + grade.theirs().size() / MOST_ROWS;
        int worst = grade.worstRow();
        int[] rows = IntStream.range(0, grade.theirs().size())
                .filter(row -> row % stride == 0 || row == worst)
                .toArray();
        Scenario scenario = grade.scenario();
        long steps = Solver.adaptive(1e-3)
                .integrate(Problem.of(scenario.model(), scenario.timeline().end()), step -> {})
                .steps();
        return new GradedCase(
                scenario,
                grade.theirs().rows(rows),
                grade.ours().rows(rows),
                grade.isInaccurate(),
                grade.failsOnlyRelatively(),
                grade.scale(),
                isProbe,
                500 + 5 * (int) steps);
    }

    /** Their distance from the right solution. */
    double error() {
        return distanceTo(ours);
    }

    /** Whether their solver has lost the solution altogether, as an explicit one does on a stiff case. */
    boolean hasBrokenDown() {
        return error() > 2;
    }

    /** The solution of a changed problem at their times; empty if it is refused or stalls. */
    Optional<Trajectory> solve(Function<Double, Problem> problemUntil, double tolerance) {
        try {
            double end = Math.max(scenario.timeline().end(), theirs.times()[theirs.size() - 1]);
            return Optional.of(new StepBudget(Solver.adaptive(tolerance), mostSteps)
                    .sample(problemUntil.apply(end), theirs.times()));
        } catch (SolverException | IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    /** A relative distance is over the larger of the two tumours. Else any large one would be near enough to theirs. */
    double distanceTo(Trajectory other) {
        Maximum worst = Maximum.ofRows(theirs.times(), row -> {
            double distance = Distance.at(row, theirs, other, scale);
            return isRelative ? Math.min(distance, Distance.at(row, other, theirs, scale)) : distance;
        });
        return worst.value();
    }

    /** Smooth in the other's parameters, as a largest difference is not. */
    double squaresTo(Trajectory other) {
        return squares(theirs, other);
    }

    /** The share of their squared error that no multiple of the change from our solution to another could remove. */
    double shareAcross(Trajectory other) {
        double error = squares(theirs, ours);
        double change = squares(other, ours);
        double along = (error + change - squares(theirs, other)) / 2;
        return 1 - along * along / (error * change);
    }

    private double squares(Trajectory one, Trajectory other) {
        double sum = 0;
        for (int row = 0; row < theirs.size(); row++) {
            double size = scale.of(theirs.slow()[row], theirs.fast()[row]);
            sum += (Math.pow(one.slow()[row] - other.slow()[row], 2) + Math.pow(one.fast()[row] - other.fast()[row], 2))
                    / (size * size);
        }
        return sum / theirs.size();
    }
}
