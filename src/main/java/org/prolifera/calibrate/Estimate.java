package org.prolifera.calibrate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.prolifera.text.Words;

/**
 * What the data say of one number.
 *
 * @param scenario the one that it belongs to; empty if all share it
 * @param standardError from s²(JᵀJ)⁻¹, on the number's own scale, with any unknown on its bound held there; empty for
 *     such a one, where that is singular, and where it would contradict the interval
 * @param lower the end of the 95% profile-likelihood interval; empty if the data set none within the range
 * @param upper the other end, likewise
 * @param isConfounded whether other unknowns can undo its effect, so that its value is one of many that fit alike
 * @param profile the least sum of squares at some of its values, in order
 * @param group the values of its unknown's {@code per} columns; empty if all arms share it
 * @param acrossWells a 95% interval that takes each well as one draw, within the range; empty where wells are unknown or too few
 */
public record Estimate(
        Unknown unknown,
        Optional<String> scenario,
        double value,
        OptionalDouble standardError,
        OptionalDouble lower,
        OptionalDouble upper,
        boolean isConfounded,
        List<ProfilePoint> profile,
        Map<String, String> group,
        Optional<Interval> acrossWells) {
    /** One of no group, whose wells are not known. */
    public Estimate(
            Unknown unknown,
            Optional<String> scenario,
            double value,
            OptionalDouble standardError,
            OptionalDouble lower,
            OptionalDouble upper,
            boolean isConfounded,
            List<ProfilePoint> profile) {
        this(unknown, scenario, value, standardError, lower, upper, isConfounded, profile, Map.of(), Optional.empty());
    }

    /** An interval whose ends are empty where it reaches those of the range searched. */
    public record Ends(OptionalDouble lower, OptionalDouble upper) {
        /** Whether it has both. */
        public boolean isClosed() {
            return lower.isPresent() && upper.isPresent();
        }
    }

    /** The one to quote: it holds both the profile interval and the one across wells. */
    public Ends interval() {
        double low = acrossWells.map(Interval::lower).orElse(Double.POSITIVE_INFINITY);
        double high = acrossWells.map(Interval::upper).orElse(Double.NEGATIVE_INFINITY);
        DoubleStream below = lower.stream().map(end -> Math.min(end, low)).filter(end -> end > unknown.from());
        DoubleStream above = upper.stream().map(end -> Math.max(end, high)).filter(end -> end < unknown.to());
        return new Ends(below.findAny(), above.findAny());
    }

    /** The two ends of an interval. */
    public record Interval(double lower, double upper) {}

    /**
     * The best fit with this number held at a value.
     *
     * @param values of every estimate there, in the result's order
     */
    public record ProfilePoint(double value, double rss, List<Double> values) {}

    /** Its key, and its scenario and its group if it has them. */
    public String name() {
        return name(unknown, scenario, group);
    }

    static String name(Unknown unknown, Optional<String> scenario, Map<String, String> group) {
        return unknown.key()
                + scenario.map(id -> " of " + id).orElse("")
                + (group.isEmpty() ? "" : " (" + Words.pairs(group) + ")");
    }

    /** Whether the best fit lies on an edge of its range. */
    public boolean isOnBound() {
        return value == unknown.from() || value == unknown.to();
    }

    /** Whether its profile bounds it on both sides. */
    public boolean isDetermined() {
        return lower.isPresent() && upper.isPresent();
    }
}
