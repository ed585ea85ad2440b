package org.prolifera.input.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.text.Numbers;

/** Columns of numbers, with the line that each row came from. */
public record Rows(Path file, int[] lines, List<double[]> columns) {
    public int size() {
        return lines.length;
    }

    public double[] column(int index) {
        return columns.get(index);
    }

    /** Leaves out the rows with a missing cell, and says so. */
    public Rows complete(Notices notices) {
        IntPredicate isWhole = row -> columns.stream().allMatch(column -> Double.isFinite(column[row]));
        int[] skipped = IntStream.range(0, size()).filter(isWhole.negate()).toArray();
        if (skipped.length > 0) {
            notices.warn(FileNames.shown(file) + ": skipped " + Numbers.count(skipped.length, "row")
                    + " with an empty, NA, NaN or infinite cell ("
                    + lines(Arrays.stream(skipped)
                            .mapToObj(row -> (long) lines[row])
                            .toList()) + ")");
        }
        return skipped.length == 0
                ? this
                : pick(IntStream.range(0, size()).filter(isWhole).toArray());
    }

    Rows sortedByFirstColumn() {
        double[] first = column(0);
        return IntStream.range(1, size()).allMatch(row -> first[row - 1] <= first[row])
                ? this
                : pick(IntStream.range(0, size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> first[row]))
                        .mapToInt(row -> row)
                        .toArray());
    }

    /** Refuses the first value in a column that is not as it must be. */
    public Rows require(int index, DoublePredicate holds, String rule) {
        for (int row = 0; row < size(); row++) {
            if (!holds.test(column(index)[row])) {
                throw new InputException(
                        file, lines[row], rule + ", but this one is " + Numbers.exact(column(index)[row]));
            }
        }
        return this;
    }

    /** Whether a column counts the rows, from 0 or from 1. */
    boolean isIndex(int index) {
        double[] column = column(index);
        return size() > 0
                && (column[0] == 0 || column[0] == 1)
                && IntStream.range(0, size()).allMatch(row -> column[row] == column[0] + row);
    }

    /** The first few of some lines, in words. */
    static String lines(List<Long> numbers) {
        return numbers.stream()
                .limit(5)
                .map(String::valueOf)
                .collect(Collectors.joining(
                        ", ", numbers.size() == 1 ? "line " : "lines ", numbers.size() > 5 ? ", …" : ""));
    }

    Rows reversed() {
        return pick(IntStream.range(0, size()).map(row -> size() - 1 - row).toArray());
    }

    private Rows pick(int[] rows) {
        return new Rows(
                file,
                Arrays.stream(rows).map(row -> lines[row]).toArray(),
                columns.stream()
                        .map(column -> Arrays.stream(rows)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toList());
    }
}
