package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cells laid out as a plate is, under columns 1, 2, … and beside rows A, B, ….
 *
 * @param left the column of its letters
 * @param right its last column
 * @param above the rows since the grid before it
 */
record WellGrid(Row header, int left, int right, List<Row> rows, List<Row> above) {
    private static final Pattern LETTERS = Pattern.compile("(?i)A?[A-Z]");
    private static final Pattern NUMBER = Pattern.compile("(\\d\\d?)(\\.0)?");

    static List<WellGrid> in(TableFile file) {
        Predicate<Row> mayBeHeader =
                row -> IntStream.range(1, row.cells().size()).anyMatch(column -> countsOn(row, column));
        if (file.origin().isReshaped()
                || file.rows().first(RowSource.SAMPLE_ROWS * 10, mayBeHeader).isEmpty()) {
            return List.of();
        }
        List<Row> all = Reshaped.rowsOf(file);
        List<WellGrid> grids = new ArrayList<>();
        int done = 0;
        for (int top = 0; top + 1 < all.size(); top = Math.max(top + 1, done)) {
            List<Row> above = all.subList(done, top);
            for (int left = 0; left < all.get(top).cells().size(); left++) {
                Optional<WellGrid> grid = at(all.subList(top, all.size()), left, above);
                if (grid.isPresent()) {
                    grids.add(grid.get());
                    left = grid.get().right;
                    int end = top + 1 + grid.get().rows.size();
                    done = Math.max(done, end);
                    grid.get().check(file, all.subList(end, Math.min(all.size(), end + 1)));
                }
            }
        }
        return grids;
    }

    private static Optional<WellGrid> at(List<Row> below, int left, List<Row> above) {
        Row header = below.get(0);
        String first = below.get(1).cell(left);
        if (!countsOn(header, left + 1)
                || rank(first) < 0
                || (rank(header.cell(left)) >= 0 && !(rank(first) == 0 && rank(header.cell(left)) > 7))) {
            return Optional.empty();
        }
        int right = left + 1;
        while (countsOn(header, right)) {
            right++;
        }
        int end = 2;
        while (end < below.size()
                && rank(below.get(end).cell(left)) > rank(below.get(end - 1).cell(left))) {
            end++;
        }
        return Optional.of(new WellGrid(header, left, right, below.subList(1, end), above));
    }

    private void check(TableFile file, List<Row> next) {
        for (Row row : next) {
            if (row.line() == lastLine() + 1
                    && row.cell(left).isEmpty()
                    && row.between(left, right).numbers() > 0
                    && !row.cell(left + 1).equals(header.cell(left + 1))) {
                file.warn("a grid ends above " + file.origin().places(row.line())
                        + ", which has numbers but no letter; give a range to say which cells to read");
            }
        }
        ShortRows shortRows = new ShortRows(file.origin(), left + 1, false);
        rows.forEach(row -> shortRows.add(row.between(0, right)));
        shortRows.judge();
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
        return LETTERS.matcher(letters).matches()
                ? 26 * (letters.length() - 1) + Character.toUpperCase(letters.charAt(letters.length() - 1)) - 'A'
                : -1;
    }

    /** Each well's cell, empty or not. */
    Map<String, Reshaped.Cell> wells(TableFile file) {
        Map<String, Reshaped.Cell> wells = new LinkedHashMap<>();
        for (Row row : rows) {
            for (int column = left + 1; column <= right; column++) {
                wells.put(
                        row.cell(left).toUpperCase(Locale.ROOT) + number(header.cell(column)), file.cell(row, column));
            }
        }
        return wells;
    }

    /** The wells that hold something in any of some grids. */
    static List<String> filled(List<Map<String, Reshaped.Cell>> grids) {
        return grids.stream()
                .flatMap(grid -> grid.entrySet().stream())
                .filter(well -> !well.getValue().text().isEmpty())
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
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
