package org.prolifera.input.table;

import java.util.List;
import org.prolifera.input.Cells;

/**
 * Tells by its looks what a row below a header may be: data, a setting, or a title.
 *
 * @param key the column that shows which rows are data
 * @param numbers the columns of numbers that were asked for, if any
 * @param above the rows between the table before and this one's data, less those of its header
 */
record RowLikeness(Row header, int key, List<Integer> numbers, List<Row> above) {
    /** A row that is surely data, after a first and a last one. */
    boolean isData(Row row, Row first, Row last, Tail tail) {
        if (hasValue(row, tail)) {
            return !isSetting(row, first, last, tail);
        }
        if (row.cell(key).isEmpty()) {
            // A title may be a wavelength, which is like any number.
            boolean hasId = Ids.areAlike(row.label(), last.cell(row.start())) && !Cells.isNumber(row.label());
            return hasId
                    || (row.numbers() > 1 && row.start() == last.start())
                    || !(tail.isApart || tail.hasFooter || mayBeTitle(row));
        }
        return Cells.isMissing(row.cell(key)) || (Ids.isLike(row, last) && (row.filled() > 1 || last.filled() == 1));
    }

    /** A date counts in the first row, so that it is refused as one. */
    boolean isFirstData(Row row, Tail tail) {
        return hasValue(row, tail) || (!numbers.isEmpty() && ElapsedTime.isCalendar(row.cell(key)));
    }

    boolean hasValue(Row row, Tail tail) {
        return numbers.isEmpty()
                ? !row.cell(key).isEmpty() && (!tail.isApart || row.filled() > 1 || header.filled() == 1)
                : row.hasValue(key);
    }

    /** A setting such as "Frames, 120", or a row of another table, may have a number in the column of values. */
    private boolean isSetting(Row row, Row first, Row last, Tail tail) {
        String label = row.label();
        Row previous = tail.previous;
        if (tail.isApart && tail.hasRows && previous.filled() == 1 && row.start() != last.start()) {
            // Below a title, it is laid out otherwise.
            return true;
        }
        if (row.start() == key || label.equals(previous.label()) || Cells.isMissing(label)) {
            return false;
        }
        if (label.endsWith(":")) {
            return !last.label().endsWith(":") && (tail.isApart || !SummaryRows.isLabel(label));
        }
        boolean standsOut =
                tail.isApart && (tail.hasFooter || (Ids.isNumbered(last.cell(row.start())) && !Ids.isNumbered(label)));
        // What stands above and starts as the data do is their legend.
        boolean isSetAbove = isLikeOneAbove(row)
                && above.stream().noneMatch(other -> other.label().equals(first.label()));
        return (standsOut || isSetAbove) && !Ids.isLike(row, last) && !Ids.isLike(row, previous);
    }

    /** A row that has a time and a measurement is no setting, unless it is the very same. */
    private boolean isLikeOneAbove(Row row) {
        return above.stream()
                .anyMatch(other -> other.label().equals(row.label())
                        && (numbers.size() > 1 ? other.hasCellsOf(row) : other.filled() == row.filled())
                        && other.hasValue(key));
    }

    /** A lone word among the ids is a row with a gap, unless tables here have titles or it would lack several values. */
    private boolean mayBeTitle(Row row) {
        return row.start() < header.start()
                || row.label().contains(":")
                || (row.filled() == 1 && (isTitled() || numbers.size() > 1));
    }

    boolean isTitled() {
        return above.stream().anyMatch(row -> row.filled() == 1);
    }

    boolean standsOutside(Row row) {
        return !Cells.isMissing(row.cell(key)) || row.start() < header.start();
    }

    /** Whether a row that was not taken might have been meant as data, so that the user must be told. */
    boolean isDoubtful(Row row, Row first, Tail tail) {
        if (row.label().endsWith(":")) {
            return false;
        }
        if (!tail.isApart) {
            return hasValue(row, tail) && above.stream().noneMatch(row::hasCellsOf);
        }
        return hasValue(row, tail)
                ? row.filled() > 1 || first.filled() == 1
                : !tail.isClosed
                        && !row.cell(key).isEmpty()
                        && row.start() == first.start()
                        && row.filled() == first.filled();
    }

    /** Where several columns lack their numbers, no measurement can be lost. */
    boolean isFooter(Row row, Tail tail) {
        return hasValue(row, tail)
                || row.label().endsWith(":")
                || (!tail.isApart && numbers.size() > 1 && numbers.stream().noneMatch(row::hasValue));
    }

    /** A title or footer after which nothing is the table's. */
    boolean closes(Row row, Tail tail) {
        return tail.isApart
                && !hasValue(row, tail)
                && (standsOutside(row) || row.label().endsWith(":"));
    }
}
