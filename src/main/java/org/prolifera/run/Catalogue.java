package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.TextFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.resources.Bundle;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Reference;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Tolerance;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * All that a catalogue's folder holds, read and found sound before anything runs.
 *
 * @param scenarios those that the selection matches
 * @param baselines those that the selection matches, with or without a scenario
 * @param isStudied whether the studies run too: the catalogue has its own claims, and nothing is left out
 */
public record Catalogue(
        Path folder,
        List<ScenarioFile> scenarios,
        Map<String, Baseline> baselines,
        Map<String, Reference> references,
        List<Claim> claims,
        boolean isStudied) {

    private static final Pattern SOURCE = Pattern.compile("(?im)^#\\s*source:\\s*(\\S.*(?:\\n#.*)*)");
    private static final int MOST_ERRORS_SHOWN = 10;

    /** The catalogue inside the jar. */
    public static Path bundled() {
        return Bundle.folder("verification");
    }

    /** Reads the scenarios whose ids match a glob, or all of them if it is null. */
    public static Catalogue read(Path folder, @Nullable String only, Consumer<String> notices) {
        if (!Files.isDirectory(folder.resolve("scenarios"))) {
            throw new InputException(
                    folder,
                    Files.exists(folder)
                            ? "is no catalogue; name the folder that holds scenarios/, and choose among them with --only"
                            : "no such folder; start a catalogue with 'prolifera init'");
        }
        Predicate<String> wanted = only == null ? id -> true : Glob.of(only);
        Map<String, Path> all = files(folder.resolve("scenarios"), "yaml|yml", id -> true);
        List<Path> chosen = all.keySet().stream().filter(wanted).map(all::get).toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    folder,
                    all.isEmpty() || only == null
                            ? "has no .yaml file in scenarios/"
                            : "no scenario matches '" + only + "'; " + Spelling.advice(only, all.keySet()));
        }
        List<ScenarioFile> scenarios = readAll(chosen, ScenarioFile::read);
        boolean hasClaims = Files.isDirectory(folder.resolve("claims"));
        List<Claim> claims = readAll(
                files((hasClaims ? folder : bundled()).resolve("claims"), "md", id -> true)
                        .values(),
                Claim::read);
        return new Catalogue(
                folder,
                scenarios,
                readById(files(folder.resolve("baselines"), "yaml", wanted), BaselineFile::read),
                readById(files(folder.resolve("references"), "csv", wanted), file -> reference(file, notices)),
                claims,
                hasClaims && only == null);
    }

    /** The ids of baselines that have no scenario. */
    public List<String> orphans() {
        Set<String> ids = scenarios.stream().map(ScenarioFile::id).collect(Collectors.toSet());
        return baselines.keySet().stream().filter(id -> !ids.contains(id)).toList();
    }

    Path baselineFile(String id) {
        return FileNames.resolve(folder.resolve("baselines"), id + ".yaml");
    }

    ScenarioUnderTest tested(ScenarioFile file, CodeUnderTest code) {
        return new ScenarioUnderTest(file, code, Optional.ofNullable(references.get(file.id())));
    }

    Regression compare(ScenarioFile file, ScenarioUnderTest tested, boolean strict) {
        Tolerance tolerance = Tolerance.of(file.absoluteTolerance(), file.relativeTolerance());
        return Regression.of(tested, Optional.ofNullable(baselines.get(file.id())), tolerance, strict);
    }

    private static Reference reference(Path file, Consumer<String> notices) {
        Matcher source = SOURCE.matcher(TextFile.read(file, 32));
        if (!source.find()) {
            throw new InputException(
                    file, 1, "a reference must say where it came from, in a line that starts with '# Source:'");
        }
        TrajectoryFile table = TrajectoryFile.read(file, notices);
        if (table.skippedRows() > 0) {
            throw new InputException(file, "a reference must have a number in every cell");
        }
        return new Reference(source.group(1).replaceAll("\\n#\\s*", " "), table.trajectory());
    }

    /** By id, in order. Hidden files, such as editors' and operating systems' leavings, are passed over. */
    private static Map<String, Path> files(Path folder, String endings, Predicate<String> wanted) {
        Map<String, Path> files = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path file : listed.sorted().toList()) {
                String id = FileNames.withoutEnding(file);
                if (FileNames.of(file).matches("(?is)[^.].*\\.(" + endings + ")") && wanted.test(id)) {
                    Path twin = files.put(id, file);
                    if (twin != null) {
                        throw new InputException(file, "has the same id as " + FileNames.of(twin) + "; rename one");
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException(folder, "cannot be listed");
        }
        return files;
    }

    private static <T> Map<String, T> readById(Map<String, Path> files, Function<Path, T> reader) {
        Iterator<T> values = readAll(files.values(), reader).iterator();
        Map<String, T> byId = new TreeMap<>();
        files.keySet().forEach(id -> byId.put(id, values.next()));
        return byId;
    }

    /** Names every bad file at once, so that a user need not find them one run at a time. */
    private static <T> List<T> readAll(Collection<Path> files, Function<Path, T> reader) {
        List<T> values = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Path file : files) {
            try {
                values.add(reader.apply(file));
            } catch (InputException e) {
                errors.add(String.valueOf(e.getMessage()));
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream().limit(MOST_ERRORS_SHOWN).collect(Collectors.joining("\n"))
                    + (errors.size() > MOST_ERRORS_SHOWN
                            ? "\nand " + (errors.size() - MOST_ERRORS_SHOWN) + " more"
                            : ""));
        }
        return List.copyOf(values);
    }
}
