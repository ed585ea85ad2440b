package org.prolifera.verify.check;

import org.prolifera.model.History;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.independent.UnsettledException;

/** Theorem 5: where a run ends. It is run for as long as its rates demand, whatever the scenario's own end. */
public final class LongRun {
    static final Check CHECK = Check.of("long-run", "A long run ends at the stable equilibrium", LongRun::measure)
            .ofPapersModel(Hypothesis.values());

    /** The horizon leaves e^−20 of the distance, and the solver adds its tolerance at most. */
    public static final double LIMIT = 1e-6;

    private static final double TOLERANCE = 1e-7;
    private static final double SETTLING_FOLDS = 20;

    /** Past this many of its fastest time scale, rounding at capacity could outweigh a model's slowest rate. */
    private static final double LONGEST = 1e9;

    private LongRun() {}

    /** Time enough to fill the capacity at the slowest rate of growth. */
    private static double fillingTime(Model model) {
        double capacity = model.carryingCapacity();
        double reach = Paper.reach(model);
        double slow = model.slow().history().at(0);
        double fast = model.fast().history().at(0);
        // This rate solves λ ≤ r e^(−λU) for both populations, so neither grows more slowly.
        double growth = Math.min(model.slow().growthRate(), 1 / reach) / Math.E;
        return reach + (Math.log(capacity / (slow + fast)) + SETTLING_FOLDS) / growth;
    }

    /** Time enough for the favoured cells to take over a full tumour. */
    private static double takeoverTime(Model model) {
        double switching = Paper.switching(model);
        double favoured =
                (switching > 0 ? model.fast() : model.slow()).history().at(0);
        return switching == 0
                ? 0
                : (Math.log(model.carryingCapacity()) - Math.log(favoured) + SETTLING_FOLDS) / Math.abs(switching);
    }

    private static double horizon(Model model) {
        return fillingTime(model) + takeoverTime(model);
    }

    /** The state at the horizon. The model must meet the theorem's hypotheses. */
    public static Trajectory settle(CodeUnderTest code, Model model) {
        double longest = LONGEST / Paper.largestRate(model);
        if (horizon(model) <= longest) {
            return stateAt(code, model, horizon(model));
        }
        // No cell is born into a full tumour, so the takeover can be run apart, on the time scale of switching alone.
        Trajectory full = stateAt(code, model, Math.min(longest, fillingTime(model)));
        double slow = full.slow()[0];
        double fast = full.fast()[0];
        if (slow + fast < (1 - TOLERANCE) * model.carryingCapacity()) {
            throw new UnsettledException("the rates lie so far apart that rounding would decide how the tumour fills");
        }
        Model switchingAlone = model.withBoth(cells -> cells.withGrowthRate(0))
                .withHistories(History.constant(Math.max(0, slow)), History.constant(Math.max(0, fast)));
        return Paper.switching(model) == 0 || !(slow > 0 && fast > 0)
                ? full
                : stateAt(code, switchingAlone, takeoverTime(switchingAlone));
    }

    private static Trajectory stateAt(CodeUnderTest code, Model model, double time) {
        return code.wrapper().apply(Solver.adaptive(TOLERANCE)).sample(code.problem(model, time), new double[] {time});
    }

    /** How far a state lies from where the theorem puts it, as a fraction of the capacity. */
    public static double miss(Model model, double slow, double fast) {
        double switching = Paper.switching(model);
        double loser = switching == 0 ? 0 : switching > 0 ? slow : fast;
        return Math.max(Math.abs(slow + fast - model.carryingCapacity()), Math.abs(loser)) / model.carryingCapacity();
    }

    private static Measurement measure(ScenarioUnderTest tested) {
        Model model = tested.model();
        String horizon = tested.scenario().describeTime(horizon(model));

        Trajectory last = settle(tested.code(), model);
        double switching = Paper.switching(model);
        String state = switching == 0 ? "the line S + F = K" : switching > 0 ? "(0, K)" : "(K, 0)";
        double miss = miss(model, last.slow()[0], last.fast()[0]);
        return Measurement.atMost(miss, LIMIT, "from " + state + " after " + horizon);
    }
}
