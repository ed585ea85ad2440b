package org.prolifera.statistics;

import java.util.Arrays;

/** Holm's step-down rule (Scand. J. Statist. 6, 1979). It holds the chance of any false alarm, however many of the others are true. */
public final class Holm {
    private Holm() {}

    /** The tests whose p-value is at most this are rejected. Negative if none is. */
    public static double cutOff(double[] pValues, double level) {
        double[] sorted = Arrays.stream(pValues).sorted().toArray();
        int rejected = 0;
        while (rejected < sorted.length && sorted[rejected] <= level / (sorted.length - rejected)) {
            rejected++;
        }
        return rejected == 0 ? -1 : sorted[rejected - 1];
    }
}
