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
        Fields fields = Extends.resolve(Fields.parse(path, source), files)
                .allow(Stream.concat(KEYS.stream(), ModelReader.KEYS.stream()).toArray(String[]::new));
        Notices.Kept notices = new Notices.Kept();
        Stream.of("title", "description")
                .filter(fields::hasLostBackslash)
                .forEach(
                        key -> notices.warn(
                                fields.describe(
                                        key,
                                        "has a control character, since double quotes turn \\a, \\b, \\t and the like into those; put TeX in single quotes")));
        ModelReader model = new ModelReader(id, fields, notices);
        Optional<Fields> observations = fields.section("observations");
        model.doseTables.values().stream()
                .filter(table -> !table.has("timeScale")
                        && observations
                                .filter(own ->
                                        own.has("timeScale") && own.file("file").equals(table.file("file")))
                                .isPresent())
                .forEach(table -> notices.warn(
                        table.describe("time", "has no timeScale, though the observations in the same file have one")));
        Optional<Measurements> measured = observations.map(section -> ObservationsReader.read(
                section, model.outline(), model.numbers().declared(), notices));
        Map<Map<String, String>, Map<String, List<double[]>>> doses =
                doses(model, measured.map(found -> found.byArm().keySet()).orElse(Set.of(Map.of())), notices);
        List<Arm> arms = measured.isPresent()
                ? arms(fields, model, measured.get(), doses, notices)
                : List.of(model.arm(
                        Map.of(), Map.of(), Optional.empty(), doses.getOrDefault(Map.of(), Map.of()), notices));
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

    /** Those that tables give, by the arm and then by the drug. */
    private static Map<Map<String, String>, Map<String, List<double[]>>> doses(
            ModelReader model, Set<Map<String, String>> arms, Notices notices) {
        Map<Map<String, String>, Map<String, List<double[]>>> doses = new HashMap<>();
        model.doseTables.forEach((drug, section) -> {
            DoseTable table = new DoseTable(section, model.outline().timeUnit(), arms, notices);
            boolean isHeld = !model.numbers().formulas().containsKey(WrittenScenario.DRUGS + drug + ".halfLife");
            arms.forEach(
                    arm -> doses.computeIfAbsent(arm, any -> new HashMap<>()).put(drug, table.of(arm, isHeld)));
            table.warnOfRowsOfNoArm();
        });
        return doses;
    }

    private static List<Arm> arms(
            Fields fields,
            ModelReader model,
            Measurements measured,
            Map<Map<String, String>, Map<String, List<double[]>>> doses,
            Notices notices) {
        Fields observations = fields.nested("observations");
        List<Map<String, String>> all = List.copyOf(measured.byArm().keySet());
        Map<Map<String, String>, Map<String, Double>> given = new HashMap<>();
        all.forEach(arm -> given.put(arm, new LinkedHashMap<>()));
        for (String column : all.get(0).keySet()) {
            parameterSetBy(column, model.numbers(), observations, all)
                    .ifPresent(path -> given.forEach((arm, numbers) -> {
                        String cell = Objects.requireNonNull(arm.get(column));
                        numbers.put(
                                path,
                                Cells.plainNumber(cell)
                                        .orElseThrow(() -> observations.error(
                                                "by",
                                                "has the column " + InputException.quote(column) + ", which sets "
                                                        + path + ", but holds " + InputException.quote(cell)
                                                        + "; write a number there, such as 0 for a control")));
                    }));
        }
        Set<String> paths = model.numbers().formulas().keySet();
        for (Fields group : fields.sections(GROUPS, "name")) {
            Fields set = group.allow("where", "set").nested("set");
            for (Map<String, String> arm : ArmFilter.of(group.section("where"))
                    .choose(all, values -> values, cause -> group.error("where", cause))) {
                for (String key : set.keys()) {
                    String path = Spelling.match(key, paths)
                            .orElseThrow(() ->
                                    set.error(key, "is no number of this scenario; " + Spelling.advice(key, paths)));
                    Objects.requireNonNull(given.get(arm)).put(path, set.number(key));
                }
            }
        }
        return all.stream()
                .map(arm -> model.arm(
                        arm,
                        Objects.requireNonNull(given.get(arm)),
                        Optional.ofNullable(measured.byArm().get(arm)),
                        doses.getOrDefault(arm, Map.of()),
                        notices))
                .toList();
    }

    /** A column that is one letter or a unit away from a parameter would leave every arm with the file's own value, unnoticed. */
    private static Optional<String> parameterSetBy(
            String column, FormulaReader numbers, Fields observations, List<Map<String, String>> arms) {
        List<String> names = numbers.declared();
        String bare = column.replaceFirst("(?<=.)\\s*[(\\[].*", "");
        Optional<String> exact = Optional.of(column).filter(names::contains);
        boolean isNumeric = arms.stream()
                .anyMatch(arm -> Cells.plainNumber(Objects.requireNonNull(arm.get(column)))
                        .isPresent());
        Optional<String> near = names.stream()
                .filter(name -> Spelling.isNear(bare, name) && !arms.get(0).containsKey(name))
                .findFirst();
        if (exact.isEmpty() && near.isPresent() && isNumeric) {
            throw observations.error(
                    "by",
                    "has the column " + InputException.quote(column) + ", which nearly has the name of the parameter "
                            + InputException.quote(near.get())
                            + ", but would not set it; give them the same name, or plainly different ones. Under by, a name may leave out the column's unit and case");
        }
        return exact.map(name -> WrittenScenario.PARAMETERS + name);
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
            throw fields.error("vary", String.valueOf(e.getMessage()));
        }
    }
}
