package org.prolifera.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches names loosely, and suggests the one that was meant. */
public final class Spelling {
    private Spelling() {}

    /** A key in the form in which keys are compared: {@code Growth_Rate} is {@code growthRate}. */
    public static String folded(String key) {
        return key.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** The one of some names that a word is, whatever its case. */
    public static Optional<String> match(String word, Collection<String> names) {
        return names.contains(word) ? Optional.of(word) : match(word, names, name -> name);
    }

    public static boolean isAmong(String word, Collection<String> names) {
        return match(word, names).isPresent();
    }

    /** The one of some names that a word is, or else an error that is made from {@link #advice}. */
    public static String require(String word, Collection<String> names, Function<String, InputException> error) {
        return match(word, names).orElseThrow(() -> error.apply(advice(word, names)));
    }

    /** The one of some options that a word names: to the letter, or else whatever its case. */
    public static <T> Optional<T> match(String word, Collection<T> options, Function<T, String> name) {
        String wanted = folded(word);
        return options.stream()
                .filter(option -> folded(name.apply(option)).equals(wanted))
                .min(Comparator.comparing(option -> !name.apply(option).equals(word)));
    }

    /** The end of an error message: the nearest name if one is near, else all of them. */
    public static String advice(String word, Collection<String> names) {
        String wrong = folded(word.substring(0, Math.min(word.length(), 100)));
        return names.stream()
                .filter(name -> distance(wrong, folded(name)) <= Math.max(1, (name.length() + 1) / 3)
                        || (wrong.length() >= 4 && folded(name).contains(wrong)))
                .min(Comparator.comparingInt(name -> distance(wrong, folded(name))))
                .map(name -> "did you mean '" + name + "'?")
                .orElseGet(() -> "the choices are " + names.stream().limit(40).collect(Collectors.joining(", ")));
    }

    /** Whether two names differ only in case, in one letter of a longer name, or by a suffix such as {@code _uM}. */
    public static boolean isNear(String word, String name) {
        String one = folded(word.substring(0, Math.min(word.length(), 100)));
        return distance(one, folded(name)) <= (name.length() >= 4 ? 1 : 0)
                || (name.length() >= 3 && word.matches("(?is)" + Pattern.quote(name) + "[ _.].{1,6}"));
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
