package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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
        TableFile file =
                TableFile.open(path, selection, candidate -> mayHave(candidate.unheard(), names, title), notices);
        if (!selection.range().equals(CellRange.ALL)
                && file.rows().stream().findAny().isEmpty()) {
            throw new InputException(path, "has nothing in the range that was given");
        }
        return MapShapes.ofGrids(file, names)
                .or(() -> inBlocks(file, names, title))
                .or(() -> MapShapes.ofRowsAndColumns(file, names))
                .orElseGet(() -> withoutAllNames(file, names, title));
    }

    /** Tells apart the sheets of a workbook, and the ways to split a text. */
    private static boolean mayHave(TableFile file, Names names, String title) {
        if (Blocks.areIn(file, names)
                || Across.turn(file, names).stream().anyMatch(turned -> Blocks.areIn(turned, names))) {
            return true;
        }
        try {
            return TimedGrids.in(file, names, title)
                    .or(() -> JoinedBlocks.in(file, names, title))
                    .or(() -> MapShapes.ofGrids(file, names))
                    .or(() -> MapShapes.ofRowsAndColumns(file, names))
                    .isPresent();
        } catch (InputException saidAgainIfNoOtherFits) {
            return false;
        }
    }

    private static Optional<FoundTable> inBlocks(TableFile file, Names names, String title) {
        Optional<FoundTable> one;
        try {
            one = inOneBlock(file, names, title);
        } catch (InputException several) {
            return Optional.of(JoinedBlocks.in(file, names, title).orElseThrow(() -> several));
        }
        return one.or(() -> JoinedBlocks.in(file, names, title));
    }

    static Optional<FoundTable> inOneBlock(TableFile file, Names names, String title) {
        return byNames(file, names, title).or(() -> TimedGrids.in(file, names, title));
    }

    private static Optional<FoundTable> byNames(TableFile file, Names names, String title) {
        return upright(file, names, title)
                .or(() -> Across.turn(file, names).flatMap(turned -> upright(turned, names, title)));
    }

    /** With its names in a row above their values. */
    static Optional<FoundTable> upright(TableFile file, Names names, String title) {
        List<Blocks.Stack> tables = Blocks.in(file, names);
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        Blocks.Stack table = new Titles(file.origin(), tables).choose(title);
        Optional<CellRange> side =
                sideUnder(title, table, names).filter(any -> !file.origin().isReshaped());
        return side.isPresent() ? upright(file.within(side.get()), names, title) : Optional.of(of(file, table));
    }

    /** Of tables side by side, the columns from one's title to the next. */
    private static Optional<CellRange> sideUnder(String title, Blocks.Stack table, Names names) {
        IntStream keys = new NameIndex(table.top().header()).all(names.all().get(0));
        if (title.isEmpty() || keys.distinct().count() < 2) {
            return Optional.empty();
        }
        return Titles.rows(table).stream()
                .filter(row -> row.filled() > 1 && Titles.columnOf(title, row) >= 0)
                .findFirst()
                .map(row -> {
                    int left = Titles.columnOf(title, row);
                    int next = row.firstFilled(left + 1);
                    int right = next < row.width() ? next - 1 : CellRange.ALL.right();
                    return new CellRange(1, left, CellRange.ALL.bottom(), right);
                });
    }

    static FoundTable of(TableFile file, Blocks.Stack table) {
        Origin origin = file.origin();
        if (!table.unread().isEmpty()) {
            origin.warn("the table ends at a title or footer, so what stands from "
                    + origin.places(table.unread().get(0).line())
                    + " on was not read; give a range to say which cells to read");
        }
        IntPredicate hasLine = table.lines()::get;
        RowSource rows = file.rows().only(row -> hasLine.test(row.line()) && !row.isComment());
        boolean bySpaces = file.isSplitBy(Delimiter.SPACES) && !origin.isReshaped();
        Layout layout = Layout.below(rows.sample(), table.top().first().orElseThrow(), bySpaces);
        return new FoundTable(file, new Columns(origin, layout, List.of()), hasLine);
    }

    private static FoundTable withoutAllNames(TableFile file, Names names, String title) {
        List<Row> sample = file.rows().sample();
        List<String> words = names.words();
        boolean isAllText = !sample.isEmpty() && sample.stream().noneMatch(Row::hasNumbers);
        if (isAllText && !words.isEmpty() && !names.expectedShapes().isEmpty()) {
            List<String> quoted = words.stream().map(InputException::quote).toList();
            throw file.origin().error("has no rows under " + Words.some(quoted) + names.expectedShapes());
        }
        Layout layout = Layout.guessed(file.origin().file(), sample, file.isSplitBy(Delimiter.SPACES));
        Columns columns = new Columns(file.origin(), layout, words.isEmpty() ? List.of() : wordsIn(sample));
        Optional<FoundTable> found = Optional.empty();
        if (words.isEmpty()
                && !names.numbers().isEmpty()
                && layout.headers().stream().noneMatch(Row::isComment)) {
            // The name of a column that was given by number shows where the table ends, and where another starts.
            int column = columns.named(names.numbers().get(0));
            List<String> name = layout.headers().stream()
                    .filter(row -> !Headers.isUnits(row))
                    .limit(1)
                    .map(row -> row.cell(column))
                    .toList();
            found = byNames(file, names.withLabels(name), title);
        } else if (!title.isEmpty()
                || words.stream().anyMatch(name -> columns.find(name).isEmpty())) {
            // A name may be misspelt. Another then shows the header, which has the right choices.
            found = names.numbers().stream()
                    .limit(2)
                    .flatMap(name -> byNames(file, new Names(List.of(name), List.of()), title).stream())
                    .findFirst();
        }
        if (found.isEmpty() && !title.isEmpty()) {
            names.all().forEach(columns::named);
            throw file.origin().error("has no block " + InputException.quote(title) + " with those names");
        }
        return found.orElse(new FoundTable(file, columns, line -> true));
    }

    private static List<String> wordsIn(List<Row> sample) {
        return sample.stream()
                .filter(row -> !row.isComment() && !row.hasNumbers())
                .flatMap(row -> row.cells().stream())
                .filter(cell -> !Cells.isMissing(cell) && cell.length() < 60)
                .toList();
    }
}
