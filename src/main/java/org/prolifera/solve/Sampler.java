package org.prolifera.solve;

import java.util.function.Consumer;
import org.prolifera.text.Numbers;

/** Keeps the solution at chosen times as the steps go by. */
final class Sampler implements Consumer<Step> {
    private final double[] times;
    private final double[] slow;
    private final double[] fast;
    private int next;

    Sampler(double[] times, double end) {
        for (int i = 0; i < times.length; i++) {
            if (!(times[i] >= (i == 0 ? 0 : times[i - 1]) && times[i] <= end)) {
                throw new IllegalArgumentException("times must increase from 0 to " + end + ", but one is " + times[i]);
            }
        }
        this.times = times.clone();
        this.slow = new double[times.length];
        this.fast = new double[times.length];
    }

    @Override
    public void accept(Step step) {
        for (; next < times.length && times[next] <= step.end(); next++) {
            slow[next] = step.slow(times[next]);
            fast[next] = step.fast(times[next]);
        }
    }

    Trajectory trajectory() {
        if (next < times.length) {
            throw new SolverException("the solver stopped before t = " + Numbers.brief(times[next]));
        }
        return new Trajectory(times, slow, fast);
    }
}
