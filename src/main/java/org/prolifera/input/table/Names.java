package org.prolifera.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.prolifera.input.Cells;

/**
 * The columns that will be asked for, as the user wrote them. They show where in a file the table is.
 *
 * @param numbers columns of numbers; the first, such as that of the times, shows which rows are the table's
 * @param labels any other columns
 */
public record Names(List<String> numbers, List<String> labels) {
    static final Names NONE = new Names(List.of(), List.of());

    public List<String> all() {
        return Stream.concat(numbers.stream(), labels.stream()).toList();
    }

    Names withLabels(List<String> more) {
        return new Names(numbers, Stream.concat(labels.stream(), more.stream()).toList());
    }

    /** Those that can be looked for. A number would be found among the data too. */
    List<String> words() {
        return all().stream()
                .filter(name -> !name.isEmpty() && !Cells.isNumber(NameIndex.withoutKind(name)))
                .toList();
    }

    /** Where each stands, if the row is a header that has them all; else nothing. */
    int[] columnsIn(Row row) {
        int[] columns = all().stream()
                .mapToInt(new NameIndex(row)::first)
                .takeWhile(column -> column >= 0)
                .toArray();
        return columns.length == numbers.size() + labels.size() && !Headers.isUnits(row) ? columns : new int[0];
    }

    /** Whether they are a time and what was measured at it. */
    boolean areTimed() {
        return numbers.size() > 1;
    }

    /** Only those that say what a row is: the first of the numbers, and the labels. */
    public Names keys() {
        return new Names(numbers.subList(0, 1), labels);
    }

    List<String> measured() {
        return numbers.subList(1, numbers.size());
    }

    Names measuring(List<String> others) {
        return new Names(
                Stream.concat(Stream.of(numbers.get(0)), others.stream()).toList(), labels);
    }

    /** Whether they are those of a plate map. */
    boolean areOnlyLabels() {
        return numbers.isEmpty() && !labels.isEmpty();
    }

    /** A line to end a refusal with, where the table may have one of several shapes. */
    String expectedShapes() {
        return areTimed()
                ? "\nExpected the names in one row above their numbers, or down one column with the times across, or a grid for each time after its label. If the table is among others, give its cells with range."
                : areOnlyLabels()
                        ? "\nExpected a row for each well, under a column of wells or of their row and column; or grids that are named by their corner cells."
                        : "";
    }
}
