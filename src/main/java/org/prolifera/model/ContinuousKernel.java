package org.prolifera.model;

import org.jspecify.annotations.Nullable;

/**
 * A kernel with a density. A family gives only the logarithm of its shape; the normalisation is computed here, in log
 * space, so a cut that leaves a mass of e^−5000 is no special case.
 */
public abstract non-sealed class ContinuousKernel extends Kernel {
    private final double min;
    private final double max;
    private volatile @Nullable KernelQuadrature quadrature;

    /** A density on {@code [min, max]}. */
    protected ContinuousKernel(double min, double max) {
        this.min = Require.nonNegative("min", min);
        this.max = Require.that(Require.finite("max", max) > min, "max", min > 0 ? "above min" : "positive", max);
    }

    /** The logarithm of the density up to a constant. {@code z} times the density must have a single peak. */
    protected abstract double logShape(double z);

    /** A duration at or near the peak of {@code z} times the uncut density. The mean will usually do. */
    protected abstract double peak();

    @Override
    public final double min() {
        return min;
    }

    @Override
    public final double max() {
        return max;
    }

    /** Adds the ends to a family's own numbers. */
    final Definition withEnds(Definition uncut) {
        return uncut.with("min", min).with("max", max);
    }

    /** The normalised density: zero outside {@code [min, max]}. */
    public final double density(double z) {
        return z < min || z > max ? 0 : Math.exp(logShape(z) - quadrature().logMass());
    }

    /** The durations strictly inside {@code (min, max)} where the slope of the density jumps, in order. */
    public double[] corners() {
        return new double[0];
    }

    @Override
    public final KernelQuadrature quadrature() {
        KernelQuadrature known = quadrature;
        if (known == null) {
            known = quadrature(1);
            quadrature = known;
        }
        return known;
    }

    /**
     * Rules that reach further into the tails than {@link #quadrature()}.
     *
     * @param tailRatio how many times larger the integrand may be in the tails than under the peak
     */
    public KernelQuadrature quadrature(double tailRatio) {
        return new DensityFit(this, tailRatio).quadrature();
    }
}
