package org.prolifera.input.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.observations.ArmFilter;
import org.prolifera.input.observations.DoseTable;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.observations.ObservationsReader;
import org.prolifera.input.yaml.Fields;
import org.prolifera.model.Rate;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.sweep.Measure;

/** Reads a scenario file's text, together with the files that it extends. */
final class ScenarioReader {
    static final String GROUPS = "groups";

    private static final String EXTENDS = "extends";
    private static final int MOST_FILES = 20;
    private static final int MOST_DECLARED_POINTS = 10_000;
    private static final List<String> KEYS = List.of(
            EXTENDS,
            "title",
            "description",
            "tags",
            "units",
            "observations",
            GROUPS,
            Calibrated.KEY,
            "sweep",
            "regression");
    private static final Fields.Inheritance RULES = new Fields.Inheritance(
            List.of("kernel", "history", DosingReader.TREATMENTS, DosingReader.DRUGS),
            List.of(Rate.GROWTH.key(), Key.DOUBLING_TIME.name()));

    private ScenarioReader() {}

    static ScenarioFile parse(Path path, String id, String source) {
        List<Path> files = new ArrayList<>(List.of(path));
        Fields fields = extended(Fields.parse(path, source), files).allow(KEYS, ModelReader.KEYS);
        Notices.Kept notices = new Notices.Kept();
        String lostBackslash =
                "has a control character, since double quotes turn \\a, \\b, \\t and the like into those; put TeX in single quotes";
        Stream.of("title", "description")
                .filter(fields::hasLostBackslash)
                .forEach(key -> notices.warn(fields.describe(key, lostBackslash)));
        ModelReader model = new ModelReader(id, fields, notices);
        Fields observations = fields.nestedOrEmpty("observations");
        for (Fields table : model.doseTables.values()) {
            boolean lacksScale = observations.has("timeScale") && !table.has("timeScale");
            if (lacksScale && observations.file("file").equals(table.file("file"))) {
                String remark = "has no timeScale, though the observations in the same file have one";
                notices.warn(table.describe("time", remark));
            }
        }
        Optional<Measurements> measured = fields.has("observations")
                ? Optional.of(new ObservationsReader(observations, model.outline, notices).read(model.numbers.declared))
                : Optional.empty();
        List<Arm> arms = arms(fields, model, measured, notices);
        if (measured.isEmpty() && fields.has(GROUPS)) {
            throw fields.error(GROUPS, "gives numbers to arms, but there are no observations to have any");
        }
        Optional<Path> calibrated =
                fields.has(Calibrated.KEY) ? Optional.of(fields.file(Calibrated.KEY)) : Optional.empty();
        calibrated.ifPresent(files::add);
        notices.tables().forEach(use -> files.add(use.file()));
        Fields regression = fields.nestedOrEmpty("regression").allow("absolute", "relative");
        String title = fields.text("title", "").replaceAll("\\s+", " ");
        return new ScenarioFile(
                path,
                source,
                title.isEmpty() ? id : title,
                fields.text("description", ""),
                fields.texts("tags").stream()
                        .filter(tag -> !tag.isEmpty())
                        .distinct()
                        .toList(),
                FormReader.writtenOut(fields.tree().without(EXTENDS)),
                arms,
                measured,
                Units.read(fields.nestedOrEmpty("units"), model.numbers, model.outline.timeUnit()),
                fields.has("sweep") ? Optional.of(sweep(fields.nested("sweep"), arms.get(0))) : Optional.empty(),
                calibrated.map(Calibrated::read),
                regression.nonNegative("absolute"),
                regression.nonNegative("relative"),
                notices.tables(),
                files.stream().distinct().toList(),
                notices.warnings());
    }

