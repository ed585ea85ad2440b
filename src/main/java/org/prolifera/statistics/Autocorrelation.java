package org.prolifera.statistics;

import org.hipparchus.special.Beta;

/** Tests of whether residuals, in order of time, follow each other more closely than independent noise would. */
public final class Autocorrelation {
    private Autocorrelation() {}

    /**
     * The lower tail of Durbin and Watson's statistic: the squared differences of neighbours over the squares. It is taken as a
     * beta distribution on [0, 4] that has the exact mean and variance. What cannot be computed has a chance of 1.
     */
    public static double durbinWatson(double statistic, int count) {
        if (count < 3 || !(statistic < 2)) {
            return 1;
        }
        double mean = 2.0 * (count - 1) / count;
        double variance = 2 * (6.0 * count - 8 - count * mean * mean) / (count * (count + 2.0));
        double share = mean / 4;
        double weight = share * (1 - share) / (variance / 16) - 1;
        return Beta.regularizedBeta(statistic / 4, share * weight, (1 - share) * weight);
    }

    /** A bound on the chance of a run of one sign that is as long as their longest. A zero ends a run. */
    public static double longestRun(double[] residuals) {
        int longest = 0;
        for (int i = 0, run = 0; i < residuals.length; i++) {
            run = residuals[i] == 0
                    ? 0
                    : (i > 0 && Math.signum(residuals[i]) == Math.signum(residuals[i - 1])) ? run + 1 : 1;
            longest = Math.max(longest, run);
        }
        return Math.min(1, (residuals.length - longest + 2) * Math.pow(0.5, longest));
    }
}
