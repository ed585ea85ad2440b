package org.prolifera.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.prolifera.numeric.Grid;
import org.prolifera.text.Numbers;

/** A solution that can be evaluated at any time from 0 to its end. Immutable. */
public final class Solution {
    /** Keeps a solution near 100 MB at most. {@link Solver#sample} has no such limit. */
    private static final int MOST_STEPS = 1_000_000;

    private final List<Step> steps;
    private final double[] ends;
    private final Work work;

    private Solution(List<Step> steps, Work work) {
        this.steps = List.copyOf(steps);
        this.ends = new double[steps.size()];
        Arrays.setAll(ends, i -> steps.get(i).end());
        this.work = work;
    }

    /** S at a time. */
    public double slow(double time) {
        return stepAt(time).slow(time);
    }

    /** F at a time. */
    public double fast(double time) {
        return stepAt(time).fast(time);
    }

    /** P = S + F at a time. */
    public double total(double time) {
        Step step = stepAt(time);
        return step.slow(time) + step.fast(time);
    }

    /** The last time. */
    public double end() {
        return ends[ends.length - 1];
    }

    /** The solver's steps, in order. */
    public List<Step> steps() {
        return steps;
    }

    /** What the solution cost. */
    public Work work() {
        return work;
    }

    /** The solution at the given times. */
    public Trajectory at(double[] times) {
        return new Trajectory(times.clone(), Grid.map(times, this::slow), Grid.map(times, this::fast));
    }

    private Step stepAt(double time) {
        if (!(time >= 0 && time <= end())) {
            throw new IllegalArgumentException("the solution runs from 0 to " + end() + ", not to " + time);
        }
        int found = Arrays.binarySearch(ends, time);
        return steps.get(found >= 0 ? found : -found - 1);
    }

    static final class Recorder implements Consumer<Step> {
        private final List<Step> steps = new ArrayList<>();

        @Override
        public void accept(Step step) {
            if (steps.size() == MOST_STEPS) {
                throw new SolverException("the work limit of " + MOST_STEPS + " stored steps was reached at t = "
                        + Numbers.brief(step.start()));
            }
            steps.add(step);
        }

        Solution solution(Work work) {
            if (steps.isEmpty()) {
                throw new SolverException("the solver took no step");
            }
            return new Solution(steps, work);
        }
    }
}
