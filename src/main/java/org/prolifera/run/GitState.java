package org.prolifera.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.Notices;

/**
 * What git says of a catalogue.
 *
 * @param absence why there is no commit, for a reader
 */
public record GitState(Optional<Commit> commit, String absence) {
    /** A commit, and whether anything that the run rested on differed from it. */
    public record Commit(String hash, boolean dirty) {
        public String describe() {
            return hash.substring(0, Math.min(10, hash.length())) + (dirty ? ", with uncommitted changes" : "");
        }
    }

    private record Reply(int exit, String text) {
        List<String> entries() {
            return Arrays.stream(text.split("\0"))
                    .filter(entry -> !entry.isEmpty())
                    .toList();
        }
    }

    private static GitState none(String why) {
        return new GitState(Optional.empty(), why);
    }

    public String describe() {
        return commit.map(Commit::describe).orElse(absence);
    }

    /** Sites that are written or compared with do not make the tree dirty, so that a rerun gives the same bytes. */
    public static GitState of(Catalogue catalogue, List<Path> sites, Notices notices) {
        Path folder = catalogue.folder();
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            return none("not in a git repository");
        }
        try {
            Reply head = git(folder, true, "rev-parse", "--show-toplevel", "HEAD");
            List<String> lines = head.text.lines().toList();
            if (head.text.contains("dubious ownership") || head.text.contains("unsafe repository")) {
                notices.warn("git refuses to read " + folder
                        + ", which another user owns, so the report names no commit; see git's safe.directory");
                return none("unknown: git refuses the folder's owner");
            }
            if (head.exit != 0 || lines.size() < 2) {
                return none(
                        head.text.contains("not a git repository")
                                ? "not in a git repository"
                                : "unknown: git names no commit here");
            }
            Path top = FileNames.resolve(folder.toAbsolutePath().getRoot(), lines.get(lines.size() - 2))
                    .toRealPath();
            return new GitState(
                    Optional.of(new Commit(lines.get(lines.size() - 1), isDirty(catalogue, top, sites))), "");
        } catch (IOException e) {
            return none("unknown: git could not be run");
        }
    }

    private static boolean isDirty(Catalogue catalogue, Path top, List<Path> sites) throws IOException {
        Path folder = catalogue.folder();
        Reply status = git(
                folder,
                false,
                "--no-optional-locks",
                "status",
                "--porcelain",
                "-z",
                "--no-renames",
                "--untracked-files=all",
                "--ignore-submodules=none");
        Reply tracked = git(folder, false, "ls-files", "-z", "-v", "--full-name", "--recurse-submodules", ":/");
        if (status.exit != 0 || tracked.exit != 0) {
            throw new IOException("git failed");
        }
        Path real = folder.toRealPath();
        List<Path> excused = new ArrayList<>();
        for (Path site : sites) {
            if (Files.exists(site) && !real.startsWith(site.toRealPath())) {
                excused.add(site.toRealPath());
            }
        }
        List<Path> changed = status.entries().stream()
                .map(entry -> FileNames.resolve(top, entry.substring(3)))
                .toList();
        // A file that is ignored, or that git was told not to watch, is no part of the commit though no change shows.
        Set<Path> watched = tracked.entries().stream()
                .filter(entry -> entry.startsWith("H "))
                .map(entry -> FileNames.resolve(top, entry.substring(2)))
                .collect(Collectors.toCollection(HashSet::new));
        changed.forEach(watched::remove);
        for (Path file : catalogue.filesRead()) {
            if (!watched.contains(file.toRealPath())) {
                return true;
            }
        }
        return changed.stream()
                .anyMatch(file -> excused.stream().noneMatch(file::startsWith)
                        && !file.toString().contains("/.prolifera-"));
    }

    private static Reply git(Path folder, boolean withErrors, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("git", "-C", folder.toString().isEmpty() ? "." : folder.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(withErrors)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // A hook exports GIT_DIR and its like, which would make git speak of another repository.
        builder.environment().keySet().removeIf(name -> name.matches("GIT_(?!CONFIG|EXEC_PATH|TEST_).*"));
        builder.environment().put("LC_ALL", "C");
        Process git = builder.start();
        try {
            String text = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(git.waitFor(), text);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }
}
