package org.prolifera.calibrate;

import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import org.prolifera.model.ParameterException;
import org.prolifera.parameter.Key;
import org.prolifera.text.Numbers;

/**
 * One number that is estimated, and the scale on which the search knows it: asinh(value / knee) / span. That is even below
 * the knee and logarithmic above it. A usual range is 1 long on it, and a generous one is longer, so that no step or
 * threshold depends on how generous a range is.
 *
 * @param scenario empty if all scenarios share it
 * @param group the values of its unknown's {@code per} columns
 */
record Coordinate(
        Unknown unknown, Optional<String> scenario, Map<String, String> group, Key key, double knee, double span) {
    /** In e-folds: a little over four decades. */
    private static final double LONGEST_SPAN = 10;

    /** Past this, asinh x is ln 2x to rounding, and x itself may overflow. */
    private static final double LARGE = 1e9;

    static Coordinate of(Unknown unknown, Optional<String> scenario, Map<String, String> group, UsualSizes sizes) {
        Key key = Key.at(unknown.key());
        requireMeaning(unknown, key);
        double usual = sizes.of(key.unit());
        double largest = Math.max(-unknown.from(), unknown.to());
        double knee = key.range() == Key.Range.WHOLE || key.range() == Key.Range.SHARE
                ? LARGE * largest
                : key.unit() == Key.Unit.TIME || unknown.from() < 0
                        ? Math.min(largest, usual)
                        : unknown.from() > 0 ? unknown.from() / 100 : Math.min(largest / 1000, usual / 100);
        return new Coordinate(unknown, scenario, group, key, 1, 1).withKnee(knee);
    }

    private static void requireMeaning(Unknown unknown, Key key) {
        if (key.equals(Key.END)) {
            throw new ParameterException(unknown.key(), "has no effect on the solution, so it cannot be estimated");
        }
        if (key.range() != Key.Range.ANY && unknown.from() < 0) {
            throw new ParameterException(
                    unknown.key(), "cannot be negative, but its range starts at " + Numbers.exact(unknown.from()));
        }
        if (key.range() == Key.Range.SHARE && unknown.to() > 1) {
            throw new ParameterException(
                    unknown.key(), "cannot be above 1, but its range ends at " + Numbers.exact(unknown.to()));
        }
        if (key.range() == Key.Range.WHOLE && (unknown.from() % 1 != 0 || unknown.to() % 1 != 0)) {
            throw new ParameterException(unknown.key(), "is a whole number, and so must the ends of its range be");
        }
    }

    Coordinate withKnee(double other) {
        Coordinate inFolds = new Coordinate(unknown, scenario, group, key, Math.max(Double.MIN_NORMAL, other), 1);
        return new Coordinate(
                unknown, scenario, group, key, inFolds.knee, Math.min(LONGEST_SPAN, inFolds.high() - inFolds.low()));
    }

    String name() {
        return Estimate.name(unknown, scenario, group);
    }

    boolean isWhole() {
        return key.range() == Key.Range.WHOLE;
    }

    double scaled(double value) {
        double size = Math.abs(value);
        double folds = size / LARGE > knee ? Math.log(size) - Math.log(knee / 2) : FastMath.asinh(size / knee);
        return Math.copySign(folds, value) / span;
    }

    double low() {
        return scaled(unknown.from());
    }

    double high() {
        return scaled(unknown.to());
    }

    /** Within the range, and exactly its end there. */
    double value(double scaled) {
        if (isOnBound(scaled)) {
            return scaled <= low() ? unknown.from() : unknown.to();
        }
        double value = unbounded(scaled);
        return isWhole() ? Math.rint(value) : Math.max(unknown.from(), Math.min(unknown.to(), value));
    }

    private double unbounded(double scaled) {
        double folds = Math.abs(scaled * span);
        return Math.copySign(
                folds > Math.log(2 * LARGE) ? Math.exp(folds + Math.log(knee / 2)) : knee * Math.sinh(folds), scaled);
    }

    /** The derivative of the value with respect to the scaled one. */
    double slope(double scaled) {
        return span * Math.hypot(knee, unbounded(scaled));
    }

    /** The least scaled change that means anything. */
    double finest() {
        return isWhole() ? 1 / (unknown.to() - unknown.from()) : 1e-13 * Math.max(1, Math.max(-low(), high()));
    }

    /** The nearest scaled value within the range, and for a whole number that of a whole one. */
    double nearest(double scaled) {
        return isWhole() ? scaled(value(scaled)) : Math.max(low(), Math.min(high(), scaled));
    }

    boolean isOnBound(double scaled) {
        return scaled <= low() || scaled >= high();
    }

    /** Whether it is on an edge that the user chose, and not at a limit of what the number can mean. */
    boolean isOnChosenEdge(double scaled) {
        boolean stopsAtZero = unknown.from() == 0 && (key.range() != Key.Range.ANY || key.equals(Key.NAMED));
        return (scaled <= low() && !stopsAtZero)
                || (scaled >= high() && !(key.range() == Key.Range.SHARE && unknown.to() == 1));
    }
}
