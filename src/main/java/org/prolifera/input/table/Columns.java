package org.prolifera.input.table;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;

/** Finds a table's columns by name or number. */
record Columns(Path file, Layout layout) {
    private static final Pattern UNIT = Pattern.compile("(?<=.)(\\s*[(\\[].*|\\s+/.*|\\s+in\\s.*)");

    /** The column with a name, or else with that number, counted from 1. */
    int named(String name) {
        OptionalInt found = find(name);
        if (found.isPresent()) {
            return found.getAsInt();
        }
        if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= layout.width()) {
            return Integer.parseInt(name) - 1;
        }
        String advice = hasHeader()
                ? Spelling.advice(
                        name,
                        IntStream.range(0, layout.width())
                                .mapToObj(this::name)
                                .filter(header -> !header.isEmpty())
                                .distinct()
                                .toList())
                : "the file has no header, so give the column's number";
        throw new InputException(
                file,
                Math.max(1, layout.lastHeaderLine()),
                "has no column " + InputException.quote(name) + "; " + advice);
    }

    /** The column with one of some names: exactly, or else in any case, or else without its unit or its brackets. */
    OptionalInt find(String... names) {
        List<UnaryOperator<String>> forms = List.of(
                name -> name,
                Columns::folded,
                name -> folded(UNIT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                        .replaceFirst("")),
                name -> folded(name.replaceFirst("^\\[([^]]+)](\\s*[(\\[].*)?$", "$1")));
        for (int form = 0; form < forms.size(); form++) {
            UnaryOperator<String> reading = forms.get(form);
            for (Row header : layout.headers()) {
                for (String name : names) {
                    // Only the header loses its unit: "size (mm)" must not find "size (px)". Nor is [s] a name.
                    String wanted = form == 0 ? name : folded(name);
                    int[] found = IntStream.range(0, header.cells().size())
                            .filter(i -> reading.apply(header.cell(i)).equals(wanted))
                            .toArray();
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

    private InputException repeated(Row header, String name, int[] columns) {
        String numbers = Arrays.stream(columns)
                .limit(100)
                .mapToObj(column -> String.valueOf(column + 1))
                .collect(Collectors.joining(", "));
        return new InputException(
                file,
                header.line(),
                "columns " + numbers + " all answer to " + InputException.quote(name)
                        + "; give one by its number, or for observations write {replicates: [" + numbers + "]}");
    }

    private static String folded(String name) {
        return Spelling.folded(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    boolean hasHeader() {
        return !layout.headers().isEmpty();
    }

    /** From the fullest row of names; of several such, the first in the file. */
    String name(int column) {
        return layout.headers().stream()
                .filter(row -> layout.headers().size() == 1 || !Headers.isUnits(row))
                .min(Comparator.comparingLong((Row row) -> row.isComment() ? 1 : 0)
                        .thenComparingLong(row -> -row.filled())
                        .thenComparingLong(row -> layout.width() > 1 ? row.line() : -row.line()))
                .map(row -> row.cell(column))
                .orElse("");
    }

    /** Its name in quotes, or else its number. */
    String shown(int column) {
        return name(column).isEmpty() ? String.valueOf(column + 1) : InputException.quote(name(column));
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
