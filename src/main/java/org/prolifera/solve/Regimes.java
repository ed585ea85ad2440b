package org.prolifera.solve;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Schedule;

/** Walks through a problem's regimes: the spans of time within which no rate changes. */
final class Regimes {
    /** A span shorter than this share of its time is only rounding. */
    private static final double SAME_TIME = 1e-14;

    private final Schedule schedule;
    private final Dynamics dynamics;
    private final double[] ends;
    private int index;

    Regimes(Problem problem) {
        schedule = new Schedule(problem.anyModel());
        dynamics = Dynamics.of(problem.equations());
        double[] jumps = DoubleStream.concat(Arrays.stream(schedule.jumps()), Arrays.stream(dynamics.jumps()))
                .toArray();
        Arrays.sort(jumps);
        int kept = 0;
        for (double jump : jumps) {
            if (jump > (kept == 0 ? 0 : jumps[kept - 1] * (1 + SAME_TIME)) && jump < problem.end() * (1 - SAME_TIME)) {
                jumps[kept++] = jump;
            }
        }
        ends = Arrays.copyOf(jumps, kept + 1);
        ends[kept] = problem.end();
    }

    int count() {
        return ends.length;
    }

    /** When the present regime ends. */
    double end() {
        return ends[index];
    }

    /** Moves past each regime but the last whose end a time has reached, and says whether there was one. */
    boolean pass(double time) {
        int before = index;
        while (time >= end() && index + 1 < ends.length) {
            index++;
        }
        return index > before;
    }

    Model rates() {
        return schedule.at(middle());
    }

    Equations equations() {
        return dynamics.at(middle());
    }

    private double middle() {
        return (index == 0 ? 0 : ends[index - 1] / 2) + ends[index] / 2;
    }
}
