package org.prolifera.solve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Schedule;

/** The rate at which one population's cells are lost from their cycle, through time. */
final class Mortality {
    /** The times at which it changes. */
    private double[] jumps;

    /** Before each jump, and after the last. */
    private double[] rates;

    private int count;
    private final boolean varies;

    /** Where the rates vary, only that before time 0 is known at first, and the solver must {@link #record} the rest. */
    Mortality(Schedule schedule, Function<Model, Population> cells, boolean varies) {
        this.varies = varies;
        DoubleUnaryOperator rate = time -> schedule.at(time).cycleLossRate(cells.apply(schedule.at(time)));
        jumps = Arrays.stream(schedule.jumps())
                .filter(time -> !varies && rate.applyAsDouble(time) != rate.applyAsDouble(Math.nextDown(time)))
                .toArray();
        rates = DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(jumps))
                .map(rate)
                .toArray();
        count = jumps.length;
    }

    /** The rate from a time on. What lies further back than a reach may be forgotten. */
    void record(double time, double rate, double reach) {
        if (!varies || rate == rates[count]) {
            return;
        }
        count -= (count > 0 && jumps[count - 1] == time) ? 1 : 0;
        if (count == jumps.length) {
            int old = Math.max(0, regimeBefore(time - reach) - 1);
            count -= old;
            jumps = Arrays.copyOfRange(jumps, old, old + 2 * count + 1);
            rates = Arrays.copyOfRange(rates, old, old + 2 * count + 2);
        }
        jumps[count++] = time;
        rates[count] = rate;
    }

    boolean isAlwaysZero() {
        return !varies && count == 0 && rates[0] == 0;
    }

    /** The rate if it has not changed over a duration that ends now, and else NaN. */
    double steadyRate(double now, double duration) {
        int regime = regimeBefore(now);
        return regime == 0 || now - jumps[regime - 1] >= duration ? rates[regime] : Double.NaN;
    }

    /** Multiplies each weight by the share of cells that survive its duration up to now. The durations increase. */
    void thin(double[] weights, double[] durations, double now, double[] thinned) {
        int regime = regimeBefore(now);
        double done = 0;
        double deaths = 0;
        for (int j = 0; j < weights.length; j++) {
            for (; regime > 0 && now - jumps[regime - 1] < durations[j]; regime--) {
                deaths += rates[regime] * (now - jumps[regime - 1] - done);
                done = now - jumps[regime - 1];
            }
            thinned[j] = weights[j] * Math.exp(-deaths - rates[regime] * (durations[j] - done));
        }
    }

    private int regimeBefore(double time) {
        int found = Arrays.binarySearch(jumps, 0, count, time);
        return found >= 0 ? found : -found - 1;
    }
}
