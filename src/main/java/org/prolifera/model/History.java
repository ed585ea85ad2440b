package org.prolifera.model;

import java.util.Map;
import java.util.OptionalDouble;

/** A population's density up to time zero. */
public abstract sealed class History permits ExponentialHistory, TabulatedHistory {
    History() {}

    /** The same density at all past times. */
    public static History constant(double value) {
        return new ExponentialHistory(value, 0, true);
    }

    /** {@code value · exp(rate · t)}. */
    public static History exponential(double value, double rate) {
        return new ExponentialHistory(value, rate, false);
    }

    /** Straight lines through the given points, whose times must be in order and reach zero. A time that is given twice is a jump, and has the later density. */
    public static History tabulated(double[] times, double[] densities) {
        return new TabulatedHistory(new Polyline(times, densities));
    }

    /** The density at a time that is not positive. */
    public abstract double at(double time);

    /** The constant relative rate of growth, if the history has one. */
    public abstract OptionalDouble exponentialRate();

    /** The times strictly inside {@code (−reach, 0)} where the slope jumps, in order. */
    public double[] corners(double reach) {
        return new double[0];
    }

    /** The times in {@code [−reach, 0]} at which the density itself jumps, in order. */
    public double[] jumps(double reach) {
        return new double[0];
    }

    /** Times from {@code −reach} to 0, between neighbours of which the history is a polynomial of degree 11. */
    public abstract double[] cuts(double reach);

    /** The largest density between two times. */
    public final double largest(double from, double to) {
        double largest = Math.max(at(from), at(to));
        for (double corner : corners(-from)) {
            largest = corner < to ? Math.max(largest, at(corner)) : largest;
        }
        for (double jump : jumps(-from)) {
            largest = jump > from && jump <= to ? Math.max(largest, at(Math.nextDown(jump))) : largest;
        }
        return largest;
    }

    /** The same history with every time and every density multiplied by a factor. */
    public abstract History scaled(double timeFactor, double densityFactor);

    /** The keys and values that describe this history in a scenario file, {@code type} first. */
    public Map<String, String> parameters() {
        return definition().parameters();
    }

    /** Its type and its numbers. */
    public abstract Definition definition();

    abstract boolean isPositive(double reach);

    /** Refuses a history that cannot be evaluated as far back as a kernel looks. */
    abstract void requireReach(double reach);

    /** The history as it is written in a scenario file. */
    @Override
    public final String toString() {
        return Keys.inline(parameters());
    }
}
