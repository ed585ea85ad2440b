package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a table, which can be gone through more than once. */
interface RowSource {
    int SAMPLE_ROWS = 200;

    /** Hands on rows for as long as the reader asks for more. */
    void read(Predicate<Row> reader);

    static RowSource of(List<Row> rows) {
        return reader -> rows.stream().takeWhile(reader).forEachOrdered(row -> {});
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
