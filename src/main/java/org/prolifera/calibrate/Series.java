package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.calibrate.ObservationModel.Sample;
import org.prolifera.statistics.Autocorrelation;
import org.prolifera.statistics.FTest;

/** The samples of one quantity in one experiment, in order of time, and the tests of their residuals. */
final class Series {
    /** A prediction is allowed this many of its 95% half-widths, about three standard errors, since each test is at about 1%. */
    private static final double HALF_WIDTHS_ALLOWED = 1.5;

    /** Residuals below this share of the data are the solver's own error, which is smooth and means nothing. */
    private static final double SOLVERS_ERROR = 1e-7;

    /** Less of a start's effect than this is left only by the error of the derivatives. */
    private static final double LEAST_LEFT = 1e-3;

    final ErrorSize size;

    /** The typical 95% half-width of the curve, as a share of the counts. */
    final double bandWidth;

    /** Whether the fit has left anything of these samples to test it by. */
    final boolean isTestable;

    /** The p-value of the lack-of-fit F test, against these samples' own replicates. */
    final double lackOfFit;

    /** The p-value of the stronger of two tests. */
    final double autocorrelation;

    private final List<Sample> samples;

    /** What makes a residual relative. */
    private final double unit;

    private final double errorVariance;
    private final double errorDegrees;

    /** Takes the correlation of a well's measurements, and whether the scatter goes as the count although the noise is taken as normal. */
    Series(Misfit misfit, int[] rows, double correlation, boolean scatterGrows) {
        size = ErrorSize.of(misfit, rows);
        samples = Arrays.stream(rows).mapToObj(misfit.data().samples::get).toList();
        unit = misfit.data().noise.isLogarithmic()
                ? 1
                : rootMeanSquare(samples.stream().mapToDouble(Sample::mean));
        bandWidth = rootMeanSquare(Arrays.stream(rows).mapToDouble(i -> misfit.halfWidths()[i])) / unit;
        int repeats = samples.stream().mapToInt(sample -> sample.size() - 1).sum();
        double epsilon = epsilon(correlation, scatterGrows);
        errorVariance = samples.stream().mapToDouble(Sample::pureError).sum() / repeats;
        errorDegrees = Math.max((double) repeats / rows.length, repeats * epsilon);

        // First goes what an error in a measured start would explain, and then what a prediction's uncertainty would.
        UnaryOperator<double[]> weigh =
                all -> Vectors.of(rows.length, i -> all[rows[i]] * misfit.data().weights[rows[i]]);
        List<double[]> removed = directions(misfit.starts(), weigh);
        double[] left = without(removed, weigh.apply(misfit.residuals()));
        double[] weighted = Vectors.length(left) > SOLVERS_ERROR * unit * Math.sqrt(repeats + rows.length)
                ? left
                : new double[rows.length];
        double[] allowed = weigh.apply(misfit.halfWidths());
        double[] unexplained = Vectors.of(
                rows.length,
                i -> Math.copySign(Math.max(0, Math.abs(weighted[i]) - HALF_WIDTHS_ALLOWED * allowed[i]), weighted[i]));
        autocorrelation = autocorrelation(weighted, unexplained);

        double spent =
                Arrays.stream(rows).mapToDouble(i -> misfit.leverages()[i]).sum();
        double degrees = rows.length - removed.size() - spent;
        double ratio = Vectors.dot(unexplained, unexplained) / degrees / errorVariance;
        isTestable = degrees >= 0.5;
        lackOfFit = isTestable && size.scatter().isPresent()
                ? FTest.pValue(ratio, Math.max(Math.min(1, degrees), degrees * epsilon), errorDegrees)
                : 1;
    }

    /** Orthogonal unit vectors that span what errors in the starts would do to the weighted residuals. */
    private static List<double[]> directions(List<MeasuredStart> starts, UnaryOperator<double[]> weigh) {
        List<double[]> directions = new ArrayList<>();
        for (MeasuredStart start : starts) {
            double[] direction = without(directions, weigh.apply(start.left()));
            double left = Vectors.length(start.left());
            if (left > LEAST_LEFT * Vectors.length(start.effect()) && Vectors.length(direction) > LEAST_LEFT * left) {
                directions.add(Vectors.times(1 / Vectors.length(direction), direction));
            }
        }
        return directions;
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

    /** Box's ε: the share of their degrees of freedom that the samples keep. */
    private double epsilon(double correlation, boolean scatterGrows) {
        double[] squares = samples.stream()
                .mapToDouble(sample -> (scatterGrows && unit > 0) ? Math.pow(sample.mean() / unit, 2) : 1)
                .toArray();
        return squares.length / Vectors.dot(squares, squares) / (1 + (samples.size() - 1) * correlation * correlation);
    }

    private static double autocorrelation(double[] weighted, double[] unexplained) {
        double differences = IntStream.range(1, weighted.length)
                .mapToDouble(i -> Math.pow(weighted[i] - weighted[i - 1], 2))
                .sum();
        double statistic = differences / Vectors.dot(unexplained, unexplained);
        double durbinWatson = Autocorrelation.durbinWatson(statistic, weighted.length);
        return 2 * Math.min(durbinWatson, Autocorrelation.longestRun(unexplained));
    }

    /** The typical 95% half-width of a sample's mean, as a share of the counts. There must be replicates. */
    double meanWidth() {
        return new TDistribution(errorDegrees).inverseCumulativeProbability(0.975)
                * rootMeanSquare(samples.stream().mapToDouble(sample -> Math.sqrt(errorVariance / sample.size())))
                / unit;
    }
}
