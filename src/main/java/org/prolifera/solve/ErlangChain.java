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
final class ErlangChain implements DelayIntegral {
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

    private ErlangChain(int count, double phaseRate, double density, double pastRate) {
        this.phaseRate = phaseRate;
        phases = new double[count];
        poisson = new double[count + Radau.TERMS];
        tails = new double[count + Radau.TERMS];
        survival = new double[count + 1];
        Arrays.setAll(phases, j -> (j == 0 ? density : phases[j - 1]) * phaseRate / (phaseRate + pastRate));
    }

    /** Empty unless the kernel's cut is beyond all its mass, and the history an exponential that cannot outweigh that. */
    static Optional<ErlangChain> of(Population cells, double historyLossRate) {
        Kernel kernel = cells.kernel();
        double historyRate = cells.history().exponentialRate().orElse(-1);
        if (kernel.min() > 0 || !(kernel.quadrature().to() < kernel.max()) || !(historyRate >= 0)) {
            return Optional.empty();
        }
        Definition form = kernel.definition();
        boolean isGamma = form.type().equals("erlang") || form.type().equals("gamma");
        if (!isGamma || form.number("shape") % 1 != 0 || form.number("shape") > MOST_PHASES) {
            return Optional.empty();
        }
        return Optional.of(new ErlangChain(
                (int) form.number("shape"), form.number("rate"), cells.history().at(0), historyRate + historyLossRate));
    }

    @Override
    public double atStart() {
        return phases[phases.length - 1];
    }

    @Override
    public StageIntegrals over(double start, double length, double density, double lossRate) {
        int last = phases.length - 1;
        double leavingRate = survive(lossRate);
        double[] level = new double[Radau.STAGES];
        double[] slopeWeights = new double[Radau.STAGES * Radau.STAGES];
        double largestSeen = Math.max(Math.abs(density), Math.abs(phases[last]));
        double massInsideStep = 0;
        for (int i = 0; i < Radau.STAGES; i++) {
            spread(leavingRate * (length * (1 + Radau.NODES[i]) / 2));
            moments(last, length * leavingRate);
            for (int k = 0; k < Radau.STAGES; k++) {
                slopeWeights[i * Radau.STAGES + k] = againstMoments(TAYLOR[i][k]);
            }
            level[i] = carried(last) + moments[0] * density;
            largestSeen = Math.max(largestSeen, Math.abs(level[i]));
            massInsideStep = i == StageIntegrals.TYPICAL_NODE ? moments[0] : massInsideStep;
        }
        return new StageIntegrals(
                level, slopeWeights, 0, massInsideStep, largestSeen, (long) Radau.STAGES * poisson.length);
    }

    @Override
    public double advance(Panel step, double density, double[] slopes, double lossRate, StageIntegrals stages) {
        double[] taylor = new double[Radau.TERMS];
        for (int k = Radau.STAGES - 1; k >= 0; k--) {
            for (int m = 0; m < k + 2; m++) {
                taylor[m] += slopes[k] * TAYLOR[Radau.STAGES - 1][k][m];
            }
        }
        taylor[0] += density;
        double exits = survive(lossRate) * (step.end - step.start);
        spread(exits);
        for (int j = phases.length - 1; j >= 0; j--) {
            moments(j, exits);
            phases[j] = carried(j) + againstMoments(taylor);
        }
        return stages.atEnd(slopes);
    }

    @Override
    public void thin(double share) {
        for (int j = 0; j < phases.length; j++) {
            phases[j] *= share;
        }
    }

    /** Fills in {@link #survival}, and returns the rate at which cells leave a phase, alive or not. */
    private double survive(double lossRate) {
        double leavingRate = phaseRate + lossRate;
        survival[0] = 1;
        for (int j = 1; j < survival.length; j++) {
            survival[j] = survival[j - 1] * phaseRate / leavingRate;
        }
        return leavingRate;
    }

    private double againstMoments(double[] taylor) {
        double sum = 0;
        for (int m = taylor.length - 1; m >= 0; m--) {
            sum += taylor[m] * moments[m];
        }
        return sum;
    }

    /** What the earlier phases have handed on to one. */
    private double carried(int phase) {
        double sum = 0;
        for (int n = 0; n <= phase; n++) {
            sum += poisson[n] * survival[n] * phases[phase - n];
        }
        return sum;
    }

    /** The integrals of (2z / length)ᵐ against one phase's weight, in a step that lasts so many phases on average. */
    private void moments(int phase, double exits) {
        double unit = exits < SHORTEST ? 0 : 2 / exits;
        double factor = survival[phase + 1];
        for (int m = 0; m < Radau.TERMS; m++) {
            moments[m] = factor * tails[phase + m + 1];
            factor *= unit * (phase + m + 1);
        }
    }

    /** Fills in {@link #poisson} and {@link #tails}. */
    private void spread(double x) {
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
