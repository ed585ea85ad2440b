package org.prolifera.solve;

import java.util.Arrays;
import java.util.Optional;
import org.prolifera.model.Definition;
import org.prolifera.model.Kernel;
import org.prolifera.model.Population;

/**
 * The delay integral of an Erlang kernel in closed form. The whole past is held as the content of the kernel's phases,
 * so a node costs the same however many steps the kernel spans.
 *
 * <p>Phase j holds the past weighted by b·pⱼ(bz), where pⱼ(x) = e⁻ˣxʲ/j!, and the last is the integral. Over a time e it
 * moves on by n phases with weight pₙ(be). What a step adds is a polynomial against those weights: incomplete gamma functions.
 */
final class ErlangChain {
    /** A step costs the square of this. A longer chain is a narrow kernel, which spans few steps anyway. */
    private static final int MOST_PHASES = 64;

    /** Below this many phases' time a step adds nothing, and its powers would overflow. */
    private static final double SHORTEST = 1e-20;

    private static final double[] RECIPROCALS = new double[8 * MOST_PHASES];

    /** For node i and slope k, the Taylor coefficients of Qₖ about that node, backwards in time. */
    private static final double[][][] TAYLOR = new double[Radau.STAGES][Radau.STAGES][];

    static {
        Arrays.setAll(RECIPROCALS, n -> 1.0 / n);
        for (int i = 0; i < Radau.STAGES; i++) {
            for (int k = 0; k < Radau.STAGES; k++) {
                double[] c = Arrays.copyOf(Radau.POWERS[k], k + 2);
                for (int m = 0; m < c.length; m++) {
                    for (int j = c.length - 2; j >= m; j--) {
                        c[j] += Radau.NODES[i] * c[j + 1];
                    }
                    c[m] *= m % 2 == 0 ? 1 : -1;
                }
                c[0] = Radau.RISE[i * Radau.STAGES + k];
                TAYLOR[i][k] = c;
            }
        }
    }

    private final double phaseRate;
    private final double[] phases;

    /** pₙ(x), and its sum from n onwards, at x = (b + δ) times the time elapsed. */
    private final double[] poisson;

    private final double[] tails;

    /** The share of cells that live through so many phases. */
    private final double[] survival;

    private final double[] moments = new double[Radau.TERMS];
    private double leavingRate;

    private ErlangChain(int count, double phaseRate, double density, double pastRate) {
        this.phaseRate = phaseRate;
        phases = new double[count];
        poisson = new double[count + Radau.TERMS];
        tails = new double[count + Radau.TERMS];
        survival = new double[count + 1];
        Arrays.setAll(phases, j -> (j == 0 ? density : phases[j - 1]) * phaseRate / (phaseRate + pastRate));
    }

    /** Empty unless the kernel's cut is beyond all its mass, and the history an exponential that cannot outweigh that. */
    static Optional<ErlangChain> of(Population cells) {
        Kernel kernel = cells.kernel();
        if (kernel.min() > 0
                || !(kernel.quadrature().to() < kernel.max())
                || !(cells.history().exponentialRate().orElse(-1) >= 0)) {
            return Optional.empty();
        }
        Definition form = kernel.definition();
        boolean isWhole = (form.type().equals("erlang") || form.type().equals("gamma"))
                && form.number("shape") % 1 == 0
                && form.number("shape") <= MOST_PHASES;
        return isWhole
                ? Optional.of(new ErlangChain(
                        (int) form.number("shape"),
                        form.number("rate"),
                        cells.history().at(0),
                        cells.history().exponentialRate().getAsDouble() + cells.deathRate()))
                : Optional.empty();
    }

    void setDeathRate(double rate) {
        leavingRate = phaseRate + rate;
        Arrays.setAll(survival, j -> j == 0 ? 1 : survival[j - 1] * phaseRate / leavingRate);
    }

    /** The integral at the start of the next step. */
    double now() {
        return phases[phases.length - 1];
    }

    /** Returns the integral at a node if the population stays level, and writes that node's row of what the slopes add. */
    double weigh(int node, double length, double density, double[] slopeWeights) {
        int last = phases.length - 1;
        spread(length * (1 + Radau.NODES[node]) / 2);
        moments(last, length);
        for (int k = 0; k < Radau.STAGES; k++) {
            double[] taylor = TAYLOR[node][k];
            double weight = 0;
            for (int m = taylor.length - 1; m >= 0; m--) {
                weight += taylor[m] * moments[m];
            }
            slopeWeights[node * Radau.STAGES + k] = weight;
        }
        return carried(last) + moments[0] * density;
    }

    /** The share of the kernel that lay inside the step at the node that was last weighed. */
    double massInside() {
        return moments[0];
    }

    /** The terms that one node sums. */
    int terms() {
        return poisson.length;
    }

    /** Moves to the end of a step. */
    void advance(double length, double density, double[] slopes) {
        double[] taylor = new double[Radau.TERMS];
        for (int k = Radau.STAGES - 1; k >= 0; k--) {
            for (int m = 0; m < k + 2; m++) {
                taylor[m] += slopes[k] * TAYLOR[Radau.STAGES - 1][k][m];
            }
        }
        taylor[0] += density;
        spread(length);
        for (int j = phases.length - 1; j >= 0; j--) {
            moments(j, length);
            double added = 0;
            for (int m = Radau.TERMS - 1; m >= 0; m--) {
                added += taylor[m] * moments[m];
            }
            phases[j] = carried(j) + added;
        }
    }

    /** What the earlier phases have handed on to one. */
    private double carried(int phase) {
        double sum = 0;
        for (int n = 0; n <= phase; n++) {
            sum += poisson[n] * survival[n] * phases[phase - n];
        }
        return sum;
    }

    /** The integrals of (2z / length)ᵐ against one phase's weight, over the time elapsed. */
    private void moments(int phase, double length) {
        double unit = length * leavingRate < SHORTEST ? 0 : 2 / (length * leavingRate);
        double factor = survival[phase + 1];
        for (int m = 0; m < Radau.TERMS; m++) {
            moments[m] = factor * tails[phase + m + 1];
            factor *= unit * (phase + m + 1);
        }
    }

    private void spread(double elapsed) {
        double x = leavingRate * elapsed;
        int top = poisson.length - 1;
        double term = Math.exp(-x);
        double below = 0;
        for (int n = 0; n < top; n++) {
            poisson[n] = term;
            below += term;
            term *= x * RECIPROCALS[n + 1];
        }
        poisson[top] = term;
        // A small tail is summed, since 1 less the rest would have no digits.
        double tail = below < 0.9 ? 1 - below : 0;
        for (int n = top + 1; below >= 0.9 && term > 1e-17 * tail; n++) {
            tail += term;
            term *= x * RECIPROCALS[n];
        }
        tails[top] = tail;
        for (int n = top - 1; n >= 0; n--) {
            tails[n] = tails[n + 1] + poisson[n];
        }
    }
}
