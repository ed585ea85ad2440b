package org.prolifera.stability;

import org.hipparchus.complex.Complex;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;
import org.prolifera.model.KernelQuadrature;

/**
 * The integral of e^(−(λ·unit + tilt)·z) against a kernel, to about 1e-13, for Re λ ≥ 0 and |λ| up to a radius. The kernel is cut
 * into cells so short that a Taylor series in each cell's moments is exact to rounding.
 */
final class LaplaceTransform {
    private static final int TERMS = KernelQuadrature.DEGREE + 1;
    /** 0.4¹² / 12! is 3e-14. */
    private static final double HALF_CELL = 0.4;

    private static final int MOST_CELLS = 500_000;

    private final double shortest;
    private final double width;
    private final int cells;
    private final double[] series;
    private double total;
    private double mean;
    private double meanSquare;

    /** Durations that a tilt damps by this many e-folds more than the shortest add nothing. */
    private static final double DAMPED = 80;

    LaplaceTransform(Kernel kernel, double unit, double radius, double tilt) {
        // A negative tilt can outweigh the thinness of a kernel's tail.
        double tailRatio = Math.exp(-tilt * kernel.max());
        KernelQuadrature quadrature = tailRatio > 100 && kernel instanceof ContinuousKernel continuous
                ? continuous.quadrature(tailRatio)
                : kernel.quadrature();
        double whole = quadrature.to() - quadrature.from();
        double span = tilt > 0 ? Math.min(whole, DAMPED / tilt) : whole;
        double wanted = Math.max(1, Math.ceil(span * (unit * radius + Math.abs(tilt)) / (2 * HALF_CELL)));
        if (wanted > MOST_CELLS) {
            throw new SpectrumException("a kernel spans too many growth times for its spectrum to be computed");
        }
        cells = (int) wanted;
        shortest = quadrature.from() * unit;
        width = span * unit / cells;
        series = new double[cells * TERMS];
        double[] nodes = new double[quadrature.mostNodes()];
        double[] masses = new double[quadrature.mostNodes()];
        for (int cell = 0; cell < cells; cell++) {
            double to = cell == cells - 1 && span == whole
                    ? Double.POSITIVE_INFINITY
                    : quadrature.from() + span * (cell + 1) / cells;
            int count = quadrature.rule(quadrature.from() + span * cell / cells, to, nodes, masses);
            for (int q = 0; q < count; q++) {
                add(cell, nodes[q] * unit, tilt == 0 ? masses[q] : masses[q] * Math.exp(-tilt * nodes[q]));
            }
        }
    }

    /** The integral of e^(−rate·z); infinite where it overflows. */
    static double real(Kernel kernel, double rate) {
        // By Jensen's inequality it is at least e^(−rate·mean).
        double value = -rate * kernel.mean() > 700
                ? Double.POSITIVE_INFINITY
                : rate == 0 ? 1 : new LaplaceTransform(kernel, 1, 0, rate).total;
        return Double.isFinite(value) ? Math.max(0, value) : Double.POSITIVE_INFINITY;
    }

    private void add(int cell, double duration, double mass) {
        total += mass;
        mean += mass * duration;
        meanSquare += mass * duration * duration;
        double term = mass;
        for (int k = 0; k < TERMS; k++) {
            series[cell * TERMS + k] += term;
            term *= (centre(cell) - duration) / (k + 1);
        }
    }

    private double centre(int cell) {
        return shortest + (cell + 0.5) * width;
    }

    record Value(Complex value, Complex slope) {}

    Value at(Complex lambda) {
        double x = lambda.getReal();
        double y = lambda.getImaginary();
        double damping = Math.exp(-x * width);
        double shiftRe = damping * Math.cos(y * width);
        double shiftIm = -damping * Math.sin(y * width);
        double sumRe = 0;
        double sumIm = 0;
        double rateRe = 0;
        double rateIm = 0;
        double square = x * x + y * y;
        for (int cell = cellsThatCount(x) - 1; cell >= 0; cell--) {
            // A real series is divided twice by (z − λ)(z − λ̄), as in Goertzel's
            // method, for half the work of Horner's.
            double b1 = 0;
            double b2 = 0;
            double d1 = 0;
            double d2 = 0;
            for (int k = TERMS - 1; k >= 1; k--) {
                double d = (b2 - square * d2) + 2 * x * d1;
                d2 = d1;
                d1 = d;
                double b = (series[cell * TERMS + k] - square * b2) + 2 * x * b1;
                b2 = b1;
                b1 = b;
            }
            double re = b1 * x + (series[cell * TERMS] - square * b2);
            double im = b1 * y;
            double slopeRe = b1 - 2 * y * y * d1;
            double slopeIm = 2 * y * (d1 * x + (b2 - square * d2));
            double next = sumRe * shiftRe - sumIm * shiftIm + re;
            sumIm = sumRe * shiftIm + sumIm * shiftRe + im;
            sumRe = next;
            next = rateRe * shiftRe - rateIm * shiftIm + slopeRe - centre(cell) * re;
            rateIm = rateRe * shiftIm + rateIm * shiftRe + slopeIm - centre(cell) * im;
            rateRe = next;
        }
        double size = Math.exp(-x * centre(0));
        double cos = size * Math.cos(y * centre(0));
        double sin = size * Math.sin(y * centre(0));
        return new Value(
                new Complex(sumRe * cos + sumIm * sin, sumIm * cos - sumRe * sin),
                new Complex(rateRe * cos + rateIm * sin, rateIm * cos - rateRe * sin));
    }

    /** Bounds on the transform and on its first two derivatives, wherever the real part is at least this. */
    double[] bounds(double real) {
        double damping = Math.exp(-real * shortest);
        return new double[] {damping * total, damping * mean, damping * meanSquare};
    }

    /** The cells beyond these are damped by more than e^−50. */
    int cellsThatCount(double real) {
        return real * (shortest + cells * width) > 50
                ? (int) Math.max(0, Math.min(cells, (50 / real - shortest) / width + 1))
                : cells;
    }
}
