package org.prolifera.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lists as a sentence has them. */
public final class Words {
    private static final int MOST_LISTED = 4;

    private Words() {}

    /** As in {@code a, b and c}. */
    public static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
    }

    /** The same, but a long list ends in {@code and 9 more}. */
    public static String some(List<String> words) {
        return words.size() <= MOST_LISTED
                ? listed(words)
                : String.join(", ", words.subList(0, MOST_LISTED - 1)) + " and " + (words.size() - MOST_LISTED + 1)
                        + " more";
    }

    /** As in {@code line A, dose 3}. */
    public static String pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
