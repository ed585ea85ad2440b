package org.prolifera.model;

/** Durations whose logarithm is normal. */
final class LognormalKernel extends ContinuousKernel {
    private final double mu;
    private final double sigma;
    private final double centre;
    private final double centreScore;

    LognormalKernel(double mu, double sigma, double min, double max) {
        super(min, max);
        this.mu = Require.that(Math.abs(mu) < 600, "mu", "the logarithm of a duration (within ±600)", mu);
        this.sigma = Require.positive("sigma", sigma);
        this.centre = Math.max(min, Math.min(max, Math.exp(mu)));
        this.centreScore = centre == Math.exp(mu) ? 0 : (Math.log(centre) - mu) / sigma;
    }

    @Override
    protected double logShape(double z) {
        if (z == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // Measured from the centre, so that a narrow kernel loses no digits to log z − mu.
        double logRatio = Math.log(z / centre);
        double score = logRatio / sigma;
        return -score * (score / 2 + centreScore) - logRatio;
    }

    @Override
    protected double peak() {
        return centre;
    }

    @Override
    public Definition definition() {
        return withEnds(Definition.of("lognormal").with("mu", mu).with("sigma", sigma));
    }

    @Override
    Kernel stretched(double factor) {
        return new LognormalKernel(mu + Math.log(factor), sigma, min() * factor, max() * factor);
    }
}
