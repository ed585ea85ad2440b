package org.prolifera.solve;

import java.util.Arrays;
import org.prolifera.model.History;

/**
 * One population over a span of the past, as a polynomial in a coordinate that runs from −1 to 1.
 *
 * @param size a bound on the polynomial's magnitude
 */
record Panel(double start, double end, double[] powers, double size) {
    private static final double[] POINTS = new double[Radau.TERMS];

    static {
        Arrays.setAll(POINTS, i -> Math.cos(Math.PI * (i + 0.5) / Radau.TERMS));
    }

    static Panel of(double start, double end, double[] powers) {
        double size = 0;
        for (double power : powers) {
            size += Math.abs(power);
        }
        return new Panel(start, end, powers, size);
    }

    /** Interpolates a history at Chebyshev points, by divided differences. */
    static Panel of(History history, double start, double end) {
        double[] c = new double[Radau.TERMS];
        for (int i = 0; i < c.length; i++) {
            c[i] = history.at(start + (end - start) * (1 + POINTS[i]) / 2);
        }
        for (int k = 1; k < c.length; k++) {
            for (int i = c.length - 1; i >= k; i--) {
                c[i] = (c[i] - c[i - 1]) / (POINTS[i] - POINTS[i - k]);
            }
        }
        for (int k = c.length - 2; k >= 0; k--) {
            for (int i = k; i < c.length - 1; i++) {
                c[i] -= POINTS[k] * c[i + 1];
            }
        }
        return of(start, end, c);
    }
}
