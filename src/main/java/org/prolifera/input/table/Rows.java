package org.prolifera.input.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Columns of numbers and of labels, with the line that each row came from. */
public record Rows(Origin origin, int[] fileColumns, int[] lines, List<double[]> columns, List<List<Label>> labels) {
    public int size() {
        return lines.length;
    }

    public double[] column(int index) {
        return columns.get(index);
    }

    public List<Label> labels(int index) {
        return labels.get(index);
    }

    /** The labels of one row. */
    public List<Label> labelsOf(int row) {
        return labels.stream().map(column -> column.get(row)).toList();
    }

    /** The cell that a number came from. It is empty where blocks were joined, and its block lacks this row's time. */
    public Optional<Place> place(int row, int index) {
        return origin.place(lines[row], fileColumns[index]);
    }

    /** The rows whose index passes a test. */
    public Rows only(IntPredicate isKept) {
        return pick(IntStream.range(0, size()).filter(isKept).toArray());
    }

    /** Leaves out the rows that lack a number, and says so. */
    public Rows complete() {
        IntPredicate isWhole = row -> columns.stream().allMatch(column -> Double.isFinite(column[row]));
        int[] skipped = only(isWhole.negate()).lines;
        if (skipped.length > 0) {
            warn("skipped " + Numbers.count(skipped.length, origin.row()) + " with an empty, NA, NaN or infinite cell ("
                    + origin.places(skipped) + ")");
        }
        return skipped.length == 0 ? this : only(isWhole);
    }

    public void warn(String remark) {
        origin.warn(remark);
    }

    /** Warns that some labels were taken by their one value. Their column is counted back from the last. */
    public void warnTakenByValue(List<Label> some, int fromLast, String name) {
        List<Label> column = labels.get(labels.size() - fromLast);
        Map<Label, String> places = new LinkedHashMap<>();
        some.forEach(label -> places.put(label, origin.places(lines[column.indexOf(label)])));
        warn(Label.takenByValue(places, origin.column() + " " + InputException.quote(name)));
    }

    /** An error that names the place of a row. */
    public InputException error(int row, String problem) {
        return origin.error(lines[row], problem);
    }

    Rows sortedByFirstColumn() {
        double[] first = column(0);
        if (IntStream.range(1, size()).allMatch(row -> first[row - 1] <= first[row])) {
            return this;
        }
        Stream<Integer> order =
                IntStream.range(0, size()).boxed().sorted(Comparator.comparingDouble(row -> first[row]));
        return pick(order.mapToInt(row -> row).toArray());
    }

    /** Refuses the first value in a column that is not as it must be. */
    public Rows require(int index, DoublePredicate holds, String rule) {
        for (int row = 0; row < size(); row++) {
            if (!holds.test(column(index)[row])) {
                throw error(row, rule + ", but this one is " + Numbers.exact(column(index)[row]));
            }
        }
        return this;
    }

    /** Refuses a row that lacks a label in any of some named columns, which follow each other from a first. */
    public void requireLabels(int row, int first, List<String> names, String advice) {
        for (int i = 0; i < names.size(); i++) {
            if (labels(first + i).get(row).text().isEmpty()) {
                throw error(row, "has nothing in column " + InputException.quote(names.get(i)) + advice);
            }
        }
    }

    /** Whether the first column counts the rows, from 0 or from 1. */
    boolean startsWithIndex() {
        double[] column = column(0);
        return size() > 0
                && (column[0] == 0 || column[0] == 1)
                && IntStream.range(0, size()).allMatch(row -> column[row] == column[0] + row);
    }

    Rows reversed() {
        return pick(IntStream.range(0, size()).map(row -> size() - 1 - row).toArray());
    }

    private Rows pick(int[] rows) {
        List<double[]> numbers = columns.stream()
                .map(column ->
                        Arrays.stream(rows).mapToDouble(row -> column[row]).toArray())
                .toList();
        List<List<Label>> texts = labels.stream()
                .map(column -> Arrays.stream(rows).mapToObj(column::get).toList())
                .toList();
        return new Rows(
                origin, fileColumns, Arrays.stream(rows).map(row -> lines[row]).toArray(), numbers, texts);
    }
}
