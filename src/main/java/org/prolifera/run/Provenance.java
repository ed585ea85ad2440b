package org.prolifera.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.Solver;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * What a result came from.
 *
 * @param commit the state of the catalogue's repository, where it has one and git is installed
 */
public record Provenance(String version, Instant time, Optional<Commit> commit, String java, String solver, long seed) {

    /** A commit, and whether the working tree differed from it. */
    public record Commit(String hash, boolean dirty) {
        public String describe() {
            return hash.substring(0, Math.min(10, hash.length())) + (dirty ? ", with uncommitted changes" : "");
        }
    }

    /** The output folder does not make the tree dirty, so that a rerun gives the same bytes. */
    public static Provenance of(Path catalogue, Path output, Solver solver, @Nullable String sourceDateEpoch) {
        return new Provenance(
                Bundle.version(),
                Instant.ofEpochSecond(
                        sourceDateEpoch == null || sourceDateEpoch.isBlank()
                                ? Instant.now().getEpochSecond()
                                : epoch(sourceDateEpoch.strip())),
                catalogue.getFileSystem().equals(FileSystems.getDefault())
                        ? commit(catalogue, output)
                        : Optional.empty(),
                System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")",
                solver.description(),
                ScenarioUnderTest.SEED);
    }

    public String readableTime() {
        return time.toString().replaceFirst("T(..:..).*", " $1 UTC");
    }

    private static long epoch(String text) {
        if (!text.matches("\\d{1,11}")) {
            throw new InputException("SOURCE_DATE_EPOCH must be a whole number of seconds, but is '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static Optional<Commit> commit(Path folder, Path output) {
        Optional<List<String>> head =
                git(folder, "rev-parse", "--show-toplevel", "HEAD").filter(lines -> lines.size() == 2);
        return head.flatMap(lines -> {
            String site = output.toAbsolutePath().normalize().toString();
            String exclusion = site.startsWith(lines.get(0) + File.separator) ? ":(exclude,literal)" + site : ":/";
            return git(folder, "--no-optional-locks", "status", "--porcelain", "--", ":/", exclusion)
                    .map(changes -> new Commit(lines.get(1), !changes.isEmpty()));
        });
    }

    private static Optional<List<String>> git(Path folder, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("git", "-C", folder.toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        try {
            Process git = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return git.waitFor() == 0 ? Optional.of(output.lines().toList()) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
