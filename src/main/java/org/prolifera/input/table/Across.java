package org.prolifera.input.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.prolifera.input.table.Reshaped.Cell;

/** Reshapes the tables that have their times across and their names down one column, by turning them. */
final class Across {
    /** A column that may hold the first measurement, and so must not be passed over. */
    private static final Pattern START = Pattern.compile("(?i)base|start|initial|pre\\b");

    private final TableFile file;
    private final Predicate<String> isAskedName;
    private final List<Row> rows;
    private final Reshaped turned;
    /** The column in which the times have their name, and that in which the other rows do. */
    private final int column;

    private final int nameColumn;

    private Across(TableFile file, Names names, Row key, int column) {
        this.file = file;
        this.column = column;
        isAskedName = NameIndex.answersTo(names.all());
        rows = Reshaped.rowsOf(file);
        turned = new Reshaped(file, true);
        ToLongFunction<Integer> askedIn = candidate -> rows.stream()
                .filter(row -> row.line() != key.line() && isAskedName.test(row.cell(candidate)))
                .count();
        int firstTime = times(key, column).findFirst().orElseThrow();
        IntStream candidates = IntStream.concat(IntStream.of(column), IntStream.range(0, firstTime));
        nameColumn = candidates.boxed().max(Comparator.comparingLong(askedIn)).orElseThrow();
    }

    /** Empty unless the first name, that of the times, has values to its right. One value is a setting. */
    static Optional<TableFile> turn(TableFile file, Names names) {
        if (names.numbers().isEmpty() || !names.words().contains(names.numbers().get(0))) {
            return Optional.empty();
        }
        String key = names.numbers().get(0);
        Predicate<Row> mayBeKey = NameIndex.mayHold(key);
        ToIntFunction<Row> keyColumn = row -> {
            int column = row.isComment() || !mayBeKey.test(row) ? -1 : new NameIndex(row).first(key);
            return column >= 0 && times(row, column).count() > 1 ? column : -1;
        };
        Optional<Row> top = file.rows().first(Blocks.MOST_ROWS_ABOVE, row -> keyColumn.applyAsInt(row) >= 0);
        return top.map(first -> {
            int column = keyColumn.applyAsInt(first);
            return new Across(file, names, first, column).turn(row -> keyColumn.applyAsInt(row) == column);
        });
    }

    private static IntStream times(Row row, int after) {
        return IntStream.range(after + 1, row.width()).filter(i -> isTime(row, i));
    }

    private static boolean isTime(Row row, int column) {
        return row.hasValue(column)
                || ElapsedTime.isCalendar(row.cell(column))
                || ElapsedTime.inName(row.cell(column)).isPresent();
    }

    private TableFile turn(Predicate<Row> isKey) {
        int[] keys = IntStream.range(0, rows.size())
                .filter(i -> isKey.test(rows.get(i)))
                .toArray();
        int mostAbove = keys[0] - top(keys[0], 0);
        int done = 0;
        for (int k = 0; k < keys.length; k++) {
            int top = top(keys[k], Math.max(done, keys[k] - mostAbove));
            int next = k + 1 == keys.length
                    ? rows.size()
                    : top(keys[k + 1], Math.max(keys[k] + 1, keys[k + 1] - mostAbove));
            addAside(done, top);
            done = end(keys[k], next);
            addTurned(rows.subList(top, done), rows.get(keys[k]));
        }
        addAside(done, rows.size());
        return turned.file();
    }

    private void addAside(int from, int until) {
        IntStream.range(from, until).forEach(i -> turned.addAside(rows.get(i), i == from || isApart(i)));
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
            Row row = rows.get(i);
            if (isPastTitle
                    ? row.width() == rows.get(key).width() && isAsked(row)
                    : isFull(row, rows.get(key)) || isAsked(row) || (i == end && !isApart(i) && isUnnamed(row))) {
                end = i + 1;
            } else {
                isPastTitle |= isApart(i);
            }
        }
        return end;
    }

    private boolean isFull(Row row, Row key) {
        long filled = row.between(column + 1, row.width()).filled();
        return !isUnnamed(row) && filled > 1 && 2 * filled >= key.width() - column - 1;
    }

    private boolean isUnnamed(Row row) {
        return row.cell(nameIn(row)).isEmpty();
    }

    private boolean isAsked(Row row) {
        return isAskedName.test(row.cell(nameIn(row)));
    }

    private int nameIn(Row row) {
        return !row.cell(nameColumn).isEmpty()
                ? nameColumn
                : row.cell(column).isEmpty() ? Math.min(row.start(), column) : column;
    }

    private boolean isApart(int index) {
        return rows.get(index).line() > rows.get(index - 1).line() + 1;
    }

    private void addTurned(List<Row> table, Row key) {
        int firstTime = times(key, column).findFirst().orElseThrow();
        List<Row> asked = table.stream()
                .filter(row -> row.line() == key.line() || isAsked(row))
                .toList();
        ShortRows shortRows = new ShortRows(file.origin(), firstTime, false);
        for (Row row : asked) {
            file.requireWidth(row, key.width(), true);
            shortRows.add(row);
        }
        shortRows.judge();
        List<Cell> header = table.stream()
                .map(row -> file.cell(row, row.line() == key.line() ? column : nameIn(row)))
                .toList();
        turned.add(file.cell(key, column).place(), header, Row.Kind.PLAIN, true);
        Map<Place, List<Cell>> others = new LinkedHashMap<>();
        int widest = Row.widest(asked);
        boolean isApart = false;
        for (int j = Math.max(column, nameColumn) + 1; j < widest; j++) {
            int at = j;
            String label = key.cell(j);
            Cell name = file.cell(key, j);
            Cell time =
                    key.hasValue(j) ? name : name.with(ElapsedTime.inName(label).orElse(label));
            List<Cell> cells = table.stream()
                    .map(row -> row.line() == key.line() ? time : file.cell(row, at))
                    .toList();
            boolean isEmpty = cells.stream().allMatch(cell -> cell.text().isEmpty());
            // Text before the times is a further row of names, and any column after them that has numbers may be a
            // time.
            boolean hasNumbers = asked.stream().anyMatch(row -> row.hasValue(at));
            boolean isText = !label.isEmpty() && !isTime(key, j);
            if (isText && hasNumbers == j < firstTime && !START.matcher(label).find()) {
                others.put(name.place(), cells);
            } else if (!isEmpty) {
                turned.add(name.place(), cells, Row.Kind.PLAIN, isApart);
            }
            isApart = isEmpty;
        }
        others.forEach((at, cells) -> turned.add(at, cells, Row.Kind.ASIDE, true));
    }
}