    /** Adds each file that is extended to a list, which starts with the file's own path. */
    private static Fields extended(Fields own, List<Path> chain) {
        if (!own.has(EXTENDS)) {
            return own;
        }
        Path parent = own.file(EXTENDS);
        boolean isCircle = chain.stream().anyMatch(earlier -> isSame(earlier, parent));
        chain.add(parent);
        if (isCircle) {
            List<String> names = chain.stream().map(FileNames::of).toList();
            throw own.error(EXTENDS, "goes round in a circle: " + String.join(" → ", names));
        }
        own.require(chain.size() <= MOST_FILES, EXTENDS, "is past the limit of " + MOST_FILES + " files in a row");
        return own.extending(extended(Fields.read(parent), chain), RULES);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notOnDisk) {
            return false;
        }
    }

    private static List<Arm> arms(Fields fields, ModelReader model, Optional<Measurements> measured, Notices notices) {
        List<Map<String, String>> all =
                measured.map(found -> List.copyOf(found.rows().keySet())).orElse(List.of(Map.of()));
        Map<String, Map<Map<String, String>, List<double[]>>> doses = new HashMap<>();
        model.doseTables.forEach((drug, section) -> {
            boolean isHeld = !model.numbers.formulas.containsKey(WrittenScenario.DRUGS + drug + ".halfLife");
            doses.put(drug, new DoseTable(section, model.outline.timeUnit(), all, notices).byArm(isHeld));
        });
        List<Arm> arms = new ArrayList<>();
        given(fields, model.numbers, all).forEach((arm, numbers) -> {
            Map<String, List<double[]>> own = new HashMap<>();
            doses.forEach((drug, byArm) -> own.put(drug, byArm.get(arm)));
            arms.add(model.arm(arm, numbers, measured.map(found -> found.of(arm)), own));
        });
        return List.copyOf(arms);
    }

    /** For each arm, the numbers that its columns and its groups set, by their paths. */
    private static Map<Map<String, String>, Map<String, Double>> given(
            Fields fields, FormulaReader numbers, List<Map<String, String>> all) {
        Map<Map<String, String>, Map<String, Double>> given = new LinkedHashMap<>();
        all.forEach(arm -> given.put(arm, new LinkedHashMap<>()));
        Fields observations = fields.nestedOrEmpty("observations");
        Set<String> columns = all.get(0).keySet();
        for (String column : columns) {
            Stream<String> cells = all.stream().map(arm -> arm.get(column));
            if (numbers.declared.contains(column)) {
                String path = WrittenScenario.PARAMETERS + column;
                given.forEach((arm, own) -> own.put(path, number(arm, column, observations)));
            } else if (cells.map(Cells::plainNumber).anyMatch(OptionalDouble::isPresent)) {
                refuseNearName(column, numbers.declared, columns, observations);
            }
        }
        Set<String> paths = numbers.formulas.keySet();
        for (Fields group : fields.has("observations") ? fields.sections(GROUPS, "name") : List.<Fields>of()) {
            Fields set = group.allow("where", "set").nested("set");
            List<Map<String, String>> chosen = ArmFilter.chosenBy(group, all, values -> values);
            for (String key : set.keys()) {
                String path = Spelling.require(
                        key, paths, advice -> set.error(key, "is no number of this scenario; " + advice));
                chosen.forEach(arm -> Objects.requireNonNull(given.get(arm)).put(path, set.number(key)));
            }
        }
        return given;
    }

    private static double number(Map<String, String> arm, String column, Fields observations) {
        String cell = Objects.requireNonNull(arm.get(column));
        String cause = "has the column " + InputException.quote(column) + ", which sets " + WrittenScenario.PARAMETERS
                + column + ", but holds " + InputException.quote(cell)
                + "; write a number there, such as 0 for a control";
        return Cells.plainNumber(cell).orElseThrow(() -> observations.error("by", cause));
    }

    /** A column that is one letter or a unit away from a parameter would leave every arm with the file's own value, unnoticed. */
    private static void refuseNearName(String column, List<String> names, Set<String> columns, Fields observations) {
        String bare = column.replaceFirst("(?<=.)\\s*[(\\[].*", "");
        for (String name : names) {
            if (Spelling.isNear(bare, name) && !columns.contains(name)) {
                String cause = "has the column " + InputException.quote(column)
                        + ", which nearly has the name of the parameter " + InputException.quote(name)
                        + ", but would not set it; give them the same name, or plainly different ones";
                throw observations.error("by", cause + ". Under by, a name may leave out the column's unit and case");
            }
        }
    }

    private static ScenarioFile.DeclaredSweep sweep(Fields fields, Arm arm) {
        List<String> texts = fields.allow("vary", "show").texts("vary");
        if (texts.isEmpty() || texts.size() > 2) {
            throw fields.error("vary", "must list one or two ranges of the form KEY=FROM:TO:COUNT");
        }
        Measure shown = fields.has("show")
                ? fields.choice("show", Measure.of(arm.resolution().scenario().model()), Measure::key)
                : Measure.SLOW_SHARE;
        try {
            return new ScenarioFile.DeclaredSweep(AxisReader.read(texts, arm.written(), MOST_DECLARED_POINTS), shown);
        } catch (InputException e) {
            throw fields.error("vary", e.getMessage());
        }
    }
}
