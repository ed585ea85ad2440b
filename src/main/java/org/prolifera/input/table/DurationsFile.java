package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prolifera.fit.Durations;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Reads measured cell-cycle durations. */
public final class DurationsFile {
    private DurationsFile() {}

    public static Durations read(Path file, String column, @Nullable String censoredColumn, Consumer<String> notices) {
        Table table = new Table(file);
        Rows rows = censoredColumn == null
                ? table.rows(table.column(column))
                : table.rowsWithFlag(table.column(column), table.column(censoredColumn));
        if (censoredColumn != null) {
            takeBlanksAsDivided(rows.column(1), file, notices);
        }
        Rows whole = rows.complete(notices).require(0, duration -> duration > 0, "a duration must be positive");
        IntPredicate isCensored = row -> censoredColumn != null && whole.column(1)[row] == 1;
        try {
            return Durations.of(durations(whole, isCensored.negate()), durations(whole, isCensored));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    /** A column that only ever says yes is one of ticks and blanks. */
    private static void takeBlanksAsDivided(double[] flags, Path file, Consumer<String> notices) {
        long blanks = Arrays.stream(flags).filter(Double::isNaN).count();
        if (blanks > 0 && Arrays.stream(flags).noneMatch(flag -> flag == 0)) {
            notices.accept(FileNames.shown(file) + ": took " + Numbers.count(blanks, "row")
                    + " with no censoring mark as divided");
            Arrays.setAll(flags, row -> flags[row] == 1 ? 1 : 0);
        }
    }

    private static double[] durations(Rows rows, IntPredicate wanted) {
        return IntStream.range(0, rows.size())
                .filter(wanted)
                .mapToDouble(row -> rows.column(0)[row])
                .toArray();
    }
}
