package org.prolifera.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.prolifera.input.FileNames;
import org.prolifera.text.Digest;

/**
 * What tells two builds of a solver apart.
 *
 * @param files the names of those that it consists of
 * @param digest of their contents, one file after the other; empty if none is known
 */
public record SolverBuild(List<String> files, Optional<String> digest) {
    /** A folder stands for the classes in it. */
    public static SolverBuild of(List<Path> parts) {
        MessageDigest digest = Digest.sha256();
        for (Path part : parts) {
            try (Stream<Path> files = Files.walk(part, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(one -> Files.isRegularFile(one)
                                && (one.equals(part) || one.toString().endsWith(".class")))
                        .sorted()
                        .toList()) {
                    add(file, digest);
                }
            } catch (IOException | UncheckedIOException unreadable) {
                return of(List.of());
            }
        }
        return new SolverBuild(
                parts.stream().map(FileNames::of).toList(),
                Optional.of(Digest.of(digest)).filter(any -> !parts.isEmpty()));
    }

    /** A jar is known by the checksums that it lists, which are quick to read and leave out when it was built. */
    private static void add(Path file, MessageDigest digest) throws IOException {
        if (file.toString().endsWith(".jar")) {
            try (ZipFile jar = new ZipFile(file.toFile())) {
                jar.stream()
                        .forEach(entry -> digest.update(
                                (entry.getName() + " " + entry.getCrc() + "\n").getBytes(StandardCharsets.UTF_8)));
                return;
            } catch (IOException unreadableAsJar) {
                // Its bytes will do.
            }
        }
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
