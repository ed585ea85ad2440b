package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.prolifera.fit.Durations;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.text.Numbers;

/** Reads measured cell-cycle durations. */
public final class DurationsFile {
    private static final Pattern SUGGESTS_CENSORED =
            Pattern.compile("(?i)cens|lost|undivided|unobserved|(not?|non)[ _.-]?(yet.)?(div|observed|event)");
    private static final Pattern SUGGESTS_DIVIDED = Pattern.compile("(?i)divided|division|event|status|observed");

    /**
     * The column that tells divided cells from censored ones.
     *
     * @param meansDivided what a yes in it means
     */
    public record Flag(String column, boolean meansDivided) {}

    private DurationsFile() {}

    public static Durations read(Path file, Selection selection, String column, Optional<Flag> flag, Notices notices) {
        Names names = new Names(List.of(column), flag.stream().map(Flag::column).toList());
        Table table = new Table(file, selection, names, notices);
        int[] columns = table.columnsOf(names.all());
        boolean meansDivided = flag.map(Flag::meansDivided).orElse(false);
        BitSet hasId = new BitSet();
        int[] counts = {0, 0};
        TimeColumn hours = new TimeColumn(table.cells(), columns[0], "h");
        Rows rows = table.rows(columns, (row, index) -> {
            if (index == 1) {
                counts[1] += row.cell(columns[1]).matches("(?i)censored|divided") ? 1 : 0;
                return isCensored(table.cells(), row, columns[1], meansDivided);
            }
            hasId.set(counts[0]++, row.filled() > (row.cell(columns[0]).isEmpty() ? 0 : 1));
            return hours.read(row);
        });
        SummaryRows.refuseUnlabelled(rows, hasId);
        if (flag.isPresent()) {
            fillBlanks(rows, meansDivided);
            if (counts[1] == 0) {
                warnOfOppositeName(table.columns().name(columns[1]), meansDivided, rows);
            }
        }
        Rows whole = rows.complete().require(0, duration -> duration > 0, "a duration must be positive");
        table.report(whole.size(), columns);
        IntPredicate isCensored = row -> flag.isPresent() && whole.column(1)[row] == 1;
        try {
            return Durations.of(
                    whole.only(isCensored.negate()).column(0),
                    whole.only(isCensored).column(0));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    /** 1 or 0. The words "censored" and "divided" mean what they say, under either option. */
    private static double isCensored(CellReader cells, Row row, int column, boolean meansDivided) {
        String cell = cells.text(row, column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        boolean yes = Cells.flag(cell)
                .orElseThrow(() -> cells.unreadable(row, column, "is not 1 or 0, true or false, yes or no"));
        return yes != (meansDivided && !cell.matches("(?i)censored|divided")) ? 1 : 0;
    }

    /** A column that only ever says yes is one of ticks and blanks. */
    private static void fillBlanks(Rows rows, boolean meansDivided) {
        double[] censored = rows.column(1);
        double no = meansDivided ? 1 : 0;
        long blanks = Arrays.stream(censored).filter(Double::isNaN).count();
        if (blanks > 0 && Arrays.stream(censored).noneMatch(flag -> flag == no)) {
            rows.warn("took " + Numbers.count(blanks, "row")
                    + (meansDivided ? " with no mark of division as censored" : " with no censoring mark as divided"));
            Arrays.setAll(censored, row -> Double.isNaN(censored[row]) ? no : censored[row]);
        }
    }

    private static void warnOfOppositeName(String name, boolean meansDivided, Rows rows) {
        boolean suggestsCensored = SUGGESTS_CENSORED.matcher(name).find();
        boolean suggestsDivided =
                !suggestsCensored && SUGGESTS_DIVIDED.matcher(name).find();
        String start = "a yes in column " + InputException.quote(name) + " is taken to mean ";
        if (meansDivided && suggestsCensored) {
            rows.warn(start + "that the cell divided; if it means censored, use --censored");
        } else if (!meansDivided && suggestsDivided) {
            rows.warn(start + "censored; if it means that the cell divided, as in R and lifelines, use --divided");
        }
    }
}
