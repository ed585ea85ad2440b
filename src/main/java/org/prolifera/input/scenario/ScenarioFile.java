package org.prolifera.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.input.FileNames;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;
import org.prolifera.input.TextFile;
import org.prolifera.input.table.CurveFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.Definition;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Scenario;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;

/**
 * All that a scenario file says.
 *
 * @param source the file's text
 * @param tree its own keys and values, with no meaning put on them
 * @param tables what was read from the tables that it names
 * @param warnings what a user should hear about a file that is nevertheless usable
 */
public record ScenarioFile(
        Path path,
        String source,
        String title,
        String description,
        List<String> tags,
        Scenario scenario,
        YamlTree tree,
        Optional<Observations> observations,
        Optional<DeclaredSweep> sweep,
        OptionalDouble absoluteTolerance,
        OptionalDouble relativeTolerance,
        List<TableUse> tables,
        List<String> warnings) {
    private static final int MOST_DECLARED_POINTS = 10_000;

    /** A sweep for the site to draw. */
    public record DeclaredSweep(List<Axis> axes, Measure shown) {}

    public String id() {
        return scenario().id();
    }

    /** The two columns of a table that the file names, from a sheet if that is not empty. */
    public double[][] table(String name, String sheet) {
        return CurveFile.read(
                FileNames.resolve(path.resolveSibling(""), name), Selection.sheet(sheet), true, notice -> {});
    }

    /** What the file would say if its model's numbers were edited by hand, and its other sections deleted. */
    public ScenarioFile edited(Map<String, Double> values) {
        YamlTree tree = tree().without("description", "observations", "sweep");
        for (Map.Entry<String, Double> value : values.entrySet()) {
            tree = tree.with(value.getKey(), value.getValue());
        }
        return parse(path, id(), tree.text());
    }

    /** Its keys and values, with no word of another file: tables are written out, and observations left behind. */
    public YamlTree standingAlone() {
        YamlTree alone = tree.without("observations");
        Model model = scenario.model();
        for (Map.Entry<String, Definition> form : List.of(
                Map.entry("slow.kernel", model.slow().kernel().definition()),
                        Map.entry("slow.history", model.slow().history().definition()),
                Map.entry("fast.kernel", model.fast().kernel().definition()),
                        Map.entry("fast.history", model.fast().history().definition()))) {
            double[] points = form.getValue().all("points");
            List<List<Double>> pairs = IntStream.range(0, points.length / 2)
                    .mapToObj(i -> List.of(points[2 * i], points[2 * i + 1]))
                    .toList();
            alone = pairs.isEmpty()
                    ? alone
                    : alone.with(
                            form.getKey(), new TreeMap<>(Map.of("type", "tabulated", "points", pairs)).descendingMap());
        }
        return alone;
    }

    public static ScenarioFile read(Path path) {
        return read(path, FileNames.withoutEnding(path));
    }

    public static ScenarioFile read(Path path, String id) {
        return parse(path, id, TextFile.read(path, Fields.MOST_MEGABYTES));
    }

    public static ScenarioFile parse(Path path, String source) {
        return parse(path, FileNames.withoutEnding(path), source);
    }

    private static ScenarioFile parse(Path path, String id, String source) {
        Fields fields = Fields.parse(path, source)
                .allow(
                        "title",
                        "description",
                        "tags",
                        "timeUnit",
                        "carryingCapacity",
                        "contactInhibition",
                        "slow",
                        "fast",
                        TreatmentReader.KEY,
                        "time",
                        "observations",
                        "sweep",
                        "regression");
        Notices.Kept notices = new Notices.Kept();
        Stream.of("title", "description")
                .filter(fields::hasLostBackslash)
                .forEach(
                        key -> notices.warn(
                                fields.describe(
                                        key,
                                        "has a control character, since double quotes turn \\a, \\b, \\t and the like into those; put TeX in single quotes")));
        Scenario scenario = ModelReader.read(id, fields, notices);
        for (Hypothesis hypothesis : Hypothesis.values()) {
            hypothesis
                    .breach(scenario.model())
                    .ifPresent(reason ->
                            notices.warn(FileNames.shown(path) + ": outside the theorems' hypotheses: " + reason));
        }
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
                scenario,
                fields.tree(),
                fields.section("observations").map(section -> ObservationsReader.read(section, scenario, notices)),
                fields.section("sweep").map(section -> sweep(section, scenario)),
                regression.map(section -> section.nonNegative("absolute")).orElse(OptionalDouble.empty()),
                regression.map(section -> section.nonNegative("relative")).orElse(OptionalDouble.empty()),
                notices.tables(),
                notices.warnings());
    }

    private static DeclaredSweep sweep(Fields fields, Scenario scenario) {
        fields.allow("vary", "show");
        List<String> texts = fields.texts("vary");
        if (texts.isEmpty() || texts.size() > 2) {
            throw fields.error("vary", "must list one or two ranges of the form KEY=FROM:TO:COUNT");
        }

        Measure shown = fields.has("show")
                ? fields.choice("show", Measure.of(scenario.model()), Measure::key)
                : Measure.SLOW_SHARE;
        try {
            return new DeclaredSweep(AxisReader.read(texts, scenario, MOST_DECLARED_POINTS), shown);
        } catch (InputException e) {
            throw fields.error("vary", String.valueOf(e.getMessage()));
        }
    }
}
