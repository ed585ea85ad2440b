package org.prolifera.model;

import org.prolifera.text.Numbers;

/** Guards on parameters. Each returns the value that it accepts, and refuses NaN. */
final class Require {
    private Require() {}

    static double finite(String key, double value) {
        return that(Double.isFinite(value), key, "a finite number", value);
    }

    static double positive(String key, double value) {
        return that(finite(key, value) > 0, key, "positive", value);
    }

    static double nonNegative(String key, double value) {
        return that(finite(key, value) >= 0, key, "zero or more", value);
    }

    static double that(boolean holds, String key, String expected, double value) {
        if (!holds) {
            throw new ParameterException(key, "must be " + expected + ", but is " + Numbers.exact(value));
        }
        return value;
    }
}
