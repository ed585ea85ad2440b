package org.prolifera.input.observations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.Notices;
import org.prolifera.input.table.Label;
import org.prolifera.input.table.Names;
import org.prolifera.input.table.Rows;
import org.prolifera.input.table.Selection;
import org.prolifera.input.table.Table;
import org.prolifera.input.table.Timing;
import org.prolifera.input.yaml.Fields;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** The doses of one drug, from the columns of a table. */
public final class DoseTable {
    private final Fields fields;
    private final Rows rows;
    private final double timeScale;
    private final Notices notices;

    /** The {@code by} columns that the table has. */
    private final List<String> shared;

    private final Map<Map<String, String>, List<Integer>> rowsByArm = new LinkedHashMap<>();
    /** The labels of the rows that no arm takes. */
    private final Set<String> strays = new LinkedHashSet<>();

    public DoseTable(Fields fields, String timeUnit, Collection<Map<String, String>> arms, Notices notices) {
        this.fields = fields.allow(ObservationsReader.TABLE_KEYS, List.of("time", "timeScale", "amount"));
        this.notices = notices;
        timeScale = ObservationsReader.positive(fields, "timeScale");
        List<String> names = List.of(fields.text("time"), fields.text("amount"));
        Selection selection = ObservationsReader.selection(fields);
        Table trial =
                new Table(fields.file("file"), selection, new Names(names.subList(0, 1), List.of()), Notices.UNHEARD);
        shared = arms.iterator().next().keySet().stream().filter(trial::has).toList();
        Names asked = new Names(names, shared);
        Table table = new Table(fields.file("file"), selection, asked, notices);
        Rows all = table.rows(new Timing(timeUnit, timeScale, Double.POSITIVE_INFINITY));
        rows = all.only(row -> !Double.isNaN(all.column(1)[row]))
                .require(0, time -> time >= 0 && Double.isFinite(time), "a dose needs a time, zero or more")
                .require(1, amount -> amount >= 0 && Double.isFinite(amount), "an amount must be zero or more");
        fields.require(rows.size() > 0, "amount", "names a column without any amount");
        table.report(rows.size(), table.columnsOf(asked.all()));
        arms.forEach(arm -> rowsByArm.put(arm, new ArrayList<>()));
        Map<List<String>, List<Map<String, String>>> byValue = arms.stream().collect(Collectors.groupingBy(this::key));
        IntStream.range(0, rows.size()).forEach(row -> giveToItsArms(row, byValue));
    }

    private List<String> key(Map<String, String> arm) {
        return shared.stream().map(arm::get).map(Label::of).map(Label::plain).toList();
    }

    private void giveToItsArms(int row, Map<List<String>, List<Map<String, String>>> byValue) {
        List<String> key = rows.labelsOf(row).stream().map(Label::plain).toList();
        List<Map<String, String>> arms = byValue.getOrDefault(key, List.of());
        for (int i = 0; i < shared.size(); i++) {
            String column = shared.get(i);
            List<String> present =
                    arms.stream().map(arm -> arm.get(column)).distinct().toList();
            List<String> meant = rows.labels(i).get(row).among(present);
            arms = arms.stream().filter(arm -> meant.contains(arm.get(column))).toList();
        }
        arms.forEach(arm -> Objects.requireNonNull(rowsByArm.get(arm)).add(row));
        if (arms.isEmpty()) {
            strays.add(String.join(", ", key));
        }
    }

    /** The time and the amount of each arm's doses. The same dose in several rows counts once for a level that is held. */
    public Map<Map<String, String>, List<double[]>> byArm(boolean isHeld) {
        Map<Map<String, String>, List<double[]>> doses = new HashMap<>();
        rowsByArm.forEach((arm, own) -> doses.put(arm, doses(own, isHeld)));
        // A misspelt label would otherwise leave an arm untreated in silence.
        if (!strays.isEmpty() && rowsByArm.containsValue(List.of())) {
            String labels = Words.some(List.copyOf(strays));
            notices.warn(
                    fields.describe("file", "has doses for " + labels + ", which no arm is, while some arms get none"));
        }
        return doses;
    }

    private List<double[]> doses(List<Integer> own, boolean isHeld) {
        List<double[]> doses = new ArrayList<>();
        Map<Double, Double> seen = new HashMap<>();
        for (int row : own) {
            double[] dose = {rows.column(0)[row] * timeScale, rows.column(1)[row]};
            Double earlier = seen.put(dose[0], dose[1]);
            if (earlier != null && isHeld && earlier != dose[1]) {
                String advice = "; if the rows are of several arms, name their column under observations.by";
                throw rows.error(row, "is a second level for t = " + Numbers.exact(dose[0]) + advice);
            }
            if (earlier != null && !isHeld && dose[1] > 0) {
                String advice = "; if the rows are of several animals, name their column under observations.by";
                notices.warn(fields.describe(
                        "time", "has several doses of one arm at one time, and they are added up" + advice));
            }
            if (earlier == null || !isHeld) {
                doses.add(dose);
            }
        }
        return doses;
    }
}
