package org.prolifera.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.prolifera.numeric.Grid;

/**
 * A likelihood ratio test of whether a standard deviation grows as a power of the size.
 *
 * @param ratio the standard deviation at the largest size over that at the smallest
 */
public record Heteroscedasticity(boolean isTestable, boolean isFound, double ratio) {
    /** The root of the statistic that even noise passes about once in 150 times. */
    private static final double CRITICAL = 2.6;

    /** A smaller ratio does an interval no harm. */
    private static final double NOTABLE = 2;

    public static final int LEAST_DEGREES = 5;

    /** A sum of squared deviations at one size, and its degrees of freedom. */
    public record Scatter(double size, double squares, int degrees) {}

    public static Heteroscedasticity of(List<Scatter> scatters) {
        DoubleSummaryStatistics sizes =
                scatters.stream().mapToDouble(Scatter::size).summaryStatistics();
        double span = sizes.getMax() / sizes.getMin();
        if (scatters.stream().mapToInt(Scatter::degrees).sum() < LEAST_DEGREES || !(span > NOTABLE)) {
            return new Heteroscedasticity(false, false, 1);
        }
        double power = Arrays.stream(Grid.even(0, 1.2, 12))
                .boxed()
                .min(Comparator.comparingDouble(one -> deviance(scatters, one)))
                .orElseThrow();
        double ratio = Math.pow(span, power);
        return new Heteroscedasticity(
                true,
                deviance(scatters, 0) - deviance(scatters, power) > CRITICAL * CRITICAL && ratio > NOTABLE,
                ratio);
    }

    private static double deviance(List<Scatter> scatters, double power) {
        double squares = 0;
        double logs = 0;
        int degrees = 0;
        for (Scatter one : scatters) {
            squares += one.squares * Math.pow(one.size, -2 * power);
            logs += 2 * power * one.degrees * Math.log(one.size);
            degrees += one.degrees;
        }
        return degrees * Math.log(squares) + logs;
    }
}
