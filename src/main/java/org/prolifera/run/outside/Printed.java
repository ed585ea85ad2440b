package org.prolifera.run.outside;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The end of what a program printed, as plain text. */
final class Printed {
    private static final int MOST_BYTES = 2000;
    private static final int MOST_LINES = 15;

    private Printed() {}

    static String tail(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - MOST_BYTES));
            List<String> lines = new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8)
                    // Colour codes and other controls could rewrite the reader's terminal.
                    .replaceAll("\\e\\[[\\d;?]*[A-Za-z]|[\\p{Cc}&&[^\\n\\t]]", "")
                    .strip()
                    .lines()
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES), lines.size()));
        } catch (IOException unreadable) {
            return "";
        }
    }

    static String lastLine(Path file) {
        String tail = tail(file);
        return tail.substring(tail.lastIndexOf('\n') + 1);
    }
}
