package org.prolifera.solve;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.History;
import org.prolifera.model.KernelQuadrature;
import org.prolifera.model.Population;

/**
 * The integral of one population's past against its kernel, without the cells that have died since.
 *
 * <p>The integral is split at every panel's edge, so each part is a polynomial against the kernel, and is exact however
 * rough the past or narrow the kernel. The part that falls inside the step being tried is linear in that step's slopes.
 */
final class DelayIntegral {
    /** Up to this ratio between a history's tail and its bulk, the kernel's ordinary rules lose no digit that matters. */
    private static final double ORDINARY_EMPHASIS = 1e3;
    /** Below this an integral may have lost digits to underflow. */
    private static final double SMALLEST_TO_RESCALE = 1e-280;

    /** Past this the kernel's tails themselves underflow. */
    private static final double MOST_EMPHASIS = 1e250;

    /** Within the step being tried, durations that fewer than e^−40 of the cells survive are left out. */
    private static final double MOST_DEATHS = 40;

    private final Population population;
    private final Past past;
    private final boolean mayShrink;

    /** The relative rate at which the history's survivors grow, if it is constant. */
    private final OptionalDouble historyRate;

    private final double[] moments = new double[Radau.TERMS];
    /** The integral at each node of the step if the population stayed level through it. */
    private final double[] level = new double[Radau.STAGES];
    /** Row i gives what the slopes add to that at node i. */
    private final double[] slopeWeights = new double[Radau.STAGES * Radau.STAGES];

    /** The most that a density in the history counts for, however large it is in the kernel's far tail. */
    private final double trustedHistory;

    /** How far to one side of a step's end a fixed delay is read, so that it falls on the right side of a jump. */
    private final double sideStep;

    /** Stands in for the rules below, for as long as it can. */
    private @Nullable ErlangChain chain;

    private KernelQuadrature kernel;
    private double shortest;
    private double longest;
    private double[] nodes;
    private double[] masses;

    /** How many times larger than the bulk a density in the kernel's tails may be. */
    private double emphasis = 1;

    /** As {@link #trustedHistory}, once the tumour has shrunk far below its own past. */
    private double trustedSolution = Double.POSITIVE_INFINITY;

    private double deathRate;
    private int firstReachingStep;
    private double massInsideStep;
    private double largestSeen;
    private double laterTime;
    private double laterIntegral;
    private long terms;

    DelayIntegral(Population population, double capacity, double stepTolerance, boolean mayShrink) {
        this.population = population;
        this.mayShrink = mayShrink;
        History history = population.history();
        past = new Past(population, stepTolerance);
        historyRate = history.exponentialRate().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(history.exponentialRate().getAsDouble() + population.deathRate());
        trustedHistory = usualDensity(population, capacity) * ORDINARY_EMPHASIS;
        KernelQuadrature ordinary = population.kernel().quadrature();
        // A steep history can outweigh the thinness of a kernel's tail.
        double inTails =
                history.largest(-population.kernel().max(), -ordinary.from()) / usualDensity(population, capacity);
        chain = ErlangChain.of(population).orElse(null);
        useRules(inTails > ORDINARY_EMPHASIS && chain == null ? inTails : 1);
        sideStep = shortest == longest && history.jumps(longest).length > 0 ? 1e-13 * longest : 0;
    }

    /** The size of the history where the kernel has its mass, unless that is far more than the population can reach. */
    private static double usualDensity(Population population, double capacity) {
        History history = population.history();
        return Math.min(history.at(-population.kernel().mean()), Math.max(capacity, history.at(0)));
    }

    private void useRules(double newEmphasis) {
        emphasis = newEmphasis;
        kernel = emphasis > 1 && population.kernel() instanceof ContinuousKernel continuous
                ? continuous.quadrature(emphasis)
                : population.kernel().quadrature();
        shortest = kernel.from();
        longest = kernel.to();
        nodes = new double[kernel.mostNodes()];
        masses = new double[kernel.mostNodes()];
        if (chain == null) {
            past.coverHistory(longest);
        }
    }

    void setDeathRate(double rate) {
        deathRate = rate;
        if (chain != null) {
            chain.setDeathRate(rate);
        }
    }

    /** Cells that switched and then died stay in this past, and can come to dwarf all that live. */
    void keepDigitsOf(double total) {
        double ratio = past.largest() / total;
        if (ratio > emphasis * ORDINARY_EMPHASIS && emphasis < MOST_EMPHASIS) {
            // The kernel's cut, which a chain has not, may now matter too.
            chain = null;
            useRules(ratio * ORDINARY_EMPHASIS);
        }
        trustedSolution = ratio > ORDINARY_EMPHASIS ? total * ORDINARY_EMPHASIS : Double.POSITIVE_INFINITY;
    }

    /** The integral at time zero. */
    double atStart(double density) {
        return chain != null ? chain.now() : longest == 0 ? density : justAfter(0);
    }

    /** The integral at the end of the step that was just added, from which the next one starts. */
    double atEnd(double time, double[] slopes) {
        return sideStep > 0 && time < longest + sideStep ? justAfter(time) : at(Radau.STAGES - 1, slopes);
    }

