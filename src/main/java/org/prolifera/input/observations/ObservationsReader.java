package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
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

    private static final String BACKGROUND = "background";

    private final Fields fields;
    private final Notices notices;
    private final double end;
    private final Timing timing;
    private final List<String> series;
    private final List<String> by;
    /** The columns that hold the background. */
    private final List<String> blanks;

    private ObservationsReader(Fields fields, WrittenScenario.Outline scenario, Notices notices) {
        this.fields = fields;
        this.notices = notices;
        end = scenario.timeline().end();
        timing = new Timing(
                scenario.timeUnit(),
                positive(fields, "timeScale"),
                fields.nonNegative("until").orElse(Double.POSITIVE_INFINITY));
        series = fields.texts("series");
        blanks = blanks(fields);
        by = fields.texts("by");
        if (Set.copyOf(by).size() < by.size()) {
            throw fields.error("by", "names a column twice");
        }
    }

    private static List<String> blanks(Fields fields) {
        if (!fields.isSection(BACKGROUND)) {
            // What starts as a number does is one, or is refused as a bad one.
            return fields.text(BACKGROUND, "0").matches("[-+−.\\d][-+.,\\deE]*")
                    ? List.of()
                    : List.of(fields.text(BACKGROUND));
        }
        List<String> columns = fields.nested(BACKGROUND).allow("replicates").texts("replicates");
        if (columns.isEmpty()) {
            throw wrongReplicates(fields, BACKGROUND);
        }
        return columns;
    }

    /** Takes the names of the scenario's parameters, which its columns may set. */
    public static Measurements read(
            Fields fields, WrittenScenario.Outline scenario, List<String> parameters, Notices notices) {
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
                BACKGROUND,
                "scale",
                "decimalMark",
                "maxRmse");
        return new ObservationsReader(fields, scenario, notices).read(parameters);
    }

    private Measurements read(List<String> parameters) {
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
        List<String> names = Stream.of(
                        Stream.of(fields.text("time")),
                        sums.stream().flatMap(sum -> sum.columns().stream()),
                        blanks.stream())
                .flatMap(some -> some)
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
        double scale = positive(fields, "scale");
        Readings tidy = new Readings(
                file,
                rows,
                sums,
                new Readings.Rules(
                        timing,
                        end,
                        series.size(),
                        by,
                        blanks.isEmpty() ? fields.number(BACKGROUND, 0) : 0,
                        blanks.size(),
                        scale));
        tidy.warnOfGaps(notices);
        if (tidy.startsAgain()) {
            notices.warn(fields.describe(
                    "time", "starts again within a well's column, so each run of times is taken as a well of its own"));
        }
        for (Quantity quantity :
                sums.stream().map(ColumnSum::quantity).distinct().toList()) {
            if (tidy.arms().measurements().stream().noneMatch(one -> one.point().quantity() == quantity)) {
                throw wrongCount(quantity);
            }
        }
        table.report(
                tidy.usedRows(),
                IntStream.concat(Arrays.stream(columns), Arrays.stream(labels))
                        .distinct()
                        .toArray());
        Map<Map<String, String>, Observations> byArm = new LinkedHashMap<>();
        Map<Map<String, String>, List<Reading>> arms =
                new LinkedHashMap<>(tidy.arms().arms());
        arms.forEach((arm, own) -> byArm.put(
                arm, new Observations(own.stream().map(Reading::point).toList(), fields.nonNegative("maxRmse"))));
        tidy.arms().warnOfNames(map.map(PlateMap::rows).orElse(rows), parameters, notices);
        Repeats.in(arms.values()).ifPresent(repeat -> notices.warn(FileNames.shown(file) + ": " + repeat));
        if (byArm.size() > Calibration.MOST_ARMS) {
            throw fields.error(
                    "by",
                    "gives " + byArm.size() + " arms, past the limit of " + Calibration.MOST_ARMS
                            + "; name fewer columns, or choose fewer rows with where");
        }
        boolean hasOneName =
                names.size() == 2 + blanks.size() && sums.get(0).well().isEmpty() && scale == 1;
        return new Measurements(
                file, fields.text("label", hasOneName ? table.names().get(columns[1]) : ""), byArm, arms);
    }

    /** With a plate map, {@code where} has chosen among its rows already. */
    private Table plate(Path file, Selection selection, List<String> names, PlateMap map) {
        Selection allRows = selection.everyRow();
        try {
            Table table = new Table(file, allRows, new Names(names, List.of()), notices);
            names.forEach(table::column);
            map.requireNoneMissing(table, blanks, notices);
            return table;
        } catch (InputException e) {
            map.requireEachIn(new Table(file, allRows, new Names(names.subList(0, 1), List.of()), warning -> {}));
            throw e;
        }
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
                        : CellRange.ALL,
                fields.has("decimalMark")
                        ? Optional.of(fields.choice(
                                "decimalMark",
                                List.of(Cells.Mark.values()),
                                mark -> mark.name().toLowerCase(Locale.ROOT)))
                        : Optional.empty());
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
            return summed.isEmpty() ? Stream.empty() : Stream.of(new ColumnSum(quantity, summed, "", "", List.of()));
        }
        List<String> replicates =
                fields.nested(ColumnSum.key(quantity)).allow("replicates").texts("replicates");
        if (replicates.isEmpty()) {
            throw wrongReplicates(fields, ColumnSum.key(quantity));
        }
        return IntStream.range(0, replicates.size())
                .mapToObj(k -> new ColumnSum(
                        quantity, List.of(replicates.get(k)), String.valueOf(k + 1), wellName(k), List.of()));
    }

    private void requireEachReplicateOnce(List<ColumnSum> sums, Table table) {
        Set<List<Object>> seen = new HashSet<>();
        for (ColumnSum each : sums) {
            if (!seen.add(List.of(each.quantity(), table.column(each.columns().get(0))))) {
                throw fields.has(PlateMap.KEY)
                        ? fields.error(
                                PlateMap.KEY,
                                "names the well "
                                        + InputException.quote(each.columns().get(0))
                                        + " a second time, in another spelling")
                        : wrongReplicates(fields, ColumnSum.key(each.quantity()));
            }
        }
    }

    /** A well goes by the first column that was measured in it. */
    private String wellName(int replicate) {
        return Arrays.stream(Quantity.values())
                .map(ColumnSum::key)
                .filter(fields::isSection)
                .flatMap(key -> fields.nested(key).texts("replicates").stream().skip(replicate))
                .findFirst()
                .orElseThrow();
    }

    private static InputException wrongReplicates(Fields fields, String key) {
        return fields.nested(key).error("replicates", "must list one column or more, each once");
    }

    private InputException wrongCount(Quantity quantity) {
        return fields.error("file", "gives no observations of " + quantity.symbol());
    }
}
