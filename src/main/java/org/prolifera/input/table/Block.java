package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.Cells;

/**
 * The rows below one header, up to the next title or footer. A bad row must never pass for the table's end. So a row
 * in doubt is kept, to be refused when it is read, unless an empty line sets it apart; and then the user is warned.
 */
final class Block {
    private final Row header;
    private final List<Row> above;

    /** The columns of numbers that were asked for, if any, and the one that shows which rows are data. */
    private final int[] numbers;

    private final int key;

    /** Its lines are those of its header, and those from its start on. */
    private int headerUntil;

    private int start;

    /** The first and the last row with a value, and the row before the present one. */
    private @Nullable Row first;

    private Row last;
    private Row previous;
    private boolean lastWasApart;

    /** The first line that is not surely the table's, and the first that surely is not. */
    private int sureUntil;

    private int doubtfulUntil;

    /** What has come since the last row of data: an empty line, a likely footer, and a title or footer that is final. */
    private boolean isApart;

    private boolean hasFooter;
    private boolean isClosed;
    private @Nullable Row unread;

    Block(Row header, int key, int[] numbers, List<Row> above) {
        this.header = header;
        this.key = key;
        this.numbers = numbers;
        this.above = new ArrayList<>(above);
        last = previous = header;
        headerUntil = start = sureUntil = doubtfulUntil = (int) header.line();
    }

    /** The line of its header, or of its first row if it has no header of its own. */
    int start() {
        return start;
    }

    Row header() {
        return header;
    }

    /** The rows between the table before it and its own, less those of its header. */
    List<Row> above() {
        return above;
    }

    /** Its first row with a value. Without one, the names stood in a title or a setting. */
    Optional<Row> first() {
        return Optional.ofNullable(first);
    }

    void addLinesTo(BitSet lines) {
        lines.set((int) header.line(), headerUntil);
        lines.set(start, Math.max(sureUntil, doubtfulUntil));
    }

    /** The first row past its end that could be taken for data. */
    Optional<Row> unread() {
        return Optional.ofNullable(unread);
    }

    void noteEmptyLine() {
        isApart = true;
    }

    /** Takes the next row, and those in doubt before it, if it is surely data, whatever names it holds. */
    boolean takes(Row row) {
        if (isClosed || row.cells().equals(header.cells()) || !isData(row)) {
            return false;
        }
        if (hasValue(row)) {
            first = first == null ? row : first;
            last = row;
            lastWasApart = isApart;
        }

        sureUntil = (int) row.line() + 1;
        previous = row;
        isApart = hasFooter = false;
        unread = null;
        return true;
    }

    private boolean isData(Row row) {
        if (first == null || hasValue(row)) {
            return hasValue(row) && (first == null || !isSetting(row));
        }
        if (row.cell(key).isEmpty()) {
            // A title may be a wavelength, which is like any number.
            boolean hasId = Ids.areAlike(row.label(), last.cell(row.start())) && !Cells.isNumber(row.label());
            return hasId
                    || (row.numbers() > 1 && row.start() == last.start())
                    || !(isApart || hasFooter || mayBeTitle(row));
        }
        return Cells.isMissing(row.cell(key)) || (Ids.isLike(row, last) && (row.filled() > 1 || last.filled() == 1));
    }

    private boolean hasValue(Row row) {
        String cell = row.cell(key);
        return numbers.length == 0
                ? !cell.isEmpty() && (!isApart || row.filled() > 1 || header.filled() == 1)
                : row.hasValue(key) || (first == null && ElapsedTime.isCalendar(cell));
    }

    /** A setting such as "Frames, 120", or a row of another table, may have a number in the column of values. */
    private boolean isSetting(Row row) {
        String label = row.label();
        if (isApart && previous.line() >= sureUntil && previous.filled() == 1 && row.start() != last.start()) {
            // Below a title, it is laid out otherwise.
            return true;
        }
        if (row.start() == key || label.equals(previous.label()) || Cells.isMissing(label)) {
            return false;
        }
        if (label.endsWith(":")) {
            return !last.label().endsWith(":") && (isApart || !SummaryRows.isLabel(label));
        }
        boolean standsOut =
                isApart && (hasFooter || (Ids.isNumbered(last.cell(row.start())) && !Ids.isNumbered(label)));
        boolean standsAboveToo = above.stream().anyMatch(other -> other.label().equals(label) && other.hasValue(key));
        return (standsOut || standsAboveToo) && !Ids.isLike(row, last) && !Ids.isLike(row, previous);
    }

