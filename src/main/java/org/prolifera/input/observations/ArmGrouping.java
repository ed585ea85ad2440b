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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.table.Label;
import org.prolifera.input.table.Rows;
import org.prolifera.model.Quantity;

/** Gathers measurements into arms, by their cells in the {@code by} columns. */
final class ArmGrouping {
    private final List<String> columns;
    private final List<List<Label>> cells = new ArrayList<>();
    private final List<Reading> measurements = new ArrayList<>();

    ArmGrouping(List<String> columns) {
        this.columns = columns;
    }

    void add(List<Label> arm, Reading measurement) {
        cells.add(arm);
        measurements.add(measurement);
    }

    boolean has(Quantity quantity) {
        return measurements.stream().anyMatch(one -> one.point().quantity() == quantity);
    }

    /** In the order of the columns. Numbers go by value, so that 0.30 is 0.3, and other labels as they first come. */
    Map<Map<String, String>, List<Reading>> arms() {
        Map<List<Label>, Map<String, String>> spelt = new LinkedHashMap<>();
        cells.forEach(labels -> spelt.computeIfAbsent(labels, any -> new LinkedHashMap<>()));
        Comparator<Map<String, String>> order = Comparator.comparingInt(Map::size);
        for (int i = 0; i < columns.size(); i++) {
            String column = columns.get(i);
            boolean areNumbers = areNumbers(seen(i));
            Map<String, Double> ranks = new HashMap<>();
            for (Map.Entry<List<Label>, Map<String, String>> arm : spelt.entrySet()) {
                Label label = arm.getKey().get(i);
                String text = areNumbers ? label.plain() : Normalizer.normalize(label.text(), Normalizer.Form.NFC);
                arm.getValue().put(column, text);
                ranks.putIfAbsent(text, areNumbers ? label.number().orElseThrow() : ranks.size());
            }
            order = order.thenComparingDouble(arm -> Objects.requireNonNull(ranks.get(arm.get(column))));
        }
        Map<Map<String, String>, List<Reading>> arms = new TreeMap<>(order);
        for (int row = 0; row < measurements.size(); row++) {
            Map<String, String> arm = Collections.unmodifiableMap(spelt.get(cells.get(row)));
            arms.computeIfAbsent(arm, any -> new ArrayList<>()).add(measurements.get(row));
        }
        return new LinkedHashMap<>(arms);
    }

    /**
     * Warns of rivals that became one arm, and of a clone that goes by its value.
     *
     * @param source the rows whose last labels are those of the arms
     * @param parameters a column that sets one of these is sure to hold numbers
     */
    void warnOfNames(Rows source, List<String> parameters) {
        for (int i = 0; i < columns.size(); i++) {
            List<Label> seen = seen(i);
            Optional<List<Label>> doubtful = namesByValue(seen)
                    .filter(names -> names.size() > 1 || names.get(0).isClone())
                    .findFirst();
            if (doubtful.isPresent() && areNumbers(seen) && !parameters.contains(columns.get(i))) {
                source.warnTakenByValue(doubtful.get(), columns.size() - i, columns.get(i));
            }
        }
    }

    private List<Label> seen(int column) {
        return cells.stream().map(arm -> arm.get(column)).distinct().toList();
    }

    private static boolean areNumbers(List<Label> column) {
        return column.stream().allMatch(label -> label.number().isPresent())
                && namesByValue(column)
                        .noneMatch(names -> names.size() > 1 && names.get(0).isClone());
    }

    private static Stream<List<Label>> namesByValue(List<Label> column) {
        Map<OptionalDouble, List<Label>> names = column.stream()
                .filter(Label::mayBeName)
                .collect(Collectors.groupingBy(Label::number, LinkedHashMap::new, Collectors.toList()));
        return names.values().stream();
    }
}
