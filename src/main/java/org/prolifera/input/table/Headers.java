package org.prolifera.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Makes the names in a row above the data line up with its columns. */
final class Headers {
    private static final Pattern UNIT = Pattern.compile("|[-–—]+|\\(.*\\)|\\[.*]");

    private static final Pattern RULE = Pattern.compile("[-–—]+");

    /** One word or two, and perhaps a unit. More would be a remark. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[^\\s:]*( \\p{L}+)?( ?[(\\[].*)?");

    private Headers() {}

    /** Empty for a comment that is no list of names. */
    static Optional<Row> aligned(Row row, int width, boolean bySpaces) {
        // NumPy writes its header as it was given, so the names may be parted otherwise than the numbers.
        List<String> listed = Arrays.stream(String.join(" ", row.cells()).split("[,;|\t]", -1))
                .map(String::strip)
                .toList();
        if (width > 1
                && listed.size() == width
                && listed.stream().allMatch(NAME.asMatchPredicate())
                && !row.hasNumbers()) {
            return Optional.of(row.with(listed));
        }
        List<String> words = row.cells();
        boolean isSpaced = bySpaces;
        if (row.isComment() && (bySpaces || (words.size() == 1 && width > 1))) {
            words = Arrays.stream(String.join(" ", words).split("[\\s,]+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
            isSpaced = true;
        }
        if (row.isComment() && !words.isEmpty() && words.get(0).matches("(?i)(columns?|fields?|names):.*")) {
            words = new ArrayList<>(words);
            String first = words.remove(0).replaceFirst("[^:]*:\\s*", "");
            words.addAll(0, first.isEmpty() ? List.of() : List.of(first));
        }
        List<String> names = words;
        if (isSpaced) {
            // A unit in brackets belongs to the name before it, but COPASI's [S] is a name.
            List<String> round = withUnitsJoined(words, "(");
            names = round.size() == width ? round : withUnitsJoined(words, "([");
        }
        boolean isRemark = row.isComment()
                && (row.with(names).hasNumbers()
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
        return row.width() > 1
                && RULE.matcher(row.cell(0)).matches()
                && row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }
}
