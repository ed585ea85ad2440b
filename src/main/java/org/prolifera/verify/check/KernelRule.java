package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.complex.Complex;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;

/** A plain composite Gauss rule on a kernel's own density. It shares no weights with the solvers or the spectra. */
record KernelRule(double[] durations, double[] masses) {
    private static final int POINTS = 16;
    static final GaussIntegrator GAUSS = new GaussIntegrator(new LegendreRuleFactory().getRule(POINTS));

    /** The rule integrates e^(−λz) to rounding over a panel on which |λz| changes by this much. */
    private static final double PHASE_PER_PANEL = 10;

    /** With a panel edge at each of some durations, where the integrand has a corner or needs more points. */
    static KernelRule of(Kernel kernel, DoubleStream breaks) {
        double[] cuts = kernel.quadrature().cuts();
        double from = kernel.quadrature().from();
        if (!(kernel instanceof ContinuousKernel continuous) || cuts.length < 2) {
            return new KernelRule(new double[] {from}, new double[] {1});
        }
        double[] edges = DoubleStream.concat(
                        Arrays.stream(cuts), breaks.filter(z -> z > cuts[0] && z < cuts[cuts.length - 1]))
                .sorted()
                .toArray();
        double[] durations = new double[(edges.length - 1) * POINTS + 1];
        double[] masses = new double[durations.length];
        double total = 0;
        for (int i = 0; i < durations.length - 1; i++) {
            double half = (edges[i / POINTS + 1] - edges[i / POINTS]) / 2;
            durations[i] = edges[i / POINTS] + half * (1 + GAUSS.getPoint(i % POINTS));
            masses[i] = half * GAUSS.getWeight(i % POINTS) * continuous.density(durations[i]);
            total += masses[i];
        }
        // A density that is infinite at zero has mass below the first cut.
        durations[durations.length - 1] = from;
        masses[durations.length - 1] = from < cuts[0] ? 1 - total : 0;
        return new KernelRule(durations, masses);
    }

    /** Fit for e^(−λz) with |λ| up to a modulus and a real part of at least a decay, both per time unit. */
    static KernelRule forExponentials(Kernel kernel, double modulus, double decay) {
        double from = kernel.quadrature().from();
        double span = Math.min(kernel.quadrature().to() - from, 50 / decay);
        double width = PHASE_PER_PANEL / modulus;
        return of(kernel, IntStream.rangeClosed(1, (int) (span / width)).mapToDouble(i -> from + i * width));
    }

    double mean(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < durations.length; i++) {
            sum += masses[i] * function.applyAsDouble(durations[i]);
        }
        return sum;
    }

    Complex laplace(Complex rate) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < durations.length; i++) {
            double size = masses[i] * Math.exp(-rate.getReal() * durations[i]);
            real += size * Math.cos(rate.getImaginary() * durations[i]);
            imaginary -= size * Math.sin(rate.getImaginary() * durations[i]);
        }
        return new Complex(real, imaginary);
    }

    static double laplace(Kernel kernel, double rate) {
        return forExponentials(kernel, rate, rate).mean(z -> Math.exp(-rate * z));
    }
}
