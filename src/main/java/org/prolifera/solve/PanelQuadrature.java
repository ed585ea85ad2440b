package org.prolifera.solve;

import java.util.List;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.History;
import org.prolifera.model.KernelQuadrature;
import org.prolifera.model.Population;

/**
 * The delay integral of any kernel, by Gauss rules. It is split at every panel's edge, so each part is a polynomial
 * against the kernel, and is exact however rough the past or narrow the kernel.
 */
final class PanelQuadrature implements DelayIntegral {
    /** Below this an integral may have lost digits to underflow. */
    private static final double SMALLEST_TO_RESCALE = 1e-280;

    /** Within the step being tried, durations that fewer than e^−40 of the cells survive are left out. */
    private static final double MOST_LOSSES = 40;

    private static final int LAST = Radau.STAGES - 1;

    private final Past past;

    /** The relative rate at which the history's survivors grow, if it is constant; else NaN. */
    private final double historyRate;

    /** The most that a density in the history counts for, however large it is in the kernel's far tail. */
    private final double trustedHistory;

    /** How far to one side of a step's end a fixed delay is read, so that it falls on the right side of a jump. */
    private final double sideStep;

    private final KernelQuadrature kernel;
    private final double shortest;
    private final double longest;
    private final double[] nodes;
    private final double[] masses;

    /** With rules that reach as far into the kernel's tails as a steep history calls for. */
    PanelQuadrature(Population cells, Past past, double capacity) {
        this(cells, past, capacity, historyTailRatio(cells, capacity));
    }

    /** Takes how many times larger than in the kernel's bulk a density in its tails may be. */
    PanelQuadrature(Population cells, Past past, double capacity, double tailRatio) {
        History history = cells.history();
        this.past = past;
        historyRate = history.exponentialRate().orElse(Double.NaN) + past.historyLossRate;
        trustedHistory = usualDensity(cells, capacity) * ORDINARY_TAIL_RATIO;
        kernel = tailRatio > 1 && cells.kernel() instanceof ContinuousKernel continuous
                ? continuous.quadrature(tailRatio)
                : cells.kernel().quadrature();
        shortest = kernel.from();
        longest = kernel.to();
        nodes = new double[kernel.mostNodes()];
        masses = new double[kernel.mostNodes()];
        sideStep = shortest == longest && history.jumps(longest).length > 0 ? 1e-13 * longest : 0;
        past.coverHistory(longest);
    }

    private static double historyTailRatio(Population cells, double capacity) {
        double largest = cells.history()
                .largest(-cells.kernel().max(), -cells.kernel().quadrature().from());
        double ratio = largest / usualDensity(cells, capacity);
        return ratio > ORDINARY_TAIL_RATIO ? ratio : 1;
    }

    /** The size of the history where the kernel has its mass, unless that is far more than the population can reach. */
    private static double usualDensity(Population cells, double capacity) {
        History history = cells.history();
        return Math.min(history.at(-cells.kernel().mean()), Math.max(capacity, history.at(0)));
    }

    @Override
    public double atStart() {
        return justAfter(0, 0);
    }

    @Override
    public double advance(Panel step, double density, double[] slopes, double lossRate, StageIntegrals stages) {
        return sideStep > 0 && step.end < longest + sideStep ? justAfter(step.end, lossRate) : stages.atEnd(slopes);
    }

    private double justAfter(double time, double lossRate) {
        Sums sums = new Sums(time, lossRate);
        return sums.overPast(sideStep, sums.overHistory(sideStep, Double.POSITIVE_INFINITY));
    }

    @Override
    public StageIntegrals over(double start, double length, double density, double lossRate) {
        double[] elapsed = new double[Radau.STAGES];
        for (int i = 0; i <= LAST; i++) {
            elapsed[i] = length * (1 + Radau.NODES[i]) / 2 - (i == LAST ? Math.min(sideStep, length / 2) : 0);
        }
        Sums sums = new Sums(start, lossRate);
        sums.largestSeen = length > shortest ? Math.abs(density) : 0;
        double[] level = sums.overHistory(elapsed);
        double[] slopeWeights = new double[elapsed[LAST] > shortest ? Radau.STAGES * Radau.STAGES : 0];
        int firstReachingStep = Radau.STAGES;
        double massInsideStep = 0;
        for (int i = LAST; i >= 0; i--) {
            level[i] = sums.overPast(elapsed[i], level[i]);
            if (elapsed[i] > shortest) {
                double[] moments = sums.momentsInsideStep(Radau.NODES[i], elapsed[i], length);
                writeSlopeWeights(moments, slopeWeights, i);
                level[i] += moments[0] * density;
                firstReachingStep = i;
                massInsideStep = i == StageIntegrals.TYPICAL_NODE ? moments[0] : massInsideStep;
            }
        }
        return new StageIntegrals(level, slopeWeights, firstReachingStep, massInsideStep, sums.largestSeen, sums.terms);
    }

