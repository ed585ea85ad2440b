package org.prolifera.resources;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that the jar carries: templates, site sources, the catalogue and the starter. */
public final class Bundle {
    private static final String PREFIX = "/org/prolifera/bundle/";
    private static final String MARKER = "version.txt";

    private Bundle() {}

    public static String version() {
        return text(MARKER).strip();
    }

    public static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    public static byte[] bytes(String name) {
        try (InputStream in = Objects.requireNonNull(Bundle.class.getResourceAsStream(PREFIX + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A bundled folder, which can be listed. */
    public static Path folder(String name) {
        return Root.PATH.resolve(name);
    }

    /** The names of all files below a bundled folder, relative to it, in order. */
    public static List<String> list(String name) {
        Path folder = folder(name);
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Drops the folder inside the jar, which a user would look for in vain. */
    public static String withoutPrefix(String path) {
        return path.startsWith(PREFIX) ? path.substring(PREFIX.length()) : path;
    }

    /** The jar or the folder that a class was loaded from. */
    public static Optional<Path> originOf(Class<?> type) {
        try {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            return source == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | FileSystemNotFoundException notAFile) {
            return Optional.empty();
        }
    }

    /** Opened on first use, and left open for the life of the program. */
    private static final class Root {
        static final Path PATH = open();

        private static Path open() {
            try {
                Path source = originOf(Bundle.class).orElseThrow();
                return Files.isDirectory(source)
                        ? source.resolve(PREFIX.substring(1))
                        : FileSystems.newFileSystem(source).getPath(PREFIX);
            } catch (IOException e) {
                throw new IllegalStateException("the program cannot read its own jar", e);
            }
        }
    }
}
