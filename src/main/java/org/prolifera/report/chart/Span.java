package org.prolifera.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.text.Numbers;

/** The range of an axis and its ticks. A logarithmic axis is a linear one of the logarithms. */
record Span(double low, double high, boolean logarithmic) {
    private static final int MOST_TICKS = 7;

    /** Fitted to those of some values that can be drawn, unless the scale fixes an end. */
    static Span of(Plot.Scale scale, List<double[]> values, double margin) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] part : values) {
            for (double value : part) {
                double position = position(value, scale.logarithmic());
                least = position < least ? position : least;
                most = position > most ? position : most;
            }
        }
        double from = position(scale.from(), scale.logarithmic());
        double to = position(scale.to(), scale.logarithmic());
        double low = Double.isFinite(from) ? from : least > most ? 0 : least;
        double high = Double.isFinite(to) ? to : least > most ? 1 : most;
        if (!(high - low > 1e-4 * Math.abs(high) + 1e-290)) {
            double half = scale.logarithmic() ? 0.5 : Math.abs(low) < 1e-280 ? 1 : 0.1 * Math.abs(low);
            return new Span(low - half, low + half, scale.logarithmic());
        }
        double room = margin * (high - low);
        return new Span(low - room, high + room, scale.logarithmic());
    }

    /** Where a value lies along the axis; NaN if it cannot be drawn. */
    static double position(double value, boolean logarithmic) {
        double position = logarithmic ? Math.log10(value) : value;
        return Math.abs(position) < 1e305 ? position : Double.NaN;
    }

    double share(double position) {
        return (position - low) / (high - low);
    }

    double[] ticks() {
        if (!logarithmic || high - low > 2.5) {
            return roundNumbers(low, high, logarithmic);
        }
        if (high - low < 0.9) {
            return Grid.map(roundNumbers(Math.pow(10, low), Math.pow(10, high), false), Math::log10);
        }
        return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                .mapToObj(decade -> DoubleStream.of(1, 2, 5).map(digit -> decade + Math.log10(digit)))
                .flatMapToDouble(decade -> decade)
                .filter(tick -> tick >= low && tick <= high)
                .toArray();
    }

    String label(double tick) {
        boolean asPower = logarithmic && high - low > 2.5 && (low < -3 || high > 4);
        return Numbers.typeset(
                asPower && tick != 0
                        ? "1e" + Math.round(tick)
                        : Numbers.rounded(logarithmic ? Math.pow(10, tick) : tick, 7));
    }

    /** Powers of ten are whole, and may also go by thousands. */
    private static double[] roundNumbers(double low, double high, boolean arePowers) {
        double wanted = Math.max(arePowers ? 1 : 0, (high - low) / (MOST_TICKS - 0.5));
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        double step = DoubleStream.of(1, 2, arePowers ? 3 : 5, 5, 10, 20)
                .map(digit -> digit * decade)
                .filter(size -> size >= wanted)
                .findFirst()
                .orElseThrow();
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(multiple -> (double) multiple * step)
                .toArray();
    }
}
