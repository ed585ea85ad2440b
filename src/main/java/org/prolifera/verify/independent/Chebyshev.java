package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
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

    /** A function's values at the points of a span. */
    static double[] sample(DoubleUnaryOperator function, double from, double width) {
        double[] values = new double[DEGREE + 1];
        Arrays.setAll(values, i -> function.applyAsDouble(from + width * POINTS[i]));
        return values;
    }

    /** The size of the largest value. */
    static double size(double[] values) {
        double size = 0;
        for (double value : values) {
            size = Math.max(size, Math.abs(value));
        }
        return size;
    }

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

    /** The same at a multiple of four places, which it overwrites. Four run side by side, since each waits on itself. */
    static void replaceByValues(double[] series, double[] places, int count) {
        for (int i = 0; i < count; i += 4) {
            double t0 = 2 - 4 * places[i];
            double t1 = 2 - 4 * places[i + 1];
            double t2 = 2 - 4 * places[i + 2];
            double t3 = 2 - 4 * places[i + 3];
            double a0 = 0;
            double a1 = 0;
            double a2 = 0;
            double a3 = 0;
            double b0 = 0;
            double b1 = 0;
            double b2 = 0;
            double b3 = 0;
            for (int k = series.length - 1; k > 0; k--) {
                double c = series[k];
                double n0 = c - b0 + t0 * a0;
                double n1 = c - b1 + t1 * a1;
                double n2 = c - b2 + t2 * a2;
                double n3 = c - b3 + t3 * a3;
                b0 = a0;
                b1 = a1;
                b2 = a2;
                b3 = a3;
                a0 = n0;
                a1 = n1;
                a2 = n2;
                a3 = n3;
            }
            places[i] = series[0] - b0 + t0 / 2 * a0;
            places[i + 1] = series[0] - b1 + t1 / 2 * a1;
            places[i + 2] = series[0] - b2 + t2 / 2 * a2;
            places[i + 3] = series[0] - b3 + t3 / 2 * a3;
        }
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
