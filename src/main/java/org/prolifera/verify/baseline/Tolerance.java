package org.prolifera.verify.baseline;

import java.util.OptionalDouble;
import org.prolifera.model.Model;
import org.prolifera.verify.ErrorScale;

/**
 * The one rule for regressions: a value may change by {@code absolute · scale + relative · |old value|}.
 *
 * @param absolute a fraction of the scale: the capacity for densities, the end for times, the larger r for rates
 * @param followsTumour whether the scale for densities shrinks with a small tumour, as it does unless a scenario sets {@code absolute}
 */
public record Tolerance(double absolute, double relative, boolean followsTumour) {
    /** Two sound solves at the default tolerance differ by 2e-9 of the capacity at most; this is five times that. */
    private static final double ABSOLUTE = 1e-8;

    /** Lets unchecked growth, and the time of a slow crossing, have errors in proportion. */
    private static final double RELATIVE = 1e-7;

    public static Tolerance of(OptionalDouble absolute, OptionalDouble relative) {
        return new Tolerance(absolute.orElse(ABSOLUTE), relative.orElse(RELATIVE), absolute.isEmpty());
    }

    /** The scale for a density, where the baseline has this total. */
    double scale(Model model, double total) {
        double capacity = model.carryingCapacity();
        return followsTumour ? Math.min(capacity, ErrorScale.ofBoth(model).of(total)) : capacity;
    }

    /** The share of the allowance that a change uses. */
    double share(double old, double now, double scale) {
        return now == old ? 0 : Math.abs(now - old) / (absolute * scale + relative * Math.abs(old));
    }
}
