package org.prolifera.input.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes an .xlsx file. */
public final class Workbooks {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private Workbooks() {}

    /** Each sheet is rows of cells parted by bars. A cell that starts with @ is shown as a time, and one with = is a formula. */
    public static Path write(Path file, String... sheets) throws IOException {
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        Map<String, String> parts = new TreeMap<>();
        for (int i = 1; i <= sheets.length; i++) {
            list.append("<sheet name='Plate " + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            relations.append("<Relationship Id='r" + i + "' Type='" + RELATIONS + "/worksheet' Target='worksheets/sheet"
                    + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet" + MAIN + "><sheetData>" + rows(sheets[i - 1]) + "</sheetData></worksheet>");
        }
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><cellXfs><xf numFmtId='0'/><xf numFmtId='20'/></cellXfs></styleSheet>");
        String type = "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' " + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' " + type + "styles+xml'/></Types>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        List<String> lines = sheet.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r='" + row + "'>");
            String[] cells = lines.get(row - 1).split("\\|", -1);
            for (int i = 0; i < cells.length; i++) {
                String cell = cells[i];
                xml.append("<c r='" + (char) ('A' + i) + row + "'")
                        .append(
                                cell.startsWith("@")
                                        ? " s='1'><v>" + cell.substring(1) + "</v>"
                                        : cell.startsWith("=")
                                                ? "><f>"
                                                        + cell.substring(1)
                                                                .replaceFirst(
                                                                        "→(.*)|$",
                                                                        cell.contains("→") ? "</f><v>$1</v>" : "</f>")
                                                : cell.matches("[\\d.]+")
                                                        ? "><v>" + cell + "</v>"
                                                        : " t='inlineStr'><is><t>" + cell + "</t></is>")
                        .append("</c>");
            }
            xml.append("</row>");
        }
        return xml.toString();
    }
}
