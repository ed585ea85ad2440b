package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.text.Numbers;

/** Turns the tables whose names stand down one column, so that they can be found and read like any other. */
final class Across {
    private static final int MOST_CELLS = 4_000_000;

    private final TableFile file;
    private final Names names;
    private final int column;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> turned = new ArrayList<>();
    private final List<Origin.Place> places = new ArrayList<>();
    private long cells;

    private Across(TableFile file, Names names, int column) {
        this.file = file;
        this.names = names;
        this.column = column;
    }

    /** Empty unless the first name, that of the times, has values to its right. */
    static Optional<TableFile> turn(TableFile file, Names names) {
        if (names.numbers().isEmpty() || !names.words().contains(names.numbers().get(0))) {
            return Optional.empty();
        }
        String key = names.numbers().get(0);
        Predicate<Row> mayBeKey = Columns.mayHold(key);
        Predicate<Row> isKey =
                row -> !row.isComment() && mayBeKey.test(row) && hasValuesAfter(row, Columns.firstIn(row, key));
        return file.rows().first(Blocks.MOST_ROWS_ABOVE, isKey).map(first -> {
            int column = Columns.firstIn(first, key);
            return new Across(file, names, column).turn(isKey.and(row -> Columns.firstIn(row, key) == column));
        });
    }

    /** One value is a setting. */
    private static boolean hasValuesAfter(Row row, int column) {
        return column >= 0
                && IntStream.range(column + 1, row.cells().size())
                                .filter(i -> row.hasValue(i) || ElapsedTime.isCalendar(row.cell(i)))
                                .count()
                        > 1;
    }

    private TableFile turn(Predicate<Row> isKey) {
        file.rows().only(row -> !row.isComment()).read(row -> {
            requireRoom(row, cells += row.cells().size());
            return rows.add(row);
        });
        int[] keys = IntStream.range(0, rows.size())
                .filter(i -> isKey.test(rows.get(i)))
                .toArray();
        int mostAbove = keys[0] - top(keys[0], 0);
        int done = 0;
        cells = 0;
        for (int k = 0; k < keys.length; k++) {
            int top = top(keys[k], Math.max(done, keys[k] - mostAbove));
            int next = k + 1 == keys.length
                    ? rows.size()
                    : top(keys[k + 1], Math.max(keys[k] + 1, keys[k + 1] - mostAbove));
            for (int i = done; i < top; i++) {
                add(
                        rows.get(i).line(),
                        0,
                        new Row(0, rows.get(i).cells(), Row.Kind.ASIDE, false),
                        i == done || isApart(i));
            }
            done = end(keys[k], next);
            addTurned(rows.subList(top, done), rows.get(keys[k]));
        }
        return new TableFile(
                new Origin(file.origin().file(), places), RowSource.of(turned), file.delimiter(), file.sheet(), 0);
    }

    /** Rows such as the cycle's number may stand above the times. */
    private int top(int key, int least) {
        int top = key;
        while (top > least
                && isFull(rows.get(top - 1), rows.get(key))
                && (rows.get(top - 1).filled() >= rows.get(key).filled() || isAsked(rows.get(top - 1)))) {
            top--;
        }
        return top;
    }

    /** After the last row that is full or was asked for. Past a title or footer, it must be both. */
    private int end(int key, int most) {
        int end = key + 1;
        boolean isPastTitle = false;
        for (int i = end; i < most; i++) {
            if (isPastTitle
                    ? rows.get(i).cells().size() == rows.get(key).cells().size() && isAsked(rows.get(i))
                    : isFull(rows.get(i), rows.get(key)) || isAsked(rows.get(i))) {
                end = i + 1;
            } else {
                isPastTitle |= isApart(i);
            }
        }
        return end;
    }

    private boolean isFull(Row row, Row key) {
        long filled = row.between(column + 1, row.cells().size()).filled();
        return !row.cell(column).isEmpty()
                && filled > 1
                && 2 * filled >= key.cells().size() - column - 1;
    }

    private boolean isAsked(Row row) {
        Row label = row.between(column, column);
        return names.all().stream()
                .anyMatch(name -> Columns.allIn(label, name).findAny().isPresent());
    }

    private boolean isApart(int index) {
        return rows.get(index).line() > rows.get(index - 1).line() + 1;
    }

    private void addTurned(List<Row> table, Row key) {
        int width = key.cells().size();
        List<Row> asked = table.stream().filter(this::isAsked).toList();
        asked.forEach(row -> file.requireWidth(row, width, true));
        int widest = asked.stream().mapToInt(row -> row.cells().size()).reduce(width, Math::max);
        requireRoom(key, cells += (long) widest * table.size());
        boolean isApart = true;
        for (int j = column; j < widest; j++) {
            int at = j;
            Set<Integer> percents = IntStream.range(0, table.size())
                    .filter(i -> table.get(i).percents().contains(at))
                    .boxed()
                    .collect(Collectors.toSet());
            Row row = new Row(0, table.stream().map(each -> each.cell(at)).toList(), Row.Kind.PLAIN, false, percents);
            if (row.filled() > 0) {
                add(key.line(), j, row, isApart);
            }
            isApart = row.filled() == 0;
        }
    }

    /** A row's new line is the index of its place. */
    private void add(long line, int inColumn, Row row, boolean afterEmptyLine) {
        places.addAll(Collections.nCopies(afterEmptyLine ? 2 : 1, new Origin.Place(line, file.left() + inColumn)));
        turned.add(new Row(places.size() - 1, row.cells(), row.kind(), false, row.percents()));
    }

    private void requireRoom(Row row, long count) {
        if (count > MOST_CELLS) {
            throw file.origin()
                    .error(
                            row.line(),
                            "brings the table to " + Numbers.grouped(count) + " cells, past the limit of "
                                    + Numbers.grouped(MOST_CELLS) + " for times across; give a range");
        }
    }
}
