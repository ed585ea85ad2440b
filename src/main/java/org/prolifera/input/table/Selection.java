package org.prolifera.input.table;

import java.util.List;
import java.util.Map;

/**
 * The part of a file to read.
 *
 * @param sheet of a workbook; empty for its first
 * @param where the value that each of some columns must have
 */
public record Selection(String sheet, List<Map.Entry<String, String>> where) {
    public static final Selection ALL = sheet("");

    public static Selection sheet(String name) {
        return new Selection(name, List.of());
    }
}
