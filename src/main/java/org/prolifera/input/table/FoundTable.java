package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.workbook.CellRange;

/**
 * Where in its file a table is: where the names asked for stand together, in one row or down one column. Where they do
 * not, or none is asked for, the whole file is the table, and its header is guessed.
 *
 * @param hasLine whether a line is the table's
 */
record FoundTable(TableFile file, Columns columns, LongPredicate hasLine) {
    static FoundTable in(Path path, Selection selection, Names names, Notices notices) {
        TableFile file = TableFile.open(
                path, selection, candidate -> withNames(candidate, names).isPresent(), notices);
        if (!selection.range().equals(CellRange.ALL)
                && file.rows().first(1, any -> true).isEmpty()) {
            throw new InputException(path, "has nothing in the range that was given");
        }
        return byNames(file, names, selection.block(), notices)
                .orElseGet(() -> withoutAllNames(file, names, selection.block(), notices));
    }

    /** The file as it is or turned, whichever has the names above some values. */
    private static Optional<TableFile> withNames(TableFile file, Names names) {
        return Blocks.areIn(file, names)
                ? Optional.of(file)
                : Across.turn(file, names).filter(turned -> Blocks.areIn(turned, names));
    }

    private static Optional<FoundTable> byNames(TableFile given, Names names, String title, Notices notices) {
        return withNames(given, names).flatMap(file -> {
            List<Blocks.Stack> tables = Blocks.in(file, names);
            if (tables.isEmpty()) {
                return Optional.empty();
            }
            Blocks.Stack table = new Titles(file.origin(), tables).choose(title);
            Optional<CellRange> side =
                    sideUnder(title, table, names).filter(any -> !file.origin().isAcross());
            return side.isPresent()
                    ? byNames(file.within(side.get()), names, title, notices)
                    : Optional.of(of(file, table, notices));
        });
    }

    /** Of tables side by side, the columns from one's title to the next. */
    private static Optional<CellRange> sideUnder(String title, Blocks.Stack table, Names names) {
        if (title.isEmpty()
                || Columns.allIn(table.top().header(), names.all().get(0))
                                .distinct()
                                .count()
                        < 2) {
            return Optional.empty();
        }
        return Titles.rows(table).stream()
                .filter(row -> row.filled() > 1 && Titles.columnOf(title, row) >= 0)
                .findFirst()
                .map(row -> {
                    int left = Titles.columnOf(title, row);
                    int right = IntStream.range(left, row.cells().size() - 1)
                            .filter(column -> !row.cell(column + 1).isEmpty())
                            .findFirst()
                            .orElse(CellRange.ALL.right());
                    return new CellRange(1, left, CellRange.ALL.bottom(), right);
                });
    }

    private static FoundTable of(TableFile file, Blocks.Stack table, Notices notices) {
        Origin origin = file.origin();
        table.unread().stream()
                .findFirst()
                .ifPresent(row -> notices.warn(origin.remark(
                        "the table ends at a title or footer, so what stands from " + origin.places((int) row.line())
                                + " on was not read; give a range to say which cells to read")));
        LongPredicate hasLine = line -> table.lines().get((int) line);
        Layout layout = Layout.below(
                file.rows()
                        .only(row -> hasLine.test(row.line()) && !row.isComment())
                        .sample(),
                table.top().first().orElseThrow(),
                file.isSplitBy(Delimiter.SPACES) && !origin.isAcross());
        return new FoundTable(file, new Columns(origin, layout, List.of()), hasLine);
    }

    private static FoundTable withoutAllNames(TableFile file, Names names, String title, Notices notices) {
        List<Row> sample = file.rows().sample();
        Layout layout = Layout.guessed(file.origin().file(), sample, file.isSplitBy(Delimiter.SPACES));
        Columns columns = new Columns(file.origin(), layout, names.words().isEmpty() ? List.of() : words(sample));
        Optional<FoundTable> found = Optional.empty();
        if (names.words().isEmpty()
                && !names.numbers().isEmpty()
                && layout.headers().stream().noneMatch(Row::isComment)) {
            // The name of a column that was given by number shows where the table ends, and where another starts.
            int column = columns.named(names.numbers().get(0));
            List<String> name = layout.headers().stream()
                    .filter(row -> !Headers.isUnits(row))
                    .limit(1)
                    .map(row -> row.cell(column))
                    .toList();
            found = byNames(file, names.withLabels(name), title, notices);
        } else if (!title.isEmpty()
                || names.words().stream().anyMatch(name -> columns.find(name).isEmpty())) {
            // A name may be misspelt. Another then shows the header, which has the right choices.
            found = names.numbers().stream()
                    .limit(2)
                    .flatMap(name -> byNames(file, new Names(List.of(name), List.of()), title, notices).stream())
                    .findFirst();
        }
        if (found.isEmpty() && !title.isEmpty()) {
            names.all().forEach(columns::named);
            throw new InputException(
                    file.origin().file(), "has no block " + InputException.quote(title) + " with those names");
        }
        return found.orElse(new FoundTable(file, columns, line -> true));
    }

    private static List<String> words(List<Row> sample) {
        return sample.stream()
                .filter(row -> !row.isComment() && row.numbers() == 0)
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Cells.isMissing(cell) && cell.length() < 60)
                .toList();
    }
}
