package org.prolifera.plot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prolifera.model.Quantity;
import org.prolifera.model.Treatment;
import org.prolifera.solve.Trajectory;

/**
 * A chart of numbers against numbers.
 *
 * @param caption what the chart shows, in words that can stand in for it
 * @param series of which those without points are dropped, so that the legend names only what is drawn
 * @param treatments whose windows are shaded
 */
public record Plot(String title, String caption, Scale x, Scale y, List<Series> series, List<Treatment> treatments) {

    public Plot {
        series = series.stream().filter(one -> one.x.length > 0).toList();
    }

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
            return of(label, false);
        }

        public static Scale log(String label) {
            return of(label, true);
        }

        public static Scale of(String label, boolean logarithmic) {
            return new Scale(label, logarithmic, Double.NaN, Double.NaN);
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

        public static Series line(String name, Ink ink, double[] x, double[] y) {
            return new Series(name, ink, Mark.LINE, x, y);
        }

        public static Series point(String name, Ink ink, Mark mark, double x, double y) {
            return new Series(name, ink, mark, new double[] {x}, new double[] {y});
        }

        /** A point for each item. */
        public static <T> Series of(
                String name, Ink ink, Mark mark, Collection<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
            double[] across = items.stream().mapToDouble(x).toArray();
            return new Series(
                    name, ink, mark, across, items.stream().mapToDouble(y).toArray());
        }

        public Series drawnAs(Ink otherInk, Mark otherMark) {
            return new Series(name, otherInk, otherMark, x, y, shade);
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
        List<Series> series = List.of(
                Series.line("S, slow", Ink.SLOW, trajectory.times(), trajectory.slow()),
                Series.line("F, fast", Ink.FAST, trajectory.times(), trajectory.fast()),
                Series.line("P, total", Ink.TOTAL, trajectory.times(), trajectory.total()));
        return new Plot(title, caption, Scale.time(timeUnit), Scale.density(), series);
    }

    /** One trajectory as lines over another as bands. */
    public static Plot overlay(
            String title, String timeUnit, Trajectory lines, String linesName, Trajectory bands, String bandsName) {
        List<Series> series = new ArrayList<>(Series.populations(bands, Mark.BAND, ", " + bandsName));
        series.addAll(Series.populations(lines, Mark.LINE, ", " + linesName));
        String caption = "S and F over time. Thin lines: " + linesName + ". Wide pale bands: " + bandsName + ".";
        return new Plot(title, caption, Scale.time(timeUnit), Scale.density(), series);
    }

    /** Empty if it has nothing to draw. */
    public Optional<Plot> unlessEmpty() {
        return series.isEmpty() ? Optional.empty() : Optional.of(this);
    }

    public Plot withY(Scale other) {
        return new Plot(title, caption, x, other, series, treatments);
    }
}
