package org.prolifera.report.export;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Spelling;
import org.prolifera.input.scenario.Arm;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations.Point;
import org.prolifera.model.Quantity;
import org.prolifera.output.Groups;
import org.prolifera.output.Json;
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
        List<Point> points = scenario.arms().stream().flatMap(TidyTable::points).toList();
        quantities = points.stream().map(Point::quantity).distinct().sorted().toList();
        hasWells = points.stream().noneMatch(point -> point.well().isEmpty());
    }

    private static Stream<Point> points(Arm arm) {
        return arm.observations().orElseThrow().points().stream();
    }

    /** A name that none of the by columns has. */
    private String column(String wanted) {
        return Spelling.match(wanted, by).isPresent() ? column(wanted + "2") : wanted;
    }

    Map<String, Object> keys(String file) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("file", file));
        keys.put("time", column("time"));
        quantities.forEach(quantity -> keys.put(Json.word(quantity), column(Json.word(quantity))));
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
        Stream<String> names = quantities.stream().map(quantity -> column(Json.word(quantity)));
        StringBuilder text = new StringBuilder(line(by, column("well"), column("time"), names));
        for (Arm arm : scenario.arms()) {
            Collection<String> labels = arm.values().values();
            // S and F of one well at one time share a row.
            Groups.of(points(arm), point -> Map.entry(point.well(), point.time()))
                    .forEach((reading, points) -> {
                        String time = Numbers.forData(reading.getValue());
                        rows(points).forEach(values -> text.append(line(labels, reading.getKey(), time, values)));
                    });
        }
        return text.toString();
    }

    /** As many as the quantity that was measured most often needs. */
    private Stream<Stream<String>> rows(List<Point> points) {
        Map<Quantity, List<Point>> columns = Groups.of(points.stream(), Point::quantity);
        int count = columns.values().stream().mapToInt(List::size).max().orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(row -> quantities.stream()
                        .map(quantity -> columns.getOrDefault(quantity, List.of()))
                        .map(column -> row < column.size()
                                ? Numbers.forData(column.get(row).value())
                                : "NA"));
    }

    private String line(Collection<String> arm, String well, String time, Stream<String> values) {
        Stream<String> cells = Stream.concat(Stream.of(time), values);
        return line(hasWells ? Stream.concat(cells, Stream.of(well)) : cells, arm);
    }

    private static String line(Stream<String> cells, Collection<String> arm) {
        return Stream.concat(cells, arm.stream()).map(Csv::label).collect(Collectors.joining(",", "", "\n"));
    }

    /** The doses that a table gave each arm. */
    String doses(String drug) {
        StringBuilder text = new StringBuilder(line(Stream.of(column("time"), column("amount")), by));
        for (Arm arm : scenario.arms()) {
            Collection<String> labels = arm.values().values();
            for (double[] dose : arm.written().outline().drugs().getOrDefault(drug, List.of())) {
                text.append(line(Arrays.stream(dose).mapToObj(Numbers::forData), labels));
            }
        }
        return text.toString();
    }

    Map<String, String> doseKeys(String file) {
        return new TreeMap<>(Map.of("file", file, "time", column("time"), "amount", column("amount")));
    }
}
