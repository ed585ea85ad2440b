package org.prolifera.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;

/** Keeps the rows of a long table whose cells have given values, or one of them where a column has several. Numbers match by value, and text to the letter. */
final class RowFilter {
    private static final int MOST_SHOWN = 12;

    /** @param names the cells that it matched by value and that may be names, each with its first place */
    private record Condition(int column, Label wanted, Set<String> seen, Map<Label, String> names) {}

    private final Columns columns;
    private final List<Condition> conditions = new ArrayList<>();
    private final CellReader cells;
    private Optional<String> doubt = Optional.empty();
    private boolean hasKept;
    private final BitSet selecting = new BitSet();
    /** The conditions that some row has met, by their index. */
    private final BitSet met = new BitSet();

    RowFilter(List<Map.Entry<String, String>> where, CellReader cells) {
        columns = cells.table().columns();
        this.cells = cells;
        for (Map.Entry<String, String> entry : where) {
            int column = columns.named(entry.getKey());
            Label wanted = new Label(composed(entry.getValue()), Cells.plainNumber(entry.getValue()));
            conditions.add(new Condition(column, wanted, new LinkedHashSet<>(), new LinkedHashMap<>()));
            selecting.set(column);
        }
    }

    private static String composed(String text) {
        return Normalizer.normalize(Cells.trimmed(text), Normalizer.Form.NFKC);
    }

    boolean keeps(Row row) {
        if (conditions.isEmpty()) {
            return true;
        }
        BitSet matched = new BitSet();
        for (int i = 0; i < conditions.size(); i++) {
            if (matches(row, conditions.get(i))) {
                matched.set(conditions.get(i).column);
                met.set(i);
            }
        }
        boolean keeps = matched.equals(selecting);
        hasKept |= keeps;
        return keeps;
    }

    private boolean matches(Row row, Condition condition) {
        String cell = composed(cells.text(row, condition.column));
        if (condition.seen.size() < MOST_SHOWN) {
            condition.seen.add(InputException.quote(cell));
        }
        if (condition.wanted.number().isPresent() && Cells.isNumber(cell)) {
            return matchesByValue(row, condition);
        }
        String wanted = condition.wanted.text();
        if (!cell.equals(wanted) && doubt.isEmpty() && (cell.isEmpty() || cell.equalsIgnoreCase(wanted))) {
            doubt = Optional.of(columns.origin().places(row.line()) + " has "
                    + (cell.isEmpty() ? "nothing" : InputException.quote(cell))
                    + " in " + columns.described(condition.column)
                    + ", so it and its like were not taken for " + InputException.quote(wanted));
        }
        return cell.equals(wanted);
    }

    private boolean matchesByValue(Row row, Condition condition) {
        double value = cells.number(row, condition.column);
        Label cell = new Label(row.cell(condition.column), OptionalDouble.of(value));
        // A spreadsheet's 0.1 + 0.2 is the user's 0.3.
        double wanted = condition.wanted.number().orElseThrow();
        boolean matches = Math.abs(value - wanted) <= 4 * Math.ulp(wanted)
                && !(cell.isClone() && cell.isRivalOf(condition.wanted));
        if (matches && cell.mayBeName()) {
            condition.names.computeIfAbsent(cell, any -> columns.origin().places(row.line()));
        }
        return matches;
    }

    /** The columns that it selects by. */
    BitSet selecting() {
        return selecting;
    }

    /** Rivals that were kept together, and a row that was left out and may have been meant: by another letter case, or below a cell that once was merged. */
    Stream<String> doubts() {
        Stream<String> rivals = conditions.stream()
                .filter(condition -> condition.names.size() > 1)
                .map(condition -> Label.takenByValue(condition.names, columns.described(condition.column)));
        return Stream.concat(doubt.stream(), rivals);
    }

    void requireMatch() {
        String unmet = IntStream.range(0, conditions.size())
                .filter(i -> !hasKept || !met.get(i))
                .mapToObj(conditions::get)
                .map(condition -> InputException.quote(condition.wanted.text()) + " in "
                        + columns.described(condition.column) + ", which holds "
                        + String.join(", ", condition.seen)
                        + (condition.seen.size() == MOST_SHOWN ? ", …" : ""))
                .collect(Collectors.joining("; and "));
        if (!unmet.isEmpty()) {
            throw columns.origin().error("no row has " + unmet);
        }
    }
}
