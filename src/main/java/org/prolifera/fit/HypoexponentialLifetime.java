package org.prolifera.fit;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.special.Gamma;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;

/**
 * Equal quick phases and one slower phase. Durations cannot tell many free rates apart, and this member of the family
 * keeps what they can show: a minimum time, and a long tail.
 */
record HypoexponentialLifetime(int quickPhases, double quickRate, double slowRate) implements Lifetime {
    private static final int MOST_QUICK_PHASES = 199;

    static HypoexponentialLifetime fit(Durations data) {
        GammaLifetime gamma = GammaLifetime.fit(data);
        Map<Integer, HypoexponentialLifetime> tried = new TreeMap<>();
        ToDoubleFunction<Integer> score =
                phases -> data.searchedLogLikelihood(tried.computeIfAbsent(phases, k -> fit(data, k, gamma)));
        int best = (int) Math.max(1, Math.min(MOST_QUICK_PHASES, gamma.shape()));
        for (int stride = 64; stride >= 1; ) {
            int before = best;
            for (int phases : new int[] {Math.max(1, before - stride), Math.min(MOST_QUICK_PHASES, before + stride)}) {
                best = score.applyAsDouble(phases) > score.applyAsDouble(best) ? phases : best;
            }
            stride = best == before ? stride / 2 : stride;
        }
        return Objects.requireNonNull(tried.get(best));
    }

    /** The second parameter enters squared, so that the slow phase can be as quick as the others but no quicker. */
    private static HypoexponentialLifetime fit(Durations data, int phases, GammaLifetime gamma) {
        return data.mostLikely(
                p -> {
                    double longer = 1 + p[1] * p[1];
                    double quickRate = (phases + longer) / Math.exp(p[0]);
                    return new HypoexponentialLifetime(phases, quickRate, quickRate / longer);
                },
                Math.log(gamma.mean()),
                Math.sqrt(phases / Math.sqrt(gamma.shape())));
    }

    @Override
    public double logDensity(double t) {
        double excess = (quickRate - slowRate) * t;
        if (excess > quickPhases) {
            return Math.log(slowRate)
                    - slowRate * t
                    - quickPhases * Math.log1p(-slowRate / quickRate)
                    + Math.log(Gamma.regularizedGammaP(quickPhases, excess));
        }
        // Kummer's series, which stays exact as the two rates meet.
        double sum = 1;
        double term = 1;
        for (int n = 1; term > 1e-17 * sum; n++) {
            term *= excess / (quickPhases + n);
            sum += term;
        }
        return Math.log(slowRate * sum)
                + quickPhases * Math.log(quickRate * t)
                - quickRate * t
                - Gamma.logGamma(quickPhases + 1.0);
    }

    @Override
    public double logSurvival(double t) {
        double inQuick = GammaLifetime.logUpperGamma(quickPhases, quickRate * t);
        double inSlow = logDensity(t) - Math.log(slowRate);
        return Math.max(inQuick, inSlow) + Math.log1p(Math.exp(-Math.abs(inQuick - inSlow)));
    }

    @Override
    public double mean() {
        return quickPhases / quickRate + 1 / slowRate;
    }

    @Override
    public ContinuousKernel kernel(double max) {
        double[] rates = new double[quickPhases + 1];
        Arrays.setAll(rates, phase -> phase == 0 ? slowRate : quickRate);
        return Kernel.hypoexponential(rates, 0, max);
    }
}
