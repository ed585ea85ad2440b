package org.prolifera.verify.check;

import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** Theorem 2 and Lemma 3: S and F stay at or above zero, and their sum at or below the capacity. */
public final class Bounds {
    /** The argument for non-negativity does not use contact inhibition. */
    public static final Check NON_NEGATIVITY = Check.of(
            "non-negativity",
            "S and F stay at or above zero",
            Bounds::dipBelowZero,
            EnumSet.complementOf(EnumSet.of(Hypothesis.CONTACT_INHIBITION)).toArray(new Hypothesis[0]));

    public static final Check BOUNDEDNESS =
            Check.of("boundedness", "The total stays at or below K", Bounds::riseAboveCapacity, Hypothesis.values());

    /** Three for each coefficient of the adaptive solver's polynomials. */
    private static final int LOOKS_PER_STEP = 36;

    private static final int MOST_LOOKS = 2_000_000;

    private Bounds() {}

    /** How far a state lies below zero, as a share of its total. A tumour that has shrunk keeps the scale of its start. */
    public static DoubleBinaryOperator dip(Model model) {
        double start = Math.min(model.carryingCapacity(), ErrorScale.startingTotal(model));
        return (slow, fast) -> -Math.min(slow, fast) / Math.max(start, slow + fast);
    }

    /** How far a state lies above the capacity, as a fraction of it. */
    public static double rise(double slow, double fast, double capacity) {
        return (slow + fast - capacity) / capacity;
    }

    /** The measurement alone, whatever the hypotheses. */
    public static Measurement dipBelowZero(ScenarioUnderTest tested) {
        return scan(tested, dip(tested.model()), "lowest");
    }

    private static Measurement riseAboveCapacity(ScenarioUnderTest tested) {
        return scan(tested, (slow, fast) -> rise(slow, fast, tested.capacity()), "highest");
    }

    private static Measurement scan(ScenarioUnderTest tested, DoubleBinaryOperator excess, String extreme) {
        try {
            return scan(tested.solution().steps(), tested, excess, extreme);
        } catch (SolverException e) {
            // A solver that leaves the bounds and then overflows has failed them, not merely crashed.
            Measurement sofar = scan(tested.stepsTaken(), tested, excess, extreme);
            return sofar.measured() > sofar.limit() ? sofar : Measurement.error(e);
        }
    }

    private static Measurement scan(
            List<Step> steps, ScenarioUnderTest tested, DoubleBinaryOperator excess, String extreme) {
        int looks = Math.min(LOOKS_PER_STEP, Math.max(2, MOST_LOOKS / Math.max(1, steps.size())));
        Maximum worst = new Maximum();
        for (Step step : steps) {
            for (int i = 0; i <= looks; i++) {
                double time = step.start() + (step.end() - step.start()) * i / looks;
                worst.see(excess.applyAsDouble(step.slow(time), step.fast(time)), time);
            }
        }
        return Measurement.atMost(
                Math.max(0, worst.value()),
                Math.min(
                        tested.code().solver().overshootBound(),
                        tested.code().maxError().orElse(ErrorLimit.CEILING)),
                extreme + " at t = " + tested.scenario().describeTime(worst.place()));
    }
}
