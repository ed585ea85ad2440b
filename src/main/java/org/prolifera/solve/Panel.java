package org.prolifera.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One population over a span of the past, as a polynomial in a coordinate that runs from −1 to 1. */
final class Panel {
    private static final double[] POINTS = new double[Radau.TERMS];

    static {
        Arrays.setAll(POINTS, i -> Math.cos(Math.PI * (i + 0.5) / Radau.TERMS));
    }

    /** Parts that fewer than e^−70 of the cells survive are followed no more closely than that. */
    private static final double MOST_DEATHS = 70;

    final double start;
    final double end;
    final double[] powers;

    /** A bound on the polynomial's magnitude. */
    final double size;

    /** The share of these cells that is still alive. */
    double survival = 1;

    Panel(double start, double end, double[] powers) {
        this.start = start;
        this.end = end;
        this.powers = powers;
        double sum = 0;
        for (double power : powers) {
            sum += Math.abs(power);
        }
        size = sum;
    }

    /** Interpolates a function of the panel's own coordinate at Chebyshev points, by divided differences. */
    static Panel through(DoubleUnaryOperator density, double start, double end) {
        double[] c = new double[Radau.TERMS];
        for (int i = 0; i < c.length; i++) {
            c[i] = density.applyAsDouble(POINTS[i]);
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
        return new Panel(start, end, c);
    }

    /**
     * Adds panels for those of its cells that are alive at its end. That is a polynomial times an exponential, which
     * is halved until a polynomial follows it to a share of its own size: however few, these may seed the other population.
     */
    void addSurvivors(double lossRate, double share, List<Panel> survivors) {
        if (lossRate == 0) {
            survivors.add(this);
        } else {
            addSurvivors(lossRate * (end - start) / 2, share * size, start, end, survivors);
        }
    }

    private void addSurvivors(double halfDeaths, double allowed, double from, double to, List<Panel> survivors) {
        // Measured back from the end, where the survivors are, so that a brief part keeps its digits.
        double back = 2 * (end - to) / (end - start);
        double half = (to - from) / (end - start);
        DoubleUnaryOperator alive =
                u -> Radau.value(powers, 1 - (back + half * (1 - u))) * Math.exp(-halfDeaths * (back + half * (1 - u)));
        Panel part = through(alive, from, to);
        double middle = from + (to - from) / 2;
        // The error of interpolation at Chebyshev points is at its largest at the ends.
        double error = Math.abs(Radau.value(part.powers, 1) - alive.applyAsDouble(1));
        if (error > allowed * Math.exp(-Math.min(MOST_DEATHS, halfDeaths * back)) + Double.MIN_NORMAL
                && halfDeaths * half > 1e-4
                && from < middle
                && middle < to) {
            addSurvivors(halfDeaths, allowed, from, middle, survivors);
            addSurvivors(halfDeaths, allowed, middle, to, survivors);
        } else {
            part.survival = survival;
            survivors.add(part);
        }
    }
}
