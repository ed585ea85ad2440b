package org.prolifera.input.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** Reads a table's cells with the decimal mark that its file uses, and refuses those that cannot be read. */
final class CellReader {
    static final String IF_PAST_THE_END = "; if the table ends before it, give its cells with range";
    private static final String SETTLE =
            "; save the file without thousands separators, or for observations give decimalMark: point or comma";

    private final TableFile file;
    private final Columns columns;
    private final RowSource data;
    private final Optional<Cells.Mark> given;
    private @Nullable Set<Cells.Mark> marksSeen;
    private boolean hasWarned;
    /** By column, while no cell shows the mark: the largest whole number, and the smallest with a mark. */
    private final Map<Integer, Double> largestWhole = new HashMap<>();

    private final Map<Integer, Double> smallestMarked = new HashMap<>();

    CellReader(FoundTable table, Optional<Cells.Mark> given) {
        file = table.file();
        columns = table.columns();
        data = table.data();
        this.given = given;
    }

    RowSource data() {
        return data;
    }

    String text(Row row, int column) {
        if (row.cell(column).equals(Cells.UNCALCULATED)) {
            String problem = "the formula in " + columns.described(column) + " was never calculated;"
                    + " open the workbook in a spreadsheet program, recalculate it, and save it";
            throw file.origin().error(row.line(), column, problem);
        }
        return row.cell(column);
    }

    Label label(Row row, int column) {
        String text = text(row, column);
        return new Label(text, Cells.isNumber(text) ? OptionalDouble.of(number(row, column)) : OptionalDouble.empty());
    }

    /** NaN for a missing cell. */
    double number(Row row, int column) {
        return number(row, column, "");
    }

    double number(Row row, int column, String adviceIfText) {
        String cell = text(row, column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        OptionalDouble point = Cells.number(cell, Cells.Mark.POINT);
        boolean mayBeGrouped =
                file.delimiter().isPresent() && cell.length() > 4 && cell.charAt(cell.length() - 4) == '.';
        if (point.isPresent() && !mayBeGrouped && cell.indexOf(',') < 0) {
            return point.getAsDouble();
        }
        OptionalDouble comma = Cells.number(cell, Cells.Mark.COMMA);
        if (point.isEmpty() || comma.isEmpty()) {
            return (point.isEmpty() ? comma : point)
                    .orElseThrow(() -> unreadable(row, column, whyNoNumber(cell, adviceIfText)));
        }
        return (markFor(row, column) == Cells.Mark.POINT ? point : comma).getAsDouble();
    }

    private static String whyNoNumber(String cell, String advice) {
        if (ElapsedTime.isCalendar(cell)) {
            return "is a calendar date or time of day; add a column of the time since the start, and name that";
        }
        return ElapsedTime.seconds(cell).isPresent()
                ? "is a time, where a plain number is needed"
                : "is not a number" + advice;
    }

    /** Settles a cell such as 1,234 or 1.234 by the rest of the file. A workbook's true numbers say nothing of its text. */
    private Cells.Mark markFor(Row row, int column) {
        Set<Cells.Mark> seen = marksSeen();
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        boolean hasComma = row.cell(column).contains(",");
        // After 895, 1.246 is nearer on a logarithmic scale as 1246.
        double whole = largestWhole.getOrDefault(column, 0.0);
        double marked = smallestMarked.getOrDefault(column, Double.POSITIVE_INFINITY);
        boolean mayGoOn = whole > Math.sqrt(1000) * marked && whole < 1000;
        if (seen.isEmpty() && !mayGoOn && (!hasComma || file.isSplitBy(Delimiter.SEMICOLON))) {
            if (!hasComma && file.isSplitBy(Delimiter.SEMICOLON) && !hasWarned) {
                hasWarned = true;
                file.warn("took the point in numbers such as " + row.cell(column)
                        + " as decimal, though it may part thousands" + SETTLE);
            }
            return hasComma ? Cells.Mark.COMMA : Cells.Mark.POINT;
        }
        throw unreadable(row, column, "is ambiguous: the mark may be a decimal or a thousands separator" + SETTLE);
    }

    private Set<Cells.Mark> marksSeen() {
        if (marksSeen == null) {
            Set<Cells.Mark> found = EnumSet.noneOf(Cells.Mark.class);
            given.ifPresent(found::add);
            if (file.delimiter().isPresent() && given.isEmpty()) {
                data.forEach(row -> survey(row, found));
            }
            marksSeen = found;
        }
        return marksSeen;
    }

    private void survey(Row row, Set<Cells.Mark> marks) {
        for (int column = 0; column < row.cells().size(); column++) {
            String cell = row.cell(column);
            Cells.evidence(cell).ifPresent(marks::add);
            double value = marks.isEmpty()
                    ? Math.abs(Cells.plainNumber(cell.replace(',', '.')).orElse(0))
                    : 0;
            if (value > 0 && (cell.contains(".") || cell.contains(","))) {
                smallestMarked.merge(column, value, Math::min);
            } else if (value > 0) {
                largestWhole.merge(column, value, Math::max);
            }
        }
    }

    InputException unreadable(Row row, int column, String cause) {
        String cell = InputException.quote(row.cell(column));
        return file.origin().error(row.line(), column, cell + " in " + columns.described(column) + " " + cause);
    }
}
