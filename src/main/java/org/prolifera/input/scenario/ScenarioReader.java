package org.prolifera.input.scenario;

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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.observations.ArmFilter;
import org.prolifera.input.observations.DoseTable;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.observations.ObservationsReader;
import org.prolifera.input.yaml.Fields;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.sweep.Measure;

/** Reads a scenario file's text. */
final class ScenarioReader {
    static final String GROUPS = "groups";

    private static final int MOST_DECLARED_POINTS = 10_000;
    private static final List<String> KEYS = List.of(
            Extends.KEY,
            "title",
            "description",
            "tags",
            Units.KEY,
            "observations",
            GROUPS,
            Calibrated.KEY,
            "sweep",
            "regression");

    private ScenarioReader() {}

    static ScenarioFile parse(Path path, String id, String source) {
        List<Path> files = new ArrayList<>(List.of(path));
        Fields fields = Extends.resolve(Fields.parse(path, source), files).allow(KEYS, ModelReader.KEYS);
        Notices.Kept notices = new Notices.Kept();
        String lostBackslash =
                "has a control character, since double quotes turn \\a, \\b, \\t and the like into those; put TeX in single quotes";
        Stream.of("title", "description")
                .filter(fields::hasLostBackslash)
                .forEach(key -> notices.warn(fields.describe(key, lostBackslash)));
        ModelReader model = new ModelReader(id, fields, notices);
        Optional<Fields> observations = fields.section("observations");
        for (Fields table : model.doseTables.values()) {
            Predicate<Fields> scalesSameFile =
                    own -> own.has("timeScale") && own.file("file").equals(table.file("file"));
            if (!table.has("timeScale") && observations.filter(scalesSameFile).isPresent()) {
                notices.warn(
                        table.describe("time", "has no timeScale, though the observations in the same file have one"));
            }
        }
        Optional<Measurements> measured =
                observations.map(section -> new ObservationsReader(section, model.outline(), notices)
                        .read(model.numbers().declared()));
        List<Arm> arms = arms(fields, model, measured, notices);
        if (measured.isEmpty() && fields.has(GROUPS)) {
            throw fields.error(GROUPS, "gives numbers to arms, but there are no observations to have any");
        }
        Optional<Path> calibrated =
                fields.has(Calibrated.KEY) ? Optional.of(fields.file(Calibrated.KEY)) : Optional.empty();
        calibrated.ifPresent(files::add);
        Optional<Fields> regression =
                fields.section("regression").map(section -> section.allow("absolute", "relative"));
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
                FormReader.writtenOut(fields.tree().without(Extends.KEY)),
                arms,
                measured,
                Units.read(fields, model),
                fields.section("sweep").map(section -> sweep(section, arms.get(0))),
                calibrated.map(Calibrated::read),
                regression.map(section -> section.nonNegative("absolute")).orElse(OptionalDouble.empty()),
                regression.map(section -> section.nonNegative("relative")).orElse(OptionalDouble.empty()),
                notices.tables(),
                List.copyOf(files.subList(1, files.size())),
                notices.warnings());
    }

    private static List<Arm> arms(Fields fields, ModelReader model, Optional<Measurements> measured, Notices notices) {
        List<Map<String, String>> all =
                measured.map(found -> List.copyOf(found.rows().keySet())).orElse(List.of(Map.of()));
        Map<String, Map<Map<String, String>, List<double[]>>> doses = new HashMap<>();
        model.doseTables.forEach((drug, section) -> {
            boolean isHeld = !model.numbers().formulas().containsKey(WrittenScenario.DRUGS + drug + ".halfLife");
            doses.put(drug, new DoseTable(section, model.outline().timeUnit(), all, notices).byArm(isHeld));
        });
        List<Arm> arms = new ArrayList<>();
        given(fields, model, all).forEach((arm, numbers) -> {
            Map<String, List<double[]>> own = new HashMap<>();
            doses.forEach((drug, byArm) -> own.put(drug, byArm.get(arm)));
            arms.add(model.arm(arm, numbers, measured.map(found -> found.of(arm)), own, notices));
        });
        return List.copyOf(arms);
    }

    /** For each arm, the numbers that its columns and its groups set, by their paths. */
    private static Map<Map<String, String>, Map<String, Double>> given(
            Fields fields, ModelReader model, List<Map<String, String>> all) {
        Map<Map<String, String>, Map<String, Double>> given = new LinkedHashMap<>();
        all.forEach(arm -> given.put(arm, new LinkedHashMap<>()));
        for (String column : all.get(0).keySet()) {
            Fields observations = fields.nested("observations");
            if (setsParameter(column, model.numbers().declared(), observations, all)) {
                given.forEach((arm, numbers) ->
                        numbers.put(WrittenScenario.PARAMETERS + column, number(arm, column, observations)));
            }
        }
        Set<String> paths = model.numbers().formulas().keySet();
        for (Fields group : fields.has("observations") ? fields.sections(GROUPS, "name") : List.<Fields>of()) {
            Fields set = group.allow("where", "set").nested("set");
            List<Map<String, String>> chosen = ArmFilter.of(group.section("where"))
                    .choose(all, values -> values, cause -> group.error("where", cause));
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
    private static boolean setsParameter(
            String column, List<String> names, Fields observations, List<Map<String, String>> arms) {
        String bare = column.replaceFirst("(?<=.)\\s*[(\\[].*", "");
        boolean isNumeric = arms.stream()
                .anyMatch(arm -> Cells.plainNumber(Objects.requireNonNull(arm.get(column)))
                        .isPresent());
        Optional<String> near = names.stream()
                .filter(name -> Spelling.isNear(bare, name) && !arms.get(0).containsKey(name))
                .findFirst();
        if (!names.contains(column) && near.isPresent() && isNumeric) {
            throw observations.error(
                    "by",
                    "has the column " + InputException.quote(column) + ", which nearly has the name of the parameter "
                            + InputException.quote(near.get())
                            + ", but would not set it; give them the same name, or plainly different ones. Under by, a name may leave out the column's unit and case");
        }
        return names.contains(column);
    }

    private static ScenarioFile.DeclaredSweep sweep(Fields fields, Arm arm) {
        fields.allow("vary", "show");
        List<String> texts = fields.texts("vary");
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
