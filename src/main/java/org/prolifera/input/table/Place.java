package org.prolifera.input.table;

import org.prolifera.input.workbook.CellRange;

/** A cell of a file. Lines count from 1, and columns from 0. */
public record Place(int line, int column) {
    /** As a spreadsheet calls it. */
    public String address() {
        return CellRange.letters(column) + line;
    }
}
