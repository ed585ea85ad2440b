package org.prolifera.verify;

import java.util.Arrays;
import java.util.function.Consumer;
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

    private record Line(double start, double end, double[] slows, double[] fasts) implements Step {
        @Override
        public double slow(double time) {
            return between(slows, time);
        }

        @Override
        public double fast(double time) {
            return between(fasts, time);
        }

        private double between(double[] ends, double time) {
            return time == end ? ends[1] : ends[0] + (ends[1] - ends[0]) * ((time - start) / (end - start));
        }
    }

    @Override
    public Work integrate(Problem problem, Consumer<Step> listener) {
        if (rows.size() == 0) {
            throw new SolverException(absence);
        }
        for (int i = 1; i < rows.size(); i++) {
            listener.accept(new Line(
                    rows.times()[i - 1],
                    rows.times()[i],
                    Arrays.copyOfRange(rows.slow(), i - 1, i + 1),
                    Arrays.copyOfRange(rows.fast(), i - 1, i + 1)));
        }
        return new Work(rows.size() - 1, 0, 0);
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
