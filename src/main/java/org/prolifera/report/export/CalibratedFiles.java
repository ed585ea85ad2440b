package org.prolifera.report.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.Arm;
import org.prolifera.input.scenario.Calibrated;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.Formula;
import org.prolifera.model.Observations;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.report.text.CalibrationAnswer;

/**
 * The scenarios of a calibration with its estimates in them, as a catalogue that needs no other file. Each keeps its name
 * and its formulas, and gets a table of the observations that it had, and a record of the fit's uncertainty.
 */
public final class CalibratedFiles {
    private final CalibrationFile file;
    private final CalibrationResult result;
    private final ScenarioFile scenario;

    private CalibratedFiles(CalibrationFile file, CalibrationResult result, ScenarioFile scenario) {
        this.file = file;
        this.result = result;
        this.scenario = scenario;
    }

    /** Each file's text, by its path from the catalogue. */
    public static Map<String, String> of(CalibrationFile file, CalibrationResult result) {
        Map<String, String> files = new LinkedHashMap<>();
        for (ScenarioFile scenario : file.scenarios()) {
            CalibratedFiles own = new CalibratedFiles(file, result, scenario);
            files.put("scenarios/" + scenario.fileId() + ".yaml", own.scenario());
            files.put(own.table(), new TidyTable(scenario).text());
            scenario.arms().get(0).written().outline().drugs().keySet().stream()
                    .filter(scenario::hasDoseTable)
                    .forEach(drug -> files.put(own.doseTable(drug), new TidyTable(scenario).doses(drug)));
            files.put(own.record(), own.calibrated().text());
        }
        return files;
    }

    private String table() {
        return "data/" + scenario.fileId() + ".csv";
    }

    private String doseTable(String drug) {
        return "data/" + scenario.fileId() + ".doses-of-" + drug + ".csv";
    }

    private String record() {
        return "data/" + scenario.fileId() + ".fit.json";
    }

    private String scenario() {
        String up = "../".repeat(scenario.fileId().split("/", -1).length);
        Set<String> paths = scenario.arms().get(0).written().formulas().keySet();
        List<Estimate> own = result.estimates().stream()
                .filter(estimate -> paths.contains(estimate.unknown().key())
                        && estimate.scenario().orElse(scenario.fileId()).equals(scenario.fileId()))
                .toList();
        Set<String> estimated =
                own.stream().map(estimate -> estimate.unknown().key()).collect(Collectors.toSet());
        YamlTree tree = ScenarioFile.freed(scenario.withTablesWrittenOut(scenario.tree()), estimated)
                .without("groups");
        Map<Map<String, String>, Map<String, Double>> groups = new LinkedHashMap<>();
        for (Arm arm : scenario.arms()) {
            arm.settings().forEach((path, value) -> {
                if (!estimated.contains(path)
                        && !arm.setByColumns().contains(path)
                        && !FirstMeasurements.PATHS.contains(path)) {
                    groups.computeIfAbsent(arm.values(), any -> new LinkedHashMap<>())
                            .put(path, value);
                }
            });
        }
        for (Estimate estimate : own) {
            if (estimate.group().isEmpty()) {
                tree = tree.with(estimate.unknown().key(), estimate.value());
            } else if (scenario.arms().stream()
                    .anyMatch(arm ->
                            arm.values().entrySet().containsAll(estimate.group().entrySet()))) {
                groups.computeIfAbsent(estimate.group(), any -> new LinkedHashMap<>())
                        .put(estimate.unknown().key(), estimate.value());
            }
        }
        tree = tree.with("observations", new TidyTable(scenario).keys(up + table()));
        for (String drug : scenario.arms().get(0).written().outline().drugs().keySet()) {
            if (scenario.hasDoseTable(drug)) {
                tree = tree.with(
                        WrittenScenario.DRUGS + drug + ".doses",
                        new TidyTable(scenario).doseKeys(up + doseTable(drug)));
            }
        }
        if (!groups.isEmpty()) {
            tree = tree.with(
                    "groups",
                    groups.entrySet().stream()
                            .map(group -> new TreeMap<>(Map.of("where", group.getKey(), "set", group.getValue()))
                                    .descendingMap())
                            .toList());
        }
        return "# A scenario with the estimates of a calibration by Prolifera.\n"
                + tree.with(Calibrated.KEY, up + record()).text();
    }

    private Calibrated calibrated() {
        Map<String, List<Double>> ranges = new TreeMap<>();
        for (Curve fit : result.fits()) {
            WrittenScenario written = file.scenario(fit.experiment()).written();
            Set<String> estimated = fit.uncertainty().best().keySet();
            Set<String> following = written.dependingOn(estimated);
            written.numbers().forEach((path, value) -> {
                boolean isCondition =
                        written.formulas().getOrDefault(path, Formula.of(0)).isNumber()
                                && !following.contains(path)
                                && !FirstMeasurements.PATHS.contains(path);
                if (path.startsWith(WrittenScenario.PARAMETERS)
                        || path.startsWith("treatments.")
                        || path.startsWith(WrittenScenario.DRUGS)) {
                    // What follows from other numbers has no range of its own to leave.
                    ranges.merge(
                            path,
                            isCondition ? List.of(value, value) : List.of(-Double.MAX_VALUE, Double.MAX_VALUE),
                            (a, b) -> List.of(Math.min(a.get(0), b.get(0)), Math.max(a.get(1), b.get(1))));
                }
            });
        }
        return new Calibrated(
                Calibrated.FORMAT_VERSION,
                result.fits().stream()
                        .flatMap(fit -> fit.experiment().observations().points().stream())
                        .mapToDouble(Observations.Point::time)
                        .max()
                        .orElseThrow(),
                ranges,
                CalibrationAnswer.doubtsOfBands(result),
                Stream.concat(result.fits().stream(), result.predictions().stream())
                        .filter(curve -> curve.experiment().id().equals(scenario.fileId()))
                        .map(curve -> new Calibrated.OfArm(curve.experiment().arm(), curve.uncertainty()))
                        .distinct()
                        .toList());
    }
}
