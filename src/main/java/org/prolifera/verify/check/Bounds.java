package org.prolifera.verify.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Step;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.Rates;
import org.prolifera.verify.independent.WrittenModel;

/** Theorem 2 and Lemma 3: S and F stay at or above zero, and their sum at or below the capacity. */
public final class Bounds {
    /** The argument for non-negativity does not use contact inhibition. */
    public static final Check NON_NEGATIVITY = Check.of(
                    "non-negativity",
                    "S and F stay at or above zero",
                    tested -> breachByFormulas(tested, false).orElseGet(() -> dipBelowZero(tested)))
            .assuming(EnumSet.complementOf(EnumSet.of(Hypothesis.CONTACT_INHIBITION))
                    .toArray(new Hypothesis[0]));

    public static final Check BOUNDEDNESS = Check.of(
                    "boundedness",
                    "The total stays at or below K",
                    tested -> breachByFormulas(tested, true).orElseGet(() -> riseAboveCapacity(tested)))
            .assuming(Hypothesis.values());

    /** Three for each coefficient of the adaptive solver's polynomials. */
    private static final int LOOKS_PER_STEP = 36;

    private static final int MOST_LOOKS = 2_000_000;

    /** A hundred times the error of the solution on which crowding is tried. */
    private static final double ROUNDED_CROWDING = 1e-9;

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

    /** The bounds rest on births that are never negative, and that stop at the capacity. Formulas are tried for that along the solution. */
    public static Optional<Measurement> breachByFormulas(ScenarioUnderTest tested, boolean needsCapacity) {
        for (double time : tested.model().varies() ? tested.precise().times() : new double[0]) {
            Solution solution = tested.precise().solution();
            double[] state = {solution.slow(time), solution.fast(time)};
            for (int kind = 0; kind < 2; kind++) {
                String breach = breach(tested.written(), kind, time, state, needsCapacity);
                if (!breach.isEmpty()) {
                    return Optional.of(Measurement.notApplicable(
                            breach + ", at t = " + tested.scenario().describeTime(time)));
                }
            }
        }
        return Optional.empty();
    }

    /** Empty if one population's births are as the bounds need them. */
    private static String breach(WrittenModel model, int kind, double time, double[] state, boolean needsCapacity) {
        Rates now = model.at(time, state[0], state[1]).of(kind);
        if (now.growth() == 0) {
            return "";
        }
        if (now.symmetric() < 0.5) {
            return "symmetricDivision falls below 1/2";
        }
        if (model.room(now, state) < -ROUNDED_CROWDING) {
            return "crowding turns negative";
        }
        double[] full = Grid.map(state, density -> density / (state[0] + state[1]) * model.capacity());
        return needsCapacity && model.room(model.at(time, full[0], full[1]).of(kind), full) > ROUNDED_CROWDING
                ? "crowding would not stop births at the capacity"
                : "";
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
        CodeUnderTest code = tested.code();
        double limit = Math.min(code.solver().overshootBound(), code.maxError().orElse(ErrorLimit.CEILING));
        String where = extreme + " at t = " + tested.scenario().describeTime(worst.place());
        return Measurement.atMost(Math.max(0, worst.value()), limit, where);
    }
}
