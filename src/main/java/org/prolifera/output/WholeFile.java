package org.prolifera.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a text file so that, whenever the program is stopped, it holds either all the old text or all the new. */
public final class WholeFile {
    /** Produces the text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final Pattern STREAM = Pattern.compile("/dev/std(out|err)|/(?:dev|proc/self)/fd/(\\d{1,6})");
    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    /** The open stream that a name such as {@code -} or {@code /dev/stdout} stands for, through any links. */
    public static OptionalInt descriptorOf(Path file) throws IOException {
        Path name = file.toString().equals("-")
                ? Path.of("/dev/stdout")
                : file.toAbsolutePath().normalize();
        for (int links = 0; links < MOST_LINKS; links++) {
            Matcher stream = STREAM.matcher(name.toString().replace('\\', '/'));
            if (stream.matches()) {
                return OptionalInt.of(
                        stream.group(2) != null
                                ? Integer.parseInt(stream.group(2))
                                : stream.group(1).equals("out") ? 1 : 2);
            }
            if (!Files.isSymbolicLink(name)) {
                break;
            }
            name = name.resolveSibling(Files.readSymbolicLink(name)).normalize();
        }
        return OptionalInt.empty();
    }

    /** Where a name leads through any links, whether or not something is there yet. */
    public static Path destinationOf(Path file) throws IOException {
        Path name = file.toAbsolutePath();
        for (int links = 0; !Files.exists(name) && Files.isSymbolicLink(name); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links go round in a circle");
            }
            name = name.resolveSibling(Files.readSymbolicLink(name));
        }
        return Files.exists(name) ? name.toRealPath() : name;
    }

    /** The process's id and a random part, since in a container each run has the same id. */
    public static String draftId() {
        return ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    /** Whether no other running process has the id in a draft's name. In a container, a killed run had the same id as this one. */
    public static boolean isOursOrEnded(String processId) {
        return ProcessHandle.of(Long.parseLong(processId)).stream().allMatch(ProcessHandle.current()::equals);
    }

    public static void write(Path file, Content content) throws IOException {
        if (Files.exists(file)
                && (!Files.isRegularFile(file) || descriptorOf(file).isPresent())) {
            // A pipe, a device or a stream that is open elsewhere cannot be replaced.
            try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.APPEND)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = destinationOf(file);
        Path draft = Folders.withParent(target).resolveSibling(Drafts.newName());
        try {
            Drafts.create(draft, target);
            try (FileChannel channel =
                            FileChannel.open(draft, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
                    Writer out = new BufferedWriter(
                            new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8))) {
                Permissions.copy(target, draft);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Drafts.remove(draft);
        }
    }

    /** Removes the drafts that killed runs have left in a folder, or below it. */
    public static void removeLeftovers(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder.toRealPath())) {
                for (Path file : files.filter(Drafts::isAbandoned).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
