package org.prolifera.input;

import java.nio.file.Path;

/** Input that cannot be used. The message is complete, and fit to show as it is. */
public final class InputException extends RuntimeException {
    private final String problem;

    public InputException(String message) {
        this("", message);
    }

    public InputException(Path file, String problem) {
        this(FileNames.shown(file) + ": ", problem);
    }

    public InputException(Path file, long line, String problem) {
        this(FileNames.shown(file) + ":" + line + ": ", problem);
    }

    private InputException(String place, String problem) {
        super(place + problem);
        this.problem = problem;
    }

    /** The message without its file and line. */
    public String problem() {
        return problem;
    }

    /** A user's text in quotes, cut short so that a runaway cell cannot flood the terminal. */
    static String quote(String text) {
        String flat = text.replaceAll("\\p{Cntrl}", " ");
        return "'" + (flat.length() > 60 ? flat.substring(0, 60) + "…" : flat) + "'";
    }
}
