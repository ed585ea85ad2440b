package org.prolifera.input.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Observations.Point;
import org.prolifera.model.ParameterException;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.Key;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/**
 * All that a calibration file says.
 *
 * @param scenarios the files of the fitted scenarios, and then of the predicted, each with all its arms
 */
public record CalibrationFile(
        String id,
        Path path,
        String title,
        String description,
        Calibration calibration,
        List<ScenarioFile> scenarios,
        List<Variants.Variant> variants) {
    private static final Pattern RANGE = Pattern.compile("(.*?)\\s*=\\s*([^=:]*?)\\s*:\\s*([^=:]*?)");
    private static final String OFFSET = "noiseOffset";

    private static final List<String> KEYS =
            List.of("title", "description", "fit", "predict", "noise", OFFSET, "starts", "estimate", Variants.KEY);

    /** What a report, a selection and a baseline call it. */
    public static String name(String id) {
        return "calibrations/" + id;
    }

    /** The ids of the scenarios that a file names, without reading them. */
    public static List<String> scenarioIds(Path path) {
        return HeldOut.scenarioIds(Fields.read(path));
    }

    /** Whether a file is meant as a scenario, even a faulty one, and so not as a calibration. */
    public static boolean isScenario(Path path) {
        Fields fields = Fields.read(path);
        return Stream.of("estimate", "fit", "predict").noneMatch(fields::has);
    }

    /** Takes the ids of the catalogue's scenarios, and the means to read one. */
    public static CalibrationFile read(Path path, String id, Set<String> ids, Function<String, ScenarioFile> reader) {
        Fields fields = Fields.read(path).allow(KEYS);
        HeldOut data = new HeldOut(fields, ids, reader);
        List<ScenarioFile> files = List.copyOf(data.files.values());
        Fields estimate = fields.nested("estimate");
        Noise noise = fields.constant("noise", Noise.values()).orElse(Noise.NORMAL);
        double starts = fields.number("starts", Calibration.USUAL_STARTS);
        fields.require(starts % 1 == 0, "starts", "must be a whole number");
        Calibration calibration;
        try {
            List<Unknown> unknowns = estimate.keys().stream()
                    .map(key -> unknown(estimate, key, files))
                    .toList();
            double offset = fields.number(OFFSET, 0);
            requireLogarithms(files, data.fitted, noise, offset);
            calibration = new Calibration(data.fitted, data.predicted, unknowns, noise, (int) starts, offset);
        } catch (ParameterException e) {
            throw (KEYS.contains(e.key()) ? fields : estimate).error(e.key(), e.reason());
        }
        boolean isOfOne = files.size() == 1;
        String title = fields.text("title", isOfOne ? files.get(0).title() : id).replaceAll("\\s+", " ");
        String description = fields.text("description", isOfOne ? files.get(0).description() : "");
        List<Variants.Variant> variants = Variants.read(fields, calibration, files);
        return new CalibrationFile(id, path, title, description, calibration, files, variants);
    }

    private static Unknown unknown(Fields estimate, String key, List<ScenarioFile> files) {
        Fields range = estimate.nested(key).allow("from", "to", "perScenario", "per");
        List<String> columns = files.stream()
                .flatMap(file -> file.anyArm().values().keySet().stream())
                .toList();
        return new Unknown(
                path(key, files, cause -> estimate.error(key, cause)),
                range.number("from"),
                range.number("to"),
                range.flag("perScenario", false),
                range.texts("per").stream()
                        .map(column -> Spelling.match(column, columns).orElse(column))
                        .distinct()
                        .toList());
    }

    /** The short form: one scenario, and ranges written {@code KEY=FROM:TO}. */
    public static CalibrationFile of(ScenarioFile file, List<String> ranges, Noise noise, double offset) {
        List<Experiment> arms = file.arms().stream()
                .map(arm -> arm.experiment(arm.observations()
                        .orElseThrow(() -> new InputException(file.path(), "has no observations to fit"))))
                .toList();
        try {
            List<Unknown> unknowns =
                    ranges.stream().map(range -> unknown(range, file)).toList();
            requireLogarithms(List.of(file), arms, noise, offset);
            Calibration calibration =
                    new Calibration(arms, List.of(), unknowns, noise, Calibration.USUAL_STARTS, offset);
            return new CalibrationFile(
                    file.fileId(), file.path(), file.title(), "", calibration, List.of(file), List.of());
        } catch (ParameterException e) {
            String option = (KEYS.contains(e.key()) ? "--" : "--estimate ") + e.getMessage();
            String cause = option.replace(OFFSET, "noise-offset").replace("a noise-offset", "--noise-offset");
            throw new InputException(file.path(), e.key().equals("fit") ? e.reason() : cause);
        }
    }

    /** The library refuses a count that has no logarithm too, but cannot say where it stands. */
    private static void requireLogarithms(
            List<ScenarioFile> files, List<Experiment> fitted, Noise noise, double offset) {
        Set<Point> refused = Collections.newSetFromMap(new IdentityHashMap<>());
        fitted.stream()
                .flatMap(one -> one.observations().points().stream())
                .filter(point -> noise == Noise.LOGNORMAL && offset >= 0 && point.value() + offset <= 0)
                .forEach(refused::add);
        for (Measurements table :
                files.stream().flatMap(file -> file.measurements().stream()).toList()) {
            List<String> lines = table.rows().values().stream()
                    .flatMap(List::stream)
                    .filter(reading -> refused.contains(reading.point()))
                    .map(reading -> reading.cells().get(0).line())
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .toList();
            if (!lines.isEmpty()) {
                double least = refused.stream().mapToDouble(Point::value).min().orElseThrow();
                String size = least < 0
                        ? " above " + Numbers.exact(-least)
                        : ", such as the smallest count that could be seen";
                throw new ParameterException(
                        "noise",
                        "is lognormal, which takes logarithms, but " + FileNames.shown(table.file()) + " has counts of "
                                + Numbers.exact(0 - offset) + " or less on line" + (lines.size() == 1 ? " " : "s ")
                                + Words.some(lines) + "; give a " + OFFSET + size + ", or use normal noise");
            }
        }
    }

    /** The units of an experiment's numbers. */
    public Units units(Experiment experiment) {
        return file(experiment).units();
    }

    /** An estimate's unit in the first scenario that knows one. */
    public String unit(Unknown unknown) {
        return scenarios.stream()
                .map(file -> file.units().at(unknown.key()))
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
    }

    private ScenarioFile file(Experiment experiment) {
        return scenarios.stream()
                .filter(one -> one.fileId().equals(experiment.id()))
                .findFirst()
                .orElseThrow();
    }

    /** The arm that an experiment was made from, with all its observations. */
    public ScenarioFile scenario(Experiment experiment) {
        return file(experiment).split().stream()
                .filter(arm -> arm.arm().values().equals(experiment.arm()))
                .findFirst()
                .orElseThrow();
    }

    private static Unknown unknown(String text, ScenarioFile file) {
        Matcher parts = RANGE.matcher(text);
        if (text.length() > 1000
                || !parts.matches()
                || Cells.plainNumber(parts.group(2)).isEmpty()
                || Cells.plainNumber(parts.group(3)).isEmpty()) {
            throw new InputException("--estimate must have the form KEY=FROM:TO, with decimal points, but is "
                    + InputException.quote(text));
        }
        String key = parts.group(1);
        return Unknown.shared(
                path(key, List.of(file), cause -> new InputException(file.path(), "--estimate " + key + " " + cause)),
                Cells.plainNumber(parts.group(2)).orElseThrow(),
                Cells.plainNumber(parts.group(3)).orElseThrow());
    }

    private static String path(String key, List<ScenarioFile> files, Function<String, InputException> error) {
        List<String> paths = Variants.paths(files);
        List<String> fromData = new ArrayList<>(FirstMeasurements.PATHS);
        files.forEach(file -> fromData.addAll(file.anyArm().setByColumns()));
        List<String> estimable = paths.stream()
                .filter(path -> !fromData.contains(path) && !Key.at(path).equals(Key.END))
                .toList();
        String unknown = "is a number that no scenario here has; ";
        String path =
                Spelling.match(key, paths).orElseThrow(() -> error.apply(unknown + Spelling.advice(key, estimable)));
        if (fromData.contains(path)) {
            throw error.apply("is taken from the data, so it cannot be estimated");
        }
        return path;
    }
}
