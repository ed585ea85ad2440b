package org.prolifera.input.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;

/**
 * Finds a table's columns by name or number.
 *
 * @param otherWords of a file whose header was guessed, those that the user may have meant
 */
record Columns(Origin origin, Layout layout, List<String> otherWords) {
    private static final Pattern UNIT = Pattern.compile("(?<=.)(\\s*[(\\[].*|\\s+/.*|\\s+in\\s.*)");
    private static final Pattern BRACKETED = Pattern.compile("^\\[([^]]+)](\\s*[(\\[].*)?$");
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,5}");
    private static final Pattern KIND = Pattern.compile("^(column|named) (?=[-+.\\d])");

    /** A name answers to its own letters, or else in any case, or else without its unit or its brackets. */
    private static final List<UnaryOperator<String>> FORMS = List.of(
            name -> name,
            Columns::folded,
            name -> folded(UNIT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                    .replaceFirst("")),
            name -> folded(BRACKETED.matcher(name).replaceFirst("$1")));

    /** The column with a name, or with a number from 1. Where 3 could be either, "named 3" or "column 3" says which. */
    int named(String name) {
        int position = origin.isAcross() || position(name) >= layout.width() ? -1 : position(name);
        if (position >= 0 && NUMBER.matcher(name).matches()) {
            requireUnambiguous(name, position);
        }
        OptionalInt found = name.startsWith("named ") ? find(name, withoutKind(name)) : find(name);
        if (found.isPresent() || position >= 0) {
            return found.orElse(position);
        }
        List<String> choices = Stream.concat(names().stream(), otherWords.stream())
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
        throw atHeader("has no " + origin.column() + " " + InputException.quote(name) + "; "
                + (choices.isEmpty()
                        ? "there is no header among the cells read, so give the column's number"
                        : Spelling.advice(name, choices)));
    }

    private void requireUnambiguous(String number, int position) {
        if (layout.headers().stream()
                .flatMapToInt(header -> allIn(header, number))
                .anyMatch(column -> column != position)) {
            throw atHeader(number + " could be either a name or a position; write 'named " + number
                    + "' for the column that has this name, or 'column " + number + "' for the one headed "
                    + InputException.quote(name(position)));
        }
    }

    /** The column with one of some names. */
    OptionalInt find(String... names) {
        for (UnaryOperator<String> form : FORMS) {
            for (Row header : layout.headers()) {
                for (String name : names) {
                    int[] found = matching(header, name, form);
                    if (found.length > 1) {
                        throw repeated(header, name, found);
                    }
                    if (found.length == 1
                            && !(Headers.isUnits(header) && layout.headers().size() > 1)) {
                        return OptionalInt.of(found[0]);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The first cell of a row that answers to a name, or else the position that the name gives, or else -1. */
    static int firstIn(Row row, String name) {
        return allIn(row, name).findFirst().orElse(position(name));
    }

    /** The cells that answer to a name, the closest first. Some come more than once. */
    static IntStream allIn(Row row, String name) {
        String bare = name.startsWith("named ") ? withoutKind(name) : name;
        return FORMS.stream().flatMapToInt(form -> Arrays.stream(matching(row, bare, form)));
    }

    /** A quick test that passes every row in which a cell answers to a name, and few others. */
    static Predicate<Row> mayHold(String name) {
        String wanted = letters(name);
        return row -> row.cells().stream().anyMatch(cell -> letters(cell).contains(wanted));
    }

    /** Only the header loses its unit: "size (mm)" must not find "size (px)". Nor is [s] a name. */
    private static int[] matching(Row header, String name, UnaryOperator<String> form) {
        String wanted = form.equals(FORMS.get(0)) ? name : folded(name);
        return IntStream.range(0, header.cells().size())
                .filter(i -> form.apply(header.cell(i)).equals(wanted))
                .toArray();
    }

    static String withoutKind(String name) {
        return KIND.matcher(name).replaceFirst("");
    }

    /** Counted from 0, or -1 for what gives none. */
    private static int position(String name) {
        String number = name.startsWith("column ") ? withoutKind(name) : name;
        return NUMBER.matcher(number).matches() ? Integer.parseInt(number) - 1 : -1;
    }

    private InputException repeated(Row header, String name, int[] columns) {
        if (origin.isAcross()) {
            return atHeader("several rows answer to " + InputException.quote(name) + "; give a range with only one");
        }
        String kind = names().stream().anyMatch(Cells::isNumber) ? "column " : "";
        List<String> numbers = Arrays.stream(columns)
                .limit(100)
                .mapToObj(column -> String.valueOf(column + 1))
                .toList();
        return origin.error(
                header.line(),
                "columns " + String.join(", ", numbers) + " all answer to " + InputException.quote(name)
                        + "; give one by its number, or for observations write {replicates: ["
                        + numbers.stream().map(number -> kind + number).collect(Collectors.joining(", "))
                        + "]}; of tables side by side, choose one by block or range");
    }

    private InputException atHeader(String problem) {
        return new InputException(origin.file(), origin.lineInFile(Math.max(1, layout.lastHeaderLine())), problem);
    }

    /** A number is the same name however it is spelt. */
    private static String folded(String name) {
        OptionalDouble number = Cells.plainNumber(name);
        return number.isPresent() ? String.valueOf(number.getAsDouble()) : letters(name);
    }

    private static String letters(String name) {
        return Spelling.folded(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    /** One for each column, from the fullest row of names; of several such, the first in the file. */
    List<String> names() {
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
    List<Integer> numeric() {
        return layout.numeric().stream()
                .filter(column -> !(hasHeader()
                        && column == 0
                        && layout.headers().get(0).cells().size() > 1
                        && name(column).matches("(?i)|index|row|id|no\\.?|unnamed: 0")))
                .toList();
    }
}
