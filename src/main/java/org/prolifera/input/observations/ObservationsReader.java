package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.prolifera.model.Quantity;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Numbers;

/** Reads a scenario's {@code observations} and the table that they name. */
public final class ObservationsReader {
    /** Six reads of a 384-well plate every 15 minutes for five days are 1.1 million. */
    private static final int MOST_POINTS = 2_000_000;

    private static final String BACKGROUND = "background";

    /** Those that say which cells of which file to read. */
    static final List<String> TABLE_KEYS = List.of("file", "sheet", "block", "range", "where");

    private static final List<String> KEYS =
            List.of("series", "by", PlateMap.KEY, "label", "time", "timeScale", "until");
    private static final List<String> VALUE_KEYS =
            List.of("slow", "fast", "total", BACKGROUND, "scale", "decimalMark", "maxRmse");

    private final Fields fields;
    private final Notices notices;
    private final Readings.Rules rules;

    public ObservationsReader(Fields fields, WrittenScenario.Outline scenario, Notices notices) {
        this.fields = fields.allow(TABLE_KEYS, KEYS, VALUE_KEYS);
        this.notices = notices;
        double timeScale = positive(fields, "timeScale");
        double until = fields.nonNegative("until").orElse(Double.POSITIVE_INFINITY);
        List<String> blanks = blanks();
        rules = new Readings.Rules(
                new Timing(scenario.timeUnit(), timeScale, until),
                scenario.timeline().end(),
                fields.texts("series"),
                fields.texts("by"),
                blanks,
                blanks.isEmpty() ? fields.number(BACKGROUND, 0) : 0,
                positive(fields, "scale"));
        fields.require(Set.copyOf(rules.by()).size() == rules.by().size(), "by", "names a column twice");
    }

    private List<String> blanks() {
        if (fields.isSection(BACKGROUND)) {
            return replicates(BACKGROUND);
        }
        // What starts as a number does is one, or is refused as a bad one.
        String text = fields.text(BACKGROUND, "0");
        return text.matches("[-+−.\\d][-+.,\\deE]*") ? List.of() : List.of(text);
    }

    private List<String> replicates(String key) {
        List<String> columns = fields.nested(key).allow("replicates").texts("replicates");
        if (columns.isEmpty()) {
            throw wrongReplicates(key);
        }
        return columns;
    }

    /** Takes the names of the scenario's parameters, which its columns may set. */
    public Measurements read(List<String> parameters) {
        Path file = fields.file("file");
        if (ColumnSum.keys()
                .allMatch(key -> !fields.isSection(key) && fields.texts(key).isEmpty())) {
            throw fields.error("total", "is missing; name a column for slow, fast or total");
        }
        Selection selection = selection(fields);
        PlateMap map = fields.has(PlateMap.KEY) ? new PlateMap(fields, selection.where(), notices) : null;
        List<ColumnSum> sums = map == null ? sums() : map.sums;
        List<String> numbers = new ArrayList<>(List.of(fields.text("time")));
        sums.forEach(sum -> numbers.addAll(sum.columns()));
        numbers.addAll(rules.blanks());
        Names names = new Names(numbers, map == null ? rules.labels() : List.of());
        Table table = map == null
                ? new Table(file, selection, names, notices)
                : map.data(file, selection.everyRow(), names, rules.blanks());
        int[] columns = table.columnsOf(names.all());
        requireEachReplicateOnce(sums, table);
        Rows rows = table.rows(rules.timing());
        long points = (long) rows.size() * sums.size();
        if (points > MOST_POINTS) {
            String cause = "has " + Numbers.grouped(points) + " readings, past the limit of ";
            throw fields.error("file", cause + Numbers.grouped(MOST_POINTS) + "; choose fewer with where or until");
        }
        Readings tidy = new Readings(rows, sums, rules);
        if (tidy.startsAgain) {
            String remark = "starts again within a well's column, so each run of times is taken as a well of its own";
            notices.warn(fields.describe("time", remark));
        }
        for (Quantity quantity : Quantity.values()) {
            if (sums.stream().anyMatch(sum -> sum.quantity() == quantity) && !tidy.arms.has(quantity)) {
                throw fields.error("file", "gives no observations of " + quantity.symbol());
            }
        }
        table.report(
                tidy.usedRows.cardinality(), Arrays.stream(columns).distinct().toArray());
        Map<Map<String, String>, List<Reading>> byArm = tidy.arms.arms();
        tidy.arms.warnOfNames(map == null ? rows : map.rows, parameters);
        Repeats.in(byArm.values()).ifPresent(rows::warn);
        if (byArm.size() > Calibration.MOST_ARMS) {
            String cause = "gives " + byArm.size() + " arms, past the limit of " + Calibration.MOST_ARMS;
            throw fields.error("by", cause + "; name fewer columns, or choose fewer rows with where");
        }
        boolean hasOneName = numbers.size() == 2 + rules.blanks().size()
                && sums.get(0).well().isEmpty()
                && rules.scale() == 1;
        String name = fields.text("label", hasOneName ? table.names().get(columns[1]) : "");
        return new Measurements(file, name, byArm, fields.nonNegative("maxRmse"));
    }

    static Selection selection(Fields fields) {
        List<Map.Entry<String, String>> where = new ArrayList<>();
        Fields section = fields.nestedOrEmpty("where");
        for (String key : section.keys()) {
            List<String> values = section.texts(key).isEmpty() ? List.of(section.text(key)) : section.texts(key);
            values.forEach(value -> where.add(Map.entry(key, value)));
        }
        CellRange range = fields.has("range")
                ? CellRange.parse(fields.text("range")).orElseThrow(() -> fields.error("range", CellRange.FORM))
                : CellRange.ALL;
        Optional<Cells.Mark> mark = fields.constant("decimalMark", Cells.Mark.values());
        return new Selection(fields.text("sheet", ""), where, fields.text("block", ""), range, mark);
    }

    static double positive(Fields fields, String key) {
        double value = fields.number(key, 1);
        fields.require(value > 0, key, "must be positive");
        return value;
    }

    /** The k-th replicates of slow and of fast cells are one well, which goes by the first column that was measured in it. */
    private List<ColumnSum> sums() {
        List<ColumnSum> sums = new ArrayList<>();
        Map<Integer, String> wellNames = new HashMap<>();
        for (Quantity quantity : Quantity.values()) {
            String key = ColumnSum.key(quantity);
            if (fields.isSection(key)) {
                List<String> columns = replicates(key);
                for (int k = 0; k < columns.size(); k++) {
                    String column = columns.get(k);
                    String name = wellNames.computeIfAbsent(k, unnamed -> column);
                    sums.add(new ColumnSum(quantity, List.of(column), String.valueOf(k + 1), name, List.of()));
                }
            } else if (!fields.texts(key).isEmpty()) {
                sums.add(new ColumnSum(quantity, fields.texts(key), "", "", List.of()));
            }
        }
        return sums;
    }

    private void requireEachReplicateOnce(List<ColumnSum> sums, Table table) {
        Set<List<Object>> seen = new HashSet<>();
        for (ColumnSum each : sums) {
            String first = each.columns().get(0);
            if (!seen.add(List.of(each.quantity(), table.column(first)))) {
                String again = "names the well " + InputException.quote(first) + " a second time, in another spelling";
                throw fields.has(PlateMap.KEY)
                        ? fields.error(PlateMap.KEY, again)
                        : wrongReplicates(ColumnSum.key(each.quantity()));
            }
        }
    }

    private InputException wrongReplicates(String key) {
        return fields.nested(key).error("replicates", "must list one column or more, each once");
    }
}
