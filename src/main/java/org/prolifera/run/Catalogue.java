package org.prolifera.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.TableUse;
import org.prolifera.input.TextFile;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.resources.Bundle;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.run.outside.CaseJson;
import org.prolifera.text.Digest;
import org.prolifera.text.Glob;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Tolerance;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.grade.Probe;

/**
 * All that a catalogue's folder holds, read and found sound before anything runs.
 *
 * @param scenarios those that the selection matches, with each arm of a study by itself
 * @param baselines those that the selection matches, with or without a scenario
 * @param baselineFolder empty for a solver from outside that was given none
 * @param hasClaims whether it has claims of its own, which turns on the studies
 * @param only the selection, or null if none was made
 * @param notAsked the ids of the scenarios that were left out, since a solver from outside cannot read their cases
 */
public record Catalogue(
        Path folder,
        List<ScenarioFile> scenarios,
        Optional<Path> baselineFolder,
        Map<String, Baseline> baselines,
        Map<String, Path> baselineFiles,
        Map<String, Reference> references,
        Calibrations calibrations,
        Claims claims,
        List<Path> filesRead,
        boolean hasClaims,
        @Nullable String only,
        List<String> notAsked) {

    /** The catalogue inside the jar. */
    public static Path bundled() {
        return Bundle.folder("verification");
    }

    /** Reads the scenarios whose ids match a glob, or all of them if it is null. */
    public static Catalogue read(Path folder, @Nullable String only, Optional<Path> baselineFolder, Notices notices) {
        if (!Files.isDirectory(folder.resolve("scenarios"))) {
            throw new InputException(
                    folder,
                    Files.exists(folder)
                            ? "is no catalogue; name the folder that holds scenarios/, and choose among them with --only"
                            : "no such folder; start a catalogue with 'prolifera init'");
        }
        Predicate<String> selection = selection(only);
        Map<String, Path> all = CatalogueFiles.byId(folder.resolve("scenarios"), "yaml|yml", id -> true);
        Map<String, Path> chosen = new TreeMap<>(all);
        Map<String, Path> calibrationFiles = Calibrations.find(folder);
        // A calibration that is chosen brings its scenarios with it.
        Set<String> brought = calibrationFiles.entrySet().stream()
                .filter(entry -> selection.test(CalibrationFile.name(entry.getKey())))
                .flatMap(entry -> CalibrationFile.scenarioIds(entry.getValue()).stream())
                .collect(Collectors.toSet());
        Predicate<String> wantedFile = selection.or(brought::contains);
        Predicate<String> wanted = withArms(wantedFile);
        chosen.keySet().removeIf(id -> !wantedFile.test(id) && !(only != null && only.startsWith(id + "@")));
        if (chosen.isEmpty()) {
            throw new InputException(
                    folder,
                    all.isEmpty() || only == null
                            ? "has no .yaml file in scenarios/"
                            : "no scenario matches '" + only + "'; " + Spelling.advice(only, all.keySet()));
        }
        Map<String, ScenarioFile> byId = CatalogueFiles.read(chosen, ScenarioFile::read);
        List<ScenarioFile> scenarios = byId.values().stream()
                .flatMap(file -> file.split().stream())
                .filter(arm -> wanted.test(arm.id()))
                .toList();
        if (scenarios.isEmpty()) {
            throw new InputException(
                    folder,
                    "no arm matches '" + only + "'; one is "
                            + byId.values().iterator().next().split().get(0).id());
        }
        Calibrations calibrations = Calibrations.read(calibrationFiles, selection, all.keySet(), byId, baselineFolder);

        Map<String, Path> baselines = baselineFolder
                .map(named -> CatalogueFiles.byId(named, "yaml", wanted))
                .orElse(Map.of());
        Map<String, Path> referenceFiles = CatalogueFiles.byId(folder.resolve("references"), "csv", wanted);
        Notices.Kept ofReferences = new Notices.Kept();
        Map<String, Reference> references =
                CatalogueFiles.read(referenceFiles, (file, id) -> Reference.read(file, ofReferences));
        notices.usedOnce(Stream.concat(
                scenarios.stream().flatMap(file -> file.tables().stream()),
                TableUse.merged(ofReferences.tables()).stream()));
        ofReferences.warnings().forEach(notices::warn);
        List<Path> filesRead = new ArrayList<>();
        byId.values().forEach(file -> filesRead.addAll(file.filesRead()));
        Stream.of(baselines, referenceFiles, calibrationFiles, calibrations.baselineFiles())
                .forEach(files -> filesRead.addAll(files.values()));
        return new Catalogue(
                folder,
                scenarios,
                baselineFolder,
                CatalogueFiles.read(baselines, (file, id) -> BaselineFile.read(file)),
                baselines,
                references,
                calibrations,
                Claims.read(folder),
                List.copyOf(filesRead),
                Files.isDirectory(folder.resolve("claims")),
                only,
                List.of());
    }

    /** For a solver from outside that takes rates as constant. */
    public Catalogue withoutVarying() {
        List<ScenarioFile> constant = scenarios.stream()
                .filter(file -> !file.scenario().model().varies())
                .toList();
        if (constant.isEmpty()) {
            throw new InputException(
                    folder,
                    "has rates that vary in every scenario that was chosen, so no case is asked; give --case-format 2 if your solver reads those");
        }
        List<String> varying = scenarios.stream()
                .filter(file -> file.scenario().model().varies())
                .map(ScenarioFile::id)
                .toList();
        return new Catalogue(
                folder,
                constant,
                baselineFolder,
                baselines,
                baselineFiles,
                references,
                calibrations,
                claims,
                filesRead,
                hasClaims,
                only,
                varying);
    }

    /** The small cases that a solver from outside gets beside the scenarios, unless a selection was made. */
    public List<Probe> probes() {
        List<Probe> probes = only == null ? Probe.all() : List.of();
        for (ScenarioFile file : scenarios) {
            if (probes.stream().anyMatch(probe -> probe.file().id().equals(file.id()))) {
                throw new InputException(file.path(), "has the id of one of Prolifera's probes; rename it");
            }
        }
        return probes;
    }

    /** All that a solver from outside is asked: the scenarios, and then the probes. */
    public Stream<ScenarioFile> cases() {
        return Stream.concat(scenarios.stream(), probes().stream().map(Probe::file));
    }

    /** The cases in a folder that were written for a scenario or an arm of the selection that is no longer there, by id. */
    public Map<String, Path> strayCases(Path written) {
        Map<String, Path> strays = CatalogueFiles.byId(written, "json", withArms(selection(only)));
        cases().forEach(file -> strays.remove(file.id()));
        // A case under another name is a copy that someone made.
        strays.entrySet().removeIf(file -> !CaseJson.idIn(file.getValue()).equals(Optional.of(file.getKey())));
        return strays;
    }

    private static Predicate<String> selection(@Nullable String only) {
        return only == null ? id -> true : Glob.of(Normalizer.normalize(only, Normalizer.Form.NFC));
    }

    /** An arm's id is that of its file, an @, and its values. */
    private static Predicate<String> withArms(Predicate<String> files) {
        return files.or(id -> id.contains("@") && files.test(id.substring(0, id.lastIndexOf('@'))));
    }

    /** The ids of baselines that have no scenario. */
    public List<String> orphans() {
        Set<String> ids = scenarios.stream().map(ScenarioFile::id).collect(Collectors.toSet());
        return Stream.concat(
                        baselines.keySet().stream().filter(id -> !ids.contains(id) && !notAsked.contains(id)),
                        calibrations.orphans().stream())
                .toList();
    }

    /** The file that is there, since macOS spells accents in another way than an id does. */
    Path baselineFile(String id) {
        return baselineFiles.getOrDefault(id, FileNames.resolve(baselineFolder.orElseThrow(), id + ".yaml"));
    }

    Path baselineFile(CalibrationFile file) {
        Path usual = FileNames.resolve(baselineFolder.orElseThrow(), CalibrationFile.name(file.id()) + ".json");
        return calibrations.baselineFiles().getOrDefault(file.id(), usual);
    }

    /** The baseline of a scenario or a calibration, as a report records it. */
    FinishedReport.UsedBaseline used(Regression regression) {
        String name = regression.verdict().about();
        Optional<String> calibration = calibrations.baselines().keySet().stream()
                .filter(id -> CalibrationFile.name(id).equals(name))
                .findFirst();
        Optional<String> digest = calibration
                .map(calibrations.baselineFiles()::get)
                .or(() -> Optional.ofNullable(baselineFiles.get(name)))
                .map(file -> Digest.of(TextFile.read(file, 32)));
        Optional<String> reason = calibration
                .map(calibrations.baselines()::get)
                .map(CalibrationBaseline::reason)
                .or(() -> Optional.ofNullable(baselines.get(name)).map(Baseline::reason));
        return new FinishedReport.UsedBaseline(regression.outcome(), digest, reason.orElse(""));
    }

    Candidate.Checked check(ScenarioFile file, Candidate candidate) {
        Candidate.Checked checked = candidate.check(file, Optional.ofNullable(references.get(file.id())));
        List<Verdict> verdicts = checked.verdicts().stream()
                .map(verdict -> calibrations.deferred(file, verdict))
                .toList();
        return new Candidate.Checked(
                checked.tested(), verdicts, checked.warnings(), checked.examination(), checked.convergence());
    }

    /** Starts the calibrations. A solver from outside gets none, since each takes thousands of solves. */
    Supplier<List<CalibrationRun>> calibrate(Candidate candidate, boolean strict, Workers workers) {
        if (!(candidate instanceof Candidate.Own own)) {
            return List::of;
        }
        Map<String, CalibrationBaseline> stored = calibrations.baselines();
        return workers.startAll(
                calibrations.files(),
                file -> CalibrationRun.of(file, Optional.ofNullable(stored.get(file.id())), own.code(), strict));
    }

    Regression compare(Candidate.Checked checked, boolean strict) {
        ScenarioFile file = checked.tested().file();
        Optional<Baseline> baseline = Optional.ofNullable(baselines.get(file.id()));
        Tolerance tolerance = Tolerance.of(file.absoluteTolerance(), file.relativeTolerance());
        return checked.isDeclined()
                ? Regression.declined(file.id(), baseline.isPresent(), strict)
                : Regression.of(checked.tested(), baseline, tolerance, strict);
    }
}
