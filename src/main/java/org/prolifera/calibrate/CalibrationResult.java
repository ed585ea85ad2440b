package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;

/**
 * What a calibration found.
 *
 * @param rss the least sum of squared residuals, of the logarithms under lognormal noise
 * @param observations the number n of residuals in it
 * @param threshold the sum of squares at which an interval ends: rss · (1 + F(0.95; 1, n − p) / (n − p))
 * @param estimates in the order of the unknowns, and then of the fitted scenarios
 * @param remarks what the data cannot tell, and why to doubt the intervals, in sentences
 * @param logLikelihood of the counts themselves under either noise, so that the two can be compared
 * @param diagnostics each reason for doubt that was looked for; the sentences of those that were found lead the remarks
 */
public record CalibrationResult(
        double rss,
        int observations,
        double threshold,
        List<Estimate> estimates,
        List<Curve> fits,
        List<Curve> predictions,
        Search search,
        List<String> remarks,
        double logLikelihood,
        List<Diagnostic> diagnostics) {
    /** One whose likelihood is not known (NaN), and that has no diagnostics. */
    public CalibrationResult(
            double rss,
            int observations,
            double threshold,
            List<Estimate> estimates,
            List<Curve> fits,
            List<Curve> predictions,
            Search search,
            List<String> remarks) {
        this(rss, observations, threshold, estimates, fits, predictions, search, remarks, Double.NaN, List.of());
    }

    /** The kinds of its diagnostics that were found. */
    public List<Diagnostic.Kind> cautions() {
        return Arrays.stream(Diagnostic.Kind.values())
                .filter(kind -> diagnostics.stream()
                        .anyMatch(one -> one.isCaution() && one.kind().equals(kind.key())))
                .toList();
    }

    /** What it is compared with other models by. */
    public ModelFit modelFit() {
        Judgement.Verdict worst = Judgement.worst(fits.stream().map(Curve::judgement));
        return new ModelFit(estimates.size(), rss, logLikelihood, worst, List.of());
    }

    /**
     * How the search went.
     *
     * @param reachedBest the starts that ended as low as the best fit
     * @param failed those that could not be solved
     * @param restarts how often a profile found a better optimum, from which the work began again
     */
    public record Search(int starts, int reachedBest, int failed, int restarts) {}
}
