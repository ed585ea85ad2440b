package org.prolifera.report.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Spelling;
import org.prolifera.input.scenario.Arm;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.text.Numbers;

/** A scenario's observations as one long table, in its own units, and the keys that read that back. */
public final class TidyTable {
    private final ScenarioFile scenario;
    private final List<String> by;
    private final List<Quantity> quantities;
    private final boolean hasWells;

    public TidyTable(ScenarioFile scenario) {
        this.scenario = scenario;
        by = List.copyOf(scenario.arms().get(0).values().keySet());
        List<Observations.Point> points = scenario.arms().stream()
                .flatMap(arm -> arm.observations().orElseThrow().points().stream())
                .toList();
        quantities = points.stream()
                .map(Observations.Point::quantity)
                .distinct()
                .sorted()
                .toList();
        hasWells = points.stream().noneMatch(point -> point.well().isEmpty());
    }

    /** A name that none of the by columns has. */
    private String column(String wanted) {
        return Spelling.match(wanted, by).isPresent() ? column(wanted + "2") : wanted;
    }

    private static String key(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    Map<String, Object> keys(String file) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("file", file));
        keys.put("time", column("time"));
        quantities.forEach(quantity -> keys.put(key(quantity), column(key(quantity))));
        keys.put("label", scenario.measured());
        if (hasWells) {
            keys.put("series", column("well"));
        }
        if (!by.isEmpty()) {
            keys.put("by", by);
        }
        scenario.arms().get(0).observations().orElseThrow().maxRmse().ifPresent(most -> keys.put("maxRmse", most));
        return keys;
    }

    public String text() {
        StringBuilder text = new StringBuilder(line(
                by.stream(),
                column("well"),
                column("time"),
                quantities.stream().map(quantity -> column(key(quantity)))));
        for (Arm arm : scenario.arms()) {
            // S and F of one well at one time share a row.
            Map<Map.Entry<String, Double>, List<Observations.Point>> readings =
                    arm.observations().orElseThrow().points().stream()
                            .collect(Collectors.groupingBy(
                                    point -> Map.entry(point.well(), point.time()),
                                    LinkedHashMap::new,
                                    Collectors.toList()));
            readings.forEach((reading, points) -> {
                List<List<Observations.Point>> columns = quantities.stream()
                        .map(quantity -> points.stream()
                                .filter(point -> point.quantity() == quantity)
                                .toList())
                        .toList();
                IntStream.range(0, columns.stream().mapToInt(List::size).max().orElseThrow())
                        .forEach(row -> text.append(line(
                                arm.values().values().stream(),
                                reading.getKey(),
                                Numbers.forData(reading.getValue()),
                                columns.stream()
                                        .map(column -> row < column.size()
                                                ? Numbers.forData(
                                                        column.get(row).value())
                                                : "NA"))));
            });
        }
        return text.toString();
    }

    private String line(Stream<String> arm, String well, String time, Stream<String> values) {
        return Stream.of(Stream.of(time), values, Stream.of(well).filter(any -> hasWells), arm)
                .flatMap(cells -> cells)
                .map(Csv::label)
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** The doses that a table gave each arm. */
    String doses(String drug) {
        Stream<Stream<String>> rows = scenario.arms().stream()
                .flatMap(arm -> arm.written().outline().drugs().getOrDefault(drug, List.of()).stream()
                        .map(dose -> Stream.concat(
                                Arrays.stream(dose).mapToObj(Numbers::forData), arm.values().values().stream())));
        return Stream.concat(Stream.of(Stream.concat(Stream.of(column("time"), column("amount")), by.stream())), rows)
                .map(cells -> cells.map(Csv::label).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    Map<String, String> doseKeys(String file) {
        return new TreeMap<>(Map.of("file", file, "time", column("time"), "amount", column("amount")));
    }
}
