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

    /** Broken at spaces into lines of at most some width. A longer word stays whole. */
    public static String wrapped(String text, int width) {
        StringBuilder lines = new StringBuilder();
        int start = 0;
        for (String word : text.split(" ", -1)) {
            if (lines.length() > start) {
                boolean fits = lines.length() - start + 1 + word.length() <= width;
                lines.append(fits ? ' ' : '\n');
                start = fits ? start : lines.length();
            }
            lines.append(word);
        }
        return lines.toString();
    }

    /** As in {@code line A, dose 3}. */
    public static String pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Without a last mark and the digits after it. It uses no pattern, whose engine would double the Explore page's script. */
    public static String withoutNumber(String text, String mark) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) >= '0' && text.charAt(end - 1) <= '9') {
            end--;
        }
        return end < text.length() && text.startsWith(mark, end - mark.length())
                ? text.substring(0, end - mark.length())
                : text;
    }
}
