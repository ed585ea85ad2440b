package org.prolifera.text;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Shell patterns on scenario ids. The JDK's matcher takes paths, which cannot hold accents under the C locale. */
public final class Glob {
    private Glob() {}

    /** The pattern that matches one id and no other. */
    public static String literal(String id) {
        return id.replaceAll("[*?{}\\[\\]\\\\]", "\\\\$0");
    }

    public static Predicate<String> of(String glob) {
        StringBuilder regex = new StringBuilder();
        boolean inSet = false;
        boolean inChoice = false;
        char[] letters = glob.replaceAll("(?<!\\\\)\\[!", "[^").toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            if (c == '\\' && i + 1 < letters.length) {
                regex.append(Pattern.quote(String.valueOf(letters[++i])));
                continue;
            }
            inSet = c == '[' || (inSet && c != ']');
            inChoice = c == '{' || (inChoice && c != '}');
            regex.append(
                    switch (c) {
                        case '*' -> ".*";
                        case '?' -> ".";
                        case '{' -> "(?:";
                        case '}' -> ")";
                        case ',' -> inChoice ? "|" : ",";
                        default ->
                            inSet || c == ']' || c > 127 || Character.isLetterOrDigit(c) ? String.valueOf(c) : "\\" + c;
                    });
        }
        try {
            return Pattern.compile(regex.toString()).asMatchPredicate().or(glob::equals);
        } catch (PatternSyntaxException unbalanced) {
            return glob::equals;
        }
    }
}
