package org.prolifera.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.KernelQuadrature;
import org.prolifera.model.Population;

/**
 * One population's past, history and solution alike, and its integral against the kernel.
 *
 * <p>The integral is split at every panel's edge, so each part is a polynomial against the kernel, and is exact however
 * rough the past or narrow the kernel. The part that falls inside the step being tried is linear in that step's slopes.
 */
final class DelayIntegral {
    /** Up to this ratio between a history's tail and its bulk, the kernel's ordinary rules lose no digit that matters. */
    private static final double ORDINARY_EMPHASIS = 1e3;
    /** Below this an integral may have lost digits to underflow. */
    private static final double SMALLEST_TO_RESCALE = 1e-280;

    private final KernelQuadrature kernel;
    private final double shortest;
    private final double longest;
    private final double[] nodes;
    private final double[] masses;
    private final List<Panel> history = new ArrayList<>();
    private final OptionalDouble historyRate;
    private final List<Panel> solution = new ArrayList<>();
    private final double[] moments = new double[Radau.TERMS];
    /** The integral at each node of the step if the population stayed level through it. */
    private final double[] level = new double[Radau.STAGES];
    /** Row i gives what the slopes add to that at node i. */
    private final double[] slopeWeights = new double[Radau.STAGES * Radau.STAGES];

    /** The most that a density in the history counts for, however large it is in the kernel's far tail. */
    private final double trustedHistory;

    /** How far to one side of a step's end a fixed delay is read, so that it falls on the right side of a jump. */
    private final double sideStep;

    private int oldest;
    private int firstReachingStep;
    private double massInsideStep;
    private double largestSeen;
    private double laterTime;
    private double laterIntegral;
    private long terms;

    DelayIntegral(Population population, double capacity) {
        trustedHistory = usualDensity(population, capacity) * ORDINARY_EMPHASIS;
        kernel = quadratureFor(population, capacity);
        shortest = kernel.from();
        longest = kernel.to();
        sideStep = shortest == longest && population.history().jumps(longest).length > 0 ? 1e-13 * longest : 0;
        nodes = new double[kernel.mostNodes()];
        masses = new double[kernel.mostNodes()];
        historyRate = population.history().exponentialRate();
        double[] cuts = population.history().cuts(longest);
        for (int i = 1; i < cuts.length; i++) {
            if (cuts[i] > cuts[i - 1]) {
                history.add(Panel.of(population.history(), cuts[i - 1], cuts[i]));
            }
        }
    }

    /** The size of the history where the kernel has its mass, unless that is far more than the population can reach. */
    private static double usualDensity(Population population, double capacity) {
        History history = population.history();
        return Math.min(history.at(-population.kernel().mean()), Math.max(capacity, history.at(0)));
    }

    /** A steep history can outweigh the thinness of a kernel's tail. */
    private static KernelQuadrature quadratureFor(Population population, double capacity) {
        Kernel kernel = population.kernel();
        KernelQuadrature ordinary = kernel.quadrature();
        double inTails = population.history().largest(-kernel.max(), -ordinary.from());
        double emphasis = inTails / usualDensity(population, capacity);
        return emphasis > ORDINARY_EMPHASIS && kernel instanceof ContinuousKernel continuous
                ? continuous.quadrature(emphasis)
                : ordinary;
    }

    /** The integral at time zero. */
    double atStart(double density) {
        return longest == 0 ? density : justAfter(0);
    }

    /** The integral at the end of the step that was just added, from which the next one starts. */
    double atEnd(double time, double[] slopes) {
        return sideStep > 0 && time < longest + sideStep ? justAfter(time) : at(Radau.STAGES - 1, slopes);
    }

    private double justAfter(double time) {
        return overHistory(time, sideStep, true) + over(solution, oldest, time, sideStep, Double.POSITIVE_INFINITY);
    }

    /** Gets ready for a step from a time, where the population has the given density. */
    void prepare(double time, double length, double density) {
        largestSeen = length > shortest ? Math.abs(density) : 0;
        firstReachingStep = Radau.STAGES;
        massInsideStep = 0;
        for (int i = Radau.STAGES - 1; i >= 0; i--) {
            double elapsed =
                    length * (1 + Radau.NODES[i]) / 2 - (i == Radau.STAGES - 1 ? Math.min(sideStep, length / 2) : 0);
            level[i] = overHistory(time, elapsed, i == Radau.STAGES - 1)
                    + over(solution, oldest, time, elapsed, Double.POSITIVE_INFINITY);
            if (elapsed > shortest) {
                firstReachingStep = i;
                weighStep(i, elapsed, length);
                level[i] += moments[0] * density;
                massInsideStep = i == Radau.STAGES / 2 - 1 ? moments[0] : massInsideStep;
            }
        }
    }

