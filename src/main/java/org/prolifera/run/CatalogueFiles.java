package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;

/** Finds and reads the files of one of a catalogue's folders. */
final class CatalogueFiles {
    private static final int MOST_ERRORS_SHOWN = 10;

    private CatalogueFiles() {}

    /**
     * By id, in order. An id is a file's path below the folder, without its ending. Hidden files and folders, such as
     * editors' and operating systems' leavings, are passed over.
     */
    static Map<String, Path> byId(Path folder, String endings, Predicate<String> wanted) {
        Map<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            collect(folder, "", Pattern.compile("(?is).*\\.(" + endings + ")"), new HashSet<>(), files);
        }
        files.keySet().removeIf(wanted.negate());
        return files;
    }

    private static void collect(Path folder, String prefix, Pattern name, Set<Path> above, Map<String, Path> files) {
        try (Stream<Path> listed = Files.list(folder)) {
            Path real = folder.toRealPath();
            if (!above.add(real)) {
                throw new InputException(folder, "is a link to a folder that holds it");
            }
            for (Path file : listed.sorted().toList()) {
                if (FileNames.of(file).startsWith(".") || FileNames.of(file).equals("__MACOSX")) {
                    continue;
                }
                if (Files.isDirectory(file)) {
                    collect(file, prefix + FileNames.of(file) + "/", name, above, files);
                } else if (name.matcher(FileNames.of(file)).matches()) {
                    Path twin = files.put(prefix + FileNames.withoutEnding(file), file);
                    if (twin != null) {
                        throw new InputException(file, "has the same id as " + FileNames.of(twin) + "; rename one");
                    }
                }
            }
            above.remove(real);
        } catch (IOException e) {
            throw new InputException(folder, "cannot be listed");
        }
    }

    /** Names every bad file at once, so that a user need not find them one run at a time. */
    static <T> Map<String, T> read(Map<String, Path> files, BiFunction<Path, String, T> reader) {
        Map<String, T> values = new TreeMap<>();
        List<String> errors = new ArrayList<>();
        files.forEach((id, file) -> {
            try {
                values.put(id, reader.apply(file, id));
            } catch (InputException e) {
                errors.add(String.valueOf(e.getMessage()));
            }
        });
        if (!errors.isEmpty()) {
            String shown = errors.stream().limit(MOST_ERRORS_SHOWN).collect(Collectors.joining("\n"));
            int more = errors.size() - MOST_ERRORS_SHOWN;
            throw new InputException(more > 0 ? shown + "\nand " + more + " more" : shown);
        }
        return values;
    }
}
