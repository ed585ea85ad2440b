package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.statistics.Autocorrelation;
import org.prolifera.statistics.FTest;

/** The samples of one quantity in one experiment, in order of time, and the tests of their residuals. */
final class Series {
    /** A prediction is allowed this many of its 95% half-widths, about three standard errors, since each test is at about 1%. */
    private static final double HALF_WIDTHS_ALLOWED = 1.5;

    /** Residuals below this share of the data are the solver's own error, which is smooth and means nothing. */
    private static final double SOLVERS_ERROR = 1e-7;

    final ErrorSize size;

    /** The typical 95% half-width of the curve, as a share of the counts. */
    final double bandWidth;

    private final List<ObservationModel.Sample> samples;

    /** What makes a residual relative. */
    private final double unit;

    /** Each mean residual times the root of its sample's size, less what an error in a measured start would explain. */
    private final double[] weighted;

    /** The same, less what the uncertainty of a prediction would explain too. */
    private final double[] unexplained;

    /** Of the misfit: the samples, less those that the fit has spent. */
    private final double degreesOfFreedom;

    private final int repeats;

    private final double errorVariance;

    Series(Misfit misfit, int[] rows) {
        size = ErrorSize.of(misfit, rows);
        samples = Arrays.stream(rows).mapToObj(misfit.data().samples::get).toList();
        repeats = samples.stream().mapToInt(sample -> sample.size() - 1).sum();
        errorVariance =
                samples.stream().mapToDouble(ObservationModel.Sample::pureError).sum() / repeats;
        unit = misfit.data().noise.isLogarithmic()
                ? 1
                : rootMeanSquare(samples.stream().mapToDouble(ObservationModel.Sample::mean));
        bandWidth = rootMeanSquare(Arrays.stream(rows).mapToDouble(i -> misfit.halfWidths()[i])) / unit;
        UnaryOperator<double[]> weigh = all ->
                Vectors.of(rows.length, i -> all[rows[i]] * samples.get(i).weight());
        List<double[]> removed = new ArrayList<>();
        for (double[] effect : misfit.startEffects()) {
            double[] direction = without(removed, weigh.apply(effect));
            if (Vectors.length(direction) > 1e-3 * Vectors.length(effect)) {
                removed.add(Vectors.times(1 / Vectors.length(direction), direction));
            }
        }
        double[] left = without(removed, weigh.apply(misfit.residuals()));
        weighted = Vectors.length(left) > SOLVERS_ERROR * unit * Math.sqrt(repeats + rows.length)
                ? left
                : new double[rows.length];
        double[] allowed = weigh.apply(misfit.halfWidths());
        unexplained = Vectors.of(
                rows.length,
                i -> Math.copySign(Math.max(0, Math.abs(weighted[i]) - HALF_WIDTHS_ALLOWED * allowed[i]), weighted[i]));
        degreesOfFreedom = rows.length
                - removed.size()
                - Arrays.stream(rows).mapToDouble(i -> misfit.leverages()[i]).sum();
    }

    private static double rootMeanSquare(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }

    private static double[] without(List<double[]> unitVectors, double[] vector) {
        double[] left = vector;
        for (double[] direction : unitVectors) {
            left = Vectors.plus(left, -Vectors.dot(left, direction), direction);
        }
        return left;
    }

    /** Whether the fit has left anything of these samples to test it by. */
    boolean isTestable() {
        return degreesOfFreedom >= 0.5;
    }

    /**
     * Box's ε: the share of their degrees of freedom that the samples keep, if a well's measurements have some correlation, and
     * if the scatter goes as the count although the noise is taken as normal.
     */
    double epsilon(double correlation, boolean scatterGrows) {
        double[] squares = samples.stream()
                .mapToDouble(sample -> (scatterGrows && unit > 0) ? Math.pow(sample.mean() / unit, 2) : 1)
                .toArray();
        return squares.length / Vectors.dot(squares, squares) / (1 + (samples.size() - 1) * correlation * correlation);
    }

    private double errorDegrees(double epsilon) {
        return Math.max((double) repeats / samples.size(), repeats * epsilon);
    }

    /** The p-value of the lack-of-fit F test, against these samples' own replicates. */
    double lackOfFit(double epsilon) {
        return isTestable() && size.scatter().isPresent()
                ? FTest.pValue(
                        Vectors.dot(unexplained, unexplained) / degreesOfFreedom / errorVariance,
                        Math.max(Math.min(1, degreesOfFreedom), degreesOfFreedom * epsilon),
                        errorDegrees(epsilon))
                : 1;
    }

    /** The p-value of the stronger of two tests. */
    double autocorrelation() {
        double differences = IntStream.range(1, weighted.length)
                .mapToDouble(i -> Math.pow(weighted[i] - weighted[i - 1], 2))
                .sum();
        double statistic = differences / Vectors.dot(unexplained, unexplained);
        double durbinWatson = Autocorrelation.durbinWatson(statistic, weighted.length);
        return 2 * Math.min(durbinWatson, Autocorrelation.longestRun(unexplained));
    }

    /** The typical 95% half-width of a sample's mean, as a share of the counts. There must be replicates. */
    double meanWidth(double epsilon) {
        return new TDistribution(errorDegrees(epsilon)).inverseCumulativeProbability(0.975)
                * rootMeanSquare(samples.stream().mapToDouble(sample -> Math.sqrt(errorVariance / sample.size())))
                / unit;
    }
}
