package org.prolifera.verify.check;

import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Hypothesis;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Worst;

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

    /** How far a state lies below zero, as a fraction of the capacity or of a larger total. */
    public static double dip(double slow, double fast, double capacity) {
        return -Math.min(slow, fast) / Math.max(capacity, slow + fast);
    }

    /** How far a state lies above the capacity, as a fraction of it. */
    public static double rise(double slow, double fast, double capacity) {
        return (slow + fast - capacity) / capacity;
    }

    /** The measurement alone, whatever the hypotheses. */
    public static Reading dipBelowZero(Trial trial) {
        return scan(trial, (slow, fast) -> dip(slow, fast, trial.capacity()), "lowest");
    }

    private static Reading riseAboveCapacity(Trial trial) {
        return scan(trial, (slow, fast) -> rise(slow, fast, trial.capacity()), "highest");
    }

    private static Reading scan(Trial trial, DoubleBinaryOperator excess, String extreme) {
        try {
            return scan(trial.solution().steps(), trial, excess, extreme);
        } catch (SolverException e) {
            // A solver that leaves the bounds and then overflows has failed them, not merely crashed.
            Reading sofar = scan(trial.stepsTaken(), trial, excess, extreme);
            return sofar.measured() > sofar.limit() ? sofar : Reading.error(e);
        }
    }

    private static Reading scan(List<Step> steps, Trial trial, DoubleBinaryOperator excess, String extreme) {
        int looks = Math.min(LOOKS_PER_STEP, Math.max(2, MOST_LOOKS / Math.max(1, steps.size())));
        Worst worst = new Worst();
        for (Step step : steps) {
            for (int i = 0; i <= looks; i++) {
                double time = step.start() + (step.end() - step.start()) * i / looks;
                worst.see(excess.applyAsDouble(step.slow(time), step.fast(time)), time);
            }
        }
        return Reading.atMost(
                Math.max(0, worst.value()),
                Math.min(
                        trial.subject().solver().overshootBound(),
                        trial.subject().maxError().orElse(ErrorLimit.CEILING)),
                extreme + " at t = " + trial.scenario().describeTime(worst.place()));
    }
}
