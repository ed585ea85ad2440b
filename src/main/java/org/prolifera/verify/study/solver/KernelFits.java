package org.prolifera.verify.study.solver;

import com.google.gson.Gson;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.special.Erf;
import org.prolifera.fit.Durations;
import org.prolifera.fit.Family;
import org.prolifera.fit.Fit;
import org.prolifera.model.Definition;
import org.prolifera.numeric.Grid;
import org.prolifera.output.Json;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.independent.WrittenLifetime;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** Fitted kernels against likelihoods computed by other code, and against the distributions that they came from. */
public final class KernelFits {
    public static final Study STUDY = new Study("fit", (inputs, result) -> {
        judge("complete cycles", new double[0], result);
        judge("censored cells", KernelFits.CUT_SHORT, result);
        recovery(result);
    });

    /** Made up, with ties among themselves and with the censored cells, as a film's frame rate gives. */
    private static final double[] CYCLES = {21, 12, 14, 14, 15, 16, 16, 16, 18, 19, 9, 24, 24, 29, 37, 11};

    private static final double[] CUT_SHORT = {16, 8, 24, 24, 30, 42};

    /** The simplex stops when its parameters agree to 1e-8, and the library's digamma is good to the same. */
    private static final double LIKELIHOOD_LIMIT = 1e-6;

    /** Two evaluations of special functions that are each good to about 1e-12. */
    private static final double FIGURE_LIMIT = 1e-9;

    /** Evenly spread quantiles have no sampling noise. What is left is their grid, of 1000 points. */
    private static final double RECOVERY_LIMIT = 0.01;

    private KernelFits() {}

    private static void judge(String data, double[] censored, StudyResult result) {
        Map<String, Double> misses = new TreeMap<>();
        Maximum gain = new Maximum();
        for (Family family : Family.values()) {
            Fit fit = family.fit(Durations.of(CYCLES, censored));
            WrittenLifetime written = new WrittenLifetime(
                    new Gson().fromJson(Json.definition(fit.kernel().definition()), Map.class));
            double likelihood = written.logLikelihood(CYCLES, censored);
            int parameters = family == Family.HYPOEXPONENTIAL ? 3 : 2;
            Map.of(
                            "logLikelihood", Distance.relative(fit.logLikelihood(), likelihood),
                            "aic", Distance.relative(fit.aic(), 2 * parameters - 2 * likelihood),
                            "mean", Distance.relative(fit.mean(), written.mean()),
                            "ksDistance", Distance.relative(fit.distance(), distance(written, censored)),
                            "max", written.survival(written.max()) <= 1e-6 ? 0.0 : 1)
                    .forEach((figure, miss) -> misses.merge(figure, miss, Math::max));
            for (WrittenLifetime neighbour : written.neighbours()) {
                gain.see(Math.max(0, neighbour.logLikelihood(CYCLES, censored) - likelihood), 0);
            }
        }
        Map.Entry<String, Double> worst = Collections.max(misses.entrySet(), Map.Entry.comparingByValue());
        result.expect("The figures of each fit are right, with " + data)
                .atMost(worst.getValue(), FIGURE_LIMIT, "worst is " + worst.getKey());
        result.expect("Each family's fit is a maximum, with " + data)
                .atMost(gain.value(), LIKELIHOOD_LIMIT, "the most that a neighbour gains in log-likelihood");
    }

    /** Kolmogorov's distance from the Kaplan–Meier estimate. A cell censored at a division's time was still at risk. */
    private static double distance(WrittenLifetime fitted, double[] censored) {
        double undivided = 1;
        double distance = 0;
        for (double time : Arrays.stream(CYCLES).distinct().sorted().toArray()) {
            double before = undivided;
            long atRisk = DoubleStream.concat(Arrays.stream(CYCLES), Arrays.stream(censored))
                    .filter(t -> t >= time)
                    .count();
            undivided *=
                    1 - (double) Arrays.stream(CYCLES).filter(t -> t == time).count() / (double) atRisk;
            double survival = fitted.survival(time);
            distance = Math.max(distance, Math.max(Math.abs(survival - before), Math.abs(survival - undivided)));
        }
        return distance;
    }

    private static void recovery(StudyResult result) {
        double[] shares = Grid.even(0.5 / 1000, 1 - 0.5 / 1000, 999);
        double[] gamma = Grid.map(shares, new GammaDistribution(9, 1 / 0.45)::inverseCumulativeProbability);
        recover(Family.GAMMA, gamma, Map.of("shape", 9.0, "rate", 0.45), result);
        double[] lognormal = Grid.map(shares, share -> Math.exp(3 + 0.3 * Math.sqrt(2) * Erf.erfInv(2 * share - 1)));
        recover(Family.LOGNORMAL, lognormal, Map.of("mu", 3.0, "sigma", 0.3), result);
    }

    private static void recover(Family family, double[] cycles, Map<String, Double> truth, StudyResult result) {
        double filmEnd = 23;
        double[] divided =
                Arrays.stream(cycles).filter(cycle -> cycle < filmEnd).toArray();
        Durations seen = Durations.of(divided, Grid.map(new double[cycles.length - divided.length], any -> filmEnd));
        Definition found = family.fit(seen).kernel().definition();
        double miss = truth.entrySet().stream()
                .mapToDouble(known -> Distance.relative(found.number(known.getKey()), known.getValue()))
                .reduce(0, Math::max);
        String censored = seen.censored().length + " of " + cycles.length + " cells censored";
        result.expect("A known " + family.key() + " is recovered from a film that ends early")
                .atMost(miss, RECOVERY_LIMIT, "relative error of its parameters, with " + censored);
    }
}
