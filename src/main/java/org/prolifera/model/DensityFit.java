package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prolifera.numeric.Rounding;

/** Finds where a smooth density has its mass, and covers that with polynomial pieces by bisection. */
final class DensityFit {
    private static final int SAMPLES = 24;
    /** The error allowed in one piece, as a fraction of the kernel's mass. */
    private static final double PIECE_ERROR = 1e-13;
    /** A tail is dropped where it has fallen by e^−36, below the rounding of the mass. */
    private static final double TAIL_DEPTH = 36;
    /** A kernel narrower than this fraction of its delay acts as a fixed delay: the error goes as the square. */
    private static final double POINT_WIDTH = 1e-11;

    private static final int MOST_PIECES = 20_000;
    private static final double[] POINTS = new double[SAMPLES];
    private static final double[][] TO_CHEBYSHEV = new double[SAMPLES][SAMPLES];
    private static final double[][] CHEBYSHEV_POWERS = new double[SAMPLES][SAMPLES];

    static {
        for (int k = 0; k < SAMPLES; k++) {
            POINTS[k] = Math.cos(Math.PI * (k + 0.5) / SAMPLES);
            for (int i = 0; i < SAMPLES; i++) {
                int angle = k * (2 * i + 1) % (4 * SAMPLES);
                TO_CHEBYSHEV[k][i] = (k == 0 ? 1.0 : 2.0) / SAMPLES * Math.cos(Math.PI * angle / (2 * SAMPLES));
                CHEBYSHEV_POWERS[k][i] = k < 2
                        ? (i == k ? 1 : 0)
                        : (i == 0 ? 0 : 2 * CHEBYSHEV_POWERS[k - 1][i - 1]) - CHEBYSHEV_POWERS[k - 2][i];
            }
        }
    }

    private final ContinuousKernel kernel;
    private final double tailRatio;
    private final double anchor;
    private final double logAnchor;
    private final List<Double> cuts = new ArrayList<>();
    private final List<double[]> pieces = new ArrayList<>();
    private double allowedMassError;
    private double massAtZero;

    DensityFit(ContinuousKernel kernel, double tailRatio) {
        this.kernel = kernel;
        this.tailRatio = Math.max(1, Math.min(1e250, tailRatio));
        this.anchor = Math.max(kernel.min(), Math.min(kernel.max(), kernel.peak()));
        this.logAnchor = kernel.logShape(anchor);
        if (!Double.isFinite(logAnchor)) {
            throw new ParameterException("max", "and min leave the kernel no mass that a double can hold");
        }
    }

    KernelQuadrature quadrature() {
        double from = tail(kernel.min());
        double to = tail(kernel.max());
        if (to - from < POINT_WIDTH * anchor) {
            return KernelQuadrature.pointMass(anchor, logAnchor + Math.log(Math.max(to - from, Rounding.ulp(anchor))));
        }
        if (from < anchor / 50) {
            from = kernel.min();
        }
        allowedMassError = PIECE_ERROR * Math.min(anchor, (to - from) / 10) / tailRatio;
        cuts.add(from);
        if (anchor > from) {
            cover(from, anchor);
        }
        if (to > anchor) {
            cover(anchor, to);
        }
        double[] edges = new double[cuts.size()];
        Arrays.setAll(edges, cuts::get);
        return new KernelQuadrature(edges, pieces.toArray(new double[0][]), massAtZero, logAnchor);
    }

    /** Where the mass runs out between the anchor and a limit, by bisection on the logarithm of the distance. */
    private double tail(double limit) {
        if (limit == anchor || matters(limit)) {
            return limit;
        }
        double direction = Math.signum(limit - anchor);
        double near = Rounding.ulp(anchor);
        double far = Math.abs(limit - anchor);
        double outside = limit;
        while (far > 1.02 * near) {
            double distance = Math.sqrt(near) * Math.sqrt(far);
            double z = anchor + direction * distance;
            if (matters(z)) {
                near = distance;
            } else {
                far = distance;
                outside = z;
            }
        }
        return outside;
    }

    private boolean matters(double z) {
        return z > 0 && kernel.logShape(z) - logAnchor + Math.log(z / anchor * tailRatio) > -TAIL_DEPTH;
    }

    private void cover(double from, double to) {
        if (from == 0 && to < 1e-14 * anchor && lumpAtZero(to)) {
            cuts.set(0, to);
            return;
        }
        double width = to - from;
        double[] values = new double[SAMPLES];
        double highest = 0;
        for (int i = 0; i < SAMPLES; i++) {
            values[i] = Math.exp(kernel.logShape(from + width * (1 + POINTS[i]) / 2) - logAnchor);
            highest = Math.max(highest, values[i]);
        }
        if (!Double.isFinite(highest) || pieces.size() > MOST_PIECES) {
            throw new ParameterException("max", "and the other parameters give a density too extreme for a double");
        }
        // No fit can beat the rounding of the logarithm, nor that of the duration itself on a steep flank.
        double noise =
                Rounding.EPSILON * highest * (64 + 2 * Math.abs(logAnchor) + 2 * Math.log(tailRatio) + 16 * to / width);
        double allowed = Math.max(allowedMassError / width, noise);
        double[] series = new double[SAMPLES];
        for (int k = SAMPLES - 1; k >= 0; k--) {
            for (int i = 0; i < SAMPLES; i++) {
                series[k] += TO_CHEBYSHEV[k][i] * values[i];
            }
            if (k >= SAMPLES - 3 && Math.abs(series[k]) > allowed) {
                cover(from, from + width / 2);
                cover(from + width / 2, to);
                return;
            }
        }
        cuts.add(to);
        pieces.add(powers(series, allowed / 4));
    }

    /** Replaces {@code [0, z]} by a point mass where the density is a pure power, which no polynomial can follow. */
    private boolean lumpAtZero(double z) {
        double stride = 16;
        double here = kernel.logShape(z);
        double nearer = kernel.logShape(z * Math.exp(-stride));
        double nearest = kernel.logShape(z * Math.exp(-2 * stride));
        boolean isPower = Math.abs(here - 2 * nearer + nearest) < 1e-12;
        if (!isPower && z > 1e-280) {
            return false;
        }
        double power = (here - nearest) / (2 * stride);
        massAtZero = isPower ? z * Math.exp(here - logAnchor) / (power + 1) : 0;
        return true;
    }

    private static double[] powers(double[] series, double negligible) {
        int degree = SAMPLES - 1;
        while (degree > 0 && Math.abs(series[degree]) <= negligible) {
            degree--;
        }
        double[] powers = new double[degree + 1];
        for (int k = degree; k >= 0; k--) {
            for (int i = k; i >= 0; i -= 2) {
                powers[i] += series[k] * CHEBYSHEV_POWERS[k][i];
            }
        }
        return powers;
    }
}
