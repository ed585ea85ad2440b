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
import org.prolifera.verify.calibration.CalibrationChecks;

/**
 * The scenarios of a calibration with its estimates in them, as a catalogue that needs no other file. Each keeps its name
 * and its formulas, and gets a table of the observations that it had, and a record of the fit's uncertainty.
 */
public final class CalibratedFiles {
    private static final String HEADER = "# A scenario with the estimates of a calibration by Prolifera.\n";

    private CalibratedFiles() {}

    /** Each file's text, by its path from the catalogue. */
    public static Map<String, String> of(CalibrationFile file, CalibrationResult result) {
        Map<String, String> files = new LinkedHashMap<>();
        for (ScenarioFile scenario : file.scenarios()) {
            String data = "data/" + scenario.fileId();
            String up = "../".repeat(scenario.fileId().split("/", -1).length);
            TidyTable table = new TidyTable(scenario);
            Map<Map<String, String>, Map<String, Double>> groups = new LinkedHashMap<>();
            YamlTree tree =
                    withEstimates(scenario, result, groups).with("observations", table.keys(up + data + ".csv"));
            Map<String, String> tables = new LinkedHashMap<>(Map.of(data + ".csv", table.text()));
            for (String drug :
                    scenario.arms().get(0).written().outline().drugs().keySet()) {
                if (scenario.hasDoseTable(drug)) {
                    String doses = data + ".doses-of-" + drug + ".csv";
                    tables.put(doses, table.doses(drug));
                    tree = tree.with(WrittenScenario.DRUGS + drug + ".doses", table.doseKeys(up + doses));
                }
            }
            List<?> settings =
                    groups.entrySet().stream().map(CalibratedFiles::group).toList();
            tree = settings.isEmpty() ? tree : tree.with("groups", settings);
            String text = tree.with(Calibrated.KEY, up + data + ".fit.json").text();
            files.put("scenarios/" + scenario.fileId() + ".yaml", HEADER + text);
            files.putAll(tables);
            files.put(data + ".fit.json", calibrated(file, result, scenario).text());
        }
        return files;
    }

    private static Map<String, ?> group(Map.Entry<Map<String, String>, Map<String, Double>> group) {
        return new TreeMap<>(Map.of("where", group.getKey(), "set", group.getValue())).descendingMap();
    }

    /** Numbers that hold only for some arms go into the groups, by the values of those arms' columns. */
    private static YamlTree withEstimates(
            ScenarioFile scenario, CalibrationResult result, Map<Map<String, String>, Map<String, Double>> groups) {
        Set<String> paths = scenario.arms().get(0).written().formulas().keySet();
        List<Estimate> own = result.estimates().stream()
                .filter(estimate -> paths.contains(estimate.unknown().key())
                        && estimate.scenario().orElse(scenario.fileId()).equals(scenario.fileId()))
                .toList();
        Set<String> estimated =
                own.stream().map(estimate -> estimate.unknown().key()).collect(Collectors.toSet());
        YamlTree tree = ScenarioFile.freed(scenario.withTablesWrittenOut(scenario.tree()), estimated)
                .without("groups");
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
            Map<String, String> group = estimate.group();
            String path = estimate.unknown().key();
            if (group.isEmpty()) {
                tree = tree.with(path, estimate.value());
            } else if (scenario.arms().stream()
                    .anyMatch(arm -> arm.values().entrySet().containsAll(group.entrySet()))) {
                groups.computeIfAbsent(group, any -> new LinkedHashMap<>()).put(path, estimate.value());
            }
        }
        return tree;
    }

    private static Calibrated calibrated(CalibrationFile file, CalibrationResult result, ScenarioFile scenario) {
        Map<String, List<Double>> ranges = new TreeMap<>();
        for (Curve fit : result.fits()) {
            WrittenScenario written = file.scenario(fit.experiment()).written();
            Set<String> following = written.dependingOn(fit.uncertainty().best().keySet());
            written.numbers().forEach((path, value) -> {
                boolean isNumber =
                        written.formulas().getOrDefault(path, Formula.of(0)).isNumber();
                boolean isCondition = isNumber && !following.contains(path) && !FirstMeasurements.PATHS.contains(path);
                if (Stream.of(WrittenScenario.PARAMETERS, "treatments.", WrittenScenario.DRUGS)
                        .anyMatch(path::startsWith)) {
                    // What follows from other numbers has no range of its own to leave.
                    ranges.merge(
                            path,
                            isCondition ? List.of(value, value) : List.of(-Double.MAX_VALUE, Double.MAX_VALUE),
                            (a, b) -> List.of(Math.min(a.get(0), b.get(0)), Math.max(a.get(1), b.get(1))));
                }
            });
        }
        double lastTime = result.fits().stream()
                .flatMap(fit -> fit.experiment().observations().points().stream())
                .mapToDouble(Observations.Point::time)
                .max()
                .orElseThrow();
        List<Calibrated.OfArm> arms = CalibrationChecks.curves(result)
                .filter(curve -> curve.experiment().id().equals(scenario.fileId()))
                .map(curve -> new Calibrated.OfArm(curve.experiment().arm(), curve.uncertainty()))
                .distinct()
                .toList();
        List<String> doubts = CalibrationAnswer.doubtsOfBands(result);
        return new Calibrated(Calibrated.FORMAT_VERSION, lastTime, ranges, doubts, arms);
    }
}
