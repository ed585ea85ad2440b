package org.prolifera.input;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import org.prolifera.resources.Bundle;

/** File names as UTF-8 text. Java 17 garbles accents under the C locale of most CI images; URIs keep the bytes. */
public final class FileNames {
    private FileNames() {}

    public static String of(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.chars().allMatch(c -> c < 128 && c != '?') || file.toUri().getPath() == null) {
            return name;
        }
        String path = file.toUri().getPath().replaceAll("/$", "");
        return Normalizer.normalize(path.substring(path.lastIndexOf('/') + 1), Normalizer.Form.NFC);
    }

    public static String withoutEnding(Path file) {
        return of(file).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A path below a folder, given as a user wrote it, with either kind of slash. */
    public static Path resolve(Path folder, String relative) {
        String path = relative.replace('\\', '/');
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            String encoded = URLEncoder.encode(path, StandardCharsets.UTF_8)
                    .replace("+", "%20")
                    .replace("%2F", "/");
            String base =
                    path.startsWith("/") ? "file://" : folder.toUri().toString().replaceAll("/$", "") + "/";
            return Path.of(URI.create(base + encoded));
        }
    }

    /** The same, or the file that has this name as macOS spells it, if only that exists. */
    public static Path existing(Path folder, String relative) {
        Path decomposed = resolve(folder, Normalizer.normalize(relative, Normalizer.Form.NFD));
        return Files.exists(decomposed) ? decomposed : resolve(folder, relative);
    }

    /** A path from the command line. Under the C locale, Java cannot find its way from an accented working folder. */
    public static Path ofArgument(String argument) {
        String here = System.getProperty("user.dir");
        if (!argument.startsWith("/")
                && !argument.equals("-")
                && here.matches(".*[?\uFFFD].*")
                && !Files.isDirectory(Path.of("").toAbsolutePath())) {
            throw new InputException("the locale cannot spell the name of the working folder; set LC_ALL=C.UTF-8");
        }
        try {
            return Path.of(argument);
        } catch (InvalidPathException e) {
            throw new InputException("the locale cannot spell this name; set LC_ALL=C.UTF-8");
        }
    }

    /** Without a detour such as {@code scenarios/../data}, unless a link makes it matter. */
    public static String shown(Path given) {
        Path file = isSame(given, given.normalize()) ? given.normalize() : given;
        return file.getParent() == null
                ? of(file)
                : Bundle.withoutPrefix(file.getParent() + file.getFileSystem().getSeparator() + of(file));
    }

    private static boolean isSame(Path given, Path plain) {
        try {
            return !plain.toString().isEmpty()
                    && (Files.exists(given) ? Files.isSameFile(given, plain) : !Files.exists(plain));
        } catch (IOException absent) {
            return false;
        }
    }
}
