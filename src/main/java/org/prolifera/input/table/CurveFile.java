package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.text.Numbers;

/** Reads the two columns of a tabulated kernel or history. */
public final class CurveFile {
    private CurveFile() {}

    /** The times and the densities, in order of time. A history may jump, by giving a time twice. */
    public static double[][] read(Path file, Selection selection, boolean mayJump, Notices notices) {
        Table table = new Table(file, selection, Names.NONE, notices);
        int[] columns = table.columns().numeric().toArray();
        if (columns.length == 3 && table.rows(columns[0]).startsWithIndex()) {
            columns = new int[] {columns[1], columns[2]};
        } else if (columns.length != 2) {
            String count = Numbers.count(columns.length, "column");
            throw new InputException(file, "has " + count + " of numbers, but needs two: time and density");
        }
        if (table.columns().find("density").orElse(-1) == columns[0]) {
            columns = new int[] {columns[1], columns[0]};
        }
        Rows rows =
                table.rows(columns).complete().require(1, density -> density >= 0, "a density must be zero or more");
        table.report(rows.size(), columns);
        // The two sides of a jump are known only by the order of their rows.
        Rows forward = rows.size() > 0 && rows.column(0)[0] > rows.column(0)[rows.size() - 1] ? rows.reversed() : rows;
        Rows sorted = forward.sortedByFirstColumn();
        double[] times = sorted.column(0);
        int[] lines = sorted.lines();
        for (int row = 1; row < sorted.size(); row++) {
            boolean isThird = row > 1 && times[row] == times[row - 2];
            if (times[row] == times[row - 1] && (!mayJump || isThird || !Arrays.equals(lines, forward.lines()))) {
                String advice = mayJump ? "; a jump takes two rows, in a table that is in order of time" : "";
                throw new InputException(file, lines[row], "repeats the time of line " + lines[row - 1] + advice);
            }
        }
        return new double[][] {times, sorted.column(1)};
    }
}