    private double justAfter(double time) {
        return overPast(time, sideStep, true);
    }

    private double overPast(double time, double elapsed, boolean isLastNode) {
        double sum = past.survivalSinceStart * overHistory(time, elapsed, isLastNode)
                + over(past.solution, past.oldest, time, elapsed, Double.POSITIVE_INFINITY);
        return deathRate == 0 ? sum : sum * Math.exp(-deathRate * elapsed);
    }

    /** Gets ready for a step from a time, where the population has the given density. */
    void prepare(double time, double length, double density) {
        if (chain != null) {
            prepare(chain, length, density);
            return;
        }
        largestSeen = length > shortest ? Math.abs(density) : 0;
        firstReachingStep = Radau.STAGES;
        massInsideStep = 0;
        for (int i = Radau.STAGES - 1; i >= 0; i--) {
            double elapsed =
                    length * (1 + Radau.NODES[i]) / 2 - (i == Radau.STAGES - 1 ? Math.min(sideStep, length / 2) : 0);
            level[i] = overPast(time, elapsed, i == Radau.STAGES - 1);
            if (elapsed > shortest) {
                firstReachingStep = i;
                weighStep(i, elapsed, length);
                level[i] += moments[0] * density;
                massInsideStep = i == Radau.STAGES / 2 - 1 ? moments[0] : massInsideStep;
            }
        }
    }

    private void prepare(ErlangChain phases, double length, double density) {
        firstReachingStep = 0;
        largestSeen = Math.max(Math.abs(density), Math.abs(phases.now()));
        for (int i = 0; i < Radau.STAGES; i++) {
            level[i] = phases.weigh(i, length, density, slopeWeights);
            largestSeen = Math.max(largestSeen, Math.abs(level[i]));
            massInsideStep = i == Radau.STAGES / 2 - 1 ? phases.massInside() : massInsideStep;
            terms += phases.terms();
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
    void extend(Panel panel, double startDensity, double[] slopes) {
        if (chain != null) {
            chain.advance(panel.end - panel.start, startDensity, slopes);
        }
        past.extend(panel, deathRate, mayShrink ? population.kernel().max() : longest);
    }

    /** The part of the integral that lies in the history, at nodes taken from the last to the first. */
    private double overHistory(double time, double elapsed, boolean isLastNode) {
        double now = time + elapsed;
        if (now > longest) {
            laterIntegral = 0;
            return 0;
        }
        if (historyRate.isEmpty() || isLastNode || laterIntegral < SMALLEST_TO_RESCALE) {
            laterIntegral = over(past.history, 0, time, elapsed, Double.POSITIVE_INFINITY);
        } else {
            // An exponential looks the same from every time, so the later node's integral need only be topped up.
            laterIntegral = over(past.history, 0, time, elapsed, laterTime)
                    + laterIntegral * Math.exp(historyRate.getAsDouble() * (now - laterTime));
        }
        laterTime = now;
        return laterIntegral;
    }

    /** The integral over the panels from one onwards, for durations below a limit. */
    private double over(List<Panel> panels, int first, double time, double elapsed, double limit) {
        double sum = 0;
        double far = first < panels.size() && panels.get(first).start == 0 ? time + elapsed : limit;
        for (int p = first; p < panels.size() && far > shortest; p++) {
            Panel panel = panels.get(p);
            // Times are subtracted before the small offset is added, so late in a long run no digits are lost.
            double near = (time - panel.end) + elapsed;
            if (near <= longest && near < far && panel.survival > 0) {
                int count = kernel.rule(near, far, nodes, masses);
                double part = panel.survival * weigh(panel.powers, near, 2 / (panel.end - panel.start), count);
                sum += part;
                // The rules were made for this past, so a huge density in a thin tail is rounded only as its part is.
                double trusted = panel.end > 0 ? trustedSolution : Math.min(trustedHistory, trustedSolution);
                double size = Math.min(panel.size * panel.survival, trusted + Math.abs(part));
                largestSeen = Math.max(largestSeen, panel.end > 0 ? size : size * past.survivalSinceStart);
                terms += count;
            }
            far = Math.min(far, near);
        }
        return sum;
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

    private void weighStep(int node, double elapsed, double length) {
        Arrays.fill(moments, 0);
        // Survival bends the polynomial, so the rules cover half an e-fold of it at first, and more as it fades.
        for (double from = 0; from < elapsed && deathRate * from < MOST_DEATHS; ) {
            double to = deathRate == 0
                    ? elapsed
                    : Math.min(elapsed, from + 0.5 * Math.exp(deathRate * from / Radau.TERMS) / deathRate);
            addMoments(Radau.NODES[node], 2 / length, kernel.rule(from, to, nodes, masses));
            from = to;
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

    private void addMoments(double place, double toLocal, int count) {
        terms += count;
        for (int q = 0; q < count; q++) {
            double u = place - nodes[q] * toLocal;
            double u2 = u * u;
            double even = deathRate == 0 ? masses[q] : masses[q] * Math.exp(-deathRate * nodes[q]);
            for (int j = 0; j < Radau.TERMS; j += 2) {
                moments[j] += even;
                moments[j + 1] += even * u;
                even *= u2;
            }
        }
    }
}
