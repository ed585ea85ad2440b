package org.prolifera.input.table;

import java.util.Optional;

/**
 * What has come since a table's last row of data.
 *
 * @param previous the latest row, which is that of data unless it {@code hasRows}
 * @param isApart whether an empty line has
 * @param isClosed whether a title or footer that is final has
 * @param doubtfulUntil the first line that is surely not the table's
 * @param unread the first row that could be taken for data
 */
record Tail(
        Row previous,
        boolean hasRows,
        boolean isApart,
        boolean hasFooter,
        boolean isClosed,
        int doubtfulUntil,
        Optional<Row> unread) {
    static Tail after(Row data) {
        return new Tail(data, false, false, false, false, 0, Optional.empty());
    }

    Tail withEmptyLine() {
        return new Tail(previous, hasRows, true, hasFooter, isClosed, doubtfulUntil, unread);
    }

    /** With a row above the data, such as one of units. */
    Tail with(Row row) {
        return new Tail(row, true, isApart, hasFooter, isClosed, doubtfulUntil, unread);
    }

    Tail with(Row row, Row first, RowLikeness likeness) {
        boolean isFooter = hasFooter || likeness.isFooter(row, this);
        return new Tail(
                row,
                true,
                isApart,
                isFooter,
                isClosed || likeness.closes(row, this),
                isApart || isFooter ? doubtfulUntil : (int) row.line() + 1,
                unread.or(() -> Optional.of(row).filter(any -> likeness.isDoubtful(row, first, this))));
    }

    /** The rows in doubt just above the next block are its title. */
    Tail withoutTitle() {
        return new Tail(
                previous,
                hasRows,
                isApart,
                hasFooter,
                isClosed,
                isApart && doubtfulUntil <= previous.line() ? doubtfulUntil : 0,
                unread.filter(row -> !row.equals(previous)));
    }
}
