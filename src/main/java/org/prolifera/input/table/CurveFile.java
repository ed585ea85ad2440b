package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Reads the two columns of a tabulated kernel or history. */
public final class CurveFile {
    private CurveFile() {}

    /** The rows in order of their first column. */
    public static Rows read(Path file, Consumer<String> notices) {
        Table table = new Table(file);
        int[] columns =
                table.numericColumns().stream().mapToInt(column -> column).toArray();
        Rows rows = table.rows(columns);
        if (columns.length == 3 && rows.isIndex(0)) {
            rows = rows.only(1, 2);
        } else if (columns.length != 2) {
            throw new InputException(
                    file,
                    "has " + Numbers.count(columns.length, "column") + " of numbers, but needs two: time and density");
        } else if (table.find("density").orElse(-1) == columns[0]) {
            rows = table.rows(columns[1], columns[0]);
        }
        Rows sorted = rows.complete(notices)
                .require(1, density -> density >= 0, "a density must be zero or more")
                .sortedByFirstColumn();
        for (int row = 1; row < sorted.size(); row++) {
            if (sorted.column(0)[row] == sorted.column(0)[row - 1]) {
                throw new InputException(
                        file, sorted.lines()[row], "repeats the time of line " + sorted.lines()[row - 1]);
            }
        }
        return sorted;
    }
}
