package org.prolifera.model;

import java.util.Arrays;

/** Straight lines through points with increasing abscissae and non-negative heights; level beyond the ends. */
record Polyline(double[] x, double[] y) {
    private static final int MOST_POINTS = 10_000;

    Polyline {
        Require.that(x.length >= 2 && x.length <= MOST_POINTS, "file", "2 to " + MOST_POINTS + " rows long", x.length);
        Require.that(y.length == x.length, "file", "two columns of equal length", y.length);
        x = x.clone();
        y = y.clone();
        for (int i = 0; i < x.length; i++) {
            Require.nonNegative("file", y[i]);
            Require.finite("file", x[i]);
            Require.that(i == 0 || x[i] > x[i - 1], "file", "increasing in its first column", x[i]);
        }
    }

    double first() {
        return x[0];
    }

    double last() {
        return x[x.length - 1];
    }

    double at(double position) {
        int found = Arrays.binarySearch(x, Math.max(first(), Math.min(last(), position)));
        if (found >= 0) {
            return y[found];
        }
        int right = -found - 1;
        double width = x[right] - x[right - 1];
        return y[right - 1] * ((x[right] - position) / width) + y[right] * ((position - x[right - 1]) / width);
    }

    Polyline scaled(double xFactor, double yFactor) {
        return new Polyline(
                Arrays.stream(x).map(v -> v * xFactor).toArray(),
                Arrays.stream(y).map(v -> v * yFactor).toArray());
    }

    Definition definition() {
        double[] points = new double[2 * x.length];
        Arrays.setAll(points, i -> (i % 2 == 0 ? x : y)[i / 2]);
        return Definition.of("tabulated").with("points", points);
    }
}
