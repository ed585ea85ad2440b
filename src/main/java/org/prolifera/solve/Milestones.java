package org.prolifera.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.prolifera.model.Model;
import org.prolifera.model.Treatment;

/**
 * The landmarks of a solution.
 *
 * @param endSlow S at the last time
 * @param endFast F at the last time
 * @param timeToCapacity when the total first reaches 99% of the capacity, if it does
 * @param takeoverTime the last time at which the smaller population becomes the larger, if it ever does
 * @param response empty if no dose is given before the end
 */
public record Milestones(
        double endSlow,
        double endFast,
        OptionalDouble timeToCapacity,
        OptionalDouble takeoverTime,
        Optional<Response> response) {

    /** Those of a run without treatments. */
    public Milestones(double endSlow, double endFast, OptionalDouble timeToCapacity, OptionalDouble takeoverTime) {
        this(endSlow, endFast, timeToCapacity, takeoverTime, Optional.empty());
    }

    /** The milestones of a stored solution, without a response. */
    public static Milestones of(Solution solution, double capacity) {
        Watcher watcher = new Watcher(capacity, List.of(), Double.POSITIVE_INFINITY);
        solution.steps().forEach(watcher);
        return watcher.milestones();
    }

    /** The milestones of a stored solution of a model. */
    public static Milestones of(Solution solution, Model model) {
        Watcher watcher = new Watcher(model.carryingCapacity(), model.treatments(), model.firstDose());
        solution.steps().forEach(watcher);
        return watcher.milestones();
    }

    /** Solves a problem for its milestones alone, storing no solution. */
    public static Milestones of(Solver solver, Problem problem) {
        Model model = problem.anyModel();
        Watcher watcher = new Watcher(model.carryingCapacity(), model.treatments(), model.firstDose());
        solver.integrate(problem, watcher);
        return watcher.milestones();
    }

    /** S / P at the last time; NaN when there are no cells. */
    public double endSlowShare() {
        return endSlow / (endSlow + endFast);
    }

    private static final class Watcher implements Consumer<Step> {
        private static final int LOOKS_PER_STEP = 4;

        /** A span that bends too much to rule out a crossing is halved, up to so many times. */
        private static final int MOST_HALVINGS = 14;
        /** A lead below this share of the total is a tie, so that rounding cannot stage a takeover. */
        private static final double TIE = 1e-7;

        private final double nearlyFull;
        private final ResponseWatcher response;
        private OptionalDouble full = OptionalDouble.empty();
        private OptionalDouble takeover = OptionalDouble.empty();
        private double leader;
        private double lastCrossing;
        private double slow = Double.NaN;
        private double fast = Double.NaN;

        Watcher(double capacity, List<Treatment> treatments, double firstDose) {
            response = new ResponseWatcher(treatments, firstDose);
            nearlyFull = 0.99 * capacity;
        }

        @Override
        public void accept(Step step) {
            response.accept(step);
            if (step.start() == 0) {
                look(step, 0, 0, step.slow(0), step.fast(0));
            }
            double before = step.start();
            for (int i = 1; i <= LOOKS_PER_STEP; i++) {
                double time = i == LOOKS_PER_STEP
                        ? step.end()
                        : step.start() + (step.end() - step.start()) * i / LOOKS_PER_STEP;
                scan(step, before, time, step.slow(time), step.fast(time), MOST_HALVINGS);
                before = time;
            }
        }

        /** Looks at the middle and the end of a span, and more closely where a brief crossing could hide between them. */
        private void scan(Step step, double from, double to, double endSlow, double endFast, int halvings) {
            double middle = from + (to - from) / 2;
            double midSlow = step.slow(middle);
            double midFast = step.fast(middle);
            double tie = TIE * Math.abs(midSlow + midFast);
            boolean mayHide = mayCrossTwice(slow - fast, midSlow - midFast, endSlow - endFast, tie)
                    || (full.isEmpty() && mayFillBriefly(slow + fast, midSlow + midFast, endSlow + endFast));
            if (mayHide && halvings > 0) {
                scan(step, from, middle, midSlow, midFast, halvings - 1);
                scan(step, middle, to, endSlow, endFast, halvings - 1);
            } else {
                look(step, from, middle, midSlow, midFast);
                look(step, middle, to, endSlow, endFast);
            }
        }

        private boolean mayFillBriefly(double first, double middle, double last) {
            return mayCrossTwice(first - nearlyFull, middle - nearlyFull, last - nearlyFull, 1e-12 * nearlyFull);
        }

        private static boolean mayCrossTwice(double first, double middle, double last, double negligible) {
            double bend = Math.abs(first - 2 * middle + last);
            return bend > negligible && bend > Math.min(Math.abs(middle), Math.min(Math.abs(first), Math.abs(last)));
        }

        private void look(Step step, double before, double time, double newSlow, double newFast) {
            boolean slowLed = slow > fast;
            slow = newSlow;
            fast = newFast;
            if (full.isEmpty() && slow + fast >= nearlyFull) {
                full = OptionalDouble.of(Crossing.of(t -> step.slow(t) + step.fast(t) - nearlyFull, before, time));
            }
            if (slowLed != (slow > fast)) {
                lastCrossing = Crossing.of(t -> step.slow(t) - step.fast(t), before, time);
            }
            if (Math.abs(slow - fast) > TIE * Math.abs(slow + fast)) {
                if (leader * Math.signum(slow - fast) < 0) {
                    takeover = OptionalDouble.of(lastCrossing);
                }
                leader = Math.signum(slow - fast);
            }
        }

        Milestones milestones() {
            return new Milestones(slow, fast, full, takeover, response.response());
        }
    }
}
