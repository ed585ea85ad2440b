package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the names in a row above the data line up with its columns. */
final class Headers {
    private static final Pattern UNIT = Pattern.compile("|[-–—]+|\\(.*\\)|\\[.*]");

    private static final Pattern RULE = Pattern.compile("[-–—]+");

    private Headers() {}

    /** Empty for a comment that is no list of names. */
    static Optional<Row> aligned(Row row, int width, boolean bySpaces) {
        List<String> words = row.cells();
        boolean isSpaced = bySpaces;
        if (row.isComment() && words.size() == 1 && width > 1) {
            // NumPy writes its header as it was given, whatever parts the numbers.
            words = List.of(words.get(0).split("\\s+"));
            isSpaced = true;
        } else if (row.isComment() && bySpaces) {
            words = words.stream()
                    .flatMap(word -> Arrays.stream(word.split(",")))
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
        if (row.isComment() && !words.isEmpty() && words.get(0).matches("(?i)(columns?|fields?|names):.*")) {
            words = Stream.concat(
                            Stream.of(words.get(0).replaceFirst("[^:]*:\\s*", ""))
                                    .filter(word -> !word.isEmpty()),
                            words.stream().skip(1))
                    .toList();
        }
        List<String> names = words;
        if (isSpaced) {
            // A unit in brackets belongs to the name before it, but COPASI's [S] is a name.
            List<String> round = withUnitsJoined(words, "(");
            names = round.size() == width ? round : withUnitsJoined(words, "([");
        }
        boolean isRemark = row.isComment()
                && (row.with(names).numbers() > 0
                        || names.stream().anyMatch(name -> name.endsWith(":"))
                        || (isSpaced && names.size() != width));
        return isRemark ? Optional.empty() : Optional.of(row.with(names));
    }

    static List<String> withUnitsJoined(List<String> words, String openers) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            if (!joined.isEmpty() && !word.isEmpty() && openers.indexOf(word.charAt(0)) >= 0) {
                joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + word);
            } else {
                joined.add(word);
            }
        }
        return joined;
    }

    /** A line of dashes is a rule, or says that the columns have no units. */
    static boolean isRule(Row row) {
        return row.cells().size() > 1
                && RULE.matcher(row.cell(0)).matches()
                && row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }
}
