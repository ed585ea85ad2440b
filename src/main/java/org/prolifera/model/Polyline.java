package org.prolifera.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.prolifera.numeric.Grid;

/** Straight lines through points in order, with values that are not negative; level beyond the ends. Two points at one place are a jump. */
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
            // Adding zero makes −0 into 0, which a search would take for another place.
            x[i] += 0.0;
            boolean isInOrder = (i < 1 || x[i] >= x[i - 1]) && (i < 2 || x[i] > x[i - 2]);
            Require.that(isInOrder, "file", "increasing in its first column", x[i]);
        }
    }

    double first() {
        return x[0];
    }

    double last() {
        return x[x.length - 1];
    }

    /** The places where it jumps, in order. */
    double[] jumps() {
        return IntStream.range(1, x.length)
                .filter(i -> x[i] == x[i - 1])
                .mapToDouble(i -> x[i])
                .toArray();
    }

    /** At a jump, the value after it. */
    double at(double position) {
        int left = Grid.lastUpTo(x, position);
        if (left < 0 || position == x[left] || position > last()) {
            return y[Math.max(0, left)];
        }
        double width = x[left + 1] - x[left];
        return y[left] * ((x[left + 1] - position) / width) + y[left + 1] * ((position - x[left]) / width);
    }

    Polyline scaled(double xFactor, double yFactor) {
        return new Polyline(Grid.map(x, v -> v * xFactor), Grid.map(y, v -> v * yFactor));
    }

    Definition definition() {
        double[] points = new double[2 * x.length];
        Arrays.setAll(points, i -> (i % 2 == 0 ? x : y)[i / 2]);
        return Definition.of("tabulated").with("points", points);
    }
}
