package org.prolifera.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;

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

    /** The rows with the given indices. */
    public Trajectory rows(int[] indices) {
        UnaryOperator<double[]> pick =
                column -> Arrays.stream(indices).mapToDouble(i -> column[i]).toArray();
        return new Trajectory(pick.apply(times), pick.apply(slow), pick.apply(fast));
    }

    /** P = S + F at each time. */
    public double[] total() {
        double[] total = new double[size()];
        Arrays.setAll(total, i -> slow[i] + fast[i]);
        return total;
    }
}
