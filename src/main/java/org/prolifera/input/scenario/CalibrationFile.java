package org.prolifera.input.scenario;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.ParameterException;
import org.prolifera.parameter.Parameter;

/**
 * All that a calibration file says.
 *
 * @param scenarios the files of the fitted scenarios, and then of the predicted
 */
public record CalibrationFile(
        String id, Path path, String title, String description, Calibration calibration, List<ScenarioFile> scenarios) {
    private static final Pattern RANGE = Pattern.compile("(.*?)\\s*=\\s*([^=:]*?)\\s*:\\s*([^=:]*?)");
    private static final List<String> KEYS =
            List.of("title", "description", "fit", "predict", "noise", "starts", "estimate");

    /** What a report, a selection and a baseline call it. */
    public static String name(String id) {
        return "calibrations/" + id;
    }

    /** The ids of the scenarios that a file names, without reading them. */
    public static List<String> scenarioIds(Path path) {
        Fields fields = Fields.read(path);
        return Stream.concat(fields.texts("fit").stream(), fields.texts("predict").stream())
                .map(id -> Normalizer.normalize(id, Normalizer.Form.NFC))
                .toList();
    }

    /** Whether a file is meant as a scenario, and so not as a calibration. */
    public static boolean isScenario(Path path) {
        Fields fields = Fields.read(path);
        return fields.has("slow") && !fields.has("estimate");
    }

    /** Takes the ids of the catalogue's scenarios, and the means to read one. */
    public static CalibrationFile read(Path path, String id, Set<String> ids, Function<String, ScenarioFile> reader) {
        Fields fields = Fields.read(path).allow(KEYS.toArray(String[]::new));
        List<ScenarioFile> fitted = scenarios(fields, "fit", ids, reader);
        List<ScenarioFile> predicted = scenarios(fields, "predict", ids, reader);
        List<ScenarioFile> all =
                Stream.concat(fitted.stream(), predicted.stream()).toList();
        if (fitted.isEmpty()) {
            throw fields.error("fit", "must list the ids of the scenarios to fit");
        }
        Fields estimate = fields.nested("estimate");
        Noise noise = fields.has("noise")
                ? fields.choice("noise", List.of(Noise.values()), CalibrationFile::word)
                : Noise.NORMAL;
        double starts = fields.number("starts", Calibration.USUAL_STARTS);
        if (starts % 1 != 0) {
            throw fields.error("starts", "must be a whole number");
        }
        try {
            List<Unknown> unknowns = new ArrayList<>();
            for (String key : estimate.keys()) {
                Fields range = estimate.nested(key).allow("from", "to", "perScenario");
                unknowns.add(new Unknown(
                        path(key, all, cause -> estimate.error(key, cause)),
                        range.number("from"),
                        range.number("to"),
                        range.flag("perScenario", false)));
            }
            Calibration calibration =
                    new Calibration(experiments(fitted), experiments(predicted), unknowns, noise, (int) starts);
            return new CalibrationFile(
                    id,
                    path,
                    fields.text("title", id).replaceAll("\\s+", " "),
                    fields.text("description", ""),
                    calibration,
                    all);
        } catch (ParameterException e) {
            throw (KEYS.contains(e.key()) ? fields : estimate).error(e.key(), e.reason());
        }
    }

    /** The short form: one scenario, and ranges written {@code KEY=FROM:TO}. */
    public static CalibrationFile of(ScenarioFile file, List<String> ranges, Noise noise) {
        if (file.observations().isEmpty()) {
            throw new InputException(file.path(), "has no observations to fit");
        }
        try {
            List<Unknown> unknowns =
                    ranges.stream().map(range -> unknown(range, file)).toList();
            return new CalibrationFile(
                    file.id(),
                    file.path(),
                    file.title(),
                    "",
                    new Calibration(experiments(List.of(file)), List.of(), unknowns, noise),
                    List.of(file));
        } catch (ParameterException e) {
            throw new InputException(file.path(), (KEYS.contains(e.key()) ? "--" : "--estimate ") + e.getMessage());
        }
    }

    public static String word(Noise noise) {
        return noise.name().toLowerCase(Locale.ROOT);
    }

    public ScenarioFile scenario(String scenarioId) {
        return scenarios.stream()
                .filter(file -> file.id().equals(scenarioId))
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
        List<String> paths = files.stream()
                .flatMap(file -> Parameter.paths(file.scenario()).stream())
                .distinct()
                .toList();
        return Spelling.match(key, paths)
                .orElseThrow(
                        () -> error.apply("is a number that no scenario here has; " + Spelling.advice(key, paths)));
    }

    private static List<ScenarioFile> scenarios(
            Fields fields, String key, Set<String> ids, Function<String, ScenarioFile> reader) {
        List<ScenarioFile> files = new ArrayList<>();
        for (String written : fields.texts(key)) {
            String id = Normalizer.normalize(written, Normalizer.Form.NFC);
            if (!ids.contains(id)) {
                throw fields.error(
                        key,
                        "names " + InputException.quote(id) + ", which is not in scenarios/; "
                                + Spelling.advice(id, ids));
            }
            files.add(reader.apply(id));
            if (files.get(files.size() - 1).observations().isEmpty()) {
                throw fields.error(key, "names " + id + ", which has no observations");
            }
        }
        return files;
    }

    private static List<Experiment> experiments(List<ScenarioFile> files) {
        return files.stream()
                .map(file -> new Experiment(file.scenario(), file.observations().orElseThrow()))
                .toList();
    }

    /**
     * A scenario's file with other values for the estimates, in their order. It stands alone: its tables are written out,
     * and its observations left behind.
     */
    public String text(String scenarioId, List<Estimate> estimates, List<Double> values) {
        ScenarioFile file = scenario(scenarioId);
        List<String> paths = Parameter.paths(file.scenario());
        YamlTree tree = file.standingAlone();
        for (int i = 0; i < estimates.size(); i++) {
            String key = estimates.get(i).unknown().key();
            if (paths.contains(key)
                    && estimates.get(i).scenario().map(scenarioId::equals).orElse(true)) {
                tree = tree.with(key, values.get(i));
                // An estimated shape need not be whole.
                tree = key.matches("(slow|fast)\\.kernel\\.shape")
                        ? tree.with(key.replace("shape", "type"), "gamma")
                        : tree;
            }
        }
        return "# A scenario with the estimates of a calibration by Prolifera, and without its observations.\n"
                + tree.text();
    }
}
