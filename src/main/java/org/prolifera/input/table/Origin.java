package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.workbook.CellRange;

/**
 * Tells a user where in a file a table's rows and cells are.
 *
 * @param left the file's column that is the first of each row
 * @param isAcross whether the table's rows are the file's columns
 * @param moved for a table that was reshaped, where the row with each line number came from; else empty
 */
record Origin(Path file, int left, boolean isAcross, List<Source> moved) {
    /** Where a row came from, and the line and column of each of its cells in turn. A line of 0 is no place. */
    record Source(Place row, IntUnaryOperator lines, IntUnaryOperator columns) {}

    Origin(Path file) {
        this(file, 0, false, List.of());
    }

    boolean isReshaped() {
        return !moved.isEmpty();
    }

    /** What the user sees a row of the table as. */
    String row() {
        return isAcross ? "column" : "row";
    }

    String column() {
        return isAcross ? "row" : "column";
    }

    /** Empty for a cell that reshaping made, and that the file never had. */
    Optional<Place> place(long line, int column) {
        if (!isReshaped()) {
            return Optional.of(new Place((int) line, left + column));
        }
        Source source = moved.get((int) line);
        return Optional.of(new Place(source.lines.applyAsInt(column), source.columns.applyAsInt(column)))
                .filter(place -> place.line() > 0);
    }

    Place placeOfRow(long line) {
        return isReshaped() ? moved.get((int) line).row : new Place((int) line, left);
    }

    /** The first few of some rows' places. */
    String places(int... lines) {
        return Arrays.stream(lines)
                .limit(5)
                .mapToObj(this::placeOfRow)
                .map(place -> isAcross ? CellRange.letters(place.column()) : String.valueOf(place.line()))
                .collect(Collectors.joining(
                        ", ",
                        (isAcross ? "column" : "line") + (lines.length == 1 ? " " : "s "),
                        lines.length > 5 ? ", …" : ""));
    }

    InputException error(long line, String problem) {
        return isAcross
                ? new InputException(file, places((int) line) + ": " + problem)
                : new InputException(file, placeOfRow(line).line(), problem);
    }

    InputException error(long line, int column, String problem) {
        return place(line, column)
                .filter(any -> !isAcross)
                .map(place -> new InputException(file, place.line(), problem))
                .orElseGet(() -> error(line, problem));
    }

    String remark(String text) {
        return FileNames.shown(file) + ": " + text;
    }
}
