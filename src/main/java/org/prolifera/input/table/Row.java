package org.prolifera.input.table;

import java.util.List;
import org.prolifera.input.Cells;

/**
 * A row that holds something, without its empty cells at the end. A comment's cells are those after its marker.
 *
 * @param isQuoted whether its first cell was in quotes
 */
record Row(long line, List<String> cells, Kind kind, boolean isQuoted) {
    enum Kind {
        PLAIN,
        COMMENT,
        /** It starts as {@code #4} does, which may be an id or a row that was commented out. */
        NUMBERED
    }

    static Row plain(long line, List<String> cells) {
        return new Row(line, cells, Kind.PLAIN, false);
    }

    boolean isComment() {
        return kind == Kind.COMMENT;
    }

    Row with(List<String> others) {
        return new Row(line, others, kind, isQuoted);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long numbers() {
        return cells.stream().filter(Cells::isNumber).count();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
