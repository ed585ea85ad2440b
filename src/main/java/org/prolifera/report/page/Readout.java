package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.numeric.Grid;
import org.prolifera.output.Json;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Series;
import org.prolifera.report.chart.Drawing;
import org.prolifera.text.Numbers;

/** The values that a time chart shows under the pointer, as JSON. */
final class Readout {
    private static final int COLUMNS = 200;
    private static final int LEAST_POINTS = 10;

    private Readout() {}

    /** Empty unless the plot has lines over time, other than those of many arms. Only values that were computed are given, none interpolated. */
    static String of(Plot plot, Drawing drawing) {
        List<Series> lines = plot.series().stream()
                .filter(series ->
                        series.mark().hasLine() && Double.isNaN(series.shade()) && series.x().length >= LEAST_POINTS)
                .toList();
        if (!plot.x().isTime() || lines.isEmpty()) {
            return "";
        }
        double[] times = lines.get(0).x();

        int[] rows = Arrays.stream(Grid.even(times[0], times[times.length - 1], COLUMNS))
                .mapToInt(time -> Arrays.binarySearch(times, time))
                .map(found -> found >= 0 ? found : Math.min(times.length - 1, -found - 1))
                .distinct()
                .toArray();
        List<Json> columns = new ArrayList<>(List.of(column(plot.x().label(), times, rows)));
        lines.stream()
                .filter(series -> Arrays.equals(series.x(), times))
                .forEach(series -> columns.add(column(series.name(), series.y(), rows)));
        return edges(drawing).with("columns", columns).tree().toString();
    }

    /** Where the first and the last time lie, as shares of the drawing's width. */
    static Json edges(Drawing drawing) {
        return new Json()
                .with("left", Math.round(drawing.left() * 1e4) / 1e4)
                .with("right", Math.round(drawing.right() * 1e4) / 1e4);
    }

    private static Json column(String name, double[] values, int[] rows) {
        Stream<String> texts = Arrays.stream(rows).mapToObj(row -> Numbers.brief(values[row]));
        return new Json().with("name", name).with("values", texts.collect(Collectors.joining(" ")));
    }
}
