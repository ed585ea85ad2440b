package org.prolifera.verify;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.solve.Trajectory;
import org.prolifera.solve.Work;

/** Rows that were computed elsewhere, joined by straight lines, so that baselines and pages can read them as any solution. */
public record RecordedSolver(String description, Trajectory rows, String absence) implements Solver {
    /** One that has no rows to give, for a reason. */
    public static RecordedSolver without(String description, String absence) {
        return new RecordedSolver(description, new Trajectory(new double[0], new double[0], new double[0]), absence);
    }

    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        if (rows.size() == 0) {
            throw new SolverException(absence);
        }
        for (int i = 1; i < rows.size(); i++) {
            listener.accept(
                    new FunctionStep(rows.times()[i - 1], rows.times()[i], line(rows.slow(), i), line(rows.fast(), i)));
        }
        return new Work(rows.size() - 1, 0, 0);
    }

    /** From the row before to this one. */
    private DoubleUnaryOperator line(double[] densities, int row) {
        double start = rows.times()[row - 1];
        double end = rows.times()[row];
        double rise = densities[row] - densities[row - 1];
        return time -> time == end ? densities[row] : densities[row - 1] + rise * ((time - start) / (end - start));
    }

    /** Rows promise nothing. */
    @Override
    public double errorBound(Problem problem) {
        return Double.NaN;
    }

    @Override
    public double overshootBound() {
        return Double.NaN;
    }
}
