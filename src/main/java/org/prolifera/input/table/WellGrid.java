package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.table.Reshaped.Cell;
import org.prolifera.input.workbook.CellRange;

/**
 * Cells laid out as a plate is, under columns 1, 2, … and beside rows A, B, ….
 *
 * @param left the column of its letters
 * @param right its last column
 * @param above the rows since the grid before it
 */
record WellGrid(TableFile file, Row header, int left, int right, List<Row> rows, List<Row> above) {
    private static final Pattern LETTERS = Pattern.compile("(?i)A?[A-Z]");
    private static final Pattern NUMBER = Pattern.compile("(\\d\\d?)(\\.0)?");

    static List<WellGrid> in(TableFile file) {
        Predicate<Row> mayBeHeader = row -> IntStream.range(1, row.width()).anyMatch(column -> countsOn(row, column));
        if (file.origin().isReshaped()
                || file.rows().first(RowSource.SAMPLE_ROWS * 10, mayBeHeader).isEmpty()) {
            return List.of();
        }
        List<Row> all = Reshaped.rowsOf(file);
        List<WellGrid> grids = new ArrayList<>();
        int done = 0;
        for (int top = 0; top + 1 < all.size(); top = Math.max(top + 1, done)) {
            List<Row> above = all.subList(done, top);
            for (int left = 0; left < all.get(top).width(); left++) {
                if (startsAt(all.get(top), all.get(top + 1), left)) {
                    WellGrid grid = at(file, all.subList(top, all.size()), left, above);
                    grids.add(grid);
                    left = grid.right;
                    done = Math.max(done, top + 1 + grid.rows.size());
                }
            }
        }
        return grids;
    }

    private static boolean startsAt(Row header, Row first, int left) {
        if (!countsOn(header, left + 1)) {
            return false;
        }
        int rank = rank(first.cell(left));
        int corner = rank(header.cell(left));
        return rank >= 0 && (corner < 0 || (rank == 0 && corner > 7));
    }

    private static WellGrid at(TableFile file, List<Row> below, int left, List<Row> above) {
        Row header = below.get(0);
        int right = left + 1;
        while (countsOn(header, right)) {
            right++;
        }
        int end = 2;
        while (end < below.size()
                && rank(below.get(end).cell(left)) > rank(below.get(end - 1).cell(left))) {
            end++;
        }
        WellGrid grid = new WellGrid(file, header, left, right, below.subList(1, end), above);
        if (end < below.size() && grid.mayGoOnIn(below.get(end))) {
            String cause =
                    "a grid ends above " + file.origin().places(below.get(end).line());
            file.origin().warn(cause + ", which has numbers but no letter; give a range to say which cells to read");
        }
        ShortRows shortRows = new ShortRows(file.origin(), left + 1, false);
        grid.rows.forEach(row -> shortRows.add(row.between(0, grid.right)));
        shortRows.judge();
        return grid;
    }

    private boolean mayGoOnIn(Row next) {
        return next.line() == lastLine() + 1
                && next.cell(left).isEmpty()
                && next.between(left, right).hasNumbers()
                && !next.cell(left + 1).equals(header.cell(left + 1));
    }

    private static boolean countsOn(Row row, int column) {
        int number = number(row.cell(column));
        return number > 0 && number(row.cell(column + 1)) == number + 1;
    }

    private static int number(String cell) {
        Matcher digits = NUMBER.matcher(cell);
        return digits.matches() ? Integer.parseInt(digits.group(1)) : -1;
    }

    /** From 0 for row A; -1 for what names no row. */
    static int rank(String letters) {
        return LETTERS.matcher(letters).matches() ? CellRange.columnOf(letters) : -1;
    }

    /** Each well's cell, empty or not. */
    Map<String, Cell> wells() {
        Map<String, Cell> wells = new LinkedHashMap<>();
        for (Row row : rows) {
            for (int column = left + 1; column <= right; column++) {
                String well = row.cell(left).toUpperCase(Locale.ROOT) + number(header.cell(column));
                wells.put(well, file.cell(row, column));
            }
        }
        return wells;
    }

    /** The wells that hold something in any of some grids, each with the first cell that does. */
    static Map<String, Cell> filled(Stream<Map<String, Cell>> grids) {
        Map<String, Cell> filled = new LinkedHashMap<>();
        grids.flatMap(grid -> grid.entrySet().stream())
                .filter(well -> !well.getValue().text().isEmpty())
                .forEach(well -> filled.putIfAbsent(well.getKey(), well.getValue()));
        return filled;
    }

    /** Its corner cell, which takes the text of the line above if it has no name. */
    Cell name() {
        Cell corner = file.cell(header, left);
        boolean isNamed = corner.text().chars().anyMatch(Character::isLetter) || above.isEmpty();
        return isNamed
                ? corner
                : corner.with(above.get(above.size() - 1).between(left, right).label());
    }

    /** Whether a row of the file is in none of some grids. */
    static Predicate<Row> outside(List<WellGrid> grids) {
        BitSet lines = new BitSet();
        grids.forEach(grid -> lines.set(grid.header.line(), grid.lastLine() + 1));
        return row -> !lines.get(row.line());
    }

    private int lastLine() {
        return rows.get(rows.size() - 1).line();
    }
}
