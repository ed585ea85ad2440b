package org.prolifera.numeric;

/** The spacing of doubles. TeaVM's {@code Math.ulp} is wrong below 2, so code that runs in the browser asks here. */
public final class Rounding {
    /** At 1. */
    public static final double EPSILON = 0x1p-52;

    private Rounding() {}

    public static double ulp(double value) {
        double size = Math.abs(value);
        return size < Double.MAX_VALUE
                ? Double.longBitsToDouble(Double.doubleToLongBits(size) + 1) - size
                : Math.ulp(size);
    }
}
