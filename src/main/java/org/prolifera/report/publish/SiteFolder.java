package org.prolifera.report.publish;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.output.WholeFile;
import org.prolifera.text.Digest;

/**
 * The folder of a site. Files go to a draft, which replaces the old site only when it is whole, and a list of them is
 * kept so that nobody else's file is ever replaced.
 */
public final class SiteFolder implements AutoCloseable {
    private static final String LIST = "prolifera-files.txt";
    private static final String SCRATCH = ".prolifera-";

    /** File browsers leave these in any folder that they show. They are carried over into the new site. */
    private static final Pattern LEAVINGS = Pattern.compile("(.*/)?(\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    private final Path shown;
    private final Path folder;
    private final Path draft;
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    private SiteFolder(Path shown, Path folder, Path draft) {
        this.shown = shown;
        this.folder = folder;
        this.draft = draft;
    }

    /** Refuses a folder that holds anything but an earlier site. Changes nothing until a file is written. */
    public static SiteFolder claim(Path out) throws IOException {
        Path folder =
                Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
        for (Path part = folder; part != null; part = part.getParent()) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(part)) {
                throw new InputException(part.equals(folder) ? out : part, "is a file, but --out needs a folder");
            }
        }
        Path parent = folder.getParent();
        // A folder that we stand in, or whose parent is closed to us, cannot be swapped for another.
        boolean inside = parent == null
                || Path.of("").toRealPath().startsWith(folder)
                || (Files.exists(folder) && !Files.isWritable(parent));
        String name = SCRATCH + Digest.of(folder.toString()) + "-"
                + ProcessHandle.current().pid();
        SiteFolder site = new SiteFolder(out, folder, inside ? folder.resolve(name) : folder.resolveSibling(name));
        site.requireOnlyOurs();
        return site;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) {
        if (!written.add(name)) {
            throw new IllegalStateException(name + " is written twice");
        }
        try {
            Files.write(withParent(draft.resolve(name)), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts the draft in place of the old site, and returns its front page. */
    public Path publish() throws IOException {
        Set<String> old = requireOnlyOurs();
        if (old.contains(Addresses.RESULTS) && !written.contains(Addresses.RESULTS)) {
            throw new InputException(shown, "holds a report, which this page would replace; give --out another folder");
        }
        for (String name : old) {
            if (LEAVINGS.matcher(name).matches()) {
                write(name, Files.readAllBytes(folder.resolve(name)));
            }
        }
        written.add(LIST);
        Files.write(draft.resolve(LIST), new TreeSet<>(written));
        Path retired = draft.resolveSibling(draft.getFileName() + "-old");
        if (!draft.startsWith(folder) && setAside(retired)) {
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } else {
            moveFileByFile(old);
        }
        return shown.resolve("index.html");
    }

    /** Removes our draft, and those that killed runs left behind. */
    @Override
    public void close() throws IOException {
        Path parent = Objects.requireNonNull(draft.getParent());
        if (written.isEmpty() || !Files.isDirectory(parent)) {
            return;
        }
        Pattern ours = Pattern.compile(Pattern.quote(SCRATCH + Digest.of(folder.toString())) + "-(\\d{1,18})(-old)?");
        try (Stream<Path> entries = Files.list(parent)) {
            for (Path entry : entries.toList()) {
                Matcher name = ours.matcher(String.valueOf(entry.getFileName()));
                boolean stale = name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1)))
                                .filter(owner -> !owner.equals(ProcessHandle.current()))
                                .isEmpty();
                // A site that was set aside is the only copy until another stands in its place.
                if (stale && (name.group(2) == null || Files.exists(folder))) {
                    deleteTree(entry);
                }
            }
        }
    }

    private boolean setAside(Path retired) {
        try {
            if (Files.exists(folder)) {
                Files.move(folder, retired, StandardCopyOption.ATOMIC_MOVE);
            }
            return true;
        } catch (IOException mountedOrInUse) {
            return false;
        }
    }

    private void moveFileByFile(Set<String> old) throws IOException {
        Set<String> both = new TreeSet<>(old);
        both.addAll(written);
        WholeFile.write(folder.resolve(LIST), out -> out.write(String.join("\n", both)));
        for (String name : both) {
            if (!written.contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            } else if (!name.equals(LIST)) {
                Files.move(draft.resolve(name), withParent(folder.resolve(name)), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.move(draft.resolve(LIST), folder.resolve(LIST), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Returns the files that are there. */
    private Set<String> requireOnlyOurs() throws IOException {
        if (!Files.exists(folder)) {
            return Set.of();
        }
        Set<String> listed = Files.isRegularFile(folder.resolve(LIST))
                ? TextFile.read(folder.resolve(LIST), 32).lines().collect(Collectors.toSet())
                : Set.of();
        Set<String> found = new TreeSet<>();
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Iterator<Path> walk = entries.iterator(); walk.hasNext(); ) {
                Path entry = walk.next();
                String name = folder.relativize(entry).toString().replace(File.separatorChar, '/');
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) || name.startsWith(SCRATCH)) {
                    continue;
                }
                if (!(listed.contains(name) || LEAVINGS.matcher(name).matches()) || Files.isSymbolicLink(entry)) {
                    throw new InputException(
                            shown,
                            "holds " + name
                                    + ", which Prolifera did not write; move it away, or give --out a new or empty folder");
                }
                found.add(name);
            }
        }
        return found;
    }

    private static Path withParent(Path file) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return file;
    }

    private static void deleteTree(Path root) throws IOException {
        try (Stream<Path> entries = Files.walk(root)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }
}
