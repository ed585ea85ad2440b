package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.input.table.Blocks.Stack;

/** Chooses by its title among tables that have the same names. */
record Titles(Origin origin, List<Stack> tables) {
    private static final int MOST_SHOWN = 20;

    /** The title may be empty, if there is no choice. */
    Stack choose(String title) {
        List<Stack> chosen = under(title);
        if (chosen.size() != 1) {
            throw refusal(title);
        }
        return chosen.get(0);
    }

    InputException refusal(String title) {
        List<Stack> chosen = under(title);
        List<Stack> listed = chosen.isEmpty() ? tables : chosen;
        String all = listed.stream().limit(MOST_SHOWN).map(this::shown).collect(Collectors.joining(", "))
                + (listed.size() > MOST_SHOWN ? ", …" : "");
        if (chosen.isEmpty()) {
            return origin.error("has no block " + InputException.quote(title) + " with those names; it has " + all);
        }
        return origin.error("has " + chosen.size() + " blocks with those names: " + all + "; choose one by "
                + (title.isEmpty() ? "its title with block, or by " : "") + "its cells with range");
    }

    /** Those that a title names most closely, or all if it is empty. */
    List<Stack> under(String title) {
        List<Stack> named = title.isEmpty() ? tables : having(row -> text(row).equals(title));
        named = named.isEmpty() ? having(row -> row.isLone() && columnOf(title, row) >= 0) : named;
        return named.isEmpty() ? having(row -> columnOf(title, row) >= 0) : named;
    }

    /** The lines of a table's title, as one text. */
    static String of(Stack table) {
        return rows(table).stream().map(Titles::text).collect(Collectors.joining("\n"));
    }

    private List<Stack> having(Predicate<Row> isTitle) {
        return tables.stream()
                .filter(table -> rows(table).stream().anyMatch(isTitle))
                .toList();
    }

    /** The cell that has a title, in any case, alone or beside a colon as in "Read 2:Drug"; else -1. */
    static int columnOf(String title, Row row) {
        Pattern part = Pattern.compile("(?iu)(^|:)\\s*" + Pattern.quote(title) + "\\s*(:|$)");
        return IntStream.range(0, row.width())
                .filter(column -> part.matcher(row.cell(column)).find())
                .findFirst()
                .orElse(-1);
    }

    /** The lines above the header, nearest first, back to an empty one. If none stands alone, the lines before too. */
    static List<Row> rows(Stack table) {
        List<Row> above = table.top().above();
        List<Row> rows = new ArrayList<>();
        int emptyLines = 0;
        for (int i = above.size() - 1; i >= 0 && above.get(i).numbers() <= 2; i--) {
            if (!rows.isEmpty()
                    && above.get(i).line() < above.get(i + 1).line() - 1
                    && (++emptyLines > 1 || rows.stream().anyMatch(row -> row.isLone()))) {
                break;
            }
            rows.add(above.get(i));
        }
        return rows;
    }

    /** By a line that tells it from the others, and if it can be, by one that stands alone. */
    private String shown(Stack table) {
        Predicate<Row> isShared =
                row -> having(other -> text(other).equals(text(row))).size() > 1;
        String title = rows(table).stream()
                .min(Comparator.comparing(isShared::test).thenComparing(row -> row.filled() > 1))
                .map(row -> InputException.quote(text(row)))
                .orElse("one with no title");
        return title + " (line " + origin.placeOfRow(table.top().start()).line() + ")";
    }

    private static String text(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" "));
    }
}
