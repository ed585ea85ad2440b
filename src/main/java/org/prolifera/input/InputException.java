package org.prolifera.input;

import java.nio.file.Path;

/** Input that cannot be used. The message is complete, and fit to show as it is. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String problem) {
        this(FileNames.shown(file) + ": " + problem);
    }

    public InputException(Path file, long line, String problem) {
        this(FileNames.shown(file) + ":" + line + ": " + problem);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** A user's text in quotes, cut short so that a runaway cell cannot flood the terminal. */
    public static String quote(String text) {
        String flat = text.replaceAll("\\p{Cntrl}", " ");
        return "'" + (flat.length() > 60 ? flat.substring(0, 60) + "…" : flat) + "'";
    }
}
