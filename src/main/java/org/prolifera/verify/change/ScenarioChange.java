package org.prolifera.verify.change;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.change.FinishedReport.Solve;

/** One scenario before and after a change. */
public record ScenarioChange(String scenario, Pairing pairing, Optional<Solve> before, Optional<Solve> after) {
    /** A ratio counts as a change beyond this factor either way. It is the one that the benchmark tool asv starts with. */
    public static final double NOTABLE = 1.1;

    static final Comparator<ScenarioChange> WORST_FIRST =
            Comparator.comparingDouble(ScenarioChange::worstRatio).reversed().thenComparing(ScenarioChange::scenario);

    /** Whether the two can be compared, and why not. */
    public enum Pairing {
        SAME_INPUTS,
        OTHER_INPUTS,
        ADDED,
        REMOVED,
        /** One of the runs left it out with {@code --only}. */
        NOT_SELECTED
    }

    /** Of a result against the one that was accepted. */
    public static ScenarioChange of(String scenario, Optional<Solve> accepted, Solve now) {
        Pairing pairing = accepted.isEmpty()
                ? Pairing.ADDED
                : accepted.get().inputs().equals(now.inputs()) ? Pairing.SAME_INPUTS : Pairing.OTHER_INPUTS;
        return new ScenarioChange(scenario, pairing, accepted, Optional.of(now));
    }

    public WorkPrecision old() {
        return before.map(Solve::workPrecision).orElse(WorkPrecision.UNKNOWN);
    }

    public WorkPrecision now() {
        return after.map(Solve::workPrecision).orElse(WorkPrecision.UNKNOWN);
    }

    public double oldOrder() {
        return before.map(Solve::order).orElse(Double.NaN);
    }

    public double order() {
        return after.map(Solve::order).orElse(Double.NaN);
    }

    /** After over before, or NaN. */
    public double errorRatio() {
        return pairing == Pairing.SAME_INPUTS ? now().errorRatio(old()) : Double.NaN;
    }

    /** After over before, or NaN. */
    public double workRatio() {
        return pairing == Pairing.SAME_INPUTS && !isCountedOtherwise() ? now().workRatio(old()) : Double.NaN;
    }

    /** A solver from outside counts its work in units of its own. */
    public boolean isCountedOtherwise() {
        return before.isPresent()
                && after.isPresent()
                && before.get().isFromOutside() != after.get().isFromOutside();
    }

    public boolean hasLostError() {
        return pairing == Pairing.SAME_INPUTS && old().hasError() && !now().hasError();
    }

    public boolean hasLostWork() {
        return pairing == Pairing.SAME_INPUTS
                && old().work().isPresent()
                && now().work().isEmpty();
    }

    public boolean isWorse() {
        return errorRatio() > NOTABLE || workRatio() > NOTABLE;
    }

    public boolean isBetter() {
        return errorRatio() < 1 / NOTABLE || workRatio() < 1 / NOTABLE;
    }

    /** What is worse comes first, and then whatever else has changed. */
    private double worstRatio() {
        if (hasLostError()) {
            return Double.POSITIVE_INFINITY;
        }
        double worst = DoubleStream.of(errorRatio(), workRatio())
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return isWorse() ? worst : isBetter() || pairing != Pairing.SAME_INPUTS ? NOTABLE : Math.min(1, worst);
    }
}
