package org.prolifera.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that are being written beside their targets. They go when the program is stopped, and none is begun after that. */
final class Drafts {
    private static final Pattern NAME = Pattern.compile("\\.prolifera-(\\d{1,18})-\\p{XDigit}+\\.tmp");
    private static final Set<Path> OPEN = new HashSet<>();
    private static boolean isEnding;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Drafts::removeAll));
    }

    private Drafts() {}

    static String newName() {
        return ".prolifera-" + WholeFile.draftId() + ".tmp";
    }

    static synchronized void create(Path draft, Path target) throws IOException {
        if (isEnding) {
            throw new IOException("the run was interrupted");
        }
        OPEN.add(draft);
        if (!Permissions.startFrom(target, draft)) {
            Files.createFile(draft);
        }
    }

    static synchronized void remove(Path draft) throws IOException {
        OPEN.remove(draft);
        Files.deleteIfExists(draft);
    }

    private static synchronized void removeAll() {
        isEnding = true;
        OPEN.forEach(Folders::deleteQuietly);
    }

    static synchronized boolean isAbandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                && OPEN.stream().noneMatch(draft -> Objects.equals(draft.getFileName(), file.getFileName()))
                && WholeFile.isOursOrEnded(name.group(1));
    }
}