    private static void writeSlopeWeights(double[] moments, double[] slopeWeights, int node) {
        slopeWeights[node * Radau.STAGES] = moments[0] + moments[1];
        for (int k = 1; k < Radau.STAGES; k++) {
            double weight = 0;
            for (int j = k + 1; j >= 0; j -= 2) {
                weight += Radau.POWERS[k][j] * moments[j];
            }
            slopeWeights[node * Radau.STAGES + k] = weight;
        }
    }

    /** The sums of one step. Its nodes are given by the time that has elapsed since its start. */
    private final class Sums {
        private final double start;
        private final double lossRate;
        double largestSeen;
        long terms;

        Sums(double start, double lossRate) {
            this.start = start;
            this.lossRate = lossRate;
        }

        double[] overHistory(double[] elapsed) {
            double[] parts = new double[elapsed.length];
            for (int i = LAST; i >= 0; i--) {
                if (i == LAST || Double.isNaN(historyRate) || parts[i + 1] < SMALLEST_TO_RESCALE) {
                    parts[i] = overHistory(elapsed[i], Double.POSITIVE_INFINITY);
                } else {
                    // An exponential looks the same from every time, so the later
                    // node's integral need only be topped up.
                    double later = start + elapsed[i + 1];
                    parts[i] = overHistory(elapsed[i], later)
                            + parts[i + 1] * Math.exp(historyRate * (start + elapsed[i] - later));
                }
            }
            return parts;
        }

        double overHistory(double elapsed, double limit) {
            return start + elapsed > longest ? 0 : over(past.history, 0, elapsed, limit);
        }

        /** All that lies before the step, given the history's part. */
        double overPast(double elapsed, double history) {
            double sum = past.survivalSinceStart * history
                    + over(past.solution, past.oldest, elapsed, Double.POSITIVE_INFINITY);
            return lossRate == 0 ? sum : sum * Math.exp(-lossRate * elapsed);
        }

        /** The integral over the panels from one onwards, for durations below a limit. */
        private double over(List<Panel> panels, int first, double elapsed, double limit) {
            double sum = 0;
            double far = first < panels.size() && panels.get(first).start == 0 ? start + elapsed : limit;
            for (int p = first; p < panels.size() && far > shortest; p++) {
                Panel panel = panels.get(p);
                // Times are subtracted before the small offset is added, so late in a long run no digits are lost.
                double near = (start - panel.end) + elapsed;
                if (near <= longest && near < far && panel.survival > 0) {
                    int count = kernel.rule(near, far, nodes, masses);
                    double part = panel.survival * weigh(panel.powers, near, 2 / (panel.end - panel.start), count);
                    sum += part;
                    // The rules were made for this past, so a huge density in a thin
                    // tail is rounded only as its part is.
                    double trusted = panel.end > 0 ? past.trusted : Math.min(trustedHistory, past.trusted);
                    double size = Math.min(panel.size * panel.survival, trusted + Math.abs(part));
                    largestSeen = Math.max(largestSeen, panel.end > 0 ? size : size * past.survivalSinceStart);
                    terms += count;
                }
                far = Math.min(far, near);
            }
            return sum;
        }

        /** The integrals of the powers of the step's own coordinate, from its start to a node. */
        double[] momentsInsideStep(double node, double elapsed, double length) {
            double[] moments = new double[Radau.TERMS];
            double toLocal = 2 / length;
            // Survival bends the polynomial, so the rules cover half an e-fold of it at first, and more as it fades.
            for (double from = 0; from < elapsed && lossRate * from < MOST_LOSSES; ) {
                double to = lossRate == 0
                        ? elapsed
                        : Math.min(elapsed, from + 0.5 * Math.exp(lossRate * from / Radau.TERMS) / lossRate);
                int count = kernel.rule(from, to, nodes, masses);
                terms += count;
                for (int q = 0; q < count; q++) {
                    double u = node - nodes[q] * toLocal;
                    double u2 = u * u;
                    double even = lossRate == 0 ? masses[q] : masses[q] * Math.exp(-lossRate * nodes[q]);
                    for (int j = 0; j < Radau.TERMS; j += 2) {
                        moments[j] += even;
                        moments[j + 1] += even * u;
                        even *= u2;
                    }
                }
                from = to;
            }
            return moments;
        }
    }

    /** {@link Radau#value} written out, since the quick compiler that a report runs on would call it for every node. */
    private double weigh(double[] powers, double near, double toLocal, int count) {
        double c0 = powers[0];
        double c1 = powers[1];
        double c2 = powers[2];
        double c3 = powers[3];
        double c4 = powers[4];
        double c5 = powers[5];
        double c6 = powers[6];
        double c7 = powers[7];
        double c8 = powers[8];
        double c9 = powers[9];
        double c10 = powers[10];
        double c11 = powers[11];
        double sum = 0;
        for (int q = 0; q < count; q++) {
            double u = 1 - (nodes[q] - near) * toLocal;
            double u2 = u * u;
            double u4 = u2 * u2;
            double high = (c8 + c9 * u) + (c10 + c11 * u) * u2;
            double middle = (c4 + c5 * u) + (c6 + c7 * u) * u2;
            sum += masses[q] * ((c0 + c1 * u) + (c2 + c3 * u) * u2 + (middle + high * u4) * u4);
        }
        return sum;
    }
}
