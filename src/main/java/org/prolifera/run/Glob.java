package org.prolifera.run;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Shell patterns on scenario ids. The JDK's matcher takes paths, which cannot hold accents under the C locale. */
final class Glob {
    private Glob() {}

    static Predicate<String> of(String glob) {
        StringBuilder regex = new StringBuilder();
        boolean inSet = false;
        boolean inChoice = false;
        for (char c : glob.replace("[!", "[^").toCharArray()) {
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
