package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.prolifera.input.TextFile;
import org.prolifera.numeric.Grid;

/** A chart's SVG, read as a reader does: values from the ticks of its axes, and series by the keys of its legend. */
final class Chart {
    /** Lines are thinned to a quarter of a pixel, and join points that were computed some way apart. */
    private static final double PIXELS = 1;

    private static final Pattern POINT = Pattern.compile("(-?[\\d.]+) (-?[\\d.]+)");

    /** Takes values to pixels, along the line through its first and last ticks. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Axis(double[] values, double[] pixels, boolean isLogarithmic) {
        static Axis of(List<Element> labels, String coordinate) {
            double[] values = labels.stream()
                    .mapToDouble(label -> Double.parseDouble(Printed.plain(label.text())))
                    .toArray();
            double[] pixels = labels.stream()
                    .mapToDouble(label -> number(label.nextElementSibling(), coordinate))
                    .toArray();
            return Stream.of(new Axis(values, pixels, false), new Axis(values, pixels, true))
                    .filter(axis -> IntStream.range(0, values.length)
                            .allMatch(i -> Math.abs(axis.pixel(values[i]) - pixels[i]) < 0.1))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("ticks out of place: " + Arrays.toString(values)));
        }

        private double position(double value) {
            return isLogarithmic ? Math.log(value) : value;
        }

        private double slope() {
            return (pixels[pixels.length - 1] - pixels[0])
                    / (position(values[values.length - 1]) - position(values[0]));
        }

        double pixel(double value) {
            return pixels[0] + slope() * (position(value) - position(values[0]));
        }

        double value(double pixel) {
            double position = position(values[0]) + (pixel - pixels[0]) / slope();
            return isLogarithmic ? Math.exp(position) : position;
        }
    }

    private final Element svg;
    private final List<Element> plotted;
    private final Rectangle2D area;

    Chart(Path file) {
        svg = Jsoup.parse(TextFile.read(file, 8), Parser.xmlParser());
        Element clip = svg.select("clipPath").last();
        List<Point2D> frame = points(clip.child(0));
        area = new Line2D.Double(frame.get(0), frame.get(2)).getBounds2D();
        plotted = svg.getElementsByAttributeValue("clip-path", "url(#" + clip.id() + ")");
    }

    String title() {
        return svg.expectFirst("title").text();
    }

    String caption() {
        return svg.expectFirst("desc").text();
    }

    private Stream<Element> tickLabels(Predicate<Element> isTick) {
        return svg.select("text:has(+ line)").stream().filter(label -> isTick.test(label.nextElementSibling()));
    }

    Axis x() {
        return Axis.of(
                tickLabels(tick -> Math.abs(number(tick, "y1") - number(tick, "y2") - 2) < 0.1)
                        .toList(),
                "x1");
    }

    Axis y() {
        return Axis.of(
                tickLabels(tick -> Math.abs(number(tick, "x2") - number(tick, "x1") - 2) < 0.1)
                        .toList(),
                "y1");
    }

    /** Of the horizontal axis, and then of the vertical one. */
    List<String> axisLabels() {
        return List.of(
                svg.select("line + text:not([transform])").stream()
                        .max(Comparator.comparingDouble(label -> number(label, "y")))
                        .orElseThrow()
                        .text(),
                svg.select("text[transform]").last().text());
    }

    List<String> legend() {
        return keys().map(Map.Entry::getKey).toList();
    }

    /** Each name of the legend, with the sample that is drawn before it. */
    private Stream<Map.Entry<String, Element>> keys() {
        List<Element> drawn = svg.select("g > path, text, line").stream()
                .takeWhile(element -> !element.nameIs("line"))
                .toList();
        return IntStream.range(1, drawn.size())
                .filter(i -> drawn.get(i).nameIs("text"))
                .mapToObj(i -> Map.entry(drawn.get(i).text(), drawn.get(i - 1)));
    }

