package org.prolifera.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the data say of one number.
 *
 * @param scenario the one that it belongs to; empty if all share it
 * @param standardError from s²(JᵀJ)⁻¹, on the number's own scale; empty where that is singular
 * @param lower the end of the 95% profile-likelihood interval; empty if the data set none within the range
 * @param upper the other end, likewise
 * @param isConfounded whether other unknowns can undo its effect, so that its value is one of many that fit alike
 * @param profile the least sum of squares at some of its values, in order
 */
public record Estimate(
        Unknown unknown,
        Optional<String> scenario,
        double value,
        OptionalDouble standardError,
        OptionalDouble lower,
        OptionalDouble upper,
        boolean isConfounded,
        List<ProfilePoint> profile) {

    /**
     * The best fit with this number held at a value.
     *
     * @param values of every estimate there, in the result's order
     */
    public record ProfilePoint(double value, double rss, List<Double> values) {}

    /** Its key, and its scenario if it has one. */
    public String name() {
        return unknown.key() + scenario.map(id -> " of " + id).orElse("");
    }

    /** Whether the best fit lies on an edge of its range. */
    public boolean isOnBound() {
        return value == unknown.from() || value == unknown.to();
    }

    /** Whether the data bound it on both sides. */
    public boolean isDetermined() {
        return lower.isPresent() && upper.isPresent();
    }
}
