package org.prolifera.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A density made of straight lines: the uniform and the tabulated kernels. Its rules are exact. */
final class PiecewiseLinearKernel extends ContinuousKernel {
    private final double[] durations;
    private final @Nullable Polyline table;

    private PiecewiseLinearKernel(double[] durations, @Nullable Polyline table) {
        super(durations[0], durations[durations.length - 1]);
        this.durations = durations;
        this.table = table;
    }

    static PiecewiseLinearKernel flat(double min, double max) {
        return new PiecewiseLinearKernel(new double[] {min, max}, null);
    }

    static PiecewiseLinearKernel through(double[] durations, double[] densities) {
        Polyline table = new Polyline(durations, densities);
        Arrays.stream(table.jumps())
                .forEach(duration -> Require.that(false, "file", "increasing in its first column", duration));
        Require.that(table.first() >= 0, "file", "free of negative durations", table.first());
        Require.that(Arrays.stream(densities).anyMatch(density -> density > 0), "file", "positive somewhere", 0);
        return new PiecewiseLinearKernel(table.x(), table);
    }

    private double unnormalised(double z) {
        return table == null ? 1 : table.at(z);
    }

    @Override
    protected double logShape(double z) {
        return Math.log(unnormalised(z));
    }

    @Override
    protected double peak() {
        return mean();
    }

    @Override
    public double[] corners() {
        return Arrays.copyOfRange(durations, 1, durations.length - 1);
    }

    @Override
    public KernelQuadrature quadrature(double tailRatio) {
        double[][] lines = new double[durations.length - 1][];
        for (int i = 0; i < lines.length; i++) {
            double left = unnormalised(durations[i]);
            double right = unnormalised(durations[i + 1]);
            lines[i] = new double[] {(left + right) / 2, (right - left) / 2};
        }
        return new KernelQuadrature(durations, lines, 0, 0);
    }

    @Override
    public Definition definition() {
        return table == null ? withEnds(Definition.of("uniform")) : table.definition();
    }

    @Override
    Kernel stretched(double factor) {
        if (table == null) {
            return flat(min() * factor, max() * factor);
        }
        Polyline stretched = table.scaled(factor, 1);
        return new PiecewiseLinearKernel(stretched.x(), stretched);
    }
}
