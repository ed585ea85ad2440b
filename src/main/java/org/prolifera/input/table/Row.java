package org.prolifera.input.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.prolifera.input.Cells;

/**
 * A row that holds something, without its empty cells at the end. A comment's cells are those after its marker.
 *
 * @param isQuoted whether its first cell was in quotes
 * @param percents the columns that a workbook shows in per cent
 * @param written how many cells its line spells out, empty ones too
 */
record Row(int line, List<String> cells, Kind kind, boolean isQuoted, Set<Integer> percents, int written) {
    /** Of a row whose cells each have an address, so that none can be missing. */
    static final int ALL_WRITTEN = Integer.MAX_VALUE / 2;

    enum Kind {
        PLAIN,
        COMMENT,
        /** It starts as {@code #4} does, which may be an id or a row that was commented out. */
        NUMBERED,
        /** A workbook does not show it. */
        HIDDEN,
        /** It stands outside a table that was reshaped, so its cells are in none of that table's columns. */
        ASIDE
    }

    static Row plain(int line, List<String> cells) {
        return new Row(line, cells, Kind.PLAIN, false, Set.of(), ALL_WRITTEN);
    }

    static Row comment(int line, List<String> cells) {
        return new Row(line, cells, Kind.COMMENT, false, Set.of(), ALL_WRITTEN);
    }

    boolean isComment() {
        return kind == Kind.COMMENT;
    }

    Row with(List<String> others) {
        return new Row(line, others, kind, isQuoted, percents, written + others.size() - cells.size());
    }

    /** Only the cells from one column to another, which may leave none. */
    Row between(int left, int right) {
        int end = Math.min(cells.size(), right + 1);
        while (end > left && cells.get(end - 1).isEmpty()) {
            end--;
        }
        List<String> part = cells.subList(Math.min(left, end), end);
        Set<Integer> shifted = percents.stream().map(column -> column - left).collect(Collectors.toSet());
        return new Row(line, part, kind, isQuoted, shifted, Math.min(written, right + 1) - left);
    }

    int width() {
        return cells.size();
    }

    static int widest(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).max().orElseThrow();
    }

    boolean hasCellsOf(Row other) {
        return cells.equals(other.cells);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The first column that holds something. */
    int start() {
        return firstFilled(0);
    }

    /** The first column from some one on that holds something, or else one past the row's end. */
    int firstFilled(int from) {
        int column = from;
        while (column < cells.size() && cells.get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** What the row starts with. */
    String label() {
        return cell(start());
    }

    /** Whether a cell is meant as a number or an elapsed time. */
    boolean hasValue(int column) {
        String cell = cell(column);
        return Cells.isNumber(cell)
                || cell.equals(Cells.UNCALCULATED)
                || ElapsedTime.seconds(cell).isPresent();
    }

    boolean hasNumbers() {
        return cells.stream().anyMatch(Cells::isNumber);
    }

    /** Whether it holds a single cell, as a title does. */
    boolean isLone() {
        return filled() == 1;
    }

    long numbers() {
        return cells.stream().filter(Cells::isNumber).count();
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
