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
    private final double[] jumps;

    /** Before each jump, and after the last. */
    private final double[] rates;

    Mortality(Schedule schedule, Function<Model, Population> cells) {
        DoubleUnaryOperator rate = time -> schedule.at(time).cycleLossRate(cells.apply(schedule.at(time)));
        jumps = Arrays.stream(schedule.jumps())
                .filter(time -> rate.applyAsDouble(time) != rate.applyAsDouble(Math.nextDown(time)))
                .toArray();
        rates = DoubleStream.concat(DoubleStream.of(Double.NEGATIVE_INFINITY), Arrays.stream(jumps))
                .map(rate)
                .toArray();
    }

    boolean isAlwaysZero() {
        return rates.length == 1 && rates[0] == 0;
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
        int found = Arrays.binarySearch(jumps, time);
        return found >= 0 ? found : -found - 1;
    }
}
