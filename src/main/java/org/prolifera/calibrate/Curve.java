package org.prolifera.calibrate;

import java.util.List;
import java.util.OptionalDouble;
import org.prolifera.model.Quantity;
import org.prolifera.solve.Trajectory;

/**
 * One experiment at the estimates.
 *
 * @param experiment with the estimates in its scenario
 * @param bands one for each quantity that was observed, at the times of the solution
 * @param residuals observed less computed, on the data's own scale and in their order
 * @param shareInBand the share of the observations that lie within their band
 */
public record Curve(
        Experiment experiment, Trajectory solution, List<Band> bands, double[] residuals, double shareInBand) {
    /** A right model has 95% in its band, and an error near the scatter. These are far from both. */
    private static final double LEAST_IN_BAND = 0.75;

    private static final double MOST_SCATTERS = 2;

    /** Fewer repeated measurements than this give a scatter too rough to judge by. */
    private static final int LEAST_REPEATS = 6;

    /** Where 95% of new measurements should fall, given the noise and the doubt in the estimates. */
    public record Band(Quantity quantity, double[] low, double[] high) {}

    /** The root of the mean squared residual. */
    public double rmse() {
        return Math.sqrt(Objective.dot(residuals, residuals) / residuals.length);
    }

    /** The pooled standard deviation of measurements that share a time, which no model can get far below. */
    public OptionalDouble replicateScatter() {
        return new Replicates(this).scatter();
    }

    /** Whether the residuals keep one sign for longer than chance would have them, by a runs test at 1%. */
    public boolean hasStreaks() {
        // Residuals as small as the solver's own error are smooth, and mean nothing.
        double largest = experiment.observations().points().stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElseThrow();
        return rmse() > 1e-7 * largest && new Replicates(this).haveStreaks();
    }

    /** Whether over a quarter of the observations lie outside their band, or the error is over twice their scatter. */
    public boolean misses() {
        Replicates replicates = new Replicates(this);
        return shareInBand < LEAST_IN_BAND
                || (replicates.repeats() >= LEAST_REPEATS
                        && rmse() > MOST_SCATTERS * replicates.scatter().orElseThrow()
                        && replicates.scatter().orElseThrow() > 0);
    }
}
