package org.prolifera.solve;

import java.util.Optional;
import org.prolifera.model.Drug;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.VaryingEquations;
import org.prolifera.model.VaryingEquations.Instant;
import org.prolifera.model.VaryingEquations.Terms;
import org.prolifera.text.Numbers;

/** A regime whose rates are formulas. What depends on the time alone is worked out once for each node. */
final class VaryingRates implements StageRates, Equations {
    /** Births that are negative by less than this share of the growth rate are the rounding of a full tumour. */
    private static final double NEGATIVE = -1e-6;

    private static final double CORNER_FACTOR = 100;

    /** The last state that was tried and in which a rate meant nothing: its time, S and F. */
    private double[] unsound = {};

    final VaryingEquations equations;

    private final PopulationState slow;
    private final PopulationState fast;
    private final double accuracy;

    /** A level rises and falls within a few half-lives of its dose, so the first step must not be far longer. */
    private final double shortestHalfLife;

    private final double[] times = new double[Radau.STAGES];
    private final Instant[] instants = new Instant[Radau.STAGES];
    private final Terms[] terms = new Terms[Radau.STAGES];
    private double[] startGaps = {};
    private double halfStep;
    private double growth;
    private double departure;

    VaryingRates(
            Model model, VaryingEquations equations, PopulationState slow, PopulationState fast, double tolerance) {
        this.equations = equations;
        this.slow = slow;
        this.fast = fast;
        accuracy = Math.max(Breaches.LEAST_ACCURACY, 2 * tolerance);
        shortestHalfLife =
                model.drugs().stream().mapToDouble(Drug::halfLife).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public void start(double time) {
        Instant instant = equations.at(time);
        Terms now = Breaches.sound(instant, time, slow.density, fast.density, accuracy);
        slow.rate = now.slowRate(slow.delayedDensity, fast.delayedDensity);
        fast.rate = now.fastRate(slow.delayedDensity, fast.delayedDensity);
        growth = Math.max(
                (Math.abs(now.slowFromSlow()) + now.fastFromSlow()) * Math.max(1, Math.abs(now.slowCrowding())),
                (Math.abs(now.fastFromFast()) + now.slowFromFast()) * Math.max(1, Math.abs(now.fastCrowding())));
        startGaps = instant.cornerGaps(slow.density, fast.density);
        departure = Math.max(now.slowLoss(), now.fastLoss());
        slow.hadNegativeBirths |= now.slowFromSlow() * now.slowCrowding() < NEGATIVE * growth;
        fast.hadNegativeBirths |= now.fastFromFast() * now.fastCrowding() < NEGATIVE * growth;
    }

    @Override
    public double timeScale() {
        return Math.min(2 * shortestHalfLife, 1 / (growth + Math.max(0, departure)));
    }

    @Override
    public double fastestGrowth() {
        return growth;
    }

    @Override
    public void begin(double start, double end) {
        halfStep = (end - start) / 2;
        for (int i = 0; i < Radau.STAGES; i++) {
            times[i] = i == Radau.STAGES - 1 ? end : start + halfStep * (1 + Radau.NODES[i]);
            instants[i] = equations.at(times[i]);
        }
        Terms typical = instants[Collocation.MIDDLE].terms(slow.density, fast.density);
        slow.lossRate = (typical.slowLoss() > 0 && typical.isSound()) ? typical.slowLoss() : 0;
        fast.lossRate = (typical.fastLoss() > 0 && typical.isSound()) ? typical.fastLoss() : 0;
    }

    @Override
    public void evaluate() {
        for (int i = 0; i < Radau.STAGES; i++) {
            double s = slow.at(i);
            double f = fast.at(i);
            terms[i] = instants[i].terms(s, f);
            if (!terms[i].isSound() && Double.isFinite(s + f)) {
                unsound = new double[] {times[i], s, f};
            }
            slow.lose(i, terms[i].slowLoss());
            fast.lose(i, terms[i].fastLoss());
        }
        settle();
        for (int i = 0; i < Radau.STAGES; i++) {
            double delayedS = slow.delayedAt(i);
            double delayedF = fast.delayedAt(i);
            slow.rates[i] = terms[i].slowRate(delayedS, delayedF);
            fast.rates[i] = terms[i].fastRate(delayedS, delayedF);
        }
    }

    /** Brings the survival through the step up to date with the slopes. */
    @Override
    public void settle() {
        slow.varyingLoss.update(halfStep, slow.density, slow.slopes);
        fast.varyingLoss.update(halfStep, fast.density, fast.slopes);
    }

    /**
     * The estimate of a step's error assumes smooth rates. Across a corner it may be ten times too small, and it cannot see two corners
     * between neighbouring nodes at all, so a step that comes that near to one is tried shorter.
     */
    @Override
    public double allowingForCorners(double error) {
        double worst = error;
        double[] before = startGaps;
        double[] last = startGaps;
        for (int i = 0; i < Radau.STAGES && last.length > 0; i++) {
            double[] next = instants[i].cornerGaps(slow.at(i), fast.at(i));
            for (int k = 0; k < next.length; k++) {
                double sign = Math.signum(last[k]);
                boolean turnsBack = i > 0 && sign * (before[k] - last[k]) > 0 && sign * (next[k] - last[k]) > 0;
                if (next[k] * startGaps[k] < 0 || (startGaps[k] == 0 && next[k] != 0)) {
                    worst = Math.max(worst, CORNER_FACTOR * error);
                } else if (turnsBack && Math.abs(last[k]) < Math.abs(before[k] - 2 * last[k] + next[k])) {
                    worst = Math.max(worst, CORNER_FACTOR);
                }
            }
            before = last;
            last = next;
        }
        return worst;
    }

    /** Why no step gets past a time, if a rate is to blame. */
    Optional<String> obstacle(double time) {
        if (unsound.length == 0 || unsound[0] < time * (1 - 1e-6)) {
            return Optional.empty();
        }
        Optional<String> breach = equations.at(unsound[0]).breach(unsound[1], unsound[2], 0);
        return breach.map(found -> found + " just after t = " + Numbers.brief(time));
    }

    @Override
    public Equations atMiddle() {
        return this;
    }

    @Override
    public double slowRate(double s, double f, double delayedS, double delayedF) {
        return instants[Collocation.MIDDLE].terms(s, f).slowRate(delayedS, delayedF);
    }

    @Override
    public double fastRate(double s, double f, double delayedS, double delayedF) {
        return instants[Collocation.MIDDLE].terms(s, f).fastRate(delayedS, delayedF);
    }

    @Override
    public double[] rounding() {
        Terms errors = instants[Collocation.MIDDLE].rounding(slow.at(Collocation.MIDDLE), fast.at(Collocation.MIDDLE));
        return new double[] {
            4 * errors.slowRate(slow.stages.largestSeen(), fast.stages.largestSeen()),
            4 * errors.fastRate(slow.stages.largestSeen(), fast.stages.largestSeen())
        };
    }

    @Override
    public void check(Step step) {
        for (int i = 0; i < Radau.STAGES; i++) {
            if (!terms[i].isSound()) {
                Breaches.require(equations, step, times[i], accuracy);
            }
        }
    }
}
