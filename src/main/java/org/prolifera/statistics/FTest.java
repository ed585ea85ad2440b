package org.prolifera.statistics;

import org.hipparchus.special.Beta;

/** Fisher's test of a ratio of variances. */
public final class FTest {
    private FTest() {}

    /** The upper tail of the F distribution. What cannot be computed has a chance of 1. */
    public static double pValue(double ratio, double numeratorDegrees, double denominatorDegrees) {
        return ratio > 0 && numeratorDegrees > 0 && denominatorDegrees > 0
                ? Beta.regularizedBeta(
                        denominatorDegrees / (denominatorDegrees + numeratorDegrees * ratio),
                        denominatorDegrees / 2,
                        numeratorDegrees / 2)
                : 1;
    }
}
