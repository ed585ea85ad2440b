package org.prolifera.input.table;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;

/** Reads a column of times. Plain numbers stay as they are, and elapsed times are converted to a unit. */
final class TimeColumn {
    /** The name of a column may say what its two fields are, as in "Time (mm:ss)". */
    private static final Pattern FIELDS = Pattern.compile("(?i)\\b(?:(h|hh|hr)|m|mm|min):[ms]");

    private final CellReader cells;
    private final Columns columns;
    private final int column;
    private final String unit;
    private final Notices notices;
    private int twoFieldsDivisor;
    private boolean hasPlain;
    private boolean hasElapsed;

    TimeColumn(CellReader cells, Columns columns, int column, String unit, Notices notices) {
        this.cells = cells;
        this.columns = columns;
        this.column = column;
        this.unit = unit;
        this.notices = notices;
    }

    double read(Row row) {
        String cell = row.cell(column);
        OptionalDouble seconds = Cells.isNumber(cell) ? OptionalDouble.empty() : ElapsedTime.seconds(cell);
        double time = seconds.isPresent() ? converted(row, seconds.getAsDouble()) : cells.number(row, column);
        hasElapsed |= seconds.isPresent();
        hasPlain |= seconds.isEmpty() && Math.abs(time) > 0;
        // A cell that has lost its format holds days, and nothing shows it.
        if (hasElapsed && hasPlain) {
            throw cells.unreadable(
                    row, column, "mixes plain numbers with cells written as a date or time; write them all in one way");
        }
        return time;
    }

    /** For times that were read, in order, and are to be multiplied by a scale. */
    void warnOfDoubts(double[] times, double scale) {
        if (!hasElapsed || times.length == 0) {
            return;
        }
        if (scale != 1) {
            warn("were converted to " + unit + ", and timeScale multiplies them as well");
        }
        double hour = 3600 / ElapsedTime.secondsIn(unit).orElseThrow();
        if (Arrays.stream(times).noneMatch(time -> time >= 24 * hour)
                && Arrays.stream(times).anyMatch(time -> time > 0 && time < times[0] - hour)) {
            warn("were taken as time since the start, but they go back, as times of day do at midnight");
        }
    }

    private void warn(String doubt) {
        notices.warn(columns.origin().remark("the times in " + columns.described(column) + " " + doubt));
    }

    private double converted(Row row, double seconds) {
        double length = ElapsedTime.secondsIn(unit)
                .orElseThrow(() -> cells.unreadable(
                        row,
                        column,
                        "is an elapsed time, so timeUnit must be s, min, h or d, but it is "
                                + InputException.quote(unit)));
        return seconds / (ElapsedTime.hasTwoFields(row.cell(column)) ? length * twoFieldsDivisor() : length);
    }

    /** 1 for hours and minutes, and 60 for minutes and seconds. */
    private int twoFieldsDivisor() {
        if (twoFieldsDivisor == 0) {
            Matcher named = FIELDS.matcher(columns.name(column));
            boolean isSaid = named.find();
            twoFieldsDivisor = isSaid && named.group(1) == null ? 60 : 1;
            if (!isSaid) {
                warn("were taken as hours and minutes; end its name with (h:mm) or (mm:ss) to say which they are");
            }
        }
        return twoFieldsDivisor;
    }
}