    /** A lone word among the ids is a row with a gap, unless tables here have titles or it would lack several values. */
    private boolean mayBeTitle(Row row) {
        return row.start() < header.start()
                || row.label().contains(":")
                || (row.filled() == 1 && (isTitled() || numbers.length > 1));
    }

    private boolean isTitled() {
        return above.stream().anyMatch(row -> row.filled() == 1);
    }

    /** Hears of a row that it did not take, and that starts no other block. */
    void passOver(Row row) {
        previous = row;
        boolean isLabelled = row.label().endsWith(":");
        boolean standsOutside = !Cells.isMissing(row.cell(key)) || row.start() < header.start();
        if (first == null) {
            if (row.filled() == 1 && header.filled() > 1 && standsOutside && !Headers.isUnits(row)) {
                above.add(row);
            }
            return;
        }
        if (isApart) {
            unread = unread == null && !isLabelled && mayBeData(row, first) ? row : unread;
            isClosed |= !hasValue(row) && (standsOutside || isLabelled);
        }
        // Where several columns lack their numbers, no measurement can be lost.
        hasFooter |= hasValue(row)
                || isLabelled
                || (!isApart && numbers.length > 1 && Arrays.stream(numbers).noneMatch(row::hasValue));
        doubtfulUntil = isApart || hasFooter ? doubtfulUntil : (int) row.line() + 1;
    }

    private boolean mayBeData(Row row, Row model) {
        return hasValue(row)
                ? row.filled() > 1 || model.filled() == 1
                : !isClosed
                        && !row.cell(key).isEmpty()
                        && row.start() == model.start()
                        && row.filled() == model.filled();
    }

    /** The block that a row starts, if the data go on below a title with no header of their own. */
    Optional<Block> sequelAt(Row row, List<Row> sinceData) {
        boolean isBelowTitle = previous.filled() == 1
                && !previous.hasValue(previous.start())
                && (isClosed || (isTitled() && (isApart || previous.start() < header.start())));
        if (first == null || !isBelowTitle || !hasValue(row) || row.start() != last.start() || !Ids.isLike(row, last)) {
            return Optional.empty();
        }
        Block sequel = new Block(header, key, numbers, sinceData);
        sequel.headerUntil = start > header.line() ? headerUntil : (int) first.line();
        sequel.start = (int) row.line();
        giveUpTitle();
        return Optional.of(sequel);
    }

    /** Whether a row with the names starts a new block, and is no second row of this header or stray word in this table. */
    boolean yieldsTo(Row names, int namesKey) {
        if (first != null) {
            return isApart || hasFooter || namesKey == key || names.filled() >= header.filled();
        }
        boolean isAlignedBelow = !isApart && namesKey == key && names.filled() == header.filled();
        return !isAlignedBelow || header.filled() == 1 || header.numbers() > 0;
    }

    /** Ends at another header. Its title may be a lone number, which was taken for data and is given back. */
    Optional<Row> endAt(Row next) {
        giveUpTitle();
        boolean isAlone = last.equals(first) && !next.cells().equals(header.cells());
        boolean standsOut = numbers.length > 1 ? lastWasApart || isTitled() : lastWasApart && isTitled();
        if (last.line() + 1 != sureUntil || last.filled() > 1 || header.filled() == 1 || !(isAlone || standsOut)) {
            return Optional.empty();
        }
        sureUntil = doubtfulUntil = (int) last.line();
        first = last.equals(first) ? null : first;
        return Optional.of(last);
    }

    /** The rows in doubt just above the next block are its title. */
    private void giveUpTitle() {
        doubtfulUntil = isApart && doubtfulUntil <= previous.line() ? doubtfulUntil : sureUntil;
        unread = previous.equals(unread) ? null : unread;
    }
}
