package org.prolifera.verify.baseline;

import java.util.OptionalDouble;

/**
 * The one rule for regressions: a value may change by {@code absolute · scale + relative · |old value|}.
 *
 * @param absolute a fraction of the scale: the capacity for densities, the end for times, the larger r for rates
 */
public record Tolerance(double absolute, double relative) {
    /** Two sound solves at the default tolerance differ by 2e-9 of the capacity at most; this is five times that. */
    private static final double ABSOLUTE = 1e-8;

    /** Lets unchecked growth, and the time of a slow crossing, have errors in proportion. */
    private static final double RELATIVE = 1e-7;

    public static Tolerance of(OptionalDouble absolute, OptionalDouble relative) {
        return new Tolerance(absolute.orElse(ABSOLUTE), relative.orElse(RELATIVE));
    }

    /** The share of the allowance that a change uses. */
    double share(double old, double now, double scale) {
        return now == old ? 0 : Math.abs(now - old) / (absolute * scale + relative * Math.abs(old));
    }
}
