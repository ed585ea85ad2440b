package org.prolifera.solve;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The landmarks of a solution.
 *
 * @param endSlow S at the last time
 * @param endFast F at the last time
 * @param timeToCapacity when the total first reaches 99% of the capacity, if it does
 * @param takeoverTime the last time at which the smaller population becomes the larger, if it ever does
 */
public record Milestones(double endSlow, double endFast, OptionalDouble timeToCapacity, OptionalDouble takeoverTime) {
    /** The milestones of a stored solution. */
    public static Milestones of(Solution solution, double capacity) {
        Watcher watcher = new Watcher(capacity);
        solution.steps().forEach(watcher);
        return watcher.milestones();
    }

    /** Solves a problem for its milestones alone, storing no solution. */
    public static Milestones of(Solver solver, Problem problem) {
        Watcher watcher = new Watcher(problem.model().carryingCapacity());
        solver.integrate(problem, watcher);
        return watcher.milestones();
    }

    /** S / P at the last time; NaN when there are no cells. */
    public double endSlowShare() {
        return endSlow / (endSlow + endFast);
    }

    private static final class Watcher implements Consumer<Step> {
        private static final int LOOKS_PER_STEP = 8;
        /** A lead below this share of the total is a tie, so that rounding cannot stage a takeover. */
        private static final double TIE = 1e-7;

        private final double nearlyFull;
        private OptionalDouble full = OptionalDouble.empty();
        private OptionalDouble takeover = OptionalDouble.empty();
        private double leader;
        private double lastCrossing;
        private double slow = Double.NaN;
        private double fast = Double.NaN;

        Watcher(double capacity) {
            nearlyFull = 0.99 * capacity;
        }

        @Override
        public void accept(Step step) {
            double before = step.start();
            for (int i = before == 0 ? 0 : 1; i <= LOOKS_PER_STEP; i++) {
                double time = i == LOOKS_PER_STEP
                        ? step.end()
                        : step.start() + (step.end() - step.start()) * i / LOOKS_PER_STEP;
                boolean slowLed = slow > fast;
                slow = step.slow(time);
                fast = step.fast(time);
                if (full.isEmpty() && slow + fast >= nearlyFull) {
                    full = OptionalDouble.of(crossing(t -> step.slow(t) + step.fast(t) - nearlyFull, before, time));
                }
                if (slowLed != (slow > fast)) {
                    lastCrossing = crossing(t -> step.slow(t) - step.fast(t), before, time);
                }
                if (Math.abs(slow - fast) > TIE * Math.abs(slow + fast)) {
                    if (leader * Math.signum(slow - fast) < 0) {
                        takeover = OptionalDouble.of(lastCrossing);
                    }
                    leader = Math.signum(slow - fast);
                }
                before = time;
            }
        }

        private static double crossing(DoubleUnaryOperator gap, double from, double to) {
            if (!(Math.signum(gap.applyAsDouble(from)) * Math.signum(gap.applyAsDouble(to)) <= 0) || from == to) {
                return from;
            }
            return new BrentSolver(1e-15, 0, 0).solve(1000, gap::applyAsDouble, from, to);
        }

        Milestones milestones() {
            return new Milestones(slow, fast, full, takeover);
        }
    }
}
