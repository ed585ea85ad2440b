package org.prolifera.input.table;

import java.util.stream.DoubleStream;

/**
 * How a column of times is read.
 *
 * @param unit what an elapsed time, such as 36:00:00, is converted to
 * @param scale what the times are to be multiplied by
 * @param until rows that are then later than this are passed over
 */
public record Timing(String unit, double scale, double until) {
    /** A scale that is written to five digits may put a time this share too late. */
    private static final double SLACK = 1e-4;

    /** Whether a time, once scaled, is past a limit by more than the rounding of the scale explains. */
    public boolean isAfter(double time, double limit) {
        return scale == 1 ? time > limit : time * Math.min(scale, exactScale()) > limit * (1 + SLACK);
    }

    /** The ratio of two units of time that the scale gives to three digits, as 0.0167 does a sixtieth. */
    private double exactScale() {
        return DoubleStream.of(24, 60, 1440, 3600, 86_400)
                .map(ratio -> 1 / ratio)
                .filter(exact -> Math.abs(scale / exact - 1) < 0.005)
                .findFirst()
                .orElse(scale);
    }
}
