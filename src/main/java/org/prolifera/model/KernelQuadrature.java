package org.prolifera.model;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.prolifera.numeric.Grid;

/**
 * Quadrature rules for integrating a polynomial against a kernel over any range of durations.
 *
 * <p>The density is held as polynomial pieces and at most one point mass. Runs of 2, 4, 8, … pieces carry one merged
 * rule each, so the size of a rule grows only as the logarithm of the number of pieces.
 */
public final class KernelQuadrature {
    /** The highest degree of polynomial that the rules integrate. */
    public static final int DEGREE = 11;

    private static final int BLOCK = DEGREE + 1;
    private static final double[] NODES = new double[BLOCK];
    private static final double[] WEIGHTS = new double[BLOCK];
    private static final double[] BARYCENTRIC = new double[BLOCK];

    static {
        // The general factory first computes constants to forty digits, which takes a tenth of a second.
        GaussIntegrator gauss = new GaussIntegrator(new LegendreRuleFactory().getRule(BLOCK));
        for (int i = 0; i < BLOCK; i++) {
            NODES[i] = gauss.getPoint(i);
            WEIGHTS[i] = gauss.getWeight(i);
            BARYCENTRIC[i] = (i % 2 == 0 ? 1 : -1) * Math.sqrt((1 - NODES[i] * NODES[i]) * WEIGHTS[i]);
        }
    }

    private final double[] cuts;
    /** Coefficients of the powers of a coordinate that runs from −1 to 1 across each piece. */
    private final double[][] pieces;

    private final double pointAt;
    private final double pointMass;
    private final double logMass;
    /** Level k holds one block of nodes for each run of 2^k pieces. */
    private final double[][] runNodes;

    private final double[][] runMasses;

    /**
     * Takes over the pieces and normalises them; the true density is theirs times {@code exp(logScale)}. The point mass lies at
     * zero, or without pieces at the only cut.
     */
    KernelQuadrature(double[] cuts, double[][] pieces, double pointMass, double logScale) {
        this.cuts = cuts;
        this.pieces = pieces;
        pointAt = pieces.length == 0 ? cuts[0] : 0;
        int levels = pieces.length <= 1 ? 1 : 33 - Integer.numberOfLeadingZeros(pieces.length - 1);
        runNodes = new double[levels][];
        runMasses = new double[levels][];
        runNodes[0] = new double[pieces.length * BLOCK];
        runMasses[0] = new double[pieces.length * BLOCK];
        for (int piece = 0; piece < pieces.length; piece++) {
            gauss(piece, cuts[piece], cuts[piece + 1], runNodes[0], runMasses[0], piece * BLOCK);
        }
        double mass = pointMass;
        for (double part : runMasses[0]) {
            mass += part;
        }
        this.pointMass = pointMass / mass;
        this.logMass = logScale + Math.log(mass);
        divide(runMasses[0], mass);
        for (double[] piece : pieces) {
            divide(piece, mass);
        }
        for (int level = 1; level < levels; level++) {
            merge(level);
        }
    }

    static KernelQuadrature pointMass(double at, double logMass) {
        return new KernelQuadrature(new double[] {at}, new double[0][], 1, logMass);
    }

    /** The duration below which the kernel's mass is negligible. */
    public double from() {
        return pointMass > 0 ? pointAt : cuts[0];
    }

    /** The duration above which the kernel's mass is negligible. */
    public double to() {
        return cuts[pieces.length];
    }

    /** Increasing durations, between neighbours of which a polynomial of degree 23 follows the density. */
    public double[] cuts() {
        return cuts.clone();
    }

    /** The room that {@link #rule} needs in its arrays. */
    public int mostNodes() {
        return (2 * runNodes.length + 2) * BLOCK + 1;
    }

    /**
     * Writes a rule for the durations in {@code [from, to)} and returns its number of nodes. Ranges that meet end to
     * end count every part of the mass exactly once.
     */
    public int rule(double from, double to, double[] nodes, double[] masses) {
        int count = 0;
        double low = Math.max(from, cuts[0]);
        double high = Math.min(to, cuts[pieces.length]);
        int piece = low < high ? Grid.lastUpTo(cuts, low) : 0;
        while (low < high) {
            if (low > cuts[piece] || high < cuts[piece + 1]) {
                gauss(piece, low, Math.min(high, cuts[piece + 1]), nodes, masses, count);
                piece++;
            } else {
                int level = 0;
                while (level + 1 < runNodes.length
                        && (piece >> level & 1) == 0
                        && cuts[end(piece, level + 1)] <= high) {
                    level++;
                }
                System.arraycopy(runNodes[level], (piece >> level) * BLOCK, nodes, count, BLOCK);
                System.arraycopy(runMasses[level], (piece >> level) * BLOCK, masses, count, BLOCK);
                piece = end(piece, level);
            }
            low = cuts[piece];
            count += BLOCK;
        }
        if (pointMass > 0 && from <= pointAt && pointAt < to) {
            nodes[count] = pointAt;
            masses[count++] = pointMass;
        }
        return count;
    }