    /** The integral at a node of the prepared step. */
    double at(int node, double[] slopes) {
        return node < firstReachingStep ? level[node] : level[node] + Radau.row(slopeWeights, node, slopes);
    }

    /** Roughly the share of the kernel that sees the prepared step itself. */
    double massInsideStep() {
        return massInsideStep;
    }

    /** The size of the largest density that the prepared step looks back on. */
    double largestSeen() {
        return largestSeen;
    }

    long terms() {
        return terms;
    }

    /** Adds a finished step, and lets go of what the kernel can no longer reach. */
    void extend(Panel panel) {
        solution.add(panel);
        while (oldest < solution.size() - 1
                && panel.end() - solution.get(oldest).end() > longest) {
            oldest++;
        }
        if (oldest > 64 && 2 * oldest > solution.size()) {
            solution.subList(0, oldest).clear();
            oldest = 0;
        }
    }

    /** The part of the integral that lies in the history, at nodes taken from the last to the first. */
    private double overHistory(double time, double elapsed, boolean isLastNode) {
        double now = time + elapsed;
        if (now > longest) {
            laterIntegral = 0;
            return 0;
        }
        if (historyRate.isEmpty() || isLastNode || laterIntegral < SMALLEST_TO_RESCALE) {
            laterIntegral = over(history, 0, time, elapsed, Double.POSITIVE_INFINITY);
        } else {
            // An exponential looks the same from every time, so the later node's integral need only be topped up.
            laterIntegral = over(history, 0, time, elapsed, laterTime)
                    + laterIntegral * Math.exp(historyRate.getAsDouble() * (now - laterTime));
        }
        laterTime = now;
        return laterIntegral;
    }

    /** The integral over the panels from one onwards, for durations below a limit. */
    private double over(List<Panel> panels, int first, double time, double elapsed, double limit) {
        double sum = 0;
        double far = first < panels.size() && panels.get(first).start() == 0 ? time + elapsed : limit;
        for (int p = first; p < panels.size() && far > shortest; p++) {
            Panel panel = panels.get(p);
            // Times are subtracted before the small offset is added, so late in a long run no digits are lost.
            double near = (time - panel.end()) + elapsed;
            if (near <= longest && near < far) {
                int count = kernel.rule(near, far, nodes, masses);
                double part = weigh(panel.powers(), near, 2 / (panel.end() - panel.start()), count);
                sum += part;
                // The rules were made for this history, so a huge density in a thin tail is rounded only as its part
                // is.
                double size = panel.end() > 0 ? panel.size() : Math.min(panel.size(), trustedHistory + Math.abs(part));
                largestSeen = Math.max(largestSeen, size);
                terms += count;
            }
            far = Math.min(far, near);
        }
        return sum;
    }

    private double weigh(double[] powers, double near, double toLocal, int count) {
        double sum = 0;
        for (int q = 0; q < count; q++) {
            sum += masses[q] * Radau.value(powers, 1 - (nodes[q] - near) * toLocal);
        }
        return sum;
    }

    private void weighStep(int node, double elapsed, double length) {
        int count = kernel.rule(0, elapsed, nodes, masses);
        terms += count;
        double toLocal = 2 / length;
        Arrays.fill(moments, 0);
        for (int q = 0; q < count; q++) {
            double u = Radau.NODES[node] - nodes[q] * toLocal;
            double u2 = u * u;
            double even = masses[q];
            for (int j = 0; j < Radau.TERMS; j += 2) {
                moments[j] += even;
                moments[j + 1] += even * u;
                even *= u2;
            }
        }
        slopeWeights[node * Radau.STAGES] = moments[0] + moments[1];
        for (int k = 1; k < Radau.STAGES; k++) {
            double weight = 0;
            for (int j = k + 1; j >= 0; j -= 2) {
                weight += Radau.POWERS[k][j] * moments[j];
            }
            slopeWeights[node * Radau.STAGES + k] = weight;
        }
    }
}
