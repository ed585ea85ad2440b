package org.prolifera.input.table;

import java.util.Optional;

/** What has come since a table's last row of data. */
final class Tail {
    /** The latest row, which is that of data unless it {@code hasRows}. */
    Row previous;

    boolean hasRows;
    /** Whether an empty line has come. */
    boolean isApart;

    boolean hasFooter;
    /** Whether a title or footer that is final has come. */
    boolean isClosed;
    /** The first line that is surely not the table's. */
    int doubtfulUntil;
    /** The first row that could be taken for data. */
    Optional<Row> unread = Optional.empty();

    Tail(Row data) {
        previous = data;
    }

    void add(Row row) {
        previous = row;
        hasRows = true;
    }

    /** Notes what a row means for the table's end, if it stands below the data. */
    void judge(Row row, Row first, RowLikeness likeness) {
        boolean hasValue = likeness.hasValue(row, this);
        boolean isSetting = row.label().endsWith(":");
        if (unread.isEmpty() && !isSetting && likeness.isDoubtful(row, first, this)) {
            unread = Optional.of(row);
        }
        hasFooter |= hasValue || isSetting || (!isApart && likeness.lacksAllNumbers(row));
        isClosed |= isApart && !hasValue && (isSetting || likeness.standsOutside(row));
        doubtfulUntil = isApart || hasFooter ? doubtfulUntil : row.line() + 1;
    }

    /** The rows in doubt just above the next block are its title. */
    void dropTitle() {
        doubtfulUntil = isApart && doubtfulUntil <= previous.line() ? doubtfulUntil : 0;
        unread = unread.filter(row -> !row.equals(previous));
    }
}
