package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Goes down a file, and finds each table whose header has some names. */
final class Blocks {
    /**
     * A block, with those that follow it under the same header and no title.
     *
     * @param unread a row past the end of each block that could be taken for data
     */
    record Stack(Block top, BitSet lines, List<Row> unread) {}

    static final int MOST_ROWS_ABOVE = 100_000;
    private static final int MOST_TABLES = 1000;
    private static final int MOST_TITLE_ROWS = 50;

    private final Origin origin;
    private final Names names;
    private final boolean takesEveryColumn;
    private final Predicate<Row> mayBeHeader;
    private final List<Stack> found = new ArrayList<>();
    private final List<Row> sinceData = new ArrayList<>();
    private @Nullable Block open;
    private int line;
    private int rowsTaken;

    private Blocks(TableFile file, Names names, boolean takesEveryColumn, int mostRowsBelow) {
        this.takesEveryColumn = takesEveryColumn;
        this.names = names;
        origin = file.origin();
        mayBeHeader = NameIndex.mayHold(names.words().stream().findFirst().orElse(""));
        if (!names.words().isEmpty()) {
            read(file.rows(), mostRowsBelow);
        }
    }

    static List<Stack> in(TableFile file, Names names) {
        return new Blocks(file, names, false, Integer.MAX_VALUE).found;
    }

    /** Those that have the time and the labels, whatever was measured in them. */
    static List<Stack> withKeysOf(TableFile file, Names names) {
        return new Blocks(file, names.keys(), true, Integer.MAX_VALUE).found;
    }

    /** Reads little further than the first. */
    static boolean areIn(TableFile file, Names names) {
        return !new Blocks(file, names, false, RowSource.SAMPLE_ROWS).found.isEmpty();
    }

    private void read(RowSource rows, int mostRowsBelow) {
        int rowsAbove = 0;
        int rowsBelow = 0;
        for (Row row : rows) {
            add(row);
            boolean hasAny = !found.isEmpty() || (open != null && open.first().isPresent());
            if (hasAny ? ++rowsBelow >= mostRowsBelow : ++rowsAbove >= MOST_ROWS_ABOVE) {
                break;
            }
        }
        close();
    }

    private void add(Row row) {
        if (open != null && row.line() > line + 1) {
            open.noteEmptyLine();
        }
        line = row.line();
        if (row.isComment() || Headers.isRule(row)) {
            // The true header is this comment, so the names above it stood in a title.
            if (open != null && open.first().isEmpty() && row.isComment() && mayBeHeader.test(row)) {
                open = null;
            }
            return;
        }
        if (row.kind() != Row.Kind.ASIDE && isTaken(row)) {
            sinceData.clear();
            return;
        }
        sinceData.add(row);
        if (sinceData.size() > MOST_TITLE_ROWS) {
            sinceData.remove(0);
        }
    }

    /** Whether the row is data. If not, it may start a block. */
    private boolean isTaken(Row row) {
        if (open != null && !sinceData.isEmpty()) {
            open.sequelAt(row, sinceData).ifPresent(this::start);
        }
        if (open != null && open.takes(row)) {
            Table.requireRoom(++rowsTaken, origin, row);
            return true;
        }
        boolean isCandidate = mayBeHeader.test(row) && !(takesEveryColumn && isSetting(row));
        int[] columns = isCandidate ? names.columnsIn(row) : new int[0];
        if (columns.length > 0 && (open == null || open.yieldsTo(row, columns[0]))) {
            if (open != null) {
                open.endAt(row).ifPresent(title -> sinceData.add(0, title));
            }
            IntStream numbers = takesEveryColumn
                    ? IntStream.range(columns[0], row.width())
                    : Arrays.stream(columns, 0, names.numbers().size());
            start(new Block(row, columns[0], numbers.boxed().toList(), sinceData));
        } else if (open != null) {
            open.passOver(row);
        }
        return false;
    }

    private void start(Block next) {
        close();
        open = next;
    }

    private void close() {
        if (open == null || open.first().isEmpty()) {
            return;
        }
        if (found.isEmpty() || !repeats(open, found.get(found.size() - 1).top)) {
            found.add(new Stack(open, new BitSet(), new ArrayList<>()));
        }
        if (found.size() > MOST_TABLES) {
            throw origin.error(line, "is past the limit of " + MOST_TABLES + " titled tables; give a range");
        }
        Stack stack = found.get(found.size() - 1);
        open.addLinesTo(stack.lines);
        open.unread().ifPresent(stack.unread::add);
    }

    /** Rows of names above the one that was asked for may repeat with it. */
    private static boolean repeats(Block block, Block top) {
        long least = Math.min(2, top.header().filled());
        Predicate<Row> isRepeatedNames = row -> row.filled() >= least
                && !row.hasNumbers()
                && top.above().stream().anyMatch(row::hasCellsOf);
        return block.header().hasCellsOf(top.header()) && block.above().stream().allMatch(isRepeatedNames);
    }

    /** With the time's name alone to go by, "Time, 9:30 AM" would pass for a header. */
    private static boolean isSetting(Row row) {
        return IntStream.range(row.start() + 1, row.width())
                .allMatch(at -> row.cell(at).isEmpty() || row.hasValue(at) || ElapsedTime.isCalendar(row.cell(at)));
    }
}
