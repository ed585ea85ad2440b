package org.prolifera.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Points along a line. */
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

    /** The index of the last of some ordered points that is at or before a place, or −1. A place of −0 counts as 0. */
    public static int lastUpTo(double[] points, double place) {
        int found = Arrays.binarySearch(points, place + 0.0);
        while (found >= 0 && found + 1 < points.length && points[found + 1] == place) {
            found++;
        }
        return found >= 0 ? found : -found - 2;
    }
}
