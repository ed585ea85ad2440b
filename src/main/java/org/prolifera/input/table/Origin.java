package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.workbook.CellRange;

/**
 * Tells a user where in a file a table's rows are.
 *
 * @param across for a table that runs across, where the row with each line number stands; else empty
 */
record Origin(Path file, List<Place> across) {
    record Place(long line, int column) {}

    boolean isAcross() {
        return !across.isEmpty();
    }

    /** What the user sees a row of the table as. */
    String row() {
        return isAcross() ? "column" : "row";
    }

    String column() {
        return isAcross() ? "row" : "column";
    }

    long lineInFile(long line) {
        return isAcross() ? across.get((int) line).line : line;
    }

    /** The first few of some rows' places. */
    String places(int... lines) {
        return Arrays.stream(lines)
                .limit(5)
                .mapToObj(line -> isAcross() ? CellRange.letters(across.get(line).column) : String.valueOf(line))
                .collect(Collectors.joining(
                        ", ",
                        (isAcross() ? "column" : "line") + (lines.length == 1 ? " " : "s "),
                        lines.length > 5 ? ", …" : ""));
    }

    InputException error(long line, String problem) {
        return isAcross()
                ? new InputException(file, places((int) line) + ": " + problem)
                : new InputException(file, line, problem);
    }

    String remark(String text) {
        return FileNames.shown(file) + ": " + text;
    }
}
