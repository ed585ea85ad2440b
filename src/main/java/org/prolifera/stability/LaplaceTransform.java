package org.prolifera.stability;

import org.hipparchus.complex.Complex;
import org.prolifera.model.Kernel;
import org.prolifera.model.KernelQuadrature;

/**
 * The integral of e^(−λ·unit·z) against a kernel, to about 1e-13, for Re λ ≥ 0 and |λ| up to a radius. The kernel is cut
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
    private double mean;
    private double meanSquare;

    LaplaceTransform(Kernel kernel, double unit, double radius) {
        KernelQuadrature quadrature = kernel.quadrature();
        double span = quadrature.to() - quadrature.from();
        double wanted = Math.max(1, Math.ceil(span * unit * radius / (2 * HALF_CELL)));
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
            double to = cell == cells - 1 ? Double.POSITIVE_INFINITY : quadrature.from() + span * (cell + 1) / cells;
            int count = quadrature.rule(quadrature.from() + span * cell / cells, to, nodes, masses);
            for (int q = 0; q < count; q++) {
                add(cell, nodes[q] * unit, masses[q]);
            }
        }
    }

    private void add(int cell, double duration, double mass) {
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
        Complex shift = lambda.multiply(-width).exp();
        double shiftRe = shift.getReal();
        double shiftIm = shift.getImaginary();
        double sumRe = 0;
        double sumIm = 0;
        double rateRe = 0;
        double rateIm = 0;
        for (int cell = cellsThatCount(x) - 1; cell >= 0; cell--) {
            double re = 0;
            double im = 0;
            double slopeRe = 0;
            double slopeIm = 0;
            for (int k = TERMS - 1; k >= 0; k--) {
                double next = slopeRe * x - slopeIm * y + re;
                slopeIm = slopeRe * y + slopeIm * x + im;
                slopeRe = next;
                next = re * x - im * y + series[cell * TERMS + k];
                im = re * y + im * x;
                re = next;
            }
            double next = sumRe * shiftRe - sumIm * shiftIm + re;
            sumIm = sumRe * shiftIm + sumIm * shiftRe + im;
            sumRe = next;
            next = rateRe * shiftRe - rateIm * shiftIm + slopeRe - centre(cell) * re;
            rateIm = rateRe * shiftIm + rateIm * shiftRe + slopeIm - centre(cell) * im;
            rateRe = next;
        }
        Complex first = lambda.multiply(-centre(0)).exp();
        return new Value(new Complex(sumRe, sumIm).multiply(first), new Complex(rateRe, rateIm).multiply(first));
    }

    /** Bounds on the transform and on its first two derivatives, wherever the real part is at least this. */
    double[] bounds(double real) {
        double damping = Math.exp(-real * shortest);
        return new double[] {damping, damping * mean, damping * meanSquare};
    }

    /** The cells beyond these are damped by more than e^−50. */
    int cellsThatCount(double real) {
        return real * (shortest + cells * width) > 50
                ? (int) Math.max(0, Math.min(cells, (50 / real - shortest) / width + 1))
                : cells;
    }
}
