package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.fit.Durations;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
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
        Table table = new Table(
                file,
                selection,
                new Names(List.of(column), flag.stream().map(Flag::column).toList()),
                notices);
        int[] columns = Stream.concat(Stream.of(column), flag.stream().map(Flag::column))
                .mapToInt(table::column)
                .toArray();
        boolean meansDivided = flag.map(Flag::meansDivided).orElse(false);
        BitSet hasId = new BitSet();
        int[] counts = {0, 0};
        TimeColumn hours = table.times(columns[0], "h");
        Rows rows = table.rows(columns, (row, index) -> {
            if (index == 1) {
                counts[1] += row.cell(columns[1]).matches("(?i)censored|divided") ? 1 : 0;
                return isCensored(table.cells(), row, columns[1], meansDivided);
            }
            hasId.set(
                    counts[0]++,
                    IntStream.range(0, row.cells().size())
                            .anyMatch(other ->
                                    other != columns[0] && !row.cell(other).isEmpty()));
            return hours.read(row);
        });
        SummaryRows.refuseUnlabelled(rows, hasId);
        if (flag.isPresent()) {
            fillBlanks(rows.column(1), meansDivided, file, notices);
            if (counts[1] == 0) {
                warnOfOppositeName(table.columns().name(columns[1]), meansDivided, file, notices);
            }
        }
        Rows whole = rows.complete(notices).require(0, duration -> duration > 0, "a duration must be positive");
        table.report(whole.size(), columns);
        IntPredicate isCensored = row -> flag.isPresent() && whole.column(1)[row] == 1;
        try {
            return Durations.of(durations(whole, isCensored.negate()), durations(whole, isCensored));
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
    private static void fillBlanks(double[] censored, boolean meansDivided, Path file, Notices notices) {
        double no = meansDivided ? 1 : 0;
        long blanks = Arrays.stream(censored).filter(Double::isNaN).count();
        if (blanks > 0 && Arrays.stream(censored).noneMatch(flag -> flag == no)) {
            notices.warn(FileNames.shown(file) + ": took " + Numbers.count(blanks, "row")
                    + (meansDivided ? " with no mark of division as censored" : " with no censoring mark as divided"));
            Arrays.setAll(censored, row -> Double.isNaN(censored[row]) ? no : censored[row]);
        }
    }

    private static void warnOfOppositeName(String name, boolean meansDivided, Path file, Notices notices) {
        boolean suggestsCensored = SUGGESTS_CENSORED.matcher(name).find();
        if (meansDivided
                ? suggestsCensored
                : !suggestsCensored && SUGGESTS_DIVIDED.matcher(name).find()) {
            notices.warn(
                    FileNames.shown(file) + ": a yes in column " + InputException.quote(name)
                            + (meansDivided
                                    ? " is taken to mean that the cell divided; if it means censored, use --censored"
                                    : " is taken to mean censored; if it means that the cell divided, as in R and lifelines, use --divided"));
        }
    }

    private static double[] durations(Rows rows, IntPredicate wanted) {
        return IntStream.range(0, rows.size())
                .filter(wanted)
                .mapToDouble(row -> rows.column(0)[row])
                .toArray();
    }
}
