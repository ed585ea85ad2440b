package org.prolifera.input.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** The rows of a sheet in order, within the limit on their cells. */
final class Grid {
    private static final int MOST_CELLS = 4_000_000;

    private final Path file;
    private final List<SheetRow> rows = new ArrayList<>();
    private long cells;
    private long filled;

    Grid(Path file) {
        this.file = file;
    }

    List<SheetRow> rows() {
        return rows;
    }

    /** Keeps a row unless it is empty. */
    SheetRow add(SheetRow row) {
        cells += row.cells().size();
        requireRoom(row);
        if (!row.cells().isEmpty()) {
            rows.add(row);
        }
        return row;
    }

    /** Gives the value of a merged cell to each of its rows. */
    void fillDown(CellRange merged) {
        int top = search(merged.top());
        if (top >= 0 && merged.left() < rows.get(top).cells().size()) {
            String text = rows.get(top).cells().get(merged.left());
            fill(new CellRange(merged.top() + 1, merged.left(), merged.bottom(), merged.left()), text);
        }
    }

    /** Rows that hold nothing else stay empty, so that a tall cell does not become several measurements. */
    void fill(CellRange range, String text) {
        int top = search(range.top());
        for (int i = top < 0 ? -top - 1 : top; i < rows.size() && rows.get(i).number() <= range.bottom(); i++) {
            SheetRow row = rows.get(i);
            cells += Math.max(0, range.right() + 1 - row.cells().size());
            filled += range.right() + 1 - range.left();
            requireRoom(row);
            for (int column = range.left(); column <= range.right(); column++) {
                set(row.cells(), column, text);
            }
        }
    }

    static void set(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    private int search(int number) {
        return Collections.binarySearch(
                rows, new SheetRow(number, List.of(), Set.of(), false), Comparator.comparingInt(SheetRow::number));
    }

    private void requireRoom(SheetRow row) {
        if (Math.max(cells, filled) > MOST_CELLS) {
            String problem =
                    "brings the sheet to " + Numbers.grouped(Math.max(cells, filled)) + " cells, past the limit of "
                            + Numbers.grouped(MOST_CELLS) + "; put the table in a sheet of its own";
            throw new InputException(file, row.number(), problem);
        }
    }
}
