package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.prolifera.input.workbook.CellRange;

/** The rows of a table, which can be gone through more than once. */
interface RowSource extends Iterable<Row> {
    int SAMPLE_ROWS = 200;

    /** Reads no further than it is asked to. */
    Stream<Row> stream();

    @Override
    default Iterator<Row> iterator() {
        return stream().iterator();
    }

    default RowSource only(Predicate<Row> isWanted) {
        return () -> stream().filter(isWanted);
    }

    /** Looks among so many rows from the top. */
    default Optional<Row> first(int among, Predicate<Row> isWanted) {
        return stream().limit(among).filter(isWanted).findFirst();
    }

    /** The cells of a range, whose first column becomes the first of each row. */
    default RowSource within(CellRange range) {
        if (range.equals(CellRange.ALL)) {
            return this;
        }
        return () -> stream()
                .filter(row -> range.hasRow(row.line()))
                .map(row -> row.isComment() ? row : row.between(range.left(), range.right()))
                .filter(row -> row.width() > 0);
    }

    /** The first rows, from which the layout is judged. Comments take up none of their number. */
    default List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        int count = 0;
        int cells = 0;
        for (Row row : this) {
            rows.add(row);
            count += row.isComment() ? 0 : 1;
            cells += row.width();
            if (count >= SAMPLE_ROWS || cells >= 200_000) {
                break;
            }
        }
        return rows;
    }
}
