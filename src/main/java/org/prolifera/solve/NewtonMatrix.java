package org.prolifera.solve;

import java.util.Arrays;

/**
 * The matrix I − Z ⊗ X of the simplified Newton iteration, where Z is the 2 × 2 Jacobian times half the step.
 *
 * <p>In the Legendre basis the integration matrix X is tridiagonal (Hairer and Wanner's W-transformation). A shear makes
 * Z triangular, which leaves two scalar tridiagonal systems, and keeps a slow direction accurate beside a very stiff one.
 */
final class NewtonMatrix {
    private static final int LAST = Radau.STAGES - 1;
    /** X has these below and above its diagonal. Its diagonal is zero but for 1 first and {@link #CORNER} last. */
    private static final double[] BELOW = new double[Radau.STAGES];

    private static final double[] ABOVE = new double[Radau.STAGES];
    private static final double CORNER = 1.0 / (2 * LAST + 1);

    static {
        Arrays.setAll(BELOW, k -> k == 0 ? 0 : 1.0 / (2 * k - 1));
        Arrays.setAll(ABOVE, k -> k == LAST ? 0 : -1.0 / (2 * k + 3));
    }

    private final double[] firstPivots = new double[Radau.STAGES];
    private final double[] secondPivots = new double[Radau.STAGES];
    private boolean swapped;
    private double shear;
    private double firstEigenvalue;
    private double secondEigenvalue;
    private double coupling;

    /**
     * Takes Z by rows, and the size of S relative to F.
     *
     * <p>With Z = [a b; c d] and T = [1 0; s 1], T⁻¹ZT is [a + bs, b; c + (d − a)s − bs², d − bs]. It is triangular when s
     * solves bs² + (a − d)s − c = 0. The smaller root, 2c / (a − d ± √((a − d)² + 4bc)), is taken with the sign that does
     * not cancel. The diagonal then holds the eigenvalues of Z.
     */
    void factor(double slowSlow, double slowFast, double fastSlow, double fastFast, double sizeRatio) {
        // Shearing away the smaller coupling keeps the large population's rounding out of the small one.
        swapped = Math.abs(fastSlow) * sizeRatio > Math.abs(slowFast) / sizeRatio;
        double a = swapped ? fastFast : slowSlow;
        double b = swapped ? fastSlow : slowFast;
        double c = swapped ? slowFast : fastSlow;
        double d = swapped ? slowSlow : fastFast;
        double norm = Math.abs(a - d) + Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
        if (c == 0 || norm == 0) {
            shear = 0;
        } else {
            double gap = (a - d) / norm;
            double discriminant = gap * gap + 4 * (b / norm) * (c / norm);
            // Complex eigenvalues arise only where the step is not stiff, and there their real parts serve.
            shear = discriminant < 0
                    ? (d - a) / (2 * b)
                    : 2 * (c / norm) / (gap + Math.copySign(Math.sqrt(discriminant), gap));
        }
        coupling = b;
        firstEigenvalue = a + b * shear;
        secondEigenvalue = d - b * shear;
        eliminate(firstEigenvalue, firstPivots);
        eliminate(secondEigenvalue, secondPivots);
    }

    /** From the last row upwards, since then no pivot vanishes before the matrix itself is singular. */
    private static void eliminate(double z, double[] inversePivots) {
        inversePivots[LAST] = 1 / (1 - z * CORNER);
        for (int k = LAST - 1; k >= 0; k--) {
            inversePivots[k] = 1 / ((k == 0 ? 1 - z : 1) - z * ABOVE[k] * (z * inversePivots[k + 1]) * BELOW[k + 1]);
        }
    }

    /** Replaces the residuals by the corrections to the slopes. */
    void solve(double[] slow, double[] fast) {
        double[] first = swapped ? fast : slow;
        double[] second = swapped ? slow : fast;
        for (int k = 0; k <= LAST; k++) {
            second[k] -= shear * first[k];
        }
        substitute(secondEigenvalue, secondPivots, second);
        first[0] += coupling * (second[0] + ABOVE[0] * second[1]);
        for (int k = 1; k < LAST; k++) {
            first[k] += coupling * (BELOW[k] * second[k - 1] + ABOVE[k] * second[k + 1]);
        }
        first[LAST] += coupling * (BELOW[LAST] * second[LAST - 1] + CORNER * second[LAST]);
        substitute(firstEigenvalue, firstPivots, first);
        for (int k = 0; k <= LAST; k++) {
            second[k] += shear * first[k];
        }
    }

    private static void substitute(double z, double[] inversePivots, double[] x) {
        double carried = x[LAST];
        for (int k = LAST - 1; k >= 0; k--) {
            x[k] = carried = x[k] + z * inversePivots[k + 1] * ABOVE[k] * carried;
        }
        carried = 0;
        for (int k = 0; k <= LAST; k++) {
            x[k] = carried = x[k] * inversePivots[k] + z * inversePivots[k] * BELOW[k] * carried;
        }
    }

    /** Multiplies a pair (S, F) by the inverse of I − γZ, which shrinks its stiff part to the size of its effect. */
    void damp(double gamma, double[] pair) {
        int first = swapped ? 1 : 0;
        double second = (pair[1 - first] - shear * pair[first]) / (1 - gamma * Math.min(0, secondEigenvalue));
        pair[first] = (pair[first] + gamma * coupling * second) / (1 - gamma * Math.min(0, firstEigenvalue));
        pair[1 - first] = second + shear * pair[first];
    }
}