    /** The lines or the symbols' outlines that look like a key of the legend. Without a name, all of them. */
    private List<Element> marks(String name) {
        Optional<List<String>> key = keys().filter(entry -> entry.getKey().equals(name))
                .map(entry -> pen(entry.getValue()))
                .findFirst();
        assertThat(key.isPresent() || name.isEmpty())
                .as("%s is in the legend %s", name, legend())
                .isTrue();
        return plotted.stream()
                .filter(mark -> mark.nameIs("path")
                        && style(mark, "fill").equals("none")
                        && key.map(pen(mark)::equals).orElse(true))
                .toList();
    }

    /** The corners of a series' line, as values of x and of y. */
    double[][] corners(String name) {
        return values(points(marks(name).get(0)));
    }

    /** How often a series' line winds anticlockwise round the origin. */
    double turnsRoundZero(String name) {
        double[][] line = corners(name);
        return IntStream.range(1, line[0].length)
                        .mapToDouble(i -> Math.IEEEremainder(
                                Math.atan2(line[1][i], line[0][i]) - Math.atan2(line[1][i - 1], line[0][i - 1]),
                                2 * Math.PI))
                        .sum()
                / (2 * Math.PI);
    }

    /** The corners of every line in the plot, as values of x and of y, in the order of drawing. */
    List<double[][]> lines() {
        return marks("").stream()
                .filter(mark -> !isSymbol(mark))
                .map(mark -> values(points(mark)))
                .toList();
    }

    /** The centres of a series' symbols, as values of x and of y. */
    double[][] symbolValues(String name) {
        return values(symbols(name));
    }

    private double[][] values(List<Point2D> points) {
        return new double[][] {
            points.stream().mapToDouble(Point2D::getX).map(x()::value).toArray(),
            points.stream().mapToDouble(Point2D::getY).map(y()::value).toArray()
        };
    }

    private List<Point2D> placed(double[] x, double[] y) {
        Axis across = x();
        Axis up = y();
        List<Point2D> points = IntStream.range(0, x.length)
                .<Point2D>mapToObj(i -> new Point2D.Double(across.pixel(x[i]), up.pixel(y[i])))
                // A logarithmic axis may leave out the smallest values.
                .filter(point -> !up.isLogarithmic || point.getY() <= area.getMaxY())
                .toList();
        assertThat(points)
                .as("%s has room for its data", title())
                .allMatch(point -> area.intersects(point.getX() - 0.1, point.getY() - 0.1, 0.2, 0.2));
        return points;
    }

    /** Asserts that a series' line passes through each of some points. */
    Chart hasLine(String name, double[] x, double[] y) {
        List<Point2D> line = marks(name).stream()
                .filter(mark -> !isSymbol(mark))
                .flatMap(mark -> points(mark).stream())
                .toList();
        assertThat(placed(x, y))
                .as("%s in %s", name, title())
                .allMatch(point -> IntStream.range(1, line.size())
                        .anyMatch(i -> new Line2D.Double(line.get(i - 1), line.get(i)).ptSegDist(point) < PIXELS));
        return this;
    }

    /** Whether one of its lines passes through each of some points. */
    boolean hasAnyLine(double[] x, double[] y) {
        List<Point2D> expected = placed(x, y);
        return marks("").stream()
                .filter(mark -> !isSymbol(mark))
                .map(Chart::points)
                .anyMatch(line -> expected.stream()
                        .allMatch(point -> IntStream.range(1, line.size())
                                .anyMatch(i ->
                                        new Line2D.Double(line.get(i - 1), line.get(i)).ptSegDist(point) < PIXELS)));
    }

