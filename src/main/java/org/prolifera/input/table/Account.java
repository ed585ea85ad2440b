package org.prolifera.input.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;
import org.prolifera.text.Numbers;

/** What became of each row of a file, and what was read that the user may not have seen or meant. */
final class Account {
    /** Of the rows that were read, those that are not used. */
    private static final String GAP = "with a gap";

    private final TableFile file;
    private final Columns columns;
    private final Layout layout;
    private final int[] numbers;
    private final Map<String, Long> passed = new LinkedHashMap<>();
    private final BitSet commentsLikeData = new BitSet();
    private final BitSet hidden = new BitSet();
    private final BitSet percents = new BitSet();

    Account(FoundTable table, int[] numbers) {
        file = table.file();
        columns = table.columns();
        layout = columns.layout();
        this.numbers = numbers;
    }

    void add(Row row, Optional<String> reasonToPassOver) {
        if (row.line() <= layout.lastHeaderLine()
                && layout.headers().stream().anyMatch(header -> header.line() == row.line())) {
            return;
        }
        passed.merge(reasonToPassOver.orElse(GAP), 1L, Long::sum);
        if (row.isComment() && looksLikeData(row)) {
            commentsLikeData.set((int) row.line());
        }
        if (reasonToPassOver.isEmpty()) {
            hidden.set((int) row.line(), row.kind() == Row.Kind.HIDDEN);
            row.percents().forEach(percents::set);
        }
    }

    private boolean looksLikeData(Row row) {
        return !layout.numeric().isEmpty()
                && row.cells().size() <= layout.width()
                && row.cells().size() >= layout.numeric().get(layout.numeric().size() - 1)
                && Arrays.stream(numbers)
                        .filter(layout.numeric()::contains)
                        .allMatch(column -> Cells.isNumber(row.cell(column)));
    }

    void warn(Notices notices) {
        Origin origin = file.origin();
        if (!commentsLikeData.isEmpty()) {
            notices.warn(origin.remark("took " + Numbers.count(commentsLikeData.cardinality(), "row")
                    + " of numbers for comments ("
                    + origin.places(commentsLikeData.stream().toArray())
                    + "); put an id that starts with # or % in quotes"));
        }
        if (!hidden.isEmpty()) {
            notices.warn(origin.remark("read " + Numbers.count(hidden.cardinality(), "row")
                    + " that the sheet keeps hidden, as a filter does ("
                    + origin.places(hidden.stream().toArray())
                    + "); to leave rows out, select with where"));
        }
        int[] inPercent =
                Arrays.stream(numbers).filter(percents::get).distinct().toArray();
        if (inPercent.length > 0) {
            notices.warn(origin.remark("what is shown in per cent under " + shown(inPercent)
                    + " was read as a fraction, so 50% is 0.5; for observations, scale: 100 makes it 50"));
        }
    }

    TableUse use(long usedRows, int[] used) {
        Map<String, Long> unused = new LinkedHashMap<>(passed);
        unused.merge(GAP, -usedRows, Long::sum);
        unused.values().removeIf(count -> count == 0);
        String described = (used.length == 1 ? "column " : "columns ")
                + shown(used)
                + (file.sheet().isEmpty() ? "" : " in sheet " + InputException.quote(file.sheet()))
                + (file.origin().isAcross() ? ", with rows and columns exchanged" : "")
                + (layout.headers().size() > 1 ? ", under " + layout.headers().size() + " rows of header" : "")
                + (layout.hasRowNames() ? ", after a column of row names that the header leaves out" : "");
        return new TableUse(file.origin().file(), described, usedRows, unused);
    }

    private String shown(int[] some) {
        return Arrays.stream(some).mapToObj(columns::shown).collect(Collectors.joining(", "));
    }
}
