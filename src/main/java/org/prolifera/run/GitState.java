package org.prolifera.run;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /** The mode that git gives one. */
    private static final String SUBMODULE = "160000";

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
            Git.Reply head = new Git(folder).head();
            List<String> lines = head.text().lines().toList();
            if (head.text().contains("dubious ownership") || head.text().contains("unsafe repository")) {
                notices.warn("git refuses to read " + folder
                        + ", which another user owns, so the report names no commit; see git's safe.directory");
                return none("unknown: git refuses the folder's owner");
            }
            if (head.exit() != 0 || lines.size() < 2) {
                return none(
                        head.text().contains("not a git repository")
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
        List<Path> changed = new ArrayList<>();
        // A file that is ignored, or that git was told not to watch, is no part of the commit though no change shows.
        Set<Path> watched = new HashSet<>();
        survey(new Git(catalogue.folder()), top, changed, watched);
        changed.forEach(watched::remove);
        for (Path file : catalogue.filesRead()) {
            if (!watched.contains(file.toRealPath())) {
                return true;
            }
        }
        List<Path> excused = new ArrayList<>();
        for (Path site : sites) {
            if (Files.exists(site) && !catalogue.folder().toRealPath().startsWith(site.toRealPath())) {
                excused.add(site.toRealPath());
            }
        }
        return changed.stream()
                .anyMatch(file -> excused.stream().noneMatch(file::startsWith)
                        && !file.toString().contains("/.prolifera-"));
    }

    /** Adds the files of a repository and of its submodules. */
    private static void survey(Git git, Path top, List<Path> changed, Set<Path> watched) throws IOException {
        git.changed().forEach(name -> changed.add(FileNames.resolve(top, name)));
        for (String entry : git.tracked()) {
            Path file = FileNames.resolve(top, entry.substring(entry.indexOf('\t') + 1));
            boolean isNew = entry.startsWith("H ") && watched.add(file);
            if (isNew && entry.startsWith(SUBMODULE, 2) && Files.exists(file.resolve(".git"))) {
                survey(new Git(file), file.toRealPath(), changed, watched);
            }
        }
    }
}
