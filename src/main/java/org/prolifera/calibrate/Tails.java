package org.prolifera.calibrate;

import org.hipparchus.special.Beta;

/** The chance of a statistic so extreme if there is nothing but noise. What cannot be computed has a chance of 1. */
final class Tails {
    private Tails() {}

    /** The upper tail of the F distribution. */
    static double ofVarianceRatio(double ratio, double freedom, double otherFreedom) {
        return ratio > 0 && freedom > 0 && otherFreedom > 0
                ? Beta.regularizedBeta(otherFreedom / (otherFreedom + freedom * ratio), otherFreedom / 2, freedom / 2)
                : 1;
    }

    /**
     * The lower tail of the Durbin–Watson statistic of so many residuals: their squared differences over their squares. It is
     * taken as a beta distribution on [0, 4] that has the exact mean and variance.
     */
    static double ofDurbinWatson(double statistic, int count) {
        if (count < 3 || !(statistic < 2)) {
            return 1;
        }
        double mean = 2.0 * (count - 1) / count;
        double variance = 2 * (6.0 * count - 8 - count * mean * mean) / (count * (count + 2.0));
        double share = mean / 4;
        double weight = share * (1 - share) / (variance / 16) - 1;
        return Beta.regularizedBeta(statistic / 4, share * weight, (1 - share) * weight);
    }

    /** A bound for a run of one sign that is so long, among so many residuals. */
    static double ofLongestRun(int run, int count) {
        return Math.min(1, (count - run + 2) * Math.pow(0.5, run));
    }
}
