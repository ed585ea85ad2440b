package org.prolifera.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.check.Agreement;

/**
 * The calibrations of a catalogue.
 *
 * @param files those that the selection matches
 * @param baselines those that the selection matches, by id, with or without a calibration
 * @param judgedBy for each scenario that any calibration names, the id of one that does
 */
public record Calibrations(
        List<CalibrationFile> files,
        Map<String, CalibrationBaseline> baselines,
        Map<String, Path> baselineFiles,
        Map<String, String> judgedBy) {
    static final String FOLDER = "calibrations";

    static Map<String, Path> find(Path catalogue) {
        return CatalogueFiles.byId(catalogue.resolve(FOLDER), "yaml|yml", id -> true);
    }

    /** The scenarios must include all that the chosen calibrations name. A name is as {@link CalibrationFile#name} gives it. */
    static Calibrations read(
            Map<String, Path> all,
            Predicate<String> wantedName,
            Set<String> scenarioIds,
            Map<String, ScenarioFile> scenarios,
            Optional<Path> baselineFolder) {
        Predicate<String> wanted = id -> wantedName.test(CalibrationFile.name(id));
        Map<String, String> judgedBy = new TreeMap<>();
        all.forEach((id, file) ->
                CalibrationFile.scenarioIds(file).forEach(scenario -> judgedBy.putIfAbsent(scenario, id)));
        Map<String, Path> chosen = new TreeMap<>(all);
        chosen.keySet().removeIf(wanted.negate());
        Map<String, Path> baselines = baselineFolder
                .map(folder -> CatalogueFiles.byId(folder.resolve(FOLDER), "json", wanted))
                .orElse(Map.of());
        Function<String, ScenarioFile> named = id -> Objects.requireNonNull(scenarios.get(id));
        Map<String, CalibrationFile> files =
                CatalogueFiles.read(chosen, (file, id) -> CalibrationFile.read(file, id, scenarioIds, named));
        Map<String, CalibrationBaseline> stored =
                CatalogueFiles.read(baselines, (file, id) -> CalibrationBaseline.read(file));
        return new Calibrations(List.copyOf(files.values()), stored, baselines, judgedBy);
    }

    /** Reads one by itself, with those scenarios of its catalogue that it names. */
    public static CalibrationFile readOne(Path file) {
        Path folder = file.resolveSibling("");
        // The catalogue is the nearest folder above that has scenarios/.
        for (Path above = file.toAbsolutePath().normalize().getParent(); above != null; above = above.getParent()) {
            if (Files.isDirectory(folder.resolve("scenarios"))) {
                Map<String, Path> scenarios =
                        CatalogueFiles.byId(folder.resolve("scenarios").normalize(), "yaml|yml", id -> true);
                return CalibrationFile.read(
                        file,
                        FileNames.withoutEnding(file),
                        scenarios.keySet(),
                        id -> ScenarioFile.read(Objects.requireNonNull(scenarios.get(id)), id));
            }
            folder = folder.resolve("..");
        }
        throw new InputException(file, "is in no catalogue; put it in a folder calibrations/, beside scenarios/");
    }

    /** The names of baselines that have no calibration. */
    List<String> orphans() {
        return baselines.keySet().stream()
                .filter(id -> files.stream().noneMatch(file -> file.id().equals(id)))
                .map(CalibrationFile::name)
                .toList();
    }

    /** A calibrated scenario's own numbers are only placeholders, so its observations are judged at the estimates. */
    Verdict deferred(ScenarioFile file, Verdict verdict) {
        String calibration = judgedBy.get(file.fileId());
        if (calibration == null || !verdict.claim().equals(Agreement.OBSERVATIONS.claim())) {
            return verdict;
        }
        String reason = "they are judged at the estimates of " + CalibrationFile.name(calibration);
        return new Verdict(verdict.claim(), verdict.scenario(), verdict.check(), Measurement.notApplicable(reason));
    }
}
