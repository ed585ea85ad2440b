package org.prolifera.run.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prolifera.input.InputException;

/** Splits a command into words as a shell would, but expands nothing. */
final class CommandWords {
    private CommandWords() {}

    /** Quotes of either kind hold spaces together. A backslash escapes only a space or a quote, so Windows paths stay whole. */
    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char c = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(c)) {
                Optional.ofNullable(word).ifPresent(done -> words.add(done.toString()));
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (c == '\\'
                    && quote != '\''
                    && i + 1 < command.length()
                    && (quote == 0 ? " \"'" : "\"").indexOf(command.charAt(i + 1)) >= 0) {
                word.append(command.charAt(++i));
            } else if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = c == quote ? 0 : c;
            } else {
                word.append(c);
            }
        }
        if (quote != 0) {
            throw new InputException("--solver-command has a quote that is never closed");
        }
        Optional.ofNullable(word).ifPresent(done -> words.add(done.toString()));
        return words;
    }
}
