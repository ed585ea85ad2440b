package org.prolifera.input.table;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Watches for lines of text that lack a cell, so that the values after it may stand under the wrong names. */
final class ShortRows {
    private final Origin origin;
    private final int firstRead;
    private final boolean areInOrderOfTime;
    /** The lines that spell out each number of cells. */
    private final NavigableMap<Integer, BitSet> lines = new TreeMap<>();
    /** Up to the last column that has a value in any row. */
    private int width;

    /** Takes the first column of measurements that is read. A line that ends before it is a plain gap. */
    ShortRows(Origin origin, int firstRead, boolean areInOrderOfTime) {
        this.origin = origin;
        this.firstRead = firstRead;
        this.areInOrderOfTime = areInOrderOfTime;
    }

    void add(Row row) {
        if (row.written() > firstRead) {
            lines.computeIfAbsent(row.written(), any -> new BitSet()).set(row.line());
        }
        for (int column = width; column < row.width(); column++) {
            width = row.hasValue(column) ? column + 1 : width;
        }
    }

    /** Where animals end early, many lines may be short. One alone, or one before a full line, is sooner a slip. */
    void judge() {
        BitSet lacking = new BitSet();
        BitSet full = new BitSet();
        lines.forEach((written, some) -> (written < width ? lacking : full).or(some));
        int first = lacking.nextSetBit(0);
        if (first < 0 || origin.isReshaped()) {
            return;
        }
        String remedy = "; write every separator, or NA in the gap";
        if (full.cardinality() >= lacking.cardinality()
                && (lacking.cardinality() == 1 || (areInOrderOfTime && first < full.length()))) {
            throw origin.error(
                    first, "has fewer cells than the other lines, and nothing shows which it lacks" + remedy);
        }
        origin.warn("took it that short lines lack their last cells (" + origin.places(lacking) + ")" + remedy);
    }
}
