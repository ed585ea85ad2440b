package org.prolifera.input.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.prolifera.input.Notices;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Selection;
import org.prolifera.input.table.Table;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.text.Numbers;

/** Reads a scenario's {@code observations} and the table that they name. */
final class ObservationsReader {
    private static final int MOST_POINTS = 100_000;

    /** A scale such as 0.016667 for a sixtieth may put the last time this share past the end. */
    private static final double SCALE_SLACK = 1e-4;

    private ObservationsReader() {}

    static Observations read(Fields fields, double end, Notices notices) {
        fields.allow("file", "sheet", "where", "time", "timeScale", "slow", "fast", "total", "scale", "maxRmse");
        Table table = new Table(fields.file("file"), selection(fields), notices);
        double scale = positive(fields, "scale");
        double timeScale = positive(fields, "timeScale");
        double last = timeScale == 1 ? end : end * (1 + SCALE_SLACK);
        List<Observations.Point> points = new ArrayList<>();
        Set<Integer> usedColumns = new LinkedHashSet<>();
        BitSet usedLines = new BitSet();
        for (Quantity quantity : Quantity.values()) {
            int before = points.size();
            List<int[]> measurements = measurements(fields, quantity.name().toLowerCase(Locale.ROOT), table);
            for (int[] summed : measurements) {
                // The k-th replicates of slow and of fast cells are one well.
                String well = measurements.size() > 1 ? String.valueOf(measurements.indexOf(summed) + 1) : "";
                int[] columns = IntStream.concat(IntStream.of(table.column(fields.text("time"))), Arrays.stream(summed))
                        .toArray();
                Rows rows = table.rows(columns)
                        .complete(notices)
                        .require(
                                0,
                                time -> time >= 0 && time * timeScale <= last,
                                "a time" + (timeScale == 1 ? "" : ", times timeScale,")
                                        + " must be from 0 to the scenario's end, " + Numbers.exact(end));
                for (int row = 0; row < rows.size() && points.size() <= MOST_POINTS; row++) {
                    double sum = 0;
                    for (int column = 1; column < columns.length; column++) {
                        sum += rows.column(column)[row];
                    }
                    points.add(new Observations.Point(
                            quantity, Math.min(end, rows.column(0)[row] * timeScale), scale * sum, well));
                }
                Arrays.stream(columns).forEach(usedColumns::add);
                Arrays.stream(rows.lines()).forEach(usedLines::set);
            }
            if ((!measurements.isEmpty() && points.size() == before) || points.size() > MOST_POINTS) {
                throw fields.error(
                        "file", "must give from 1 to " + MOST_POINTS + " observations of " + quantity.symbol());
            }
        }
        if (points.isEmpty()) {
            throw fields.error("total", "is missing; name a column for slow, fast or total");
        }
        table.report(
                usedLines.cardinality(),
                usedColumns.stream().mapToInt(column -> column).toArray());
        return new Observations(points, fields.nonNegative("maxRmse"));
    }

    static Selection selection(Fields fields) {
        Optional<Fields> where = fields.section("where");
        return new Selection(
                fields.text("sheet", ""),
                where.stream()
                        .flatMap(section -> section.keys().stream().map(key -> Map.entry(key, section.text(key))))
                        .toList());
    }

    private static double positive(Fields fields, String key) {
        double value = fields.number(key, 1);
        if (value <= 0) {
            throw fields.error(key, "must be positive");
        }
        return value;
    }

    /** Each measurement is the sum of some columns. */
    private static List<int[]> measurements(Fields fields, String key, Table table) {
        if (!fields.isSection(key)) {
            int[] summed = fields.texts(key).stream().mapToInt(table::column).toArray();
            return summed.length == 0 ? List.of() : List.of(summed);
        }
        Fields section = fields.nested(key).allow("replicates");
        List<Integer> columns =
                section.texts("replicates").stream().map(table::column).toList();
        if (columns.isEmpty() || Set.copyOf(columns).size() < columns.size()) {
            throw section.error("replicates", "must list one column or more, each once");
        }
        return columns.stream().map(column -> new int[] {column}).toList();
    }
}
