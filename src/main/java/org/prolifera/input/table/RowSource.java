package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.input.workbook.CellRange;

/** The rows of a table, which can be gone through more than once. */
interface RowSource {
    int SAMPLE_ROWS = 200;

    /** Hands on rows for as long as the reader asks for more. */
    void read(Predicate<Row> reader);

    static RowSource of(List<Row> rows) {
        return of(rows, row -> row);
    }

    static <T> RowSource of(List<T> items, Function<T, Row> asRow) {
        return reader -> items.stream().map(asRow).takeWhile(reader).forEachOrdered(row -> {});
    }

    default void forEach(Consumer<Row> reader) {
        read(row -> {
            reader.accept(row);
            return true;
        });
    }

    default RowSource only(Predicate<Row> isWanted) {
        return reader -> read(row -> !isWanted.test(row) || reader.test(row));
    }

    /** Looks among so many rows from the top. */
    default Optional<Row> first(int among, Predicate<Row> isWanted) {
        List<Row> found = new ArrayList<>();
        int[] left = {among};
        read(row -> !(isWanted.test(row) && found.add(row)) && --left[0] > 0);
        return found.stream().findFirst();
    }

    /** The cells of a range, whose first column becomes the first of each row. */
    default RowSource within(CellRange range) {
        RowSource lines = only(row -> range.hasRow(row.line()));
        return range.equals(CellRange.ALL)
                ? this
                : reader -> lines.read(row -> {
                    Row part = row.isComment() ? row : row.between(range.left(), range.right());
                    return part.cells().isEmpty() || reader.test(part);
                });
    }

    /** The first rows, from which the layout is judged. Comments take up none of their number. */
    default List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        int[] counts = {0, 0};
        read(row -> {
            rows.add(row);
            counts[0] += row.isComment() ? 0 : 1;
            counts[1] += row.cells().size();
            return counts[0] < SAMPLE_ROWS && counts[1] < 200_000;
        });
        return rows;
    }
}
