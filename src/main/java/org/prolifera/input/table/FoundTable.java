package org.prolifera.input.table;

import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A table with its names in a row above their values, whatever shape its file has.
 *
 * @param hasLine whether a line is the table's
 */
record FoundTable(TableFile file, Columns columns, IntPredicate hasLine) {
    RowSource data() {
        return file.rows().only(row -> reasonToPassOver(row).isEmpty());
    }

    Optional<String> reasonToPassOver(Row row) {
        if (row.isComment()) {
            return Optional.of("in comments");
        }
        if (row.line() <= columns.layout().lastHeaderLine()) {
            return Optional.of("above the data");
        }
        if (Headers.isRule(row) || isRepeatedHeader(row)) {
            return Optional.of("repeating the header or ruling it off");
        }
        return hasLine.test(row.line()) && row.kind() != Row.Kind.ASIDE
                ? Optional.empty()
                : Optional.of("outside the table");
    }

    /** Stacked replicates repeat the header. */
    private boolean isRepeatedHeader(Row row) {
        for (Row header : columns.layout().headers()) {
            if (header.hasCellsOf(row)
                    || (file.isSplitBy(Delimiter.SPACES)
                            && header.cells().equals(Headers.withUnitsJoined(row.cells(), "([")))) {
                return true;
            }
        }
        return false;
    }
}
