package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines below one header, up to the next title or footer.
 *
 * <p>A bad row must never pass for the table's end. So a row in doubt is kept, to be refused when it is read, unless an empty line sets it apart; and then the user is warned.
 */
final class Block {
    /** The first and the last row with a value, and whether an empty line came before the last. */
    private record Ends(Row first, Row last, boolean isLastApart) {}

    private final RowLikeness likeness;
    /** Its lines are those of its header, and those from its start on. */
    private final int headerUntil;

    private final int start;
    private @Nullable Ends ends;
    /** The first line that is not surely the table's. */
    private int sureUntil;

    private Tail tail;

    Block(Row header, int key, List<Integer> numbers, List<Row> above) {
        this(new RowLikeness(header, key, numbers, new ArrayList<>(above)), header.line(), header.line());
    }

    private Block(RowLikeness likeness, int headerUntil, int start) {
        this.likeness = likeness;
        this.headerUntil = headerUntil;
        this.start = start;
        sureUntil = start;
        tail = new Tail(likeness.header());
    }

    /** The line of its header, or of its first row if it has no header of its own. */
    int start() {
        return start;
    }

    Row header() {
        return likeness.header();
    }

    List<Row> above() {
        return likeness.above();
    }

    /** Its first row with a value. Without one, the names stood in a title or a setting. */
    Optional<Row> first() {
        return Optional.ofNullable(ends).map(Ends::first);
    }

    void addLinesTo(BitSet lines) {
        lines.set(header().line(), headerUntil);
        lines.set(start, Math.max(sureUntil, tail.doubtfulUntil));
    }

    Optional<Row> unread() {
        return tail.unread;
    }

    void noteEmptyLine() {
        tail.isApart = true;
    }

    /** Takes the next row, and those in doubt before it, if it is surely data, whatever names it holds. */
    boolean takes(Row row) {
        if (tail.isClosed || row.hasCellsOf(header()) || !isData(row)) {
            return false;
        }
        if (ends == null || likeness.hasValue(row, tail)) {
            ends = new Ends(ends == null ? row : ends.first, row, tail.isApart);
        }
        sureUntil = row.line() + 1;
        tail = new Tail(row);
        return true;
    }

    private boolean isData(Row row) {
        return ends == null ? likeness.isFirstData(row, tail) : likeness.isData(row, ends.first, ends.last, tail);
    }

    /** Hears of a row that it did not take, and that starts no other block. */
    void passOver(Row row) {
        if (ends != null) {
            tail.judge(row, ends.first, likeness);
        } else if (row.isLone() && header().filled() > 1 && likeness.standsOutside(row) && !Headers.isUnits(row)) {
            above().add(row);
        }
        tail.add(row);
    }

    /** The block that a row starts, if the data go on below a title with no header of their own. */
    Optional<Block> sequelAt(Row row, List<Row> sinceData) {
        Row previous = tail.previous;
        boolean isBelowTitle = previous.isLone()
                && !previous.hasValue(previous.start())
                && (tail.isClosed || (likeness.isTitled() && (tail.isApart || previous.start() < header().start())));
        if (ends == null
                || !isBelowTitle
                || !likeness.hasValue(row, tail)
                || row.start() != ends.last.start()
                || !RowLikeness.startsLike(row, ends.last)) {
            return Optional.empty();
        }
        tail.dropTitle();
        RowLikeness next = new RowLikeness(header(), likeness.key(), likeness.numbers(), new ArrayList<>(sinceData));
        return Optional.of(new Block(next, start > header().line() ? headerUntil : ends.first.line(), row.line()));
    }

    /** Whether a row with the names starts a new block, and is no second row of this header or stray word in this table. */
    boolean yieldsTo(Row names, int namesKey) {
        if (ends != null) {
            return tail.isApart || tail.hasFooter || namesKey == likeness.key() || names.filled() >= header().filled();
        }
        boolean isAlignedBelow = !tail.isApart && namesKey == likeness.key() && names.filled() == header().filled();
        return !isAlignedBelow || header().isLone() || header().hasNumbers();
    }

    /** Ends at another header. Its title may be a lone number, which was taken for data and is given back. */
    Optional<Row> endAt(Row next) {
        tail.dropTitle();
        if (ends == null) {
            return Optional.empty();
        }
        Row last = ends.last;
        boolean isOnly = last.equals(ends.first);
        boolean standsOut = likeness.numbers().size() > 1
                ? ends.isLastApart || likeness.isTitled()
                : ends.isLastApart && likeness.isTitled();
        boolean isTitle = last.filled() <= 1 && (standsOut || (isOnly && !next.hasCellsOf(header())));
        if (!isTitle || last.line() + 1 != sureUntil || header().isLone()) {
            return Optional.empty();
        }
        sureUntil = last.line();
        tail = new Tail(last);
        ends = isOnly ? null : ends;
        return Optional.of(last);
    }
}
