package org.prolifera.report.page;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.prolifera.numeric.Grid;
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
        double from = times[0];
        double to = times[times.length - 1];
        int[] rows = Arrays.stream(Grid.even(from, to, COLUMNS))
                .mapToInt(time -> Arrays.binarySearch(times, time))
                .map(found -> found >= 0 ? found : Math.min(times.length - 1, -found - 1))
                .distinct()
                .toArray();
        JsonObject readout = edges(drawing);
        JsonArray columns = new JsonArray();
        columns.add(column(plot.x().label(), times, rows));
        lines.stream()
                .filter(series -> Arrays.equals(series.x(), times))
                .forEach(series -> columns.add(column(series.name(), series.y(), rows)));
        readout.add("columns", columns);
        return readout.toString();
    }

    /** Where the first and the last time lie, as shares of the drawing's width. */
    static JsonObject edges(Drawing drawing) {
        JsonObject edges = new JsonObject();
        edges.addProperty("left", Math.round(drawing.left() * 1e4) / 1e4);
        edges.addProperty("right", Math.round(drawing.right() * 1e4) / 1e4);
        return edges;
    }

    private static JsonObject column(String name, double[] values, int[] rows) {
        JsonObject column = new JsonObject();
        column.addProperty("name", name);
        column.addProperty(
                "values",
                Arrays.stream(rows).mapToObj(row -> Numbers.brief(values[row])).collect(Collectors.joining(" ")));
        return column;
    }
}
