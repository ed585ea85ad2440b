package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/**
 * A kernel of mass 1, as polynomial panels in order of duration and at most one point mass.
 *
 * @param density straight from its formula, not from the panels
 */
record WrittenKernel(
        List<Panel> panels, double pointAt, double pointMass, DoubleUnaryOperator density, double min, double max) {

    /** The density between two durations, as a Chebyshev series. */
    record Panel(double from, double to, double[] series) {
        /** By an offset from the panel's start, which keeps its digits in a narrow kernel. */
        double at(double offset) {
            return Chebyshev.value(series, offset / (to - from));
        }

        boolean isLine() {
            return series.length <= 2;
        }

        private double mass() {
            double mass = 0;
            for (int k = 0; k < series.length; k += 2) {
                mass += series[k] / (1 - k * k);
            }
            return mass * (to - from);
        }
    }

    static WrittenKernel of(
            Section kernel, BiFunction<String, String, double[][]> tables, DoubleUnaryOperator tailRatioWithin) {
        return switch (kernel.word("type")) {
            case "discrete" -> point(kernel.number("delay"), kernel.number("delay"), kernel.number("delay"));
            case "uniform" -> lines(new double[][] {{kernel.number("min"), kernel.number("max")}, {1, 1}});
            case "tabulated" -> lines(kernel.columns(tables));
            default -> {
                double max = kernel.number("max");
                yield SmoothShape.of(kernel).cut(kernel.number("min", 0), max, tailRatioWithin.applyAsDouble(max));
            }
        };
    }

    static WrittenKernel point(double at, double min, double max) {
        return new WrittenKernel(List.of(), at, 1, z -> 0, min, max);
    }

    static WrittenKernel normalised(
            List<Panel> panels, double massAtZero, DoubleUnaryOperator unnormalised, double min, double max) {
        double mass = massAtZero + panels.stream().mapToDouble(Panel::mass).sum();
        panels.forEach(panel -> Arrays.setAll(panel.series, k -> panel.series[k] / mass));
        return new WrittenKernel(panels, 0, massAtZero / mass, z -> unnormalised.applyAsDouble(z) / mass, min, max);
    }

    private static WrittenKernel lines(double[][] columns) {
        double[] z = columns[0];
        double[] y = columns[1];
        List<Panel> panels = IntStream.range(1, z.length)
                .mapToObj(i -> new Panel(z[i - 1], z[i], new double[] {(y[i - 1] + y[i]) / 2, (y[i - 1] - y[i]) / 2}))
                .toList();
        double min = z[0];
        double max = z[z.length - 1];
        UnivariateFunction line = new LinearInterpolator().interpolate(z, y);
        return normalised(panels, 0, at -> line.value(Math.max(min, Math.min(max, at))), min, max);
    }
}
