package org.prolifera.report.publish;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.output.Folders;
import org.prolifera.output.Permissions;
import org.prolifera.output.WholeFile;
import org.prolifera.text.Digest;

/**
 * The folder of a site. Files go to a draft, which replaces the old site only when it is whole, and a list of them is
 * kept so that nobody else's file is ever replaced.
 */
public final class SiteFolder implements AutoCloseable {
    static final String LIST = "prolifera-files.txt";
    private static final String SCRATCH = ".prolifera-";

    /** What git, GitHub Pages and file browsers keep in any folder. A new site leaves these as they are. */
    private static final Pattern BYSTANDER = Pattern.compile(
            "(.*/)?(\\.git(hub|keep|ignore|attributes)?|\\.nojekyll|CNAME|\\._[^/]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini)");

    /** Maven's reports all go to this one folder, so whatever else is in it belongs there. */
    private static final Path MAVEN_SITE = Path.of("target", "site");

    /** What the folder holds: our files by name, and whether there are others to leave alone. */
    private record Contents(Set<String> ours, Set<String> others) {}

    private final Overwriting rule;
    private final Path shown;
    private final Path folder;
    private final Path draft;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private final Set<String> digests = new ConcurrentSkipListSet<>();

    /** Each folder of the draft, and the one that it replaces. */
    private final Map<Path, Path> oldFolders = new HashMap<>();

    private SiteFolder(Overwriting rule, Path shown, Path folder, Path draft) {
        this.rule = rule;
        this.shown = shown;
        this.folder = folder;
        this.draft = draft;
    }

    /** Refuses a folder that holds anything but the same command's earlier output and its bystanders. Changes nothing until a file is written. */
    public static SiteFolder claim(Path out, Overwriting rule) throws IOException {
        if (WholeFile.descriptorOf(out).isPresent()) {
            throw new InputException(out, "is a stream, but --out needs a folder here");
        }
        Path folder = WholeFile.destinationOf(out).normalize();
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
        String name = SCRATCH + Digest.of(folder.toString()) + "-" + WholeFile.draftId();
        SiteFolder site =
                new SiteFolder(rule, out, folder, inside ? folder.resolve(name) : folder.resolveSibling(name));
        site.contents();
        return site;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) {
        if (!written.add(name)) {
            throw new IllegalStateException(name + " is written twice");
        }
        if (Overwriting.isEditable(name)) {
            digests.add(Overwriting.digest(name, bytes));
        }
        try {
            Path file = draft.resolve(name);
            create(Objects.requireNonNull(file.getParent()));
            if (Files.isRegularFile(folder.resolve(name))) {
                Permissions.startFrom(folder.resolve(name), file);
            }
            Files.write(file, bytes);
            Permissions.copy(folder.resolve(name), file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder of the draft takes the old one's rights before it holds anything, so that a private site is never open. */
    private synchronized void create(Path part) throws IOException {
        if (!oldFolders.containsKey(part)) {
            if (part.equals(draft)) {
                Folders.withParent(part);
            } else {
                create(Objects.requireNonNull(part.getParent()));
            }
            Path old = folder.resolve(draft.relativize(part));
            if (!Files.isDirectory(old) || !Permissions.startFrom(old, part)) {
                Files.createDirectory(part);
            }
            oldFolders.put(part, old);
        }
    }

    /** Puts the draft in place of the old site, and returns its front page. */
    public Path publish() throws IOException {
        if (!written.stream().allMatch(name -> Files.exists(draft.resolve(name)))) {
            throw new IOException(shown + ": another run into this folder has removed this one's draft");
        }
        Contents contents = contents();
        Set<String> old = contents.ours;
        if (!digests.isEmpty()) {
            write(Overwriting.DIGESTS, String.join("\n", digests) + "\n");
        }
        for (String name : contents.others) {
            if (written.stream().anyMatch(ours -> (ours + "/").startsWith(name + "/") || name.startsWith(ours + "/"))) {
                throw notOurs(name);
            }
        }
        write(
                LIST,
                Stream.concat(written.stream(), Stream.of(LIST)).sorted().collect(Collectors.joining("\n", "", "\n")));

        for (Map.Entry<Path, Path> part : oldFolders.entrySet()) {
            Permissions.copy(part.getValue(), part.getKey());
        }
        Path retired = draft.resolveSibling(draft.getFileName() + "-old");
        if (contents.others.isEmpty() && !draft.startsWith(folder) && setAside(retired)) {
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
        Pattern ours = Pattern.compile(
                Pattern.quote(SCRATCH + Digest.of(folder.toString())) + "-(\\d{1,18})(?:-\\p{XDigit}+)?(-old)?");
        try (Stream<Path> entries = Files.list(parent)) {
            for (Path entry : entries.toList()) {
                Matcher name = ours.matcher(String.valueOf(entry.getFileName()));
                boolean stale = name.matches() && WholeFile.isOursOrEnded(name.group(1));
                // A site that was set aside is the only copy until another stands in its place.
                if (stale && (name.group(2) == null || Files.exists(folder))) {
                    Folders.delete(entry);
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
                // Deleting a folder fails, as it should, unless that has left it empty.
                Path parent = folder.resolve(name).getParent();
                while (parent != null
                        && !parent.equals(folder)
                        && parent.toFile().delete()) {
                    parent = parent.getParent();
                }
            } else if (!name.equals(LIST)) {
                Files.move(
                        draft.resolve(name),
                        Folders.withParent(folder.resolve(name)),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.move(draft.resolve(LIST), folder.resolve(LIST), StandardCopyOption.REPLACE_EXISTING);
    }

    private Contents contents() throws IOException {
        Contents found = new Contents(new TreeSet<>(), new TreeSet<>());
        if (!Files.exists(folder)) {
            return found;
        }
        Set<String> listed = listedIn(folder);
        Deque<Path> waiting = new ArrayDeque<>(List.of(folder));
        while (!waiting.isEmpty()) {
            try (Stream<Path> entries = Files.list(waiting.pop())) {
                for (Path entry : entries.sorted().toList()) {
                    String name = nameOf(entry, folder);
                    if (BYSTANDER.matcher(name).matches()) {
                        found.others.add(name);
                        continue;
                    }
                    if (name.startsWith(SCRATCH)) {
                        continue;
                    }
                    if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                        waiting.push(entry);
                    } else if (listed.contains(name) && !Files.isSymbolicLink(entry)) {
                        found.ours.add(name);
                    } else if (folder.endsWith(MAVEN_SITE)) {
                        found.others.add(name);
                    } else {
                        throw notOurs(name);
                    }
                }
            }
        }
        rule.requireFolder(shown, folder, found.ours);
        return found;
    }

    static Set<String> listedIn(Path folder) {
        return Files.isRegularFile(folder.resolve(LIST)) && Files.isReadable(folder.resolve(LIST))
                ? TextFile.read(folder.resolve(LIST), 32).lines().collect(Collectors.toSet())
                : Set.of();
    }

    static String nameOf(Path file, Path folder) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private InputException notOurs(String name) {
        return new InputException(
                shown,
                "holds " + name + ", which Prolifera did not write; move it away, or give --out a new or empty folder");
    }
}
