package org.prolifera.model;

/** All of the mass at one duration. */
final class DiscreteKernel extends Kernel {
    private final double delay;

    DiscreteKernel(double delay) {
        this.delay = Require.nonNegative("delay", delay);
    }

    @Override
    public double min() {
        return delay;
    }

    @Override
    public double max() {
        return delay;
    }

    @Override
    public KernelQuadrature quadrature() {
        return KernelQuadrature.pointMass(delay, 0);
    }

    @Override
    public Definition definition() {
        return Definition.of("discrete").with("delay", delay);
    }

    @Override
    Kernel stretched(double factor) {
        return new DiscreteKernel(delay * factor);
    }
}
