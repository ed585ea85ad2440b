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

    List<String> all() {
        return Stream.concat(numbers.stream(), labels.stream()).toList();
    }

    Names withLabels(List<String> more) {
        return new Names(numbers, Stream.concat(labels.stream(), more.stream()).toList());
    }

    /** Those that can be looked for. A number would be found among the data too. */
    List<String> words() {
        return all().stream()
                .filter(name -> !name.isEmpty() && !Cells.isNumber(Columns.withoutKind(name)))
                .toList();
    }

    /** Where each stands, if the row is a header that has them all; else nothing. */
    int[] columnsIn(Row row) {
        int[] columns = all().stream()
                .mapToInt(name -> Columns.firstIn(row, name))
                .takeWhile(column -> column >= 0)
                .toArray();
        return columns.length == all().size() && !Headers.isUnits(row) ? columns : new int[0];
    }
}
