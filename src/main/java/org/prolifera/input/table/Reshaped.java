package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Gathers a file's cells anew, with names in a row above their values, and remembers where each came from. */
final class Reshaped {
    private static final int MOST_CELLS = 4_000_000;

    record Cell(String text, Place place, boolean isPercent) {
        static final Cell ABSENT = new Cell("", new Place(0, 0), false);

        Cell with(String other) {
            return new Cell(other, place, false);
        }
    }

    private final TableFile from;
    private final boolean isAcross;
    private final List<Row> rows = new ArrayList<>();
    private final List<Origin.Source> sources = new ArrayList<>();
    private long cells;

    Reshaped(TableFile from, boolean isAcross) {
        this.from = from;
        this.isAcross = isAcross;
    }

    /** The rows that are no comments, which a reshaper must hold all at once. */
    static List<Row> rowsOf(TableFile file) {
        List<Row> all = new ArrayList<>();
        long count = 0;
        for (Row row : file.rows().only(any -> !any.isComment())) {
            requireRoom(file, row.line(), count += row.width());
            all.add(row);
        }
        return all;
    }

    void add(Place place, List<Cell> row, Row.Kind kind, boolean afterEmptyLine) {
        requireRoom(from, place.line(), cells += row.size());
        int[] lines = row.stream().mapToInt(cell -> cell.place.line()).toArray();
        int[] columns = row.stream().mapToInt(cell -> cell.place.column()).toArray();
        Origin.Source source = new Origin.Source(place, lines, columns);
        // A row's new line is the index of its source, and lines count from 1.
        sources.addAll(Collections.nCopies(afterEmptyLine || sources.isEmpty() ? 2 : 1, source));
        Set<Integer> percents = IntStream.range(0, row.size())
                .filter(i -> row.get(i).isPercent)
                .boxed()
                .collect(Collectors.toSet());
        List<String> texts = row.stream().map(Cell::text).toList();
        rows.add(new Row(sources.size() - 1, texts, kind, false, percents, Row.ALL_WRITTEN).between(0, row.size()));
    }

    void add(List<Cell> row) {
        add(row.get(0).place, row, Row.Kind.PLAIN, false);
    }

    void add(Cell first, Stream<Cell> others) {
        add(Stream.concat(Stream.of(first), others).toList());
    }

    /** A row of texts that have no cells of their own in the file. */
    void addAt(Place place, Stream<String> texts) {
        add(texts.map(text -> new Cell(text, place, false)).toList());
    }

    /** A row that is no part of the table, but must be accounted for. */
    void addAside(Row row, boolean afterEmptyLine) {
        add(from.origin().placeOfRow(row.line()), from.cells(row), Row.Kind.ASIDE, afterEmptyLine);
    }

    /** For tables that are yet to be found in it. */
    TableFile file() {
        Origin origin = new Origin(from.origin().file(), from.origin().notices(), 0, isAcross, sources);
        return new TableFile(origin, rows::stream, from.delimiter(), from.sheet());
    }

    /** For one table, whose header was added first. The rows of the file that it left over are set aside. */
    FoundTable table(Predicate<Row> isLeftOver) {
        Layout layout = new Layout(List.of(rows.get(0)), rows.get(0).line(), Row.widest(rows), List.of(), false);
        from.rows().only(isLeftOver).forEach(row -> addAside(row, false));
        TableFile file = file();
        return new FoundTable(file, new Columns(file.origin(), layout, List.of()), line -> true);
    }

    private static void requireRoom(TableFile file, int line, long count) {
        if (count > MOST_CELLS) {
            String problem = "brings the table to " + Numbers.grouped(count) + " cells, past the limit of "
                    + Numbers.grouped(MOST_CELLS) + " for times across, grids and joined blocks; give a range";
            throw new InputException(file.origin().file(), line, problem);
        }
    }
}
