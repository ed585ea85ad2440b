package org.prolifera.input.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prolifera.input.Cells;
import org.prolifera.input.workbook.CellRange;

/**
 * The part of a file to read.
 *
 * @param sheet of a workbook; empty for the first that has the table
 * @param where the value that each of some columns must have
 * @param block the title above the table, or empty
 * @param decimalMark settles numbers such as 1.234; without it the rest of the file does
 */
public record Selection(
        String sheet,
        List<Map.Entry<String, String>> where,
        String block,
        CellRange range,
        Optional<Cells.Mark> decimalMark) {
    public static final Selection ALL = sheet("");

    public Selection(String sheet, List<Map.Entry<String, String>> where) {
        this(sheet, where, "", CellRange.ALL);
    }

    public Selection(String sheet, List<Map.Entry<String, String>> where, String block, CellRange range) {
        this(sheet, where, block, range, Optional.empty());
    }

    public Selection everyRow() {
        return new Selection(sheet, List.of(), block, range, decimalMark);
    }

    public static Selection sheet(String name) {
        return new Selection(name, List.of());
    }
}
