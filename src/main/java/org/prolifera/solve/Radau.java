package org.prolifera.solve;

import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.prolifera.model.KernelQuadrature;

/**
 * The constants of Radau IIA collocation on 11 nodes, in a coordinate u that runs from −1 to 1 across a step.
 *
 * <p>A step's polynomial is x(u) = x₀ + Σ dₖ Qₖ(u), where Qₖ is the integral from −1 of the Legendre polynomial Pₖ.
 * The dₖ, called slopes, are the unknowns: they fall off quickly with k, which both measures the error and makes the
 * change to powers of u harmless. An odd number of nodes keeps the stability function positive on the negative axis.
 */
final class Radau {
    static final int STAGES = KernelQuadrature.DEGREE;
    static final int TERMS = STAGES + 1;

    static final double[] NODES = new double[STAGES];
    /** Row i gives the rise from the start of the step to node i, from the slopes. */
    static final double[] RISE = new double[STAGES * STAGES];
    /** Row k gives slope k, from the derivative at the nodes. */
    static final double[] PROJECTION = new double[STAGES * STAGES];
    /** The inverse of {@link #RISE}. */
    static final double[] FROM_RISES = new double[STAGES * STAGES];

    /** Row k holds Qₖ in powers of u. */
    static final double[][] POWERS = new double[STAGES][TERMS];

    static {
        for (int i = 0; i < STAGES; i++) {
            double u = node(i);
            NODES[i] = u;
            double weight = (1 + u) / Math.pow(STAGES * legendre(STAGES - 1, u), 2);
            for (int k = 0; k < STAGES; k++) {
                RISE[i * STAGES + k] = k == 0 ? 1 + u : (legendre(k + 1, u) - legendre(k - 1, u)) / (2 * k + 1);
                PROJECTION[k * STAGES + i] = (k + 0.5) * weight * legendre(k, u);
            }
        }
        for (int k = 0; k < STAGES; k++) {
            double[] powers = PolynomialsUtils.createLegendrePolynomial(k).getCoefficients();
            for (int j = 0; j <= k; j++) {
                POWERS[k][j + 1] = powers[j] / (j + 1);
            }
            POWERS[k][0] = k == 0 ? 1 : (legendre(k + 1, 0) - legendre(k - 1, 0)) / (2 * k + 1);
        }
        for (int i = 0; i < STAGES * STAGES * STAGES; i++) {
            int node = i % STAGES;
            FROM_RISES[i / STAGES] +=
                    PROJECTION[i / STAGES / STAGES * STAGES + node] * derivative(i / STAGES % STAGES, node);
        }
    }

    /** At one node, that of the polynomial which is 1 at another, and 0 at the rest and at the start. */
    private static double derivative(int of, int at) {
        double sum = 0;
        double product = 1 / (NODES[of] - NODES[at]);
        for (int m = -1; m < STAGES; m++) {
            double u = m < 0 ? -1 : NODES[m];
            sum += m == of ? 0 : 1 / (NODES[of] - u);
            product *= (m == of || m == at) ? 1 : (NODES[at] - u) / (NODES[of] - u);
        }
        return of == at ? sum : product;
    }

    private Radau() {}

    /** The nodes are the zeros of P₁₁ − P₁₀, each found by bisection around its Chebyshev estimate. */
    private static double node(int index) {
        if (index == STAGES - 1) {
            return 1;
        }
        double low = -Math.cos(Math.PI * (index + 0.25) / STAGES);
        double high = -Math.cos(Math.PI * (index + 1.25) / STAGES);
        boolean positiveAtLow = legendre(STAGES, low) > legendre(STAGES - 1, low);
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if ((legendre(STAGES, middle) > legendre(STAGES - 1, middle)) == positiveAtLow) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double legendre(int degree, double u) {
        double previous = 0;
        double value = 1;
        for (int k = 0; k < degree; k++) {
            double next = ((2 * k + 1) * u * value - k * previous) / (k + 1);
            previous = value;
            value = next;
        }
        return value;
    }

    /** One row of a square matrix times a vector. Written out in pairs, so that the sums do not wait on each other. */
    static double row(double[] matrix, int row, double[] v) {
        int at = row * STAGES;
        return ((matrix[at + 10] * v[10] + matrix[at + 9] * v[9]) + (matrix[at + 8] * v[8] + matrix[at + 7] * v[7]))
                + ((matrix[at + 6] * v[6] + matrix[at + 5] * v[5]) + (matrix[at + 4] * v[4] + matrix[at + 3] * v[3]))
                + ((matrix[at + 2] * v[2] + matrix[at + 1] * v[1]) + matrix[at] * v[0]);
    }

    /** The polynomial of a step in powers of u. */
    static double[] powers(double start, double[] slopes) {
        double[] powers = new double[TERMS];
        for (int k = STAGES - 1; k >= 0; k--) {
            for (int j = k + 1; j >= 0; j -= 2) {
                powers[j] += slopes[k] * POWERS[k][j];
            }
        }
        powers[0] += slopes[0] + start;
        return powers;
    }

    /** Evaluates powers of u by Estrin's scheme, which has a shorter chain of dependent operations than Horner's. */
    static double value(double[] c, double u) {
        double u2 = u * u;
        double u4 = u2 * u2;
        double high = (c[8] + c[9] * u) + (c[10] + c[11] * u) * u2;
        double middle = (c[4] + c[5] * u) + (c[6] + c[7] * u) * u2;
        return (c[0] + c[1] * u) + (c[2] + c[3] * u) * u2 + (middle + high * u4) * u4;
    }
}
