package org.prolifera.input.observations;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.prolifera.input.table.Rows;
import org.prolifera.text.Numbers;

/** Gathers measurements into arms, by their cells in the {@code by} columns. */
final class ArmGrouping {
    private final List<String> columns;
    private final List<List<Rows.Label>> cells = new ArrayList<>();
    private final List<Reading> measurements = new ArrayList<>();

    ArmGrouping(List<String> columns) {
        this.columns = columns;
    }

    void add(List<Rows.Label> arm, Reading measurement) {
        cells.add(arm);
        measurements.add(measurement);
    }

    List<Reading> measurements() {
        return measurements;
    }

    /** In the order of the columns. Numbers go by value, so that 0.30 is 0.3, and other labels as they first come. */
    Map<Map<String, String>, List<Reading>> arms() {
        List<Map<Rows.Label, String>> spellings = new ArrayList<>();
        Comparator<Map<String, String>> order = Comparator.comparingInt(Map::size);
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            List<Rows.Label> seen =
                    cells.stream().map(arm -> arm.get(column)).distinct().toList();
            boolean areNumbers =
                    seen.stream().allMatch(label -> label.number().isPresent()) && !hasClonesOfOneValue(seen);
            Map<Rows.Label, String> spelling = new HashMap<>();
            Map<String, Double> ranks = new HashMap<>();
            for (Rows.Label label : seen) {
                // Twelve digits make one dose of 0.3 and a spreadsheet's 0.1 + 0.2.
                spelling.put(
                        label,
                        areNumbers
                                ? Numbers.rounded(label.number().orElseThrow(), 12)
                                : Normalizer.normalize(label.text(), Normalizer.Form.NFC));
                ranks.putIfAbsent(
                        spelling.get(label), areNumbers ? label.number().orElseThrow() : ranks.size());
            }
            spellings.add(spelling);
            order = order.thenComparingDouble(arm -> Objects.requireNonNull(ranks.get(arm.get(columns.get(column)))));
        }
        Map<Map<String, String>, List<Reading>> arms = new TreeMap<>(order);
        for (int row = 0; row < measurements.size(); row++) {
            Map<String, String> arm = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                arm.put(columns.get(i), spellings.get(i).get(cells.get(row).get(i)));
            }
            arms.computeIfAbsent(Collections.unmodifiableMap(arm), any -> new ArrayList<>())
                    .add(measurements.get(row));
        }
        return arms;
    }

    /** 1E10 and 10E9 are two wells of a cloning plate, and nobody's two ways to write a dose. */
    private static boolean hasClonesOfOneValue(List<Rows.Label> labels) {
        List<Rows.Label> clones = labels.stream()
                .filter(label -> label.text().matches("\\d+E\\d+"))
                .toList();
        return clones.stream().map(Rows.Label::number).distinct().count() < clones.size();
    }
}
