package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.prolifera.model.Observations;

/**
 * Whether a curve is consistent with its data.
 *
 * @param reason the size of the error, and then why that is the verdict, in words that can follow a colon
 * @param typicalError the root mean square (RMS) residual; under lognormal noise a factor, the exponential of that of the logarithms
 * @param relativeError the same as a share of the counts
 * @param hasStreaks whether the residuals were found to be autocorrelated
 * @param basis the rule that gave the verdict
 * @param relativeScatter the standard deviation of its own replicates, on the scale of the relative error; empty if it has none
 */
public record Judgement(
        Verdict verdict,
        String reason,
        double typicalError,
        double relativeError,
        boolean hasStreaks,
        Basis basis,
        OptionalDouble relativeScatter) {
    /** From the worst to the best. */
    public enum Verdict {
        /** It is further from its data than their scatter, or their maxRmse, allows. That may still be close. */
        MISSES,
        /** No miss was shown, but the data could not have shown one. */
        CANNOT_TELL,
        /** No miss was shown, and a serious one would have been. */
        MEETS
    }

    /** The rules in the order in which they are tried. */
    public enum Basis {
        /** The error is over 15% and three times the replicates' scatter; without replicates, over a factor of 2. */
        LARGE_ERROR(Verdict.MISSES),
        /** The RMSE is above the limit that the observations set. */
        OVER_MAX_RMSE(Verdict.MISSES),
        /** The lack-of-fit test rejects the curve. */
        LACK_OF_FIT(Verdict.MISSES),
        /** Some counts that were held out have no logarithm. */
        COUNTS_LEFT_OUT(Verdict.CANNOT_TELL),
        /** The error is over 10% and twice the replicates' scatter. */
        BEYOND_SCATTER(Verdict.CANNOT_TELL),
        /** The residuals are autocorrelated. */
        AUTOCORRELATED(Verdict.CANNOT_TELL),
        /** The estimates leave a prediction open by more than a factor of 2. */
        WIDE_BAND(Verdict.CANNOT_TELL),
        /** The unknowns can pass through these times, whatever the model. */
        TOO_FEW_TIMES(Verdict.CANNOT_TELL),
        /** The error is within 10%, and within the limit that the observations set. */
        WITHIN_MAX_RMSE(Verdict.MEETS),
        /** Nothing measures the noise. */
        NO_REPLICATES(Verdict.CANNOT_TELL),
        /** The noise is taken as normal, but grows with the count. */
        WRONG_NOISE(Verdict.CANNOT_TELL),
        /** The replicates leave their mean open by more than a factor of 1.5. */
        TOO_NOISY(Verdict.CANNOT_TELL),
        /** No other rule applies. */
        WITHIN_SCATTER(Verdict.MEETS);

        final Verdict verdict;

        Basis(Verdict verdict) {
            this.verdict = verdict;
        }
    }

    /** One of which only the verdict is known. It gets the first basis that gives that verdict. */
    public Judgement(Verdict verdict, String reason, double typicalError, double relativeError, boolean hasStreaks) {
        this(
                verdict,
                reason,
                typicalError,
                relativeError,
                hasStreaks,
                Arrays.stream(Basis.values())
                        .filter(one -> one.verdict == verdict)
                        .findFirst()
                        .orElseThrow(),
                OptionalDouble.empty());
    }

    static Verdict worst(Stream<Judgement> judgements) {
        return judgements.map(Judgement::verdict).min(Verdict::compareTo).orElseThrow();
    }

    /** Of residuals by themselves, under normal noise. */
    static Judgement of(Experiment experiment, double[] residuals) {
        ObservationModel data = new ObservationModel(experiment.observations(), NoiseScale.PLAIN);
        double[] means = new double[data.samples.size()];
        for (int i = 0; i < residuals.length; i++) {
            Observations.Point point = experiment.points().get(i);
            int row = data.rows(one -> one.quantity() == point.quantity() && one.time() == point.time())[0];
            means[row] += residuals[i] / data.samples.get(row).size();
        }
        double[] none = new double[means.length];
        return new Verdicts(List.of(new Misfit(data, means, none, none, List.of())), List.of()).on(0);
    }
}
