package org.prolifera.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;

/** A distribution of cell-cycle durations, with mass 1 on {@code [min, max]}. */
public abstract sealed class Kernel permits DiscreteKernel, ContinuousKernel {
    /** A tail that has fallen by so many e-folds holds 4e-18 of the mass. */
    private static final double TAIL_FOLDS = 40;

    Kernel() {}

    /** An Erlang density, cut to {@code [min, max]}. */
    public static ContinuousKernel erlang(double shape, double rate, double min, double max) {
        Require.that(shape >= 1 && shape == Math.rint(shape), "shape", "a whole number from 1 (or use gamma)", shape);
        return new GammaKernel("erlang", shape, rate, min, max);
    }

    /** A gamma density, cut to {@code [min, max]}. */
    public static ContinuousKernel gamma(double shape, double rate, double min, double max) {
        return new GammaKernel("gamma", shape, rate, min, max);
    }

    /** A log-normal density, cut to {@code [min, max]}; {@code mu} and {@code sigma} describe the logarithm. */
    public static ContinuousKernel lognormal(double mu, double sigma, double min, double max) {
        return new LognormalKernel(mu, sigma, min, max);
    }

    /** A gamma density with this mean and standard deviation before it is cut. An infinite max cuts off under 1e-16 of it. */
    public static ContinuousKernel gammaWithMean(double mean, double sd, double min, double max) {
        double ratio = Require.positive("mean", mean) / Require.positive("sd", sd);
        Require.that(ratio > 1e-10 && ratio < 1e100, "sd", "nearer the mean in size", sd);
        double shape = ratio * ratio;
        // Chernoff's bound: the mass beyond x times the mean is below exp(−shape (x − 1 − ln x)).
        double depth = TAIL_FOLDS / shape + Math.max(0, min / mean - 1);
        return gamma(shape, shape / mean, min, orBeyond(max, mean * (1 + depth + Math.sqrt(2 * depth))));
    }

    /** The same for a log-normal density. */
    public static ContinuousKernel lognormalWithMean(double mean, double sd, double min, double max) {
        double ratio = Require.positive("mean", mean) / Require.positive("sd", sd);
        Require.that(ratio > 1e-10 && ratio < 1e100, "sd", "nearer the mean in size", sd);
        double variance = Math.log1p(1 / (ratio * ratio));
        double mu = Math.log(mean) - variance / 2;
        double beyond = Math.hypot(Math.sqrt(2 * TAIL_FOLDS * variance), Math.max(0, Math.log(min) - mu));
        return lognormal(mu, Math.sqrt(variance), min, orBeyond(max, Math.exp(mu + beyond)));
    }

    private static double orBeyond(double max, double negligible) {
        MathContext threeDigits = new MathContext(3, RoundingMode.UP);
        boolean isOpen = max == Double.POSITIVE_INFINITY && Double.isFinite(negligible);
        return isOpen ? new BigDecimal(negligible).round(threeDigits).doubleValue() : max;
    }

    /** The sum of exponential phases with the given rates, which may be equal, cut to {@code [min, max]}. */
    public static ContinuousKernel hypoexponential(double[] rates, double min, double max) {
        return new HypoexponentialKernel(rates, min, max);
    }

    /** Every duration from {@code min} to {@code max} equally likely. */
    public static ContinuousKernel uniform(double min, double max) {
        return PiecewiseLinearKernel.flat(min, max);
    }

    /** Straight lines through the given points, whose durations must increase. */
    public static ContinuousKernel tabulated(double[] durations, double[] densities) {
        return PiecewiseLinearKernel.through(durations, densities);
    }

    /** One fixed duration, which may be zero. */
    public static Kernel discrete(double delay) {
        return new DiscreteKernel(delay);
    }

    /** The shortest possible duration. */
    public abstract double min();

    /** The longest possible duration: the paper's U. */
    public abstract double max();

    /** The mean duration. */
    public final double mean() {
        return quadrature().mean();
    }

    /** Rules for integrating against this kernel, good to about 1e-13 of its mass. */
    public abstract KernelQuadrature quadrature();

    /** The keys and values that describe this kernel in a scenario file, {@code type} first. */
    public Map<String, String> parameters() {
        return definition().parameters();
    }

    /** Its type and its numbers. */
    public abstract Definition definition();

    /** The same kernel with every duration multiplied by a factor. */
    abstract Kernel stretched(double factor);

    /** The kernel as it is written in a scenario file. */
    @Override
    public final String toString() {
        return Keys.inline(parameters());
    }
}
