package org.prolifera.input.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Reads a column of times. Plain numbers stay as they are, and elapsed times are converted to a unit. */
final class TimeColumn {
    /** The name of a column may say what its two fields are, as in "Time (mm:ss)". */
    private static final Pattern FIELDS = Pattern.compile("(?i)\\b(?:(h|hh|hr)|m|mm|min):[ms]");

    private final CellReader cells;
    private final Columns columns;
    private final int column;
    private final String unit;

    private int twoFieldsDivisor;
    private boolean hasPlain;
    private boolean hasElapsed;

    TimeColumn(CellReader cells, int column, String unit) {
        this.cells = cells;
        this.columns = cells.table().columns();
        this.column = column;
        this.unit = unit;
    }

    double read(Row row) {
        String cell = row.cell(column);
        OptionalDouble seconds = Cells.isNumber(cell) ? OptionalDouble.empty() : ElapsedTime.seconds(cell);
        double time = seconds.isPresent()
                ? converted(row, seconds.getAsDouble())
                : cells.number(row, column, CellReader.IF_PAST_THE_END);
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
    void warnOfDoubts(Rows rows, double scale) {
        if (hasPlain) {
            warnOfOtherUnit(scale);
        }
        if (hasElapsed && scale != 1) {
            warn("were converted to " + unit + ", and timeScale multiplies them as well");
        }
        if (hasElapsed && wraps(rows)) {
            warn(
                    "were taken as time since the start, but they go back, as a clock does at midnight or after 24 hours; if it did, write the hours in full, as in 28:00:00");
        }
    }

    /** Whether no time is a day, and some well's go back to before the first, or by as much as a day less a step. */
    private boolean wraps(Rows rows) {
        double[] times = rows.column(0);
        double day = 86_400 / ElapsedTime.secondsIn(unit).orElseThrow();
        Map<List<Label>, Double> last = new HashMap<>();
        double longestStep = 0;
        boolean goesBack = false;
        for (int row = 0; row < times.length; row++) {
            double step = times[row] - Objects.requireNonNullElse(last.put(rows.labelsOf(row), times[row]), times[row]);
            goesBack |=
                    (times[row] > 0 && times[row] < times[0] - day / 24) || (step < 0 && step + day <= 2 * longestStep);
            longestStep = step > longestStep ? step : longestStep;
        }
        return goesBack && Arrays.stream(times).noneMatch(time -> time >= day);
    }

    /** Plain numbers are never converted, so the unit in the column's name may not be the one that they are taken in. */
    private void warnOfOtherUnit(double scale) {
        String named = columns.layout().headers().stream()
                .map(header -> header.cell(column).replaceFirst(".*[(\\[]", ""))
                .flatMap(Pattern.compile("\\P{L}+")::splitAsStream)
                .filter(word -> ElapsedTime.secondsIn(word).isPresent())
                .findFirst()
                .orElse("");
        double ratio = ElapsedTime.secondsIn(named).orElse(Double.NaN)
                / ElapsedTime.secondsIn(unit).orElse(Double.NaN);
        if (Math.abs(scale / ratio - 1) > 0.03) {
            warn((scale == 1 ? "were taken as " : "were multiplied by " + Numbers.exact(scale) + " to give ")
                    + unit + ", though their name says " + InputException.quote(named)
                    + "; give timeScale: " + Numbers.rounded(ratio, 6) + ", or change the scenario's timeUnit");
        }
    }

    private void warn(String doubt) {
        columns.origin().warn("the times in " + columns.described(column) + " " + doubt);
    }

    private double converted(Row row, double seconds) {
        String rule = "is an elapsed time, so timeUnit must be s, min, h or d, but it is ";
        double length = ElapsedTime.secondsIn(unit)
                .orElseThrow(() -> cells.unreadable(row, column, rule + InputException.quote(unit)));
        return seconds / (ElapsedTime.hasTwoFields(row.cell(column)) ? length * twoFieldsDivisor() : length);
    }

    /** 1 for hours and minutes, and 60 for minutes and seconds. */
    private int twoFieldsDivisor() {
        if (twoFieldsDivisor == 0) {
            Matcher named = FIELDS.matcher(columns.name(column));
            boolean isSaid = named.find();
            // Some readers write 58:00 and then 1:00:00, whatever the column's name.
            boolean areMinutes = (isSaid && named.group(1) == null) || stepsBack(60) < stepsBack(1);
            twoFieldsDivisor = areMinutes ? 60 : 1;
            if (!isSaid && !areMinutes) {
                warn("were taken as hours and minutes; end its name with (h:mm) or (mm:ss) to say which they are");
            }
        }
        return twoFieldsDivisor;
    }

    /** How often the times go back, with those of two fields divided. */
    private long stepsBack(int divisor) {
        long count = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (Row row : cells.table().data()) {
            OptionalDouble seconds = ElapsedTime.seconds(row.cell(column));
            if (seconds.isPresent()) {
                double time = seconds.getAsDouble() / (ElapsedTime.hasTwoFields(row.cell(column)) ? divisor : 1);
                count += time < last ? 1 : 0;
                last = time;
            }
        }
        return count;
    }
}
