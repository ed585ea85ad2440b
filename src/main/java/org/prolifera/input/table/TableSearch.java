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
import org.prolifera.text.Words;

/**
 * Finds a table by the names asked for, in the first shape that has them. Where none does, or none is asked for, the whole file is the table, and its header is guessed.
 */
final class TableSearch {
    private TableSearch() {}

    static FoundTable in(Path path, Selection selection, Names names, Notices notices) {
        String title = selection.block();
        TableFile file = TableFile.open(path, selection, candidate -> mayHave(candidate, names, title), notices);
        if (!selection.range().equals(CellRange.ALL)
                && file.rows().first(1, any -> true).isEmpty()) {
            throw new InputException(path, "has nothing in the range that was given");
        }
        return MapShapes.ofGrids(file, names, notices)
                .or(() -> inBlocks(file, names, title, notices))
                .or(() -> MapShapes.ofRowsAndColumns(file, names, notices))
                .orElseGet(() -> withoutAllNames(file, names, title, notices));
    }

    /** Tells apart the sheets of a workbook, and the ways to split a text. */
    private static boolean mayHave(TableFile file, Names names, String title) {
        Notices unheard = warning -> {};
        if (Blocks.areIn(file, names)
                || Across.turn(file, names, unheard)
                        .filter(turned -> Blocks.areIn(turned, names))
                        .isPresent()) {
            return true;
        }
        try {
            return TimedGrids.in(file, names, title, unheard)
                    .or(() -> JoinedBlocks.in(file, names, title, unheard))
                    .or(() -> MapShapes.ofGrids(file, names, unheard))
                    .or(() -> MapShapes.ofRowsAndColumns(file, names, unheard))
                    .isPresent();
        } catch (InputException saidAgainIfNoOtherFits) {
            return false;
        }
    }

    private static Optional<FoundTable> inBlocks(TableFile file, Names names, String title, Notices notices) {
        Optional<FoundTable> one;
        try {
            one = inOneBlock(file, names, title, notices);
        } catch (InputException several) {
            return Optional.of(JoinedBlocks.in(file, names, title, notices).orElseThrow(() -> several));
        }
        return one.or(() -> JoinedBlocks.in(file, names, title, notices));
    }

    static Optional<FoundTable> inOneBlock(TableFile file, Names names, String title, Notices notices) {
        return byNames(file, names, title, notices).or(() -> TimedGrids.in(file, names, title, notices));
    }

    private static Optional<FoundTable> byNames(TableFile file, Names names, String title, Notices notices) {
        return upright(file, names, title, notices)
                .or(() -> Across.turn(file, names, notices).flatMap(turned -> upright(turned, names, title, notices)));
    }

    /** With its names in a row above their values. */
    static Optional<FoundTable> upright(TableFile file, Names names, String title, Notices notices) {
        List<Blocks.Stack> tables = Blocks.in(file, names);
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        Blocks.Stack table = new Titles(file.origin(), tables).choose(title);
        Optional<CellRange> side =
                sideUnder(title, table, names).filter(any -> !file.origin().isReshaped());
        return side.isPresent()
                ? upright(file.within(side.get()), names, title, notices)
                : Optional.of(of(file, table, notices));
    }

    /** Of tables side by side, the columns from one's title to the next. */
    private static Optional<CellRange> sideUnder(String title, Blocks.Stack table, Names names) {
        if (title.isEmpty()
                || new NameIndex(table.top().header())
                                .all(names.all().get(0))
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

    static FoundTable of(TableFile file, Blocks.Stack table, Notices notices) {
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
                file.isSplitBy(Delimiter.SPACES) && !origin.isReshaped());
        return new FoundTable(file, new Columns(origin, layout, List.of()), hasLine);
    }

    private static FoundTable withoutAllNames(TableFile file, Names names, String title, Notices notices) {
        List<Row> sample = file.rows().sample();
        if (!names.expectedShapes().isEmpty()
                && !sample.isEmpty()
                && sample.stream().noneMatch(row -> row.numbers() > 0)
                && !names.words().isEmpty()) {
            throw new InputException(
                    file.origin().file(),
                    "has no rows under "
                            + Words.some(names.words().stream()
                                    .map(InputException::quote)
                                    .toList()) + names.expectedShapes());
        }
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