    double logMass() {
        return logMass;
    }

    double mean() {
        double mean = pointAt * pointMass;
        for (int i = 0; i < runNodes[0].length; i++) {
            mean += runNodes[0][i] * runMasses[0][i];
        }
        return mean;
    }

    private int end(int firstPiece, int level) {
        return Math.min(pieces.length, firstPiece + (1 << level));
    }

    /** A Gauss rule on part of one piece. Twelve Horner chains run side by side, since each waits on itself. */
    private void gauss(int piece, double from, double to, double[] nodes, double[] masses, int offset) {
        double[] powers = pieces[piece];
        double half = (to - from) / 2;
        double toLocal = 2 / (cuts[piece + 1] - cuts[piece]);
        double centre = (from - cuts[piece] + half) * toLocal - 1;
        double reach = half * toLocal;
        double u0 = centre + reach * NODES[0];
        double u1 = centre + reach * NODES[1];
        double u2 = centre + reach * NODES[2];
        double u3 = centre + reach * NODES[3];
        double u4 = centre + reach * NODES[4];
        double u5 = centre + reach * NODES[5];
        double u6 = centre + reach * NODES[6];
        double u7 = centre + reach * NODES[7];
        double u8 = centre + reach * NODES[8];
        double u9 = centre + reach * NODES[9];
        double u10 = centre + reach * NODES[10];
        double u11 = centre + reach * NODES[11];
        double top = powers[powers.length - 1];
        double g0 = top;
        double g1 = top;
        double g2 = top;
        double g3 = top;
        double g4 = top;
        double g5 = top;
        double g6 = top;
        double g7 = top;
        double g8 = top;
        double g9 = top;
        double g10 = top;
        double g11 = top;
        for (int k = powers.length - 2; k >= 0; k--) {
            double c = powers[k];
            g0 = g0 * u0 + c;
            g1 = g1 * u1 + c;
            g2 = g2 * u2 + c;
            g3 = g3 * u3 + c;
            g4 = g4 * u4 + c;
            g5 = g5 * u5 + c;
            g6 = g6 * u6 + c;
            g7 = g7 * u7 + c;
            g8 = g8 * u8 + c;
            g9 = g9 * u9 + c;
            g10 = g10 * u10 + c;
            g11 = g11 * u11 + c;
        }
        masses[offset] = g0;
        masses[offset + 1] = g1;
        masses[offset + 2] = g2;
        masses[offset + 3] = g3;
        masses[offset + 4] = g4;
        masses[offset + 5] = g5;
        masses[offset + 6] = g6;
        masses[offset + 7] = g7;
        masses[offset + 8] = g8;
        masses[offset + 9] = g9;
        masses[offset + 10] = g10;
        masses[offset + 11] = g11;
        for (int i = 0; i < BLOCK; i++) {
            nodes[offset + i] = from + half * (1 + NODES[i]);
            masses[offset + i] *= half * WEIGHTS[i];
        }
    }

    /** Spreads each mass of the level below over the run's nodes by Lagrange weights, which keeps every moment. */
    private void merge(int level) {
        int runs = ((pieces.length - 1) >> level) + 1;
        double[] nodes = new double[runs * BLOCK];
        double[] masses = new double[runs * BLOCK];
        runNodes[level] = nodes;
        runMasses[level] = masses;
        double[] share = new double[BLOCK];
        for (int run = 0; run < runs; run++) {
            double from = cuts[run << level];
            double half = (cuts[end(run << level, level)] - from) / 2;
            for (int j = 0; j < BLOCK; j++) {
                nodes[run * BLOCK + j] = from + half * (1 + NODES[j]);
            }
            for (int i = 2 * run * BLOCK; i < Math.min(2 * (run + 1) * BLOCK, runNodes[level - 1].length); i++) {
                double u = (runNodes[level - 1][i] - from) / half - 1;
                double total = 0;
                for (int j = 0; j < BLOCK; j++) {
                    share[j] = BARYCENTRIC[j] / (u == NODES[j] ? 1e-100 : u - NODES[j]);
                    total += share[j];
                }
                double mass = runMasses[level - 1][i] / total;
                for (int j = 0; j < BLOCK; j++) {
                    masses[run * BLOCK + j] += mass * share[j];
                }
            }
        }
    }

    private static void divide(double[] values, double divisor) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisor;
        }
    }
}