    /** Asserts that a series has a symbol at each of some points, and nowhere else. */
    Chart hasSymbols(String name, double[] x, double[] y) {
        List<Point2D> symbols = symbols(name);
        List<Point2D> expected = placed(x, y);
        BiPredicate<Point2D, List<Point2D>> isNear =
                (point, others) -> others.stream().anyMatch(other -> other.distance(point) < PIXELS);
        assertThat(expected).as("%s in %s", name, title()).allMatch(point -> isNear.test(point, symbols));
        assertThat(symbols).as("%s in %s", name, title()).allMatch(symbol -> isNear.test(symbol, expected));
        return this;
    }

    /** The centres of a series' symbols, in pixels. */
    List<Point2D> symbols(String name) {
        return marks(name).stream()
                .filter(Chart::isSymbol)
                .map(mark -> points(mark).stream().distinct().toList())
                .<Point2D>map(corners -> new Point2D.Double(
                        corners.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
                        corners.stream().mapToDouble(Point2D::getY).average().orElseThrow()))
                .toList();
    }

    /** The colours of its symbols, from the top down. */
    List<String> symbolColours() {
        return marks("").stream()
                .sorted(Comparator.comparingDouble(mark -> points(mark).get(0).getY()))
                .map(mark -> style(mark, "stroke"))
                .toList();
    }

    /** The values at which upright lines cross the whole plot. */
    double[] rules() {
        return plotted.stream()
                .filter(mark -> mark.nameIs("line") && mark.attr("x1").equals(mark.attr("x2")))
                .mapToDouble(mark -> x().value(number(mark, "x1")))
                .toArray();
    }

    /** Asserts that these times are shaded, and no others. */
    Chart shades(double[] times, DoublePredicate isTreated) {
        Axis axis = x();
        DoublePredicate isShaded =
                pixel -> rectanglesAt(pixel, area.getCenterY()).findAny().isPresent();
        for (double pixel : Grid.map(times, axis::pixel)) {
            Set<Boolean> nearby = Stream.of(-2, -1, 0, 1, 2)
                    .map(offset -> isTreated.test(axis.value(pixel + offset)))
                    .collect(Collectors.toSet());
            assertThat(isShaded.test(pixel))
                    .as("shading at %s in %s", axis.value(pixel), title())
                    .isIn(nearby);
        }
        return this;
    }

    /** The value that a heat map's key gives to the colour at a point, to a 48th of the key's length; NaN for a blank. */
    double heatAt(double x, double y) {
        Axis key = Axis.of(
                tickLabels(tick -> Math.abs(number(tick, "x1") - number(tick, "x2") - 2) < 0.1)
                        .toList(),
                "y1");
        return rectanglesAt(x().pixel(x), y().pixel(y))
                .map(cell -> Collections.min(
                        svg.select("rect[width=12]:not([fill=none])"),
                        Comparator.comparingDouble(strip -> MathArrays.distance(colour(strip), colour(cell)))))
                .mapToDouble(strip -> key.value(number(strip, "y") + number(strip, "height") / 2))
                .findFirst()
                .orElse(Double.NaN);
    }

    private Stream<Element> rectanglesAt(double x, double y) {
        return plotted.stream()
                .filter(mark -> mark.nameIs("rect")
                        && new Rectangle2D.Double(
                                        number(mark, "x"),
                                        number(mark, "y"),
                                        number(mark, "width"),
                                        number(mark, "height"))
                                .contains(x, y));
    }

    private static double[] colour(Element element) {
        return Printed.numbers(style(element, "fill"), "rgb(#,#,#)");
    }

    private static boolean isSymbol(Element path) {
        return path.attr("d").endsWith("Z");
    }

    private static List<String> pen(Element element) {
        return Stream.of("stroke", "stroke-width")
                .map(name -> style(element, name))
                .toList();
    }

    private static String style(Element element, String name) {
        return element.closest("[" + name + "]").attr(name);
    }

    private static double number(Element element, String name) {
        return Double.parseDouble(element.attr(name));
    }

    private static List<Point2D> points(Element path) {
        return POINT.matcher(path.attr("d"))
                .results()
                .<Point2D>map(pair ->
                        new Point2D.Double(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))))
                .toList();
    }
}
