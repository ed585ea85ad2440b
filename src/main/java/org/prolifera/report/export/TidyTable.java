package org.prolifera.report.export;

import java.util.Arrays;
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
import org.prolifera.model.Observations;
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
        StringBuilder text = new StringBuilder(line(by.stream(), column("well"), column("time"), names));
        for (Arm arm : scenario.arms()) {
            // S and F of one well at one time share a row.
            Stream<Observations.Point> all = arm.observations().orElseThrow().points().stream();
            Map<Map.Entry<String, Double>, List<Observations.Point>> readings =
                    Groups.of(all, point -> Map.entry(point.well(), point.time()));
            readings.forEach((reading, points) -> {
                String time = Numbers.forData(reading.getValue());
                rows(points)
                        .forEach(values ->
                                text.append(line(arm.values().values().stream(), reading.getKey(), time, values)));
            });
        }
        return text.toString();
    }

    /** As many as the quantity that was measured most often needs. */
    private Stream<Stream<String>> rows(List<Observations.Point> points) {
        Map<Quantity, List<Observations.Point>> columns = Groups.of(points.stream(), Observations.Point::quantity);
        int count = columns.values().stream().mapToInt(List::size).max().orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(row -> quantities.stream()
                        .map(quantity -> columns.getOrDefault(quantity, List.of()))
                        .map(column -> row < column.size()
                                ? Numbers.forData(column.get(row).value())
                                : "NA"));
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
