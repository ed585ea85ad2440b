package org.prolifera.input.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;

/** Refuses the totals and means that people put below a column, since they would be read as data. */
final class SummaryRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(grand |sub-?)?(totals?|sum|mean|average|avg|median|sd|std|stdev|std\\.? ?dev\\.?|sem|summe|mittelwert|somme|moyenne) ?[:=]?");

    /** Fewer values than this add up to the next one by chance too often. */
    private static final int LEAST_SUMMED = 3;

    private SummaryRows() {}

    /** The label is the row's first cell that holds anything. A column that selects rows may hold such words. */
    static void refuseIfLabelled(Path file, Row row, IntPredicate selects) {
        int first = 0;
        while (first < row.cells().size() && row.cell(first).isEmpty()) {
            first++;
        }
        String label = row.cell(first);
        if (!label.isEmpty()
                && Character.isLetter(label.charAt(0))
                && LABEL.matcher(label).matches()
                && !selects.test(first)) {
            throw refusal(file, row.line(), "is a " + InputException.quote(label) + " row");
        }
    }

    /**
     * Looks for the sum of the rows above, or of those since the last empty row. A mean is a likely value for a true
     * cell, so it counts only in a row that lacks the id that all those above it have.
     *
     * @param hasId by row
     */
    static void refuseUnlabelled(Rows rows, BitSet hasId) {
        double[] values = rows.column(0);
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics block = new DoubleSummaryStatistics();
        int firstWithoutId = hasId.nextClearBit(0);
        for (int i = 0; i < rows.size(); i++) {
            if (Double.isNaN(values[i])) {
                continue;
            }
            boolean afterGap = i > 0 && (rows.lines()[i] > rows.lines()[i - 1] + 1 || Double.isNaN(values[i - 1]));
            boolean lacksId = i >= firstWithoutId && firstWithoutId > 0 && !hasId.get(i);
            for (DoubleSummaryStatistics above : List.of(all, block)) {
                if (above.getCount() >= LEAST_SUMMED
                        && (lacksId
                                || afterGap
                                || (above == all
                                        && i >= rows.size() - 3
                                        && !hasId.get(i)
                                        && above.getCount() > LEAST_SUMMED))
                        && isRoundingOf(values[i], above.getSum())) {
                    throw refusal(rows.file(), rows.lines()[i], "holds the sum of the rows above it");
                }
                if (above.getCount() >= LEAST_SUMMED && lacksId && isRoundingOf(values[i], above.getAverage())) {
                    throw refusal(rows.file(), rows.lines()[i], "holds the mean of the rows above it, and has no id");
                }
            }
            block = afterGap ? new DoubleSummaryStatistics() : block;
            all.accept(values[i]);
            block.accept(values[i]);
        }
    }

    /** To the digits that it shows, of which there must be three. */
    private static boolean isRoundingOf(double shown, double exact) {
        if (!(Math.abs(shown - exact) <= 0.005 * Math.abs(exact))) {
            return false;
        }
        double lastDigit = Math.pow(10, -Math.max(0, new BigDecimal(Numbers.exact(shown)).scale()));
        return Math.abs(shown - exact) <= Math.max(lastDigit / 2, 1e-9 * Math.abs(exact));
    }

    private static InputException refusal(Path file, long line, String what) {
        return new InputException(file, line, what + ", which would be read as data; delete it, or start it with #");
    }
}
