package org.prolifera.model;

import java.util.Map;

/** A distribution of cell-cycle durations, with mass 1 on {@code [min, max]}. */
public abstract sealed class Kernel permits DiscreteKernel, ContinuousKernel {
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
