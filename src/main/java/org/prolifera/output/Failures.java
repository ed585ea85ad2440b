package org.prolifera.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** Puts into words a failure that has no message for a user. The name of a Java class would tell them nothing. */
public final class Failures {
    private Failures() {}

    /** Without the wrappers that threads, streams and class loading put round it. */
    public static Throwable unwrapped(Throwable failure) {
        Throwable cause = failure.getCause();
        String message = failure.getMessage();
        boolean addsNothing =
                message == null || message.equals(String.valueOf(cause)) || failure instanceof LinkageError;
        return cause != null && addsNothing ? unwrapped(cause) : failure;
    }

    public static String describe(Throwable failure) {
        Throwable cause = unwrapped(failure);
        String kind = cause.getClass()
                .getSimpleName()
                .replaceAll("Exception$|Error$", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        if (cause instanceof FileSystemException ofFile && ofFile.getReason() == null) {
            return cause.getMessage() + ": " + (cause instanceof AccessDeniedException ? "permission is denied" : kind);
        }
        String message = Objects.requireNonNullElse(cause.getMessage(), kind)
                .replaceAll("\\b(\\w+\\.){2,}\\w+(Exception|Error):? ?", "");
        if (cause instanceof IOException
                || cause instanceof IllegalStateException
                || cause instanceof IllegalArgumentException) {
            return message;
        }
        // What Java itself throws is a fault of ours, whose place is worth reporting.
        String place = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.prolifera."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        String said = message.equals(kind) ? "" : " (" + message + ")";
        return kind + place + said + ", which is a fault in Prolifera or in its Java";
    }
}
