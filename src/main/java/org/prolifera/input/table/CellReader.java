package org.prolifera.input.table;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** Reads a table's cells with the decimal mark that its file uses, and refuses those that cannot be read. */
final class CellReader {
    private final TableFile file;
    private final Columns columns;
    private final RowSource data;
    private @Nullable Set<Cells.Mark> marksSeen;

    CellReader(TableFile file, Columns columns, RowSource data) {
        this.file = file;
        this.columns = columns;
        this.data = data;
    }

    String text(Row row, int column) {
        if (row.cell(column).equals(Cells.UNCALCULATED)) {
            throw file.origin()
                    .error(
                            row.line(),
                            "the formula in " + columns.described(column) + " was never calculated;"
                                    + " open the workbook in a spreadsheet program, recalculate it, and save it");
        }
        return row.cell(column);
    }

    Rows.Label label(Row row, int column) {
        String text = text(row, column);
        return new Rows.Label(
                text, Cells.isNumber(text) ? OptionalDouble.of(number(row, column)) : OptionalDouble.empty());
    }

    /** NaN for a missing cell. */
    double number(Row row, int column) {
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
            return (point.isEmpty() ? comma : point).orElseThrow(() -> unreadable(row, column, whyNoNumber(cell)));
        }
        return (markFor(row, column) == Cells.Mark.POINT ? point : comma).getAsDouble();
    }

    private static String whyNoNumber(String cell) {
        if (ElapsedTime.isCalendar(cell)) {
            return "is a calendar date or time of day; add a column of the time since the start, and name that";
        }
        return ElapsedTime.seconds(cell).isPresent() ? "is a time, where a plain number is needed" : "is not a number";
    }

    /** Settles a cell such as 1,234 or 1.234 by the rest of the file. A workbook's true numbers say nothing of its text. */
    private Cells.Mark markFor(Row row, int column) {
        Set<Cells.Mark> seen = marksSeen;
        if (seen == null) {
            Set<Cells.Mark> found = EnumSet.noneOf(Cells.Mark.class);
            if (file.delimiter().isPresent()) {
                data.read(other -> {
                    other.cells().forEach(cell -> Cells.evidence(cell).ifPresent(found::add));
                    return true;
                });
            }
            seen = marksSeen = found;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        boolean hasComma = row.cell(column).contains(",");
        if (seen.isEmpty() && (!hasComma || file.isSplitBy(Delimiter.SEMICOLON))) {
            return hasComma ? Cells.Mark.COMMA : Cells.Mark.POINT;
        }
        throw unreadable(
                row,
                column,
                "is ambiguous: the mark may be a decimal or a thousands separator; use decimal points only");
    }

    InputException unreadable(Row row, int column, String cause) {
        return file.origin()
                .error(
                        row.line(),
                        InputException.quote(row.cell(column)) + " in " + columns.described(column) + " " + cause);
    }
}
