package org.prolifera.solve;

import java.util.Arrays;

/**
 * Survival through one step, where the rate at which cells are lost from their cycle varies. The delay integrals allow for a
 * constant rate. With D the integral of what the true rate has more, they are given the density times exp D, and their results
 * are divided by exp D again. D starts from 0 in each step, so nothing overflows.
 */
final class VaryingLoss {
    /** Past this, a polynomial's error where exp D is small would count for too much. */
    private static final double MOST_EXCESS = 4;

    /** At the nodes: the true rate less the constant one. */
    final double[] excessRates = new double[Radau.STAGES];

    /** Of the density times exp D. */
    final double[] slopes = new double[Radau.STAGES];

    private final double[] integrated = new double[Radau.STAGES];
    private final double[] gains = new double[Radau.STAGES];
    private final double[] rises = new double[Radau.STAGES];
    private final double[] excessSlopes = new double[Radau.STAGES];

    /** Whether the rate is other than constant in this step. */
    boolean isActive;

    void begin() {
        isActive = false;
        Arrays.fill(integrated, 0);
    }

    /** Takes the slopes of the density itself. */
    void update(double halfStep, double density, double[] densitySlopes) {
        if (!Arrays.equals(integrated, excessRates)) {
            isActive = true;
            System.arraycopy(excessRates, 0, integrated, 0, Radau.STAGES);
            for (int k = 0; k < Radau.STAGES; k++) {
                excessSlopes[k] = halfStep * Radau.row(Radau.PROJECTION, k, excessRates);
            }
            for (int i = 0; i < Radau.STAGES; i++) {
                double excess = Radau.row(Radau.RISE, i, excessSlopes);
                gains[i] = Math.abs(excess) <= MOST_EXCESS ? Math.exp(excess) : Double.NaN;
            }
        }
        for (int i = 0; isActive && i < Radau.STAGES; i++) {
            rises[i] = (density + Radau.row(Radau.RISE, i, densitySlopes)) * gains[i] - density;
        }
        for (int k = 0; isActive && k < Radau.STAGES; k++) {
            slopes[k] = Radau.row(Radau.FROM_RISES, k, rises);
        }
    }

    /** exp(−D) at a node. */
    double survival(int node) {
        return 1 / gains[node];
    }
}
