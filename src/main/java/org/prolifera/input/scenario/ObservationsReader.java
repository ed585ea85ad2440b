package org.prolifera.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.table.Names;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Selection;
import org.prolifera.input.table.Table;
import org.prolifera.input.table.Timing;
import org.prolifera.input.workbook.CellRange;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.text.Numbers;

/** Reads a scenario's {@code observations} and the table that they name. */
final class ObservationsReader {
    private static final int MOST_POINTS = 100_000;

    /**
     * The sum of some columns.
     *
     * @param replicate its number among several, or empty; the k-th replicates of slow and of fast cells are one well
     */
    private record Measurement(Quantity quantity, List<String> columns, String replicate) {}

    private final Fields fields;
    private final Notices notices;
    private final double end;
    private final Timing timing;
    private final double background;
    private final double scale;
    private final List<String> series;
    private final List<Observations.Point> points = new ArrayList<>();
    private final BitSet usedLines = new BitSet();

    private ObservationsReader(Fields fields, Scenario scenario, Notices notices) {
        this.fields = fields;
        this.notices = notices;
        end = scenario.timeline().end();
        timing = new Timing(
                scenario.timeUnit(),
                positive("timeScale"),
                fields.nonNegative("until").orElse(Double.POSITIVE_INFINITY));
        background = fields.number("background", 0);
        scale = positive("scale");
        series = fields.has("series") ? List.of(fields.text("series")) : List.of();
    }

    static Observations read(Fields fields, Scenario scenario, Notices notices) {
        fields.allow(
                "file",
                "sheet",
                "block",
                "range",
                "where",
                "series",
                "time",
                "timeScale",
                "until",
                "slow",
                "fast",
                "total",
                "background",
                "scale",
                "maxRmse");
        return new ObservationsReader(fields, scenario, notices).read();
    }

    private Observations read() {
        Path file = fields.file("file");
        List<Measurement> measurements =
                Arrays.stream(Quantity.values()).flatMap(this::measurements).toList();
        if (measurements.isEmpty()) {
            throw fields.error("total", "is missing; name a column for slow, fast or total");
        }
        List<String> names = Stream.concat(
                        Stream.of(fields.text("time")), measurements.stream().flatMap(each -> each.columns.stream()))
                .toList();
        Table table = new Table(file, selection(fields), new Names(names, series), notices);
        int[] columns = names.stream().mapToInt(table::column).toArray();
        int[] labels = series.stream().mapToInt(table::column).toArray();
        requireEachReplicateOnce(measurements, table);
        Rows rows = table.rows(timing, columns, labels);
        int next = 1;
        for (Measurement measurement : measurements) {
            int[] own = IntStream.concat(IntStream.of(0), IntStream.range(next, next + measurement.columns.size()))
                    .toArray();
            add(measurement, rows.withColumns(own).complete(notices));
            next += measurement.columns.size();
        }
        for (Measurement measurement : measurements) {
            if (points.stream().noneMatch(point -> point.quantity() == measurement.quantity)) {
                throw wrongCount(measurement.quantity);
            }
        }
        table.report(
                usedLines.cardinality(),
                IntStream.concat(Arrays.stream(columns), Arrays.stream(labels))
                        .distinct()
                        .toArray());
        return new Observations(points, fields.nonNegative("maxRmse"));
    }

    private void add(Measurement measurement, Rows rows) {
        rows.require(
                0,
                time -> time >= 0 && !timing.isAfter(time, end),
                "a time" + (timing.scale() == 1 ? "" : ", times timeScale,") + " must be from 0 to the scenario's end, "
                        + Numbers.exact(end) + ", unless until passes it over");
        if (points.size() + rows.size() > MOST_POINTS) {
            throw wrongCount(measurement.quantity);
        }
        for (int row = 0; row < rows.size(); row++) {
            double sum = 0;
            for (int column = 1; column <= measurement.columns.size(); column++) {
                sum += rows.column(column)[row];
            }
            points.add(new Observations.Point(
                    measurement.quantity,
                    Math.min(end, rows.column(0)[row] * timing.scale()),
                    scale * (sum - background),
                    series.isEmpty()
                            ? measurement.replicate
                            : well(rows.labels(0).get(row).text(), measurement.replicate)));
        }
        Arrays.stream(rows.lines()).forEach(usedLines::set);
    }

    private static String well(String series, String replicate) {
        return Cells.isMissing(series) ? "" : replicate.isEmpty() ? series : series + "/" + replicate;
    }

    static Selection selection(Fields fields) {
        Optional<Fields> where = fields.section("where");
        return new Selection(
                fields.text("sheet", ""),
                where.stream()
                        .flatMap(section -> section.keys().stream().map(key -> Map.entry(key, section.text(key))))
                        .toList(),
                fields.text("block", ""),
                fields.has("range")
                        ? CellRange.parse(fields.text("range")).orElseThrow(() -> fields.error("range", CellRange.FORM))
                        : CellRange.ALL);
    }

    private double positive(String key) {
        double value = fields.number(key, 1);
        if (value <= 0) {
            throw fields.error(key, "must be positive");
        }
        return value;
    }

    private Stream<Measurement> measurements(Quantity quantity) {
        if (!fields.isSection(key(quantity))) {
            List<String> summed = fields.texts(key(quantity));
            return summed.isEmpty() ? Stream.empty() : Stream.of(new Measurement(quantity, summed, ""));
        }
        List<String> replicates =
                fields.nested(key(quantity)).allow("replicates").texts("replicates");
        if (replicates.isEmpty()) {
            throw wrongReplicates(quantity);
        }
        return IntStream.range(0, replicates.size())
                .mapToObj(k -> new Measurement(
                        quantity, List.of(replicates.get(k)), replicates.size() > 1 ? String.valueOf(k + 1) : ""));
    }

    private void requireEachReplicateOnce(List<Measurement> measurements, Table table) {
        Set<List<Object>> seen = new HashSet<>();
        for (Measurement each : measurements) {
            if (!seen.add(List.of(each.quantity, table.column(each.columns.get(0))))) {
                throw wrongReplicates(each.quantity);
            }
        }
    }

    private static String key(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    private InputException wrongReplicates(Quantity quantity) {
        return fields.nested(key(quantity)).error("replicates", "must list one column or more, each once");
    }

    private InputException wrongCount(Quantity quantity) {
        return fields.error("file", "must give from 1 to " + MOST_POINTS + " observations of " + quantity.symbol());
    }
}
