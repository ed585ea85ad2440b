package org.prolifera.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes folders, and removes scratch ones. */
public final class Folders {
    private Folders() {}

    /** Returns the file, once there is a folder for it, or a link to one. */
    public static Path withParent(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return file;
    }

    /** Follows no link. */
    public static void delete(Path root) throws IOException {
        try (Stream<Path> entries = Files.walk(root)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }

    /** For a temporary folder, whose remains are not worth losing a result for. */
    public static void deleteQuietly(Path root) {
        try {
            delete(root);
        } catch (IOException | UncheckedIOException left) {
            // The system clears its temporary folder in time.
        }
    }
}
