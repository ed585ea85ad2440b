package org.prolifera.sweep;

import java.math.BigDecimal;
import java.math.MathContext;

/** Evenly spaced values of one number of a scenario, by its path. */
public record Axis(String key, BigDecimal from, BigDecimal to, int count) {
    /** Computed in decimal, so that a grid from 0 to 1 holds 0.3 and not 0.30000000000000004. */
    public double value(int index) {
        return index == 0
                ? from.doubleValue()
                : to.subtract(from)
                        .multiply(BigDecimal.valueOf(index))
                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL64)
                        .add(from)
                        .doubleValue();
    }
}
