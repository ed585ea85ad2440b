package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;

/** A fitted distribution of durations before it is cut, rebuilt from the kernel that {@code fit} prints. */
public final class WrittenLifetime {
    private final Section kernel;

    public WrittenLifetime(Map<?, ?> kernel) {
        this.kernel = new Section(kernel);
    }

    public double max() {
        return kernel.number("max");
    }

    public double mean() {
        return kernel.has("mu")
                ? new LogNormalDistribution(kernel.number("mu"), kernel.number("sigma")).getNumericalMean()
                : SmoothShape.of(kernel).centre();
    }

    public double survival(double duration) {
        if (kernel.has("rates")) {
            // A cell that has not divided is in one of the phases, which it leaves at that phase's rate.
            double[] rates = kernel.numbers("rates");
            return IntStream.range(0, rates.length)
                    .mapToDouble(i ->
                            Math.exp(new HypoexponentialDensity(Arrays.copyOf(rates, i + 1)).logDensity(duration))
                                    / rates[i])
                    .sum();
        }
        RealDistribution distribution = kernel.has("mu")
                ? new LogNormalDistribution(kernel.number("mu"), kernel.number("sigma"))
                : new GammaDistribution(kernel.number("shape"), 1 / kernel.number("rate"));
        return 1 - distribution.cumulativeProbability(duration);
    }

    public double logLikelihood(double[] completed, double[] censored) {
        return Arrays.stream(completed).map(SmoothShape.of(kernel).logDensity()).sum()
                + Arrays.stream(censored).map(time -> Math.log(survival(time))).sum();
    }

    /** Members of the same family close by: each free number moved a little, and each whole one by 1. */
    public List<WrittenLifetime> neighbours() {
        List<Section> changes = new ArrayList<>();
        for (int sign : new int[] {-1, 1}) {
            double factor = 1 + sign * 1e-3;
            if (kernel.has("mu")) {
                changes.add(kernel.with("mu", kernel.number("mu") + sign * 1e-3));
                changes.add(kernel.with("sigma", kernel.number("sigma") * factor));
            } else if (kernel.has("shape")) {
                double shape = kernel.number("shape");
                double other = kernel.word("type").equals("erlang") ? Math.max(1, shape + sign) : shape * factor;
                changes.add(kernel.with("rate", kernel.number("rate") * factor));
                changes.add(kernel.with("shape", other).with("rate", kernel.number("rate") * other / shape));
            } else {
                double[] rates = kernel.numbers("rates");
                int quick = rates.length - 1;
                int other = Math.max(1, Math.min(199, quick + sign));
                changes.add(phases(Math.min(rates[1], rates[0] * factor), quick, rates[1]));
                changes.add(phases(rates[0], quick, Math.max(rates[0], rates[1] * factor)));
                changes.add(phases(rates[0], other, Math.max(rates[0], rates[1] * other / quick)));
            }
        }
        return changes.stream()
                .map(moved -> new WrittenLifetime(moved.entries()))
                .toList();
    }

    private Section phases(double slowRate, int quick, double quickRate) {
        List<Double> rates = new ArrayList<>(Collections.nCopies(quick, quickRate));
        rates.add(0, slowRate);
        return kernel.with("rates", rates);
    }
}
