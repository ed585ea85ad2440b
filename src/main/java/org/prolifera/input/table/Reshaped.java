package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final BitSet inTable = new BitSet();
    private long cells;

    Reshaped(TableFile from, boolean isAcross) {
        this.from = from;
        this.isAcross = isAcross;
    }

    /** The rows that are no comments, which a reshaper must hold all at once. */
    static List<Row> rowsOf(TableFile file) {
        List<Row> all = new ArrayList<>();
        long[] count = {0};
        file.rows().only(row -> !row.isComment()).read(row -> {
            requireRoom(
                    file.origin().file(), row.line(), count[0] += row.cells().size());
            return all.add(row);
        });
        return all;
    }

    void add(Place place, List<Cell> row, Row.Kind kind, boolean afterEmptyLine) {
        requireRoom(from.origin().file(), place.line(), cells += row.size());
        int[] lines = row.stream().mapToInt(cell -> cell.place.line()).toArray();
        int[] columns = row.stream().mapToInt(cell -> cell.place.column()).toArray();
        Origin.Source source =
                new Origin.Source(place, i -> i < lines.length ? lines[i] : 0, i -> i < lines.length ? columns[i] : 0);
        // A row's new line is the index of its source, and lines count from 1.
        sources.addAll(Collections.nCopies(afterEmptyLine || sources.isEmpty() ? 2 : 1, source));
        inTable.set(sources.size() - 1, kind != Row.Kind.ASIDE);
        Set<Integer> percents = IntStream.range(0, row.size())
                .filter(i -> row.get(i).isPercent)
                .boxed()
                .collect(Collectors.toSet());
        rows.add(new Row(
                        sources.size() - 1,
                        row.stream().map(Cell::text).toList(),
                        kind,
                        false,
                        percents,
                        Row.ALL_WRITTEN)
                .between(0, row.size()));
    }

    void add(List<Cell> row) {
        add(row.get(0).place, row, Row.Kind.PLAIN, false);
    }

    /** A row that is no part of the table, but must be accounted for. */
    void addAside(Row row, boolean afterEmptyLine) {
        add(from.origin().placeOfRow(row.line()), from.cells(row), Row.Kind.ASIDE, afterEmptyLine);
    }

    /** For tables that are yet to be found in it. */
    TableFile file() {
        return new TableFile(
                new Origin(from.origin().file(), 0, isAcross, sources),
                RowSource.of(rows),
                from.delimiter(),
                from.sheet());
    }

    /** For one table, whose header was added first. */
    FoundTable table() {
        TableFile file = file();
        Row header = rows.get(0);
        int width = rows.stream()
                .filter(row -> row.kind() != Row.Kind.ASIDE)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElseThrow();
        Layout layout = new Layout(List.of(header), header.line(), width, List.of(), false);
        return new FoundTable(file, new Columns(file.origin(), layout, List.of()), line -> inTable.get((int) line));
    }

    private static void requireRoom(Path file, long line, long count) {
        if (count > MOST_CELLS) {
            throw new InputException(
                    file,
                    line,
                    "brings the table to " + Numbers.grouped(count) + " cells, past the limit of "
                            + Numbers.grouped(MOST_CELLS) + " for times across, grids and joined blocks; give a range");
        }
    }
}
