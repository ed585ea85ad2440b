package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.text.Numbers;

/** A table as a person or a program saved it. It parses only the columns asked for, and all of those in one pass. */
public final class Table {
    static final int MOST_ROWS = 2_000_000;

    private final FoundTable found;
    private final Columns columns;
    private final CellReader cells;
    private final RowFilter filter;
    private final Names names;
    private Account account;

    public Table(Path path, Selection selection, Names names, Notices notices) {
        this.names = names;
        List<String> selecting =
                selection.where().stream().map(Map.Entry::getKey).toList();
        found = TableSearch.in(path, selection, names.withLabels(selecting), notices);
        columns = found.columns();
        cells = new CellReader(found, selection.decimalMark());
        filter = new RowFilter(selection.where(), cells);
        account = new Account(found, new int[0]);
    }

    /** The column with a name, or else with that number, counted from 1. */
    public int column(String name) {
        return columns.named(name, names.expectedShapes());
    }

    public int[] columnsOf(List<String> some) {
        return some.stream().mapToInt(this::column).toArray();
    }

    public boolean has(String name) {
        try {
            return columns.named(name) >= 0;
        } catch (InputException absent) {
            return false;
        }
    }

    /** The name of each column, or an empty text for one that has none. */
    public List<String> names() {
        return columns.names();
    }

    Columns columns() {
        return columns;
    }

    /** The text of each line above the data, whether header, title or comment. */
    Stream<String> linesAbove() {
        return found.file().rows().sample().stream()
                .filter(row -> row.line() <= columns.layout().lastHeaderLine())
                .map(row -> String.join(" ", row.cells()));
    }

    CellReader cells() {
        return cells;
    }

    /** Columns of numbers and of labels, of every selected row. A missing number is NaN. */
    public Rows rows(int[] numbers, int[] labels) {
        return rows(numbers, labels, row -> false, (row, index) -> cells.number(row, numbers[index]));
    }

    /** The same for the names that it was found by, of which the first is that of the times. They are not yet scaled. */
    public Rows rows(Timing timing) {
        int[] numbers = columnsOf(names.numbers());
        int[] labels = columnsOf(names.labels());
        TimeColumn times = new TimeColumn(cells, numbers[0], timing.unit());
        Predicate<Row> isLate = row -> timing.isAfter(times.read(row), timing.until());
        Rows rows = rows(numbers, labels, isLate, (row, i) -> i == 0 ? times.read(row) : cells.number(row, numbers[i]));
        times.warnOfDoubts(rows, timing.scale());
        return rows;
    }

    Rows rows(int... numbers) {
        return rows(numbers, new int[0]);
    }

    /** With each cell read by a function of its row and its place among the chosen. */
    Rows rows(int[] chosen, ToDoubleBiFunction<Row, Integer> reader) {
        return rows(chosen, new int[0], row -> false, reader);
    }

    private Rows rows(int[] numbers, int[] labels, Predicate<Row> isLate, ToDoubleBiFunction<Row, Integer> reader) {
        List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(numbers.length).toList();
        List<List<Label>> texts = Stream.<List<Label>>generate(ArrayList::new)
                .limit(labels.length)
                .toList();
        IntStream.Builder lines = IntStream.builder();
        Origin origin = columns.origin();
        boolean readsPastFirst =
                IntStream.concat(Arrays.stream(numbers), Arrays.stream(labels)).anyMatch(column -> column > 0);
        IntPredicate isLabel = column -> Arrays.stream(labels).anyMatch(label -> label == column);
        SummaryRows summaries =
                new SummaryRows(origin, isLabel.or(filter.selecting()::get).or(any -> numbers.length == 0));
        IntStream measured = names.areTimed() ? Arrays.stream(numbers).skip(1) : IntStream.empty();
        ShortRows shortRows = new ShortRows(origin, measured.min().orElse(Integer.MAX_VALUE), true);
        account = new Account(found, numbers);
        int count = 0;
        for (Row row : found.file().rows()) {
            Optional<String> reason = found.reasonToPassOver(row);
            if (reason.isEmpty()) {
                requireRoom(++count, origin, row);
                found.file().requireWidth(row, columns.layout().width(), readsPastFirst);
                reason = filter.keeps(row) ? reason : Optional.of("not selected");
            }
            if (reason.isEmpty()) {
                summaries.add(row);
                reason = isLate.test(row) ? Optional.of("after until") : reason;
            }
            account.add(row, reason);
            if (reason.isEmpty()) {
                shortRows.add(row);
                lines.add(row.line());
                for (int i = 0; i < numbers.length; i++) {
                    values.get(i).add(reader.applyAsDouble(row, i));
                }
                for (int i = 0; i < labels.length; i++) {
                    texts.get(i).add(cells.label(row, labels[i]));
                }
            }
        }
        summaries.judge();
        shortRows.judge();
        filter.requireMatch();
        List<double[]> read =
                values.stream().map(column -> column.build().toArray()).toList();
        return new Rows(origin, numbers, lines.build().toArray(), read, texts);
    }

    static void requireRoom(int count, Origin origin, Row row) {
        if (count > MOST_ROWS) {
            String limit = Numbers.grouped(MOST_ROWS) + " rows";
            throw origin.error(row.line(), "is past the limit of " + limit + "; give a range, or split the file");
        }
    }

    /** Says which columns and how many of the rows last read were used, and accounts for every other row. */
    public void report(long usedRows, int... used) {
        account.report(names, usedRows, used, filter);
    }
}
