package org.prolifera.input.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** Reads a table's cells with the decimal mark that its file uses, and refuses those that cannot be read. */
final class CellReader {
    static final String IF_PAST_THE_END = "; if the table ends before it, give its cells with range";
    private static final String SETTLE =
            "; save the file without thousands separators, or for observations give decimalMark: point or comma";

    private final FoundTable table;
    private final TableFile file;
    private final Set<Cells.Mark> marksSeen = EnumSet.noneOf(Cells.Mark.class);
    private boolean needsSurvey;
    private boolean hasWarned;
    /** By column, while no cell shows the mark: the largest whole number, and the smallest with a mark. */
    private final Map<Integer, Double> largestWhole = new HashMap<>();

    private final Map<Integer, Double> smallestMarked = new HashMap<>();

    CellReader(FoundTable table, Optional<Cells.Mark> given) {
        this.table = table;
        file = table.file();
        given.ifPresent(marksSeen::add);
        needsSurvey = given.isEmpty() && file.delimiter().isPresent();
    }

    FoundTable table() {
        return table;
    }

    String text(Row row, int column) {
        if (row.cell(column).equals(Cells.UNCALCULATED)) {
            String problem = "the formula in " + table.columns().described(column) + " was never calculated;"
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
        if (needsSurvey) {
            table.data().forEach(this::survey);
            needsSurvey = false;
        }
        if (marksSeen.size() == 1) {
            return marksSeen.iterator().next();
        }
        boolean hasComma = row.cell(column).contains(",");
        // After 895, 1.246 is nearer on a logarithmic scale as 1246.
        double whole = largestWhole.getOrDefault(column, 0.0);
        double marked = smallestMarked.getOrDefault(column, Double.POSITIVE_INFINITY);
        boolean mayGoOn = whole > Math.sqrt(1000) * marked && whole < 1000;
        if (marksSeen.isEmpty() && !mayGoOn && (!hasComma || file.isSplitBy(Delimiter.SEMICOLON))) {
            if (!hasComma && file.isSplitBy(Delimiter.SEMICOLON) && !hasWarned) {
                hasWarned = true;
                String taken = "took the point in numbers such as " + row.cell(column) + " as decimal";
                file.origin().warn(taken + ", though it may part thousands" + SETTLE);
            }
            return hasComma ? Cells.Mark.COMMA : Cells.Mark.POINT;
        }
        throw unreadable(row, column, "is ambiguous: the mark may be a decimal or a thousands separator" + SETTLE);
    }

    private void survey(Row row) {
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cell(column);
            Cells.evidence(cell).ifPresent(marksSeen::add);
            double value = marksSeen.isEmpty()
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
        String problem = cell + " in " + table.columns().described(column) + " " + cause;
        return file.origin().error(row.line(), column, problem);
    }
}
