package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Polynomials of degree 16 on [0, 1], by their values at Chebyshev's extreme points or by their series. */
final class Chebyshev {
    static final int DEGREE = 16;

    /** Increasing from 0 to 1. */
    static final double[] POINTS = new double[DEGREE + 1];

    private static final double[] COSINES = new double[2 * DEGREE];

    static {
        Arrays.setAll(COSINES, i -> Math.cos(Math.PI * i / DEGREE));
        Arrays.setAll(POINTS, i -> Math.pow(Math.sin(Math.PI * i / (2 * DEGREE)), 2));
    }

    private Chebyshev() {}

    static double[] series(double[] values) {
        double[] series = new double[DEGREE + 1];
        for (int k = 0; k <= DEGREE; k++) {
            double sum = (values[0] + values[DEGREE] * COSINES[k * DEGREE % (2 * DEGREE)]) / 2;
            for (int i = 1; i < DEGREE; i++) {
                sum += values[i] * COSINES[k * i % (2 * DEGREE)];
            }
            series[k] = sum * (k % DEGREE == 0 ? 1.0 : 2.0) / DEGREE;
        }
        return series;
    }

    /** The size of the last two terms, which stands for all that the series leaves out. */
    static double tail(double[] series) {
        return Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]);
    }

    /** Clenshaw's recurrence, for a series of any length in the polynomials of 1 − 2x. */
    static double value(double[] series, double x) {
        double twice = 2 - 4 * x;
        double last = 0;
        double before = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double next = series[k] - before + twice * last;
            before = last;
            last = next;
        }
        return series[0] - before + twice / 2 * last;
    }

    /** Adds a multiple of the weight that each point's value has at x, by the barycentric formula. */
    static void addWeights(double x, double multiple, double[] sums) {
        double[] terms = new double[DEGREE + 1];
        double total = 0;
        for (int i = 0; i <= DEGREE; i++) {
            terms[i] = barycentric(i) / (x == POINTS[i] ? 1e-200 : x - POINTS[i]);
            total += terms[i];
        }
        for (int i = 0; i <= DEGREE; i++) {
            sums[i] += multiple * (terms[i] / total);
        }
    }

    /** The weight that the value at point j has in the derivative at point i. */
    static double derivative(int i, int j) {
        return i != j
                ? barycentric(j) / barycentric(i) / (POINTS[i] - POINTS[j])
                : -IntStream.rangeClosed(0, DEGREE)
                        .filter(other -> other != i)
                        .mapToDouble(other -> derivative(i, other))
                        .sum();
    }

    static double barycentric(int point) {
        return (point % 2 == 0 ? 1 : -1) * (point % DEGREE == 0 ? 0.5 : 1);
    }
}
