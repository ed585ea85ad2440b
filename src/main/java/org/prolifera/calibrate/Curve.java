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
 * @param uncertainty of the estimates that it was solved with
 */
public record Curve(
        Experiment experiment,
        Trajectory solution,
        List<Band> bands,
        double[] residuals,
        double shareInBand,
        Judgement judgement,
        Uncertainty uncertainty) {
    /** One that is judged by its residuals alone, under normal noise. */
    public Curve(Experiment experiment, Trajectory solution, List<Band> bands, double[] residuals, double shareInBand) {
        this(
                experiment,
                solution,
                bands,
                residuals,
                shareInBand,
                Judgement.of(experiment, residuals),
                Uncertainty.NONE);
    }

    /** Where 95% of new measurements should fall, given the noise and the uncertainty of the estimates. */
    public record Band(Quantity quantity, double[] low, double[] high) {}

    /** The root of the mean squared residual. */
    public double rmse() {
        return Math.sqrt(Vectors.dot(residuals, residuals) / residuals.length);
    }

    /** The pooled standard deviation of measurements that share a time, on the data's own scale. */
    public OptionalDouble replicateScatter() {
        ObservationModel data = new ObservationModel(experiment.observations(), NoiseScale.PLAIN);
        return data.repeats() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(data.pureError() / data.repeats()));
    }

    /** Whether the residuals were found to keep to one side for longer than noise would. */
    public boolean hasStreaks() {
        return judgement.hasStreaks();
    }

    /** Whether its verdict is that it misses. One that does not may still not meet its data. */
    public boolean misses() {
        return judgement.verdict() == Judgement.Verdict.MISSES;
    }

    /** The paths of the estimates on which its scenario depends. */
    public List<String> reachedBy() {
        return Reach.of(experiment, uncertainty.best());
    }
}
