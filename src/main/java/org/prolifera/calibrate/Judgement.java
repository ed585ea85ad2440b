package org.prolifera.calibrate;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.prolifera.model.Observations;

/**
 * Whether a curve meets its data.
 *
 * @param reason the size of the error, and then why that is the verdict, in words that can follow a colon
 * @param typicalError the root mean square residual; under lognormal noise a factor, the exponential of that of the logarithms
 * @param relativeError the same as a share of the counts
 * @param hasStreaks whether the residuals were found to keep to one side for longer than noise would
 */
public record Judgement(Verdict verdict, String reason, double typicalError, double relativeError, boolean hasStreaks) {
    /** From the worst to the best. */
    public enum Verdict {
        /** It is further from its data than their scatter, or their maxRmse, allows. That may still be close. */
        MISSES,
        /** No miss was shown, but the data could not have shown one. */
        CANNOT_TELL,
        /** No miss was shown, and a serious one would have been. */
        MEETS
    }

    /** Of residuals by themselves, under normal noise. */
    static Judgement of(Experiment experiment, double[] residuals) {
        List<Observations.Point> points = experiment.observations().points();
        ObservationModel data = new ObservationModel(experiment.observations(), Noise.NORMAL);
        ObservationModel left = new ObservationModel(
                new Observations(
                        IntStream.range(0, residuals.length)
                                .mapToObj(i -> new Observations.Point(
                                        points.get(i).quantity(), points.get(i).time(), residuals[i]))
                                .toList(),
                        OptionalDouble.empty()),
                Noise.NORMAL);
        double[] none = new double[data.samples.size()];
        Misfit misfit = new Misfit(
                experiment,
                data,
                false,
                left.samples.stream().mapToDouble(ObservationModel.Sample::mean).toArray(),
                none,
                none,
                List.of());
        return new Verdicts(List.of(misfit), WellEffects.of(List.of(data)), residuals.length).on(0);
    }
}
