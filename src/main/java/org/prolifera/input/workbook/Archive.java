package org.prolifera.input.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.prolifera.input.InputException;

/** The zip file that holds a workbook's parts. */
public final class Archive implements AutoCloseable {
    private static final long MOST_UNPACKED_MEGABYTES = 256;

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();

    public Archive(Path file, byte[] bytes) {
        this.file = file;
        try {
            zip = open(file, bytes);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
        double megabytes =
                parts.values().stream().mapToDouble(ZipEntry::getSize).sum() / (1 << 20);
        if (megabytes > MOST_UNPACKED_MEGABYTES) {
            close();
            String problem = "unpacks to " + (long) Math.ceil(megabytes) + " MB, more than the limit of "
                    + MOST_UNPACKED_MEGABYTES + " MB; save the sheet that you need by itself";
            throw new InputException(file, problem);
        }
    }

    /** Java opens only a plain file whose name the locale can spell, so anything else is copied to one. */
    private static ZipFile open(Path file, byte[] bytes) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())
                && file.toFile().isFile()) {
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
        Path copy = Files.write(Files.createTempFile("prolifera", ".xlsx"), bytes);
        return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private InputException damaged() {
        return new InputException(
                file, "is an archive, but no .xlsx workbook that can be read; save it as .xlsx or as CSV");
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** A part, at its root element. */
    Xml read(String part) {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw damaged();
        }
        try {
            return new Xml(file, zip.getInputStream(entry), entry.getSize(), this::damaged);
        } catch (IOException e) {
            throw damaged();
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
