package org.prolifera.report.publish;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.output.WholeFile;
import org.prolifera.text.Digest;

/**
 * The one rule for every {@code --out}. A command replaces only its own kind of output: never a file that this run read,
 * the output of another command, or what a user wrote or has changed since. Each refusal comes before the work.
 */
public record Overwriting(Product product, Collection<Path> filesRead) {
    /** Lists the digest of each file of a folder that a user may go on to edit. */
    static final String DIGESTS = "prolifera-digests.txt";

    private static final Pattern EDITABLE = Pattern.compile(".*\\.yaml|(.*/)?data/.*");
    private static final int BYTES_READ = 1 << 14;

    /** Scripts make such a file to hold a name, as with touch or mktemp. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[^\\n]{0,80}\\n?");

    /** A null file, a pipe and a device hold nothing to lose. */
    public void requireFile(@Nullable Path file) throws IOException {
        if (file == null || WholeFile.descriptorOf(file).isPresent() || !Files.exists(file)) {
            return;
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder; give --out another file");
        }
        if (!Files.isRegularFile(file)) {
            return;
        }
        for (Path input : filesRead) {
            if (input.getFileSystem().equals(file.getFileSystem())
                    && Files.exists(input)
                    && Files.isSameFile(input, file)) {
                throw new InputException(file, "is the input of this run; give --out another file");
            }
        }
        Path real = file.toRealPath();
        for (Path folder = real.getParent(); folder != null; folder = folder.getParent()) {
            Set<String> listed = SiteFolder.listedIn(folder);
            if (listed.contains(SiteFolder.nameOf(real, folder))) {
                throw ofAnother(file, Product.ofFolder(listed).orElse(Product.REPORT), "file");
            }
        }
        String start = start(file);
        Optional<Product> kind = Product.ofFile(start);
        if (kind.isPresent() && kind.get() != product) {
            throw ofAnother(file, kind.get(), "file");
        }
        if (kind.isEmpty() && !PLACEHOLDER.matcher(start).matches()) {
            throw new InputException(
                    file,
                    "is no output of 'prolifera " + product.command()
                            + "', and would be lost; delete it, or give --out another file");
        }
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(BYTES_READ), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** Takes a folder as it is shown and as it is, and the files that Prolifera wrote there. */
    void requireFolder(Path shown, Path folder, Set<String> ours) throws IOException {
        for (Path input : filesRead) {
            if (input.getFileSystem().equals(folder.getFileSystem())
                    && Files.exists(input)
                    && input.toRealPath().startsWith(folder)
                    && ours.contains(SiteFolder.nameOf(input.toRealPath(), folder))) {
                throw new InputException(
                        input,
                        "is an input of this run, and would be lost with the rest of " + FileNames.shown(shown)
                                + "; give --out another folder");
            }
        }
        Optional<Product> kind = Product.ofFolder(ours);
        if (kind.isPresent() && kind.get() != product) {
            throw ofAnother(shown, kind.get(), "folder");
        }
        Set<String> digests = ours.contains(DIGESTS)
                ? TextFile.read(folder.resolve(DIGESTS), 32).lines().collect(Collectors.toSet())
                : Set.of();
        for (String name : ours) {
            Path file = FileNames.resolve(folder, name);
            // An earlier release kept no digests, but wrote its list of files last.
            if (isEditable(name)
                    && (ours.contains(DIGESTS)
                            ? !digests.contains(digest(name, TextFile.bytes(file, 256)))
                            : product == Product.CALIBRATION && isNewer(file, folder.resolve(SiteFolder.LIST)))) {
                throw new InputException(
                        FileNames.resolve(shown, name),
                        "has been changed since Prolifera wrote it; move it away or delete it, or give --out another folder");
            }
        }
    }

    private static boolean isNewer(Path file, Path other) throws IOException {
        return Files.getLastModifiedTime(file).toMillis()
                > Files.getLastModifiedTime(other).toMillis() + 1000;
    }

    static boolean isEditable(String name) {
        return EDITABLE.matcher(name).matches();
    }

    /** A line of the list of digests. Git may change the line ends, which is no edit. */
    static String digest(String name, byte[] bytes) {
        return Digest.of(new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n")) + " " + name;
    }

    private static InputException ofAnother(Path path, Product other, String noun) {
        return new InputException(
                path,
                "holds the output of 'prolifera " + other.command()
                        + "', which would be lost; delete it, or give --out another " + noun);
    }
}
