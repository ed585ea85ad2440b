package org.prolifera.verify.check;

import java.util.DoubleSummaryStatistics;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Step;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** The milestones against their definitions, on a finer scan of the solution than the one that found them. */
final class MilestoneTimes {
    static final Check CHECK = Check.of(
            "milestones",
            "The milestones meet their definitions",
            tested -> judge(Milestones.of(tested.solution(), tested.capacity()), tested.solution(), tested.scenario()));

    private static final int LOOKS_PER_STEP = 13;
    private static final double NEARLY_FULL = 0.99;

    /** The manual calls a lead below this share of the total a tie. */
    private static final double TIE = 1e-7;

    /** Crossings are found to rounding, which a steep one magnifies; this is also the solver's default tolerance. */
    private static final double LIMIT = 1e-9;

    private MilestoneTimes() {}

    /** The measure is the largest amount, as a share of the capacity or the total, by which a definition is missed. */
    static Measurement judge(Milestones milestones, Solution solution, Scenario scenario) {
        double capacity = scenario.model().carryingCapacity();
        double end = solution.end();
        double full = milestones.timeToCapacity().orElse(Double.POSITIVE_INFINITY);
        double takeover = milestones.takeoverTime().orElse(0);
        Maximum worst = new Maximum();
        worst.see(Distance.relative(milestones.endSlow(), solution.slow(end)), end);
        worst.see(Distance.relative(milestones.endFast(), solution.fast(end)), end);
        worst.see(Distance.relative(milestones.endSlowShare(), solution.slow(end) / solution.total(end)), end);
        if (milestones.timeToCapacity().isPresent()) {
            double excess = solution.total(full) / capacity - NEARLY_FULL;
            worst.see(full == 0 ? Math.max(0, -excess) : Math.abs(excess), full);
        }
        DoubleSummaryStatistics before = new DoubleSummaryStatistics();
        DoubleSummaryStatistics after = new DoubleSummaryStatistics();
        for (Step step : solution.steps()) {
            for (double time : Grid.even(step.start(), step.end(), LOOKS_PER_STEP)) {
                double slow = step.slow(time);
                double fast = step.fast(time);
                if (time < full) {
                    worst.see(Math.max(0, (slow + fast) / capacity - NEARLY_FULL), time);
                }
                (milestones.takeoverTime().isPresent() && time <= takeover ? before : after).accept(lead(slow, fast));
            }
        }
        // After the last takeover, or throughout if there is none, only one population ever leads.
        worst.see(Math.max(0, Math.min(after.getMax(), -after.getMin()) - TIE), takeover);
        if (milestones.takeoverTime().isPresent()) {
            double earlierLead = after.getMax() > -after.getMin() ? -before.getMin() : before.getMax();
            // A crossing is placed only to the rounding of its step's length, which shows where a lead changes fast.
            double[] near = Grid.map(
                    new double[] {Math.max(0, takeover - 1e-13 * end), Math.min(end, takeover + 1e-13 * end)},
                    time -> lead(solution.slow(time), solution.fast(time)));
            double miss = near[0] * near[1] <= 0 ? 0 : Math.min(Math.abs(near[0]), Math.abs(near[1]));
            worst.see(earlierLead > 0 ? miss : 1, takeover);
        }
        return worst.atMost(LIMIT, scenario);
    }

    private static double lead(double slow, double fast) {
        return slow == fast ? 0 : (slow - fast) / (Math.abs(slow) + Math.abs(fast));
    }
}
