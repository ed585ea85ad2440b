package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;

/**
 * Times, S and F as some solver wrote them.
 *
 * @param skippedRows rows left out for a missing, NaN or infinite cell
 */
public record TrajectoryFile(Trajectory trajectory, int skippedRows) {
    private static final Pattern FAST_BEFORE_SLOW = Pattern.compile("(?i)\\b(F|fast)\\b.{0,40}\\b(S|slow)\\b");

    public static TrajectoryFile read(Path file, Notices notices) {
        return read(file, Selection.ALL, notices);
    }

    public static TrajectoryFile read(Path file, Selection selection, Notices notices) {
        Table table = new Table(file, selection, Names.NONE, notices);
        OptionalInt time = table.columns().find("t", "time", "times", "timestamp", "hours", "t_h", "time_h");
        OptionalInt slow = table.columns().find("S", "slow", "slow cells", "S_t");
        OptionalInt fast = table.columns().find("F", "fast", "fast cells", "F_t");
        if (slow.isPresent() != fast.isPresent()) {
            String which = slow.isPresent() ? "S but none for F" : "F but none for S";
            throw new InputException(file, "has a column for " + which);
        }
        int[] columns = slow.isPresent()
                ? byName(table, time, slow.getAsInt(), fast.getAsInt())
                : byPosition(file, table, time);
        Rows rows = table.rows(columns);
        Rows whole = rows.complete().sortedByFirstColumn();
        table.report(whole.size(), columns);
        return new TrajectoryFile(
                new Trajectory(whole.column(0), whole.column(1), whole.column(2)), rows.size() - whole.size());
    }

    /** A time without a name is the column before both densities, as when pandas writes it as its index. */
    private static int[] byName(Table table, OptionalInt time, int slow, int fast) {
        int before = Math.min(slow, fast) - 1;
        return new int[] {time.orElseGet(() -> before >= 0 ? before : table.column("t")), slow, fast};
    }

    private static int[] byPosition(Path file, Table table, OptionalInt time) {
        Columns all = table.columns();
        int[] columns = all.numeric().filter(column -> column >= time.orElse(0)).toArray();
        if (columns.length < 3 || columns.length > 5) {
            String rule = "a trajectory has time, S and F, one row per time. Name them t, S and F in a header";
            throw new InputException(file, "has " + Numbers.count(columns.length, "column") + " of numbers; " + rule);
        }
        Rows rows = table.rows(columns);
        int first = columns.length == 3 || (columns.length == 4 && endsWithTotal(rows)) ? 0 : 1;
        if (first == 1 && (time.isPresent() || !rows.startsWithIndex())) {
            String problem = "has more columns than time, S and F, and it is unclear which is which";
            throw new InputException(file, problem + "; name them t, S and F in a header");
        }
        if (all.hasHeader()) {
            rows.warn("no columns are named S and F, so " + InputException.quote(all.name(columns[first + 1]))
                    + " is read as S and " + InputException.quote(all.name(columns[first + 2])) + " as F");
        } else if (table.linesAbove().anyMatch(FAST_BEFORE_SLOW.asPredicate())) {
            rows.warn("a line above the data names F before S, but does not fit the"
                    + " columns, so they are read as time, S and F; name them in a header");
        }
        return Arrays.copyOfRange(columns, first, first + 3);
    }

    private static boolean endsWithTotal(Rows rows) {
        double[] total = rows.column(3);
        return IntStream.range(0, rows.size())
                .noneMatch(i -> Math.abs(rows.column(1)[i] + rows.column(2)[i] - total[i]) > 0.01 * Math.abs(total[i]));
    }
}
