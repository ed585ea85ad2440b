package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The samples of one quantity in one experiment, in order of time, and the tests of their residuals. */
final class Series {
    /** A prediction is allowed this many of its 95% half-widths, about three standard errors, since each test is at about 1%. */
    private static final double DOUBT_ALLOWED = 1.5;

    /** Residuals below this share of the data are the solver's own error, which is smooth and means nothing. */
    private static final double SOLVERS_ERROR = 1e-7;

    /** The noise's variance as something outside the curve gives it. */
    record Yardstick(double variance, double freedom) {}

    final List<ObservationModel.Sample> samples;

    /** What makes a residual relative. */
    final double unit;

    private final double[] doubts;

    /** Each mean residual times the root of its sample's size, less what an error in a measured start would explain. */
    private final double[] weighted;

    /** The same, less what the doubt in a prediction would explain too. */
    private final double[] unexplained;

    /** The samples, less those that the fit has spent. */
    private final double freedom;

    Series(Misfit misfit, int[] rows) {
        samples = Arrays.stream(rows).mapToObj(misfit.data().samples::get).toList();
        UnaryOperator<double[]> weigh = all -> Arrays.stream(rows)
                .mapToDouble(
                        i -> all[i] * Math.sqrt(misfit.data().samples.get(i).size()))
                .toArray();
        unit = misfit.data().noise == Noise.LOGNORMAL
                ? 1
                : Math.sqrt(samples.stream()
                        .mapToDouble(sample -> sample.mean() * sample.mean())
                        .average()
                        .orElseThrow());
        doubts = Arrays.stream(rows).mapToDouble(i -> misfit.doubts()[i]).toArray();
        List<double[]> removed = new ArrayList<>();
        for (double[] effect : misfit.startEffects()) {
            double[] direction = without(removed, weigh.apply(effect));
            if (Vectors.length(direction) > 1e-3 * Vectors.length(effect)) {
                removed.add(Vectors.times(1 / Vectors.length(direction), direction));
            }
        }
        double[] left = without(removed, weigh.apply(misfit.residuals()));
        weighted = Vectors.length(left) > SOLVERS_ERROR * unit * Math.sqrt(size()) ? left : new double[rows.length];
        double[] allowed = weigh.apply(misfit.doubts());
        unexplained = IntStream.range(0, rows.length)
                .mapToDouble(i ->
                        Math.copySign(Math.max(0, Math.abs(weighted[i]) - DOUBT_ALLOWED * allowed[i]), weighted[i]))
                .toArray();
        freedom = rows.length
                - removed.size()
                - Arrays.stream(rows).mapToDouble(i -> misfit.leverages()[i]).sum();
    }

    private static double[] without(List<double[]> unitVectors, double[] vector) {
        double[] left = vector;
        for (double[] direction : unitVectors) {
            left = Vectors.plus(left, -Vectors.dot(left, direction), direction);
        }
        return left;
    }

    int size() {
        return samples.stream().mapToInt(ObservationModel.Sample::size).sum();
    }

    int repeats() {
        return size() - samples.size();
    }

    double pureError() {
        return samples.stream().mapToDouble(ObservationModel.Sample::pureError).sum();
    }

    /** Whether the fit has left anything of these samples to test it by. */
    boolean hasFreedom() {
        return freedom >= 0.5;
    }

    /** The share of their degrees of freedom that these samples keep if a well's measurements have this correlation: Box's ε. */
    double independence(double correlation) {
        return 1 / (1 + (samples.size() - 1) * correlation * correlation);
    }

    /** The lack-of-fit F test. */
    double lackOfFit(Yardstick noise, double independence) {
        return hasFreedom()
                ? Tails.ofVarianceRatio(
                        Vectors.dot(unexplained, unexplained) / freedom / noise.variance,
                        Math.max(Math.min(1, freedom), freedom * independence),
                        noise.freedom)
                : 1;
    }

    /** The chance of residuals so smooth, or of one sign for so long. Differences of neighbours serve as a rough yardstick. */
    double streaks() {
        double differences = 0;
        int longest = 0;
        for (int i = 0, run = 0; i < weighted.length; i++) {
            differences += i == 0 ? 0 : Math.pow(weighted[i] - weighted[i - 1], 2);
            run = unexplained[i] == 0
                    ? 0
                    : i > 0 && Math.signum(unexplained[i]) == Math.signum(unexplained[i - 1]) ? run + 1 : 1;
            longest = Math.max(longest, run);
        }
        return Math.min(
                1,
                2
                        * Math.min(
                                Tails.ofDurbinWatson(
                                        differences / Vectors.dot(unexplained, unexplained), weighted.length),
                                Tails.ofLongestRun(longest, weighted.length)));
    }

    /** The typical 95% half-width within which a sample's mean was expected, as a share of the data, given that of one measurement. */
    double resolution(double noiseHalfWidth) {
        return Math.sqrt(IntStream.range(0, doubts.length)
                        .mapToDouble(i -> doubts[i] * doubts[i]
                                + noiseHalfWidth
                                        * noiseHalfWidth
                                        / samples.get(i).size())
                        .average()
                        .orElseThrow())
                / unit;
    }
}
