package org.prolifera.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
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

    private static final String ADVICE = ", which would be read as data; delete it, or start it with #";

    private final Origin origin;
    private final IntPredicate mayHoldAnyWord;
    private final List<Row> spreads = new ArrayList<>();

    /** A column that selects or labels rows may hold such words. */
    SummaryRows(Origin origin, IntPredicate mayHoldAnyWord) {
        this.origin = origin;
        this.mayHoldAnyWord = mayHoldAnyWord;
    }

    static boolean isLabel(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && LABEL.matcher(cell).matches();
    }

    void add(Row row) {
        if (isLabel(row.label()) && !mayHoldAnyWord.test(row.start())) {
            if (!row.label().equals("SEM")) {
                throw refusal(row);
            }
            if (spreads.size() < 2) {
                spreads.add(row);
            }
        }
    }

    /** SEM is a cell line too. It is that if it starts several rows, and no mean comes with them. */
    void judge() {
        if (spreads.size() == 1) {
            throw refusal(spreads.get(0));
        }
    }

    private InputException refusal(Row row) {
        return origin.error(row.line(), "is a " + InputException.quote(row.label()) + " row" + ADVICE);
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
            boolean endsColumn = i >= rows.size() - 3 && !hasId.get(i) && all.getCount() > LEAST_SUMMED;
            for (DoubleSummaryStatistics above : List.of(all, block)) {
                boolean mayBeSum = lacksId || afterGap || (above == all && endsColumn);
                if (above.getCount() >= LEAST_SUMMED && mayBeSum && isRoundingOf(values[i], above.getSum())) {
                    throw rows.error(i, "holds the sum of the rows above it" + ADVICE);
                }
                if (above.getCount() >= LEAST_SUMMED && lacksId && isRoundingOf(values[i], above.getAverage())) {
                    throw rows.error(i, "holds the mean of the rows above it, and has no id" + ADVICE);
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
}
