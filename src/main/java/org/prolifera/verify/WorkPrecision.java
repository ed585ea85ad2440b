package org.prolifera.verify;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.prolifera.solve.Trajectory;

/**
 * How well a scenario was solved, and at what cost: a point of a work-precision diagram.
 *
 * @param error the largest distance from the truth, as a share of the capacity; NaN if it is unknown
 * @param truthError how far the truth may itself be out, on the same scale; NaN if it is unknown
 * @param work a count that is the same on every machine
 */
public record WorkPrecision(double error, double truthError, OptionalLong work) {
    public static final WorkPrecision UNKNOWN = new WorkPrecision(Double.NaN, Double.NaN, OptionalLong.empty());

    /** Against a truth that is uncertain by one share of the capacity, and by another of the tumour, which tells for a small one. */
    public static WorkPrecision of(
            Trajectory result,
            Trajectory truth,
            double capacity,
            double uncertainty,
            double relativeUncertainty,
            OptionalLong work) {
        double largest = Arrays.stream(truth.total()).map(Math::abs).max().orElse(0) / capacity;
        return new WorkPrecision(
                Distance.between(result, truth, capacity).value(),
                largest > 0 ? Math.min(uncertainty, relativeUncertainty * largest) : uncertainty,
                work);
    }

    public boolean hasError() {
        return Double.isFinite(error);
    }

    /** The least error that two results can be told apart by. */
    public double resolution(WorkPrecision other) {
        return DoubleStream.of(truthError, other.truthError)
                .filter(Double::isFinite)
                .max()
                .orElse(CodeUnderTest.PRECISE);
    }

    /** NaN if either error is unknown. One below the resolution counts as that, so that rounding makes no ratio. */
    public double errorRatio(WorkPrecision before) {
        return Math.max(error, resolution(before)) / Math.max(before.error, resolution(before));
    }

    /** NaN if either work is unknown. */
    public double workRatio(WorkPrecision before) {
        return work.isPresent() && before.work.isPresent()
                ? (double) work.getAsLong() / before.work.getAsLong()
                : Double.NaN;
    }
}
