package org.prolifera.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Evenly spaced numbers. */
public final class Grid {
    private Grid() {}

    /** Both ends exactly, and equal intervals between them. */
    public static double[] even(double from, double to, int intervals) {
        double[] points = new double[intervals + 1];
        Arrays.setAll(points, i -> i == intervals ? to : from + (to - from) * i / intervals);
        return points;
    }

    public static double[] map(double[] points, DoubleUnaryOperator function) {
        double[] values = new double[points.length];
        Arrays.setAll(values, i -> function.applyAsDouble(points[i]));
        return values;
    }
}
