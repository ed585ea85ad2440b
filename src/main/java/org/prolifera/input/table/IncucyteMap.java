package org.prolifera.input.table;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.prolifera.input.InputException;
import org.prolifera.input.workbook.CellRange;
import org.prolifera.input.workbook.Xml;

/** Reshapes an Incucyte's {@code .PlateMap} into a row for each well that has anything in it. */
final class IncucyteMap {
    private static final Pattern START = Pattern.compile("\\s*<(\\?xml|plateMap|!DOCTYPE)");
    private static final int MOST_WELLS = 1536;
    private static final int MOST_COLUMNS = 100;

    private final Path file;
    private final Xml xml;
    private final Map<Map<String, String>, Integer> lines = new LinkedHashMap<>();
    /** With what stands where a well has none. Each compound has a column too. */
    private final Map<String, String> columns = new LinkedHashMap<>();

    private IncucyteMap(Path file, String text) {
        this.file = file;
        // The text is decoded already, whatever its declaration says.
        byte[] bytes = text.replaceFirst("<\\?xml[^>\\n]*>", "").getBytes(StandardCharsets.UTF_8);
        xml = new Xml(
                file,
                new ByteArrayInputStream(bytes),
                bytes.length,
                () -> new InputException(file, "is XML, but no Incucyte plate map that can be read"));
        columns.put(MapShapes.WELL, "");
        columns.put("dose", "0");
        columns.put("unit", "");
        columns.put("compound", "none");
    }

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static TableFile read(Path file, String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(file, "has a DOCTYPE, which no Incucyte plate map has; it was not read");
        }
        IncucyteMap map = new IncucyteMap(file, text);
        map.each("well", map::readWell);
        if (map.lines.isEmpty()) {
            throw new InputException(file, "is XML, but has no filled well as an Incucyte plate map does");
        }
        Reshaped table = new Reshaped(new TableFile(file, RowSource.of(List.of()), Optional.empty(), ""), false);
        table.add(map.columns.keySet().stream()
                .map(name -> new Reshaped.Cell(name, new Place(1, 0), false))
                .toList());
        map.lines.forEach((well, line) -> table.add(map.columns.entrySet().stream()
                .map(column -> new Reshaped.Cell(
                        well.getOrDefault(column.getKey(), column.getValue()), new Place(line, 0), false))
                .toList()));
        return table.file();
    }

    /** At any depth below the present element. */
    private void each(String name, Runnable reader) {
        for (String child : xml.children()) {
            if (child.equals(name)) {
                reader.run();
            } else {
                each(name, reader);
            }
        }
    }

    private void readWell() {
        int line = xml.line();
        if (!(xml.attribute("row") + "," + xml.attribute("col")).matches("\\d\\d?,\\d\\d?")) {
            throw new InputException(file, line, "has a well without a row and a col, each counted from 0");
        }
        Map<String, String> well = new HashMap<>(Map.of(
                MapShapes.WELL,
                CellRange.letters(Integer.parseInt(xml.attribute("row")))
                        + (Integer.parseInt(xml.attribute("col")) + 1)));
        each("wellItem", () -> readItem(well));
        if (well.size() > 1 && lines.put(well, line) != null) {
            throw new InputException(file, line, "has a well a second time");
        }
        if (lines.size() > MOST_WELLS || columns.size() > MOST_COLUMNS) {
            throw new InputException(
                    file,
                    line,
                    "is past the limit of " + MOST_WELLS + " wells, or of " + MOST_COLUMNS
                            + " compounds and other columns");
        }
    }

    private void readItem(Map<String, String> well) {
        String type = xml.attribute("type");
        String dose = xml.attribute("concentration");
        Map<String, String> said = new LinkedHashMap<>();
        said.put("dose", dose);
        said.put("unit", xml.attribute("concentrationUnits"));
        said.put("passage", xml.attribute("passage"));
        said.put("seedingDensity", xml.attribute("seedingDensity"));
        each(
                "referenceItem",
                () -> said.put(
                        type.isEmpty() ? "item" : type.substring(0, 1).toLowerCase(Locale.ROOT) + type.substring(1),
                        xml.attribute("displayName")));
        if (!said.getOrDefault("compound", "").isEmpty() && !said.containsKey(said.get("compound"))) {
            columns.putIfAbsent(said.get("compound"), "0");
            said.put(said.get("compound"), dose);
        }
        said.values().removeIf(String::isEmpty);
        said.forEach((column, text) -> {
            columns.putIfAbsent(column, "");
            well.merge(
                    column,
                    text,
                    (one, other) -> column.equals("unit") && one.equals(other) ? one : one + " + " + other);
        });
    }
}
