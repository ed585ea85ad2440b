package org.prolifera.verify;

import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;

/** The one measure of error: the larger difference in S or F, as a share of some scale. */
public final class Distance {
    private Distance() {}

    /** Between two trajectories on the same times. */
    public static Maximum between(Trajectory result, Trajectory truth, ErrorScale scale) {
        return Maximum.ofRows(truth.times(), row -> at(row, result, truth, scale));
    }

    public static Maximum between(Trajectory result, Trajectory truth, double capacity) {
        return between(result, truth, ErrorScale.ofCapacity(capacity));
    }

    public static Maximum between(Solution result, Trajectory truth, double capacity) {
        return between(result.at(truth.times()), truth, capacity);
    }

    public static double at(int row, Trajectory result, Trajectory truth, ErrorScale scale) {
        double slow = truth.slow()[row];
        double fast = truth.fast()[row];
        return Math.max(Math.abs(result.slow()[row] - slow), Math.abs(result.fast()[row] - fast))
                / scale.of(slow, fast);
    }

    /** Between two numbers, as a share of the larger. Zero if they are the same, even if neither is finite. */
    public static double relative(double value, double truth) {
        return value == truth || Double.compare(value, truth) == 0
                ? 0
                : Math.abs(value - truth) / Math.max(Math.abs(value), Math.abs(truth));
    }
}
