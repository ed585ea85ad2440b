package org.prolifera.input.workbook;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** The list of sheets in an open archive, and what they share. */
public final class Workbook {
    /** A sheet, and the part of the archive that holds it. */
    public record Sheet(String name, boolean isVisible, String part) {}

    /**
     * What a sheet's cells refer to.
     *
     * @param formats by the number of a cell's style
     * @param awaitsCalculation whether its writer asked for all formulas to be calculated on opening
     */
    record Shared(List<String> strings, List<NumberFormat> formats, LocalDateTime dayZero, boolean awaitsCalculation) {}

    private static final int MOST_STRINGS = 2_000_000;

    private final Path file;
    private final Archive archive;
    private final Map<String, Sheet> sheetsByPart = new LinkedHashMap<>();
    private final Shared shared;

    public Workbook(Path file, Archive archive) {
        this.file = file;
        this.archive = archive;
        String main = related("").getOrDefault("/officeDocument", "xl/workbook.xml");
        Map<String, String> parts = related(main);
        boolean is1904 = false;
        boolean awaitsCalculation = false;
        Xml xml = archive.read(main);
        for (String section : xml.children()) {
            is1904 |= xml.isSet("date1904");
            awaitsCalculation |= xml.isSet("fullCalcOnLoad");
            if (section.equals("sheets")) {
                xml.children().forEach(sheet -> {
                    String part = parts.getOrDefault(xml.attribute("id"), "");
                    boolean isVisible = !xml.attribute("state").matches("hidden|veryHidden");
                    sheetsByPart.putIfAbsent(part, new Sheet(xml.attribute("name"), isVisible, part));
                });
            }
        }
        String strings = parts.getOrDefault("/sharedStrings", "xl/sharedStrings.xml");
        String styles = parts.getOrDefault("/styles", "xl/styles.xml");
        shared = new Shared(
                archive.has(strings) ? strings(archive.read(strings)) : List.of(),
                archive.has(styles) ? formats(archive.read(styles)) : List.of(),
                is1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0),
                awaitsCalculation);
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheetsByPart.values());
    }

    public List<SheetRow> rows(Sheet sheet) {
        return new SheetReader(file, archive.read(sheet.part), shared).rows();
    }

    /** Reads no further than it must. */
    public boolean holdsNumber(Sheet sheet) {
        return new SheetReader(file, archive.read(sheet.part), shared)
                .anyRow(row -> row.cells().stream().anyMatch(Cells::isNumber));
    }

    /** The parts that one refers to, both by id and by the end of their type, as in /styles. */
    private Map<String, String> related(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, String> parts = new HashMap<>();
        if (archive.has(list)) {
            Xml xml = archive.read(list);
            xml.children().forEach(relation -> {
                String target = xml.attribute("Target");
                String name = (target.startsWith("/") ? target : folder + target).replaceAll("[^/]+/\\.\\./|\\./", "");
                parts.put(xml.attribute("Id"), name);
                parts.put(xml.attribute("Type").replaceFirst("^.*/", "/"), name);
            });
        }
        return parts;
    }

    private List<String> strings(Xml xml) {
        List<String> strings = new ArrayList<>();
        xml.children().forEach(string -> {
            if (strings.size() == MOST_STRINGS) {
                throw new InputException(file, "has more than the limit of " + MOST_STRINGS + " different texts");
            }
            strings.add(xml.richText());
        });
        return strings;
    }

    private static List<NumberFormat> formats(Xml xml) {
        Map<String, NumberFormat> spelled = new HashMap<>();
        List<String> ids = new ArrayList<>();
        for (String section : xml.children()) {
            for (String unused : xml.children()) {
                if (section.equals("numFmts")) {
                    spelled.put(xml.attribute("numFmtId"), NumberFormat.of(xml.attribute("formatCode")));
                } else if (section.equals("cellXfs")) {
                    ids.add(xml.attribute("numFmtId"));
                }
            }
        }
        return ids.stream()
                .map(id -> spelled.getOrDefault(id, NumberFormat.builtIn(id)))
                .toList();
    }
}
