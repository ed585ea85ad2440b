package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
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
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Numbers;

/** Reads a scenario's {@code observations} and the table that they name. */
public final class ObservationsReader {
    /** Six reads of a 384-well plate every 15 minutes for five days are 1.1 million. */
    private static final int MOST_POINTS = 2_000_000;

    private final Fields fields;
    private final Notices notices;
    private final double end;
    private final Timing timing;
    private final double background;
    private final double scale;
    private final List<String> series;
    private final List<String> by;
    private final ArmGrouping arms;
    private final BitSet usedLines = new BitSet();
    private final List<Measurements.Reading> notPositive = new ArrayList<>();
    private boolean hasWarnedOfRuns;

    private ObservationsReader(Fields fields, WrittenScenario.Outline scenario, Notices notices) {
        this.fields = fields;
        this.notices = notices;
        end = scenario.timeline().end();
        timing = new Timing(
                scenario.timeUnit(),
                positive(fields, "timeScale"),
                fields.nonNegative("until").orElse(Double.POSITIVE_INFINITY));
        background = fields.number("background", 0);
        scale = positive(fields, "scale");
        series = fields.has("series") ? List.of(fields.text("series")) : List.of();
        by = fields.texts("by");
        if (Set.copyOf(by).size() < by.size()) {
            throw fields.error("by", "names a column twice");
        }
        arms = new ArmGrouping(by);
    }

