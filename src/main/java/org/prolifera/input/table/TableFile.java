package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TextFile;
import org.prolifera.input.table.Reshaped.Cell;
import org.prolifera.input.workbook.CellRange;

/**
 * A table's file, opened in whatever form it has.
 *
 * @param delimiter empty where the file itself parts the cells, and writes numbers with a point
 * @param sheet the name of the sheet that was read, or empty
 */
record TableFile(Origin origin, RowSource rows, Optional<Delimiter> delimiter, String sheet) {
    private static final int MOST_MEGABYTES = 64;

    /** Of a workbook's sheets, or of the ways to split a text, it takes the first that has the table, if any has. */
    static TableFile open(Path path, Selection selection, Predicate<TableFile> hasTable, Notices notices) {
        Origin origin = new Origin(path, notices);
        byte[] bytes = TextFile.bytes(path, MOST_MEGABYTES);
        if (TextFile.isZip(bytes)) {
            return Sheets.choose(origin, bytes, selection, hasTable);
        }
        if (!selection.sheet().isEmpty()) {
            throw origin.error("is no .xlsx workbook, so it has no sheet " + InputException.quote(selection.sheet()));
        }
        String text = TextFile.text(path, bytes);
        if (IncucyteMap.isOne(text)) {
            return IncucyteMap.read(origin, text);
        }
        CellRange range = selection.range();
        if (OctaveText.isOne(text)) {
            return new TableFile(origin, OctaveText.rows(path, text)::stream, Optional.empty(), "").within(range);
        }
        Predicate<Delimiter> fits = candidate -> {
            try {
                return hasTable.test(
                        split(origin, text, candidate, Notices.UNHEARD).within(range));
            } catch (InputException quotesDoNotFit) {
                return false;
            }
        };
        Delimiter likeliest = Delimiter.of(path, text, range);
        List<Delimiter> candidates = likeliest.withRivals(text).toList();
        Delimiter delimiter = candidates.size() == 1
                ? likeliest
                : candidates.stream().filter(fits).findFirst().orElse(likeliest);
        Set<String> said = new HashSet<>();
        Notices firstFew = warning -> {
            if (said.size() < 3 && said.add(warning)) {
                notices.warn(warning);
            }
        };
        return split(origin, text, delimiter, firstFew).within(range);
    }

    private static TableFile split(Origin origin, String text, Delimiter delimiter, Notices ofQuotes) {
        RowSource rows = delimiter.rows(origin.file(), text, ofQuotes);
        return new TableFile(origin, withNumberedRowsSettled(rows), Optional.of(delimiter), "");
    }

    /** Among rows that start with a number, #4 is one that was commented out. Among others it is an id. */
    private static RowSource withNumberedRowsSettled(RowSource rows) {
        boolean areIds =
                rows.sample().stream().noneMatch(row -> row.kind() == Row.Kind.PLAIN && Cells.isNumber(row.cell(0)));
        return () -> rows.stream().map(row -> row.kind() == Row.Kind.NUMBERED ? settled(row, areIds) : row);
    }

    private static Row settled(Row row, boolean areIds) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, "#" + cells.get(0));
        return areIds && row.numbers() > 1 ? Row.plain(row.line(), cells) : Row.comment(row.line(), row.cells());
    }

    boolean isSplitBy(Delimiter candidate) {
        return delimiter.equals(Optional.of(candidate));
    }

    TableFile within(CellRange range) {
        Origin shifted = new Origin(origin.file(), origin.notices(), origin.left() + range.left(), false, List.of());
        return new TableFile(shifted, rows.within(range), delimiter, sheet);
    }

    /** For a search on trial, whose warnings are dropped. */
    TableFile unheard() {
        Origin silent = new Origin(origin.file(), Notices.UNHEARD, origin.left(), origin.isAcross(), origin.moved());
        return new TableFile(silent, rows, delimiter, sheet);
    }

    Cell cell(Row row, int column) {
        Optional<Place> place = origin.place(row.line(), column);
        return place.isEmpty()
                ? Cell.ABSENT
                : new Cell(row.cell(column), place.get(), row.percents().contains(column));
    }

    List<Cell> cells(Row row) {
        return IntStream.range(0, row.width())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** Refuses a line of text whose cells may have slipped from under the names of so many columns. */
    void requireWidth(Row row, int width, boolean readsPastFirst) {
        if (origin.isReshaped()) {
            return;
        }
        if (row.width() > width && !isSplitBy(Delimiter.NONE) && sheet.isEmpty()) {
            String problem = "has " + row.width() + " cells, but the table has " + width + " columns";
            String advice = isSplitBy(Delimiter.COMMA) ? "; with decimal commas, separate cells by semicolons" : "";
            throw origin.error(row.line(), problem + advice + CellReader.IF_PAST_THE_END);
        }
        if (row.width() < width && isSplitBy(Delimiter.SPACES) && readsPastFirst) {
            throw origin.error(row.line(), "lacks a cell, and spaces cannot show which; write NA in the gap");
        }
    }
}
