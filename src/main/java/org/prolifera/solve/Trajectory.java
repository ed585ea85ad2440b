package org.prolifera.solve;

import java.util.Arrays;

/** S and F at a list of times. The arrays are shared, not copied. */
public record Trajectory(double[] times, double[] slow, double[] fast) {
    /** Refuses arrays of different lengths. */
    public Trajectory {
        if (slow.length != times.length || fast.length != times.length) {
            throw new IllegalArgumentException("times, slow and fast must have one length");
        }
    }

    /** The number of times. */
    public int size() {
        return times.length;
    }

    /** P = S + F at each time. */
    public double[] total() {
        double[] total = new double[size()];
        Arrays.setAll(total, i -> slow[i] + fast[i]);
        return total;
    }
}
