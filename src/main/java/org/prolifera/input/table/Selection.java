package org.prolifera.input.table;

import java.util.List;
import java.util.Map;
import org.prolifera.input.workbook.CellRange;

/**
 * The part of a file to read.
 *
 * @param sheet of a workbook; empty for the first that has the table
 * @param where the value that each of some columns must have
 * @param block the title above the table, or empty
 */
public record Selection(String sheet, List<Map.Entry<String, String>> where, String block, CellRange range) {
    public static final Selection ALL = sheet("");

    public Selection(String sheet, List<Map.Entry<String, String>> where) {
        this(sheet, where, "", CellRange.ALL);
    }

    public static Selection sheet(String name) {
        return new Selection(name, List.of());
    }
}
