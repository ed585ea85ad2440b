package org.prolifera.calibrate;

import java.util.List;

/**
 * What a calibration found.
 *
 * @param rss the least sum of squared residuals, of the logarithms under lognormal noise
 * @param observations the number n of residuals in it
 * @param threshold the sum of squares at which an interval ends: rss · (1 + F(0.95; 1, n − p) / (n − p))
 * @param estimates in the order of the unknowns, and then of the fitted scenarios
 * @param remarks what the data cannot tell, and why to doubt the intervals, in sentences
 */
public record CalibrationResult(
        double rss,
        int observations,
        double threshold,
        List<Estimate> estimates,
        List<Curve> fits,
        List<Curve> predictions,
        Search search,
        List<String> remarks) {

    /**
     * How the search went.
     *
     * @param reachedBest the starts that ended as low as the best fit
     * @param failed those that could not be solved
     * @param restarts how often a profile found a better optimum, from which the work began again
     */
    public record Search(int starts, int reachedBest, int failed, int restarts) {}
}
