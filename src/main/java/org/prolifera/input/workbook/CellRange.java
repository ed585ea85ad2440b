package org.prolifera.input.workbook;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, with its edges. Rows count from 1, and columns from 0. */
public record CellRange(int top, int left, int bottom, int right) {
    public static final CellRange ALL = new CellRange(1, 0, Integer.MAX_VALUE, Integer.MAX_VALUE - 1);

    /** What to tell a user whose text is no range. */
    public static final String FORM = "must give the top left and the bottom right cell, as in B25:CU386";

    private static final String CORNER = "\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,7})";
    private static final Pattern CORNERS = Pattern.compile(CORNER + " ?: ?" + CORNER);

    /** From a spreadsheet's spelling, such as B25:CU386. */
    public static Optional<CellRange> parse(String text) {
        Matcher corners = CORNERS.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!corners.matches()) {
            return Optional.empty();
        }
        int top = Integer.parseInt(corners.group(2));
        int bottom = Integer.parseInt(corners.group(4));
        CellRange range = new CellRange(top, columnOf(corners.group(1)), bottom, columnOf(corners.group(3)));
        return Optional.of(range).filter(any -> top <= bottom && range.left <= range.right);
    }

    public boolean hasRow(long row) {
        return row >= top && row <= bottom;
    }

    /** The letters by which a spreadsheet calls a column. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** From the letters that start a cell's address. Four are enough to be past any sheet's last column. */
    public static int columnOf(String address) {
        int number = 0;
        for (int i = 0; i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
            number = 26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }
}
