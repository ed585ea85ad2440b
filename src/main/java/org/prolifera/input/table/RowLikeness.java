package org.prolifera.input.table;

import java.util.List;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;

/**
 * Tells by its looks what a row below a header may be: data, a setting, or a title.
 *
 * @param key the column that shows which rows are data
 * @param numbers the columns of numbers that were asked for, if any
 * @param above the rows between the table before and this one's data, less those of its header
 */
record RowLikeness(Row header, int key, List<Integer> numbers, List<Row> above) {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern NUMBER_START = Pattern.compile("[<>≤≥~+-]? ?\\d");

    /** A row that is surely data, after a first and a last one. */
    boolean isData(Row row, Row first, Row last, Tail tail) {
        if (hasValue(row, tail)) {
            return !isSetting(row, first, last, tail);
        }
        if (row.cell(key).isEmpty()) {
            // A title may be a wavelength, which is like any number.
            boolean hasId = areAlike(row.label(), last.cell(row.start())) && !Cells.isNumber(row.label());
            return hasId
                    || (row.numbers() > 1 && row.start() == last.start())
                    || !(tail.isApart || tail.hasFooter || mayBeTitle(row));
        }
        return Cells.isMissing(row.cell(key)) || (startsLike(row, last) && (row.filled() > 1 || last.isLone()));
    }

    /** A date counts in the first row, so that it is refused as one. */
    boolean isFirstData(Row row, Tail tail) {
        return hasValue(row, tail) || (!numbers.isEmpty() && ElapsedTime.isCalendar(row.cell(key)));
    }

    boolean hasValue(Row row, Tail tail) {
        return numbers.isEmpty()
                ? !row.cell(key).isEmpty() && (!tail.isApart || row.filled() > 1 || header.isLone())
                : row.hasValue(key);
    }

    /** A setting such as "Frames, 120", or a row of another table, may have a number in the column of values. */
    private boolean isSetting(Row row, Row first, Row last, Tail tail) {
        String label = row.label();
        Row previous = tail.previous;
        if (tail.isApart && tail.hasRows && previous.isLone() && row.start() != last.start()) {
            // Below a title, it is laid out otherwise.
            return true;
        }
        if (row.start() == key || label.equals(previous.label()) || Cells.isMissing(label)) {
            return false;
        }
        if (label.endsWith(":")) {
            return !last.label().endsWith(":") && (tail.isApart || !SummaryRows.isLabel(label));
        }
        boolean lacksNumberedId = DIGITS.matcher(last.cell(row.start())).find()
                && !DIGITS.matcher(label).find();
        boolean standsOut = tail.isApart && (tail.hasFooter || lacksNumberedId);
        // What stands above and starts as the data do is their legend.
        boolean isSetAbove = isLikeOneAbove(row)
                && above.stream().noneMatch(other -> other.label().equals(first.label()));
        return (standsOut || isSetAbove) && !startsLike(row, last) && !startsLike(row, previous);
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
                || (row.isLone() && (isTitled() || numbers.size() > 1));
    }

    boolean isTitled() {
        return above.stream().anyMatch(row -> row.isLone());
    }

    boolean standsOutside(Row row) {
        return !Cells.isMissing(row.cell(key)) || row.start() < header.start();
    }

    /** Whether a row that was not taken might have been meant as data, so that the user must be told. */
    boolean isDoubtful(Row row, Row first, Tail tail) {
        if (!tail.isApart) {
            return hasValue(row, tail) && above.stream().noneMatch(row::hasCellsOf);
        }
        return hasValue(row, tail)
                ? row.filled() > 1 || first.isLone()
                : !tail.isClosed
                        && !row.cell(key).isEmpty()
                        && row.start() == first.start()
                        && row.filled() == first.filled();
    }

    /** Where several columns lack their numbers, no measurement can be lost. */
    boolean lacksAllNumbers(Row row) {
        return numbers.size() > 1 && numbers.stream().noneMatch(row::hasValue);
    }

    /** Whether a row starts as the other has it in that column, as data do however bad or missing their cells. */
    static boolean startsLike(Row row, Row other) {
        String id = other.cell(row.start());
        return (startsAsNumber(row.label()) && startsAsNumber(id)) || areAlike(row.label(), id);
    }

    /** Whether two ids differ only in their numbers. */
    static boolean areAlike(String id, String other) {
        return !id.isEmpty() && shape(id).equals(shape(other));
    }

    private static String shape(String id) {
        return DIGITS.matcher(id).replaceAll("0");
    }

    private static boolean startsAsNumber(String id) {
        return NUMBER_START.matcher(id).lookingAt();
    }
}
