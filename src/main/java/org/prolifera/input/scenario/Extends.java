package org.prolifera.input.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.prolifera.input.FileNames;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.Inheritance;
import org.prolifera.model.Rate;
import org.prolifera.parameter.Key;

/** Reads a scenario's keys together with those of the files that it extends. */
final class Extends {
    static final String KEY = "extends";
    private static final int MOST_FILES = 20;
    private static final Inheritance RULES = new Inheritance(
            List.of("kernel", "history", TreatmentReader.KEY, DrugReader.KEY),
            List.of(Rate.GROWTH.key(), Key.DOUBLING_TIME.name()));

    private Extends() {}

    /** Adds each file that is extended to a list, which starts with the file's own path. */
    static Fields resolve(Fields own, List<Path> chain) {
        if (!own.has(KEY)) {
            return own;
        }
        Path parent = own.file(KEY);
        boolean isCircle = chain.stream().anyMatch(earlier -> isSame(earlier, parent));
        chain.add(parent);
        if (isCircle) {
            throw own.error(
                    KEY,
                    "goes round in a circle: "
                            + chain.stream().map(FileNames::of).collect(Collectors.joining(" → ")));
        }
        if (chain.size() > MOST_FILES) {
            throw own.error(KEY, "is past the limit of " + MOST_FILES + " files in a row");
        }
        return own.extending(resolve(Fields.read(parent), chain), RULES);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notOnDisk) {
            return false;
        }
    }
}
