package org.prolifera.input.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.Cells;
import org.prolifera.input.Spelling;

/** Which cells of a row answer to a name. */
final class NameIndex {
    private static final Pattern UNIT = Pattern.compile("(?<=.)(\\s*[(\\[].*|\\s+/.*|\\s+in\\s.*)");
    private static final Pattern BRACKETED = Pattern.compile("^\\[([^]]+)](\\s*[(\\[].*)?$");
    private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");
    private static final Pattern KIND = Pattern.compile("^(column|named) (?=[-+.\\d])");
    private static final Pattern WELL = Pattern.compile("(?i):?\\s*([A-Z]{1,2})0*(\\d{1,2})");
    /** An Incucyte may put a label or a well's contents before its name. */
    private static final Pattern BEFORE_WELL = Pattern.compile("^.*(:|\\((?=\\w+\\)$))|\\)$");

    /** The ways to answer, the closest first. Only the cell loses its unit: "size (mm)" must not find "size (px)". */
    enum Likeness {
        EXACT,
        ANY_CASE,
        SAME_WELL,
        WITHOUT_UNIT,
        WITHOUT_BRACKETS;

        private String ofName(String name) {
            return switch (this) {
                case EXACT -> name;
                case SAME_WELL -> well(name).orElse("no well");
                default -> folded(name);
            };
        }

        private String ofCell(String cell) {
            return switch (this) {
                case EXACT -> cell;
                case ANY_CASE -> folded(cell);
                case SAME_WELL -> well(BEFORE_WELL.matcher(cell).replaceAll("")).orElse("");
                case WITHOUT_UNIT ->
                    folded(UNIT.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC))
                            .replaceFirst(""));
                case WITHOUT_BRACKETS -> folded(BRACKETED.matcher(cell).replaceFirst("$1"));
            };
        }
    }

    private final Row row;
    private final Map<Likeness, Map<String, List<Integer>>> columns = new EnumMap<>(Likeness.class);

    NameIndex(Row row) {
        this.row = row;
    }

    Row row() {
        return row;
    }

    List<Integer> matching(String name, Likeness likeness) {
        return columns.computeIfAbsent(
                        likeness,
                        any -> IntStream.range(0, row.width())
                                .boxed()
                                .collect(Collectors.groupingBy(column -> likeness.ofCell(row.cell(column)))))
                .getOrDefault(likeness.ofName(name), List.of());
    }

    /** The closest first. Some come more than once. */
    IntStream all(String name) {
        return Arrays.stream(Likeness.values())
                .flatMap(likeness -> matching(bare(name), likeness).stream())
                .mapToInt(column -> column);
    }

    /** The closest, or else the position that the name gives, or else -1. */
    int first(String name) {
        return all(name).findFirst().orElse(position(name));
    }

    /** Whether a cell answers to any of some names. */
    static Predicate<String> answersTo(List<String> names) {
        Set<List<Object>> wanted = new HashSet<>();
        for (Likeness likeness : Likeness.values()) {
            names.forEach(name -> wanted.add(List.of(likeness, likeness.ofName(bare(name)))));
        }
        return cell -> Arrays.stream(Likeness.values())
                .anyMatch(likeness -> wanted.contains(List.of(likeness, likeness.ofCell(cell))));
    }

    /** A quick test that passes every row in which a cell answers to a name, and few others. */
    static Predicate<Row> mayHold(String name) {
        String wanted =
                letters(well(name).map(well -> well.replaceAll("\\d", "")).orElse(name));
        return row -> row.cells().stream().anyMatch(cell -> letters(cell).contains(wanted));
    }

    /** The one spelling of a well's name, such as B2 for b02. */
    static Optional<String> well(String name) {
        Matcher parts = WELL.matcher(name);
        return parts.matches()
                ? Optional.of(parts.group(1).toUpperCase(Locale.ROOT) + parts.group(2))
                : Optional.empty();
    }

    static String withoutKind(String name) {
        return KIND.matcher(name).replaceFirst("");
    }

    static String bare(String name) {
        return name.startsWith("named ") ? withoutKind(name) : name;
    }

    /** Counted from 0, or -1 for what gives none. */
    static int position(String name) {
        String number = name.startsWith("column ") ? withoutKind(name) : name;
        return POSITION.matcher(number).matches() ? Integer.parseInt(number) - 1 : -1;
    }

    /** A number is the same name however it is spelt. */
    private static String folded(String name) {
        OptionalDouble number = Cells.plainNumber(name);
        return number.isPresent() ? String.valueOf(number.getAsDouble()) : letters(name);
    }

    private static String letters(String name) {
        return Spelling.folded(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }
}