    public static Measurements read(Fields fields, WrittenScenario.Outline scenario, Notices notices) {
        fields.allow(
                "file",
                "sheet",
                "block",
                "range",
                "where",
                "series",
                "by",
                PlateMap.KEY,
                "label",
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

    private Measurements read() {
        Path file = fields.file("file");
        if (Arrays.stream(Quantity.values())
                .allMatch(quantity -> !fields.isSection(ColumnSum.key(quantity))
                        && fields.texts(ColumnSum.key(quantity)).isEmpty())) {
            throw fields.error("total", "is missing; name a column for slow, fast or total");
        }
        Selection selection = selection(fields);
        Optional<PlateMap> map = fields.has(PlateMap.KEY)
                ? Optional.of(new PlateMap(fields, selection.where(), notices))
                : Optional.empty();
        List<ColumnSum> sums = map.map(PlateMap::sums)
                .orElseGet(() ->
                        Arrays.stream(Quantity.values()).flatMap(this::sums).toList());
        List<String> names = Stream.concat(
                        Stream.of(fields.text("time")), sums.stream().flatMap(sum -> sum.columns().stream()))
                .toList();
        List<String> labelNames = map.isPresent()
                ? List.of()
                : Stream.concat(series.stream(), by.stream()).toList();
        Table table = map.isPresent()
                ? plate(file, selection, names, map.get())
                : new Table(file, selection, new Names(names, labelNames), notices);
        int[] columns = names.stream().mapToInt(table::column).toArray();
        int[] labels = labelNames.stream().mapToInt(table::column).toArray();
        requireEachReplicateOnce(sums, table);
        Rows rows = table.rows(timing, columns, labels);
        if ((long) rows.size() * sums.size() > MOST_POINTS) {
            throw fields.error(
                    "file",
                    "has " + Numbers.grouped((long) rows.size() * sums.size()) + " readings, past the limit of "
                            + Numbers.grouped(MOST_POINTS) + "; choose fewer with where or until");
        }
        int next = 1;
        for (ColumnSum sum : sums) {
            int[] own = IntStream.concat(
                            IntStream.of(0),
                            IntStream.range(next, next + sum.columns().size()))
                    .toArray();
            add(sum, rows.withColumns(own).complete(notices), labels.length);
            next += sum.columns().size();
        }
        for (Quantity quantity :
                sums.stream().map(ColumnSum::quantity).distinct().toList()) {
            if (arms.points().stream().noneMatch(point -> point.quantity() == quantity)) {
                throw wrongCount(quantity);
            }
        }
        table.report(
                usedLines.cardinality(),
                IntStream.concat(Arrays.stream(columns), Arrays.stream(labels))
                        .distinct()
                        .toArray());
        Map<Map<String, String>, Observations> byArm = new LinkedHashMap<>();
        arms.arms().forEach((arm, points) -> byArm.put(arm, new Observations(points, fields.nonNegative("maxRmse"))));
        if (byArm.size() > Calibration.MOST_ARMS) {
            throw fields.error(
                    "by",
                    "gives " + byArm.size() + " arms, past the limit of " + Calibration.MOST_ARMS
                            + "; name fewer columns, or choose fewer rows with where");
        }
        boolean hasOneName = names.size() == 2 && sums.get(0).well().isEmpty() && scale == 1;
        return new Measurements(
                file, fields.text("label", hasOneName ? table.names().get(columns[1]) : ""), byArm, notPositive);
    }

    /** With a plate map, {@code where} has chosen among its rows already. */
    private Table plate(Path file, Selection selection, List<String> names, PlateMap map) {
        Selection allRows = new Selection(selection.sheet(), List.of(), selection.block(), selection.range());
        try {
            Table table = new Table(file, allRows, new Names(names, List.of()), notices);
            names.forEach(table::column);
            map.requireNoneMissing(table, notices);
            return table;
        } catch (InputException e) {
            map.requireEachIn(new Table(file, allRows, new Names(names.subList(0, 1), List.of()), warning -> {}));
            throw e;
        }
    }

    /** The labels of a row are its series, if there is one, and then its arm. */
    private void add(ColumnSum sum, Rows rows, int labels) {
        rows.require(
                0,
                time -> time >= 0 && !timing.isAfter(time, end),
                "a time" + (timing.scale() == 1 ? "" : ", times timeScale,") + " must be from 0 to the scenario's end, "
                        + Numbers.exact(end) + ", unless until passes it over");

        int[] runs =
                series.isEmpty() && !sum.well().isEmpty() && labels == 0 ? runs(rows.column(0)) : new int[rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            double total = 0;
            for (int column = 1; column <= sum.columns().size(); column++) {
                total += rows.column(column)[row];
            }
            List<Rows.Label> arm = new ArrayList<>(sum.arm());
            for (int label = series.size(); label < labels; label++) {
                arm.add(rows.labels(label).get(row));
                if (rows.labels(label).get(row).text().isEmpty()) {
                    throw rows.error(
                            row,
                            "has nothing in column " + InputException.quote(by.get(label - series.size()))
                                    + ", so it belongs to no arm");
                }
            }
            Observations.Point point = new Observations.Point(
                    sum.quantity(),
                    Math.min(end, rows.column(0)[row] * timing.scale()),
                    scale * (total - background),
                    series.isEmpty()
                            ? sum.well() + (runs[row] == 0 ? "" : "#" + (runs[row] + 1))
                            : well(rows.labels(0).get(row).text(), sum.well()));
            arms.add(arm, point);
            if (point.value() <= 0) {
                notPositive.add(new Measurements.Reading(point, rows.lines()[row]));
            }
        }
        Arrays.stream(rows.lines()).forEach(usedLines::set);
    }

    /** For each row of one well's column, how often the times have started again. No culture can go back in time. */
    private int[] runs(double[] times) {
        int[] runs = new int[times.length];
        Set<Double> seen = new HashSet<>();
        for (int row = 1; row < times.length; row++) {
            seen.add(times[row - 1]);
            boolean startsAgain = times[row] < times[row - 1] && seen.contains(times[row]);
            runs[row] = runs[row - 1] + (startsAgain ? 1 : 0);
        }
        if (!hasWarnedOfRuns && Arrays.stream(runs).anyMatch(run -> run > 0)) {
            hasWarnedOfRuns = true;
            notices.warn(fields.describe(
                    "time", "starts again within a well's column, so each run of times is taken as a well of its own"));
        }
        return runs;
    }

    private static String well(String series, String replicate) {
        return Cells.isMissing(series) ? "" : replicate.isEmpty() ? series : series + "/" + replicate;
    }

    static Selection selection(Fields fields) {
        Optional<Fields> where = fields.section("where");
        return new Selection(
                fields.text("sheet", ""),
                where.stream()
                        .flatMap(section -> section.keys().stream()
                                .flatMap(key -> (section.texts(key).isEmpty()
                                                ? Stream.of(section.text(key))
                                                : section.texts(key).stream())
                                        .map(value -> Map.entry(key, value))))
                        .toList(),
                fields.text("block", ""),
                fields.has("range")
                        ? CellRange.parse(fields.text("range")).orElseThrow(() -> fields.error("range", CellRange.FORM))
                        : CellRange.ALL);
    }

    static double positive(Fields fields, String key) {
        double value = fields.number(key, 1);
        if (value <= 0) {
            throw fields.error(key, "must be positive");
        }
        return value;
    }

    /** The k-th replicates of slow and of fast cells are one well. */
    private Stream<ColumnSum> sums(Quantity quantity) {
        if (!fields.isSection(ColumnSum.key(quantity))) {
            List<String> summed = fields.texts(ColumnSum.key(quantity));
            return summed.isEmpty() ? Stream.empty() : Stream.of(new ColumnSum(quantity, summed, "", List.of()));
        }
        List<String> replicates =
                fields.nested(ColumnSum.key(quantity)).allow("replicates").texts("replicates");
        if (replicates.isEmpty()) {
            throw wrongReplicates(quantity);
        }
        return IntStream.range(0, replicates.size())
                .mapToObj(k -> new ColumnSum(quantity, List.of(replicates.get(k)), String.valueOf(k + 1), List.of()));
    }

    private void requireEachReplicateOnce(List<ColumnSum> sums, Table table) {
        Set<List<Object>> seen = new HashSet<>();
        for (ColumnSum each : sums) {
            if (!seen.add(List.of(each.quantity(), table.column(each.columns().get(0))))) {
                throw wrongReplicates(each.quantity());
            }
        }
    }

    private InputException wrongReplicates(Quantity quantity) {
        return fields.nested(ColumnSum.key(quantity)).error("replicates", "must list one column or more, each once");
    }

    private InputException wrongCount(Quantity quantity) {
        return fields.error("file", "gives no observations of " + quantity.symbol());
    }
}
