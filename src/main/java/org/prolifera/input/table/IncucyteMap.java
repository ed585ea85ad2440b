package org.prolifera.input.table;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.workbook.CellRange;
import org.prolifera.input.workbook.Xml;

/** Reshapes an Incucyte's {@code .PlateMap} into a row for each well that has anything in it. */
final class IncucyteMap {
    private static final Pattern START = Pattern.compile("\\s*<(\\?xml|plateMap|!DOCTYPE)");
    private static final int MOST_WELLS = 1536;
    private static final int MOST_COLUMNS = 100;

    private final Origin origin;
    private final Xml xml;
    private final Map<Map<String, String>, Integer> lines = new LinkedHashMap<>();
    /** With what stands where a well has none. Each compound has a column too. */
    private final Map<String, String> columns = new LinkedHashMap<>();

    private IncucyteMap(Origin origin, String text) {
        this.origin = origin;
        // The text is decoded already, whatever its declaration says.
        byte[] bytes = text.replaceFirst("<\\?xml[^>\\n]*>", "").getBytes(StandardCharsets.UTF_8);
        Supplier<InputException> damaged = () -> origin.error("is XML, but no Incucyte plate map that can be read");
        xml = new Xml(origin.file(), new ByteArrayInputStream(bytes), bytes.length, damaged);
        columns.put(MapShapes.WELL, "");
        columns.put("dose", "0");
        columns.put("unit", "");
        columns.put("compound", "none");
    }

    static boolean isOne(String text) {
        return START.matcher(text).lookingAt();
    }

    static TableFile read(Origin origin, String text) {
        if (text.contains("<!DOCTYPE")) {
            throw origin.error("has a DOCTYPE, which no Incucyte plate map has; it was not read");
        }
        IncucyteMap map = new IncucyteMap(origin, text);
        map.each("well", map::readWell);
        if (map.lines.isEmpty()) {
            throw origin.error("is XML, but has no filled well as an Incucyte plate map does");
        }
        Reshaped table = new Reshaped(new TableFile(origin, Stream::empty, Optional.empty(), ""), false);
        table.addAt(new Place(1, 0), map.columns.keySet().stream());
        map.lines.forEach((well, line) -> {
            Map<String, String> cells = new LinkedHashMap<>(map.columns);
            cells.putAll(well);
            table.addAt(new Place(line, 0), cells.values().stream());
        });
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
            throw origin.error(line, "has a well without a row and a col, each counted from 0");
        }
        int column = Integer.parseInt(xml.attribute("col")) + 1;
        Map<String, String> well = new HashMap<>();
        well.put(MapShapes.WELL, CellRange.letters(Integer.parseInt(xml.attribute("row"))) + column);
        each("wellItem", () -> readItem(well));
        if (well.size() > 1 && lines.put(well, line) != null) {
            throw origin.error(line, "has a well a second time");
        }
        if (lines.size() > MOST_WELLS || columns.size() > MOST_COLUMNS) {
            String limits = MOST_WELLS + " wells, or of " + MOST_COLUMNS + " compounds and other columns";
            throw origin.error(line, "is past the limit of " + limits);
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
        String kind = type.isEmpty() ? "item" : type.substring(0, 1).toLowerCase(Locale.ROOT) + type.substring(1);
        each("referenceItem", () -> said.put(kind, xml.attribute("displayName")));
        if (!said.getOrDefault("compound", "").isEmpty() && !said.containsKey(said.get("compound"))) {
            columns.putIfAbsent(said.get("compound"), "0");
            said.put(said.get("compound"), dose);
        }
        said.values().removeIf(String::isEmpty);
        said.forEach((column, text) -> {
            columns.putIfAbsent(column, "");
            boolean isUnit = column.equals("unit");
            well.merge(column, text, (one, other) -> isUnit && one.equals(other) ? one : one + " + " + other);
        });
    }
}
