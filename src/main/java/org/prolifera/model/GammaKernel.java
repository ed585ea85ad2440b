package org.prolifera.model;

/** The gamma family, of which the Erlang densities are the members with a whole shape. */
final class GammaKernel extends ContinuousKernel {
    private final String type;
    private final double shape;
    private final double rate;
    private final double centre;

    GammaKernel(String type, double shape, double rate, double min, double max) {
        super(min, max);
        this.type = type;
        this.shape = Require.positive("shape", shape);
        this.rate = Require.positive("rate", rate);
        this.centre = Math.max(min, Math.min(max, shape / rate));
    }

    @Override
    protected double logShape(double z) {
        // Measured from the centre, because (shape − 1) log z and rate z are both huge and nearly cancel.
        double offset = z - centre;
        double logRatio = Math.abs(offset) < centre / 2 ? Math.log1p(offset / centre) : Math.log(z / centre);
        return (shape == 1 ? 0 : (shape - 1) * logRatio) - rate * offset;
    }

    @Override
    protected double peak() {
        return centre;
    }

    @Override
    public Definition definition() {
        return withEnds(Definition.of(type).with("shape", shape).with("rate", rate));
    }

    @Override
    Kernel stretched(double factor) {
        return new GammaKernel(type, shape, rate / factor, min() * factor, max() * factor);
    }
}
