package org.prolifera.verify;

import java.util.Map;
import java.util.stream.Collectors;
import org.prolifera.resources.Bundle;

/** A check is named for what should hold, and its id rests on that name. These are the words for what was found. */
public final class CheckWords {
    static final Map<String, String> FAILURES = Bundle.text("failed-checks.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" \\| ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private CheckWords() {}

    public static String of(String check, Status status) {
        String clause = check.matches("(?s)(The|An?|Each|Every|No|Near) .*")
                ? Character.toLowerCase(check.charAt(0)) + check.substring(1)
                : check;
        return switch (status) {
            case FAILED -> FAILURES.getOrDefault(check, "Not so: " + clause);
            case ERROR -> "Could not check: " + clause;
            default -> check;
        };
    }
}
