package org.prolifera.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;

/**
 * Finds a table's columns by name or number.
 *
 * @param otherWords for a file whose header was guessed, the other words in it that the user may have meant
 */
record Columns(Origin origin, Layout layout, List<String> otherWords, List<NameIndex> headers, List<String> names) {
    Columns(Origin origin, Layout layout, List<String> otherWords) {
        this(
                origin,
                layout,
                otherWords,
                layout.headers().stream().map(NameIndex::new).toList(),
                namesIn(layout));
    }

    int named(String name) {
        return named(name, "");
    }

    /** The column with a name, or with a number from 1. Where 3 could be either, "named 3" or "column 3" says which. */
    int named(String name, String adviceIfAbsent) {
        int given = NameIndex.position(name);
        int position = origin.isReshaped() || given >= layout.width() ? -1 : given;
        if (position >= 0 && !name.startsWith("column ")) {
            requireUnambiguous(name, position);
        }
        OptionalInt found = find(name, NameIndex.bare(name));
        if (found.isPresent() || position >= 0) {
            return found.orElse(position);
        }
        List<String> choices = Stream.concat(names.stream(), otherWords.stream())
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
        throw atHeader("has no " + origin.column() + " " + InputException.quote(name) + "; "
                + (choices.isEmpty()
                        ? "there is no header among the cells read, so give the column's number"
                        : Spelling.advice(name, choices))
                + adviceIfAbsent);
    }

    private void requireUnambiguous(String number, int position) {
        if (headers.stream().flatMapToInt(header -> header.all(number)).anyMatch(column -> column != position)) {
            throw atHeader(number + " could be either a name or a position; write 'named " + number
                    + "' for the column that has this name, or 'column " + number + "' for the one headed "
                    + InputException.quote(name(position)));
        }
    }

    /** The column with one of some names. */
    OptionalInt find(String... wanted) {
        for (NameIndex.Likeness likeness : NameIndex.Likeness.values()) {
            for (NameIndex header : headers) {
                for (String name : wanted) {
                    List<Integer> found = header.matching(name, likeness);
                    if (found.size() > 1) {
                        throw repeated(header.row(), name, found);
                    }
                    if (found.size() == 1 && !(headers.size() > 1 && Headers.isUnits(header.row()))) {
                        return OptionalInt.of(found.get(0));
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The columns without a name that follow a named one, as under a merged cell. */
    IntStream unnamedAfter(String name) {
        return headers.stream()
                .filter(header -> header.all(name).findAny().isPresent())
                .limit(1)
                .flatMapToInt(header -> IntStream.range(header.first(name) + 1, layout.width())
                        .takeWhile(column -> header.row().cell(column).isEmpty()));
    }

    private InputException repeated(Row header, String name, List<Integer> columns) {
        if (origin.isAcross()) {
            return atHeader("several rows answer to " + InputException.quote(name) + "; give a range with only one");
        }
        String kind = names().stream().anyMatch(Cells::isNumber) ? "column " : "";
        List<Integer> shown = columns.subList(0, Math.min(100, columns.size()));
        return origin.error(
                header.line(),
                "columns " + numbered(shown, "") + " all answer to " + InputException.quote(name)
                        + "; give one by its number, or for observations write {replicates: [" + numbered(shown, kind)
                        + "]}; of tables side by side, choose one by block or range");
    }

    /** Their numbers from 1, each after a prefix. */
    static String numbered(List<Integer> columns, String prefix) {
        return columns.stream().map(column -> prefix + (column + 1)).collect(Collectors.joining(", "));
    }

    private InputException atHeader(String problem) {
        return origin.error(origin.placeOfRow(Math.max(1, layout.lastHeaderLine())), problem);
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    /** One for each column, from the fullest row of names; of several such, the first in the file. */
    private static List<String> namesIn(Layout layout) {
        Row header = layout.headers().stream()
                .filter(row -> layout.headers().size() == 1 || !Headers.isUnits(row))
                .min(Comparator.comparingLong((Row row) -> row.isComment() ? 1 : 0)
                        .thenComparingLong(row -> -row.filled())
                        .thenComparingLong(row -> layout.width() > 1 ? row.line() : -row.line()))
                .orElse(Row.plain(0, List.of()));
        return IntStream.range(0, layout.width()).mapToObj(header::cell).toList();
    }

    String name(int column) {
        return column < layout.width() ? names().get(column) : "";
    }

    /** Its name in quotes, or else its number. */
    String shown(int column) {
        return name(column).isEmpty() ? String.valueOf(column + 1) : InputException.quote(name(column));
    }

    /** The same after the word "column". */
    String described(int column) {
        return origin.column() + " " + shown(column);
    }

    /** The columns that hold numbers, but for one that the header shows to be a row index. */
    IntStream numeric() {
        boolean hasIndex = hasHeader()
                && layout.headers().get(0).width() > 1
                && name(0).matches("(?i)|index|row|id|no\\.?|unnamed: 0");
        return layout.numeric().stream().mapToInt(column -> column).filter(column -> column > 0 || !hasIndex);
    }
}
