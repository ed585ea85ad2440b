package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.workbook.CellRange;

/**
 * Tells a user where in a file a table's rows and cells are, and what is amiss with them.
 *
 * @param left the file's column that is the first of each row
 * @param isAcross whether the table's rows are the file's columns
 * @param moved for a table that was reshaped, where the row with each line number came from; else empty
 */
record Origin(Path file, Notices notices, int left, boolean isAcross, List<Source> moved) {
    /** Where a row came from, and the line and column of each of its cells in turn. A line of 0 is no place. */
    record Source(Place row, int[] lines, int[] columns) {}

    Origin(Path file, Notices notices) {
        this(file, notices, 0, false, List.of());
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
    Optional<Place> place(int line, int column) {
        if (!isReshaped()) {
            return Optional.of(new Place(line, left + column));
        }
        Source source = moved.get(line);
        boolean hasPlace = column < source.lines.length && source.lines[column] > 0;
        return hasPlace ? Optional.of(new Place(source.lines[column], source.columns[column])) : Optional.empty();
    }

    Place placeOfRow(int line) {
        return isReshaped() ? moved.get(line).row : new Place(line, left);
    }

    String places(BitSet lines) {
        return places(lines.stream().toArray());
    }

    /** The first few of some rows' places. */
    String places(int... lines) {
        String first = Arrays.stream(lines)
                .limit(5)
                .mapToObj(this::placeOfRow)
                .map(place -> isAcross ? CellRange.letters(place.column()) : String.valueOf(place.line()))
                .collect(Collectors.joining(", "));
        String kind = (isAcross ? "column" : "line") + (lines.length == 1 ? " " : "s ");
        return kind + first + (lines.length > 5 ? ", …" : "");
    }

    InputException error(String problem) {
        return new InputException(file, problem);
    }

    InputException error(Place place, String problem) {
        return new InputException(file, place.line(), problem);
    }

    InputException error(int line, String problem) {
        return isAcross ? error(places(line) + ": " + problem) : error(placeOfRow(line), problem);
    }

    InputException error(int line, int column, String problem) {
        Optional<Place> place = isAcross ? Optional.empty() : place(line, column);
        return place.isPresent() ? error(place.get(), problem) : error(line, problem);
    }

    void warn(String text) {
        notices.warn(FileNames.shown(file) + ": " + text);
    }
}
