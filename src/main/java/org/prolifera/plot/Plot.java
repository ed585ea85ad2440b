package org.prolifera.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Quantity;
import org.prolifera.model.Treatment;
import org.prolifera.solve.Trajectory;

/**
 * A chart of numbers against numbers.
 *
 * @param caption what the chart shows, in words that can stand in for it
 * @param treatments whose windows are shaded
 */
public record Plot(String title, String caption, Scale x, Scale y, List<Series> series, List<Treatment> treatments) {

    public Plot(String title, String caption, Scale x, Scale y, List<Series> series) {
        this(title, caption, x, y, series, List.of());
    }

    /** With the windows of some treatments shaded, if it is a chart over time and has none yet. */
    public Plot shaded(List<Treatment> given) {
        return x.isTime() && treatments.isEmpty() ? new Plot(title, caption, x, y, series, given) : this;
    }
    /** An axis. Its range is fitted to the data where an end is NaN. */
    public record Scale(String label, boolean logarithmic, double from, double to) {
        public static Scale linear(String label) {
            return new Scale(label, false, Double.NaN, Double.NaN);
        }

        public static Scale log(String label) {
            return new Scale(label, true, Double.NaN, Double.NaN);
        }

        public static Scale time(String unit) {
            return linear("Time (" + unit + ")");
        }

        public static Scale density() {
            return linear("Density (cells)");
        }

        public boolean isTime() {
            return label.startsWith("Time (");
        }

        public Scale within(double low, double high) {
            return new Scale(label, logarithmic, low, high);
        }
    }

    /** What a series stands for. Each has one colour, one dash pattern and one symbol everywhere. */
    public enum Ink {
        SLOW,
        FAST,
        TOTAL,
        FIRST,
        SECOND,
        THIRD,
        FOURTH,
        GUIDE;

        public static Ink of(Quantity quantity) {
            return valueOf(quantity.name());
        }

        /** One of the inks that stand for no population. */
        public static Ink numbered(int index) {
            return List.of(FIRST, SECOND, THIRD, FOURTH).get(index % 4);
        }
    }

    /** How a series is drawn. A thread is a thin line; a band is a wide pale one, to compare another with. An area is a filled outline. Hollow marks are open dots, and rings are larger. Arrows take the points in pairs. */
    public enum Mark {
        LINE,
        THREAD,
        BAND,
        DOTS,
        RINGS,
        HOLLOW,
        JOINED,
        ARROWS,
        AREA;

        public boolean hasLine() {
            return this != AREA && (this == JOINED || !hasSymbols());
        }

        public boolean hasSymbols() {
            return this == JOINED || this == DOTS || isOpen();
        }

        public boolean isOpen() {
            return this == RINGS || this == HOLLOW;
        }
    }

    /**
     * Points to draw. An empty name keeps the series out of the legend.
     *
     * @param shade from 0 to 1 along a ramp of colours, in place of its ink's own; else NaN
     */
    public record Series(String name, Ink ink, Mark mark, double[] x, double[] y, double shade) {
        public Series(String name, Ink ink, Mark mark, double[] x, double[] y) {
            this(name, ink, mark, x, y, Double.NaN);
        }

        public Series shaded(double along) {
            return new Series(name, ink, mark, x, y, along);
        }
        /** S and F over time, with a word added to their names. */
        public static List<Series> populations(Trajectory trajectory, Mark mark, String suffix) {
            return List.of(
                    new Series("S" + suffix, Ink.SLOW, mark, trajectory.times(), trajectory.slow()),
                    new Series("F" + suffix, Ink.FAST, mark, trajectory.times(), trajectory.fast()));
        }

        /** The area between two curves. */
        public static Series between(Ink ink, double[] x, double[] low, double[] high) {
            BiFunction<double[], double[], double[]> outAndBack = (out, back) -> IntStream.range(0, 2 * x.length)
                    .mapToDouble(i -> i < x.length ? out[i] : back[2 * x.length - 1 - i])
                    .toArray();
            return new Series("", ink, Mark.AREA, outAndBack.apply(x, x), outAndBack.apply(low, high));
        }

        public static Series level(String name, double from, double to, double level) {
            return new Series(name, Ink.GUIDE, Mark.LINE, new double[] {from, to}, new double[] {level, level});
        }
    }

    /** S, F and P over time. */
    public static Plot densities(String title, String caption, String timeUnit, Trajectory trajectory) {
        List<Series> series = new ArrayList<>(List.of(
                new Series("S, slow", Ink.SLOW, Mark.LINE, trajectory.times(), trajectory.slow()),
                new Series("F, fast", Ink.FAST, Mark.LINE, trajectory.times(), trajectory.fast()),
                new Series("P, total", Ink.TOTAL, Mark.LINE, trajectory.times(), trajectory.total())));
        return new Plot(title, caption, Scale.time(timeUnit), Scale.density(), series);
    }

    /** One trajectory as lines over another as bands. */
    public static Plot overlay(
            String title, String timeUnit, Trajectory lines, String linesName, Trajectory bands, String bandsName) {
        List<Series> series = new ArrayList<>(Series.populations(bands, Mark.BAND, ", " + bandsName));
        series.addAll(Series.populations(lines, Mark.LINE, ", " + linesName));
        return new Plot(
                title,
                "S and F over time. Thin lines: " + linesName + ". Wide pale bands: " + bandsName + ".",
                Scale.time(timeUnit),
                Scale.density(),
                series);
    }

    public Plot withY(Scale other) {
        return new Plot(title, caption, x, other, series, treatments);
    }
}
