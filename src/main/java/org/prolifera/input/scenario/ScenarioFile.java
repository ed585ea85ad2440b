package org.prolifera.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.prolifera.input.FileNames;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.TableUse;
import org.prolifera.input.TextFile;
import org.prolifera.input.observations.Measurements;
import org.prolifera.input.table.CurveFile;
import org.prolifera.input.table.Selection;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Observations;
import org.prolifera.model.Scenario;
import org.prolifera.parameter.ModelWarnings;
import org.prolifera.parameter.WrittenForm;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;

/**
 * All that a scenario file says. One with several arms must be {@link #split} before it can be solved.
 *
 * @param source the file's own text
 * @param tree its keys and values and those that it extends, with no meaning put on them
 * @param tables what was read from the tables that it names
 * @param filesRead its own, those that it extends, the record of its fit, and its tables
 * @param notices what a user should hear about a file that is nevertheless usable
 */
public record ScenarioFile(
        Path path,
        String source,
        String title,
        String description,
        List<String> tags,
        YamlTree tree,
        List<Arm> arms,
        Optional<Measurements> measurements,
        Units units,
        Optional<DeclaredSweep> sweep,
        Optional<Calibrated> calibrated,
        OptionalDouble absoluteTolerance,
        OptionalDouble relativeTolerance,
        List<TableUse> tables,
        List<Path> filesRead,
        List<String> notices) {
    /** What is measured, where the observations give it no one name. */
    public static final String UNNAMED = "Cells";

    /** Stands between the file and the reason in a warning about a hypothesis. */
    public static final String OUTSIDE = ": outside the theorems' hypotheses: ";

    /** A sweep for the site to draw. */
    public record DeclaredSweep(List<Axis> axes, Measure shown) {}

    public static ScenarioFile read(Path path) {
        return read(path, FileNames.withoutEnding(path));
    }

    public static ScenarioFile read(Path path, String id) {
        return ScenarioReader.parse(path, id, TextFile.read(path, Fields.MOST_MEGABYTES));
    }

    public static ScenarioFile parse(Path path, String source) {
        return ScenarioReader.parse(path, FileNames.withoutEnding(path), source);
    }

    /** What the observations call the thing that was measured. */
    public String measured() {
        return measurements
                .map(Measurements::name)
                .filter(name -> !name.isEmpty())
                .orElse(UNNAMED);
    }

    /** For what all its arms share, such as its outline and the paths of its numbers. */
    public Arm anyArm() {
        return arms.get(0);
    }

    /** The id of the file, which all its arms share. */
    public String fileId() {
        return anyArm().written().outline().id();
    }

    /** That of its arm, if it is one. */
    public String id() {
        return arms.size() == 1 ? arm().id() : fileId();
    }

    /** Each arm as a scenario of its own. */
    public List<ScenarioFile> split() {
        return arms.stream().map(arm -> with(tree, List.of(arm), notices)).toList();
    }

    public Arm arm() {
        if (arms.size() > 1) {
            throw new IllegalStateException(fileId() + " has " + arms.size() + " arms");
        }
        return arms.get(0);
    }

    public WrittenScenario written() {
        return arm().written();
    }

    public Scenario scenario() {
        Scenario resolved = arm().resolution().scenario();
        return new Scenario(id(), resolved.timeUnit(), resolved.model(), resolved.timeline());
    }

    public Optional<Observations> observations() {
        return arm().observations();
    }

    /** Everything that the solution depends on, as baselines keep it. */
    public Map<String, String> inputs() {
        return arm().resolution().inputs(written());
    }

    /** Whether its tag says that it leaves the theorems' hypotheses on purpose. */
    public boolean isCounterExample() {
        return tags.contains("outside-hypotheses");
    }

    /** The notices, and then the theorems' hypotheses that it leaves, once for all its arms.  */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(notices);
        for (Hypothesis hypothesis : Hypothesis.values()) {
            arms.stream()
                    .map(arm -> arm.resolution().scenario().model())
                    .flatMap(model -> ModelWarnings.breach(hypothesis, model).stream())
                    .findFirst()
                    .ifPresent(reason -> all.add(FileNames.shown(path) + OUTSIDE + reason));
        }
        return all;
    }

    /** The two columns of a table that the file names, from a sheet if that is not empty. */
    public double[][] table(String name, String sheet) {
        return CurveFile.read(
                FileNames.resolve(path.resolveSibling(""), name), Selection.sheet(sheet), true, Notices.UNHEARD);
    }

    /** With other numbers in every arm. One that means nothing throws a {@code ParameterException}. */
    public ScenarioFile with(Map<String, Double> values) {
        if (values.isEmpty()) {
            return this;
        }
        List<Arm> changed =
                arms.stream().map(arm -> arm.with(arm.written(), values)).toList();
        Set<String> all = new LinkedHashSet<>(notices);
        boolean hasDecided =
                Spelling.isAmong(ModelReader.RESTARTS, tree.entries().keySet());
        for (Arm arm : changed) {
            ModelWarnings.of(arm.resolution(), hasDecided, (key, remark) -> {
                if (all.stream().noneMatch(known -> known.endsWith(remark))) {
                    all.add(FileNames.shown(path) + ": with the numbers that were set, " + key + " " + remark);
                }
            });
        }
        return with(tree, changed, List.copyOf(all));
    }

    /** One arm with its estimates, among which an Erlang kernel's shape need not be whole. */
    public ScenarioFile withEstimates(Map<String, Double> values) {
        Set<String> own = new HashSet<>(values.keySet());
        own.retainAll(written().formulas().keySet());
        return with(freed(tree, own), List.of(arm().with(written().withFreeShapes(own), values)), notices);
    }

    /** A tree in which each kernel whose shape is one of some paths is a gamma kernel. */
    public static YamlTree freed(YamlTree tree, Set<String> paths) {
        YamlTree freed = tree;
        for (String cells : List.of("slow", "fast")) {
            freed = paths.contains(cells + ".kernel.shape") ? freed.with(cells + ".kernel.type", "gamma") : freed;
        }
        return freed;
    }

    private ScenarioFile with(YamlTree otherTree, List<Arm> others, List<String> otherNotices) {
        return new ScenarioFile(
                path,
                source,
                title,
                description,
                tags,
                otherTree,
                others,
                measurements,
                units,
                sweep,
                calibrated,
                absoluteTolerance,
                relativeTolerance,
                tables,
                filesRead,
                otherNotices);
    }

    /** The keys of the model alone, as they would stand if this arm's numbers were typed in. */
    public YamlTree modelTree() {
        return treeWithoutData().without("description", "sweep");
    }

    /** The same with its description and its sweep. */
    public YamlTree treeWithoutData() {
        YamlTree model = tree.without("observations", Calibrated.KEY, ScenarioReader.GROUPS)
                .withAll(arm().settings());
        Map<String, List<double[]>> drugs = written().outline().drugs();
        for (Map.Entry<String, List<double[]>> drug : drugs.entrySet()) {
            if (hasDoseTable(drug.getKey())) {
                List<List<Double>> doses = drug.getValue().stream()
                        .map(dose -> List.of(dose[0], dose[1]))
                        .toList();
                model = model.with(WrittenScenario.DRUGS + drug.getKey() + ".doses", doses);
            }
        }
        return model;
    }

    public boolean hasDoseTable(String drug) {
        return anyArm().written().formulas().keySet().stream()
                .noneMatch(path -> path.startsWith(WrittenScenario.DRUGS + drug + ".") && path.endsWith(".amount"));
    }

    /** What the file would say if its model's numbers were edited by hand, and its other sections deleted. */
    public ScenarioFile edited(Map<String, Double> values) {
        return ScenarioReader.parse(path, id(), modelTree().withAll(values).text());
    }

    /** A tree of this file with its tabulated kernels and histories written out, so that it names no file of theirs. */
    public YamlTree withTablesWrittenOut(YamlTree of) {
        YamlTree alone = of;
        WrittenScenario.Outline outline = anyArm().written().outline();
        for (String name : outline.cells().keySet()) {
            WrittenScenario.Cells cells = Objects.requireNonNull(outline.cells().get(name));
            alone = withPoints(alone, name + ".kernel", cells.kernel());
            alone = withPoints(alone, name + ".history", cells.history());
        }
        return alone;
    }

    private static YamlTree withPoints(YamlTree tree, String path, WrittenForm<?> form) {
        List<List<Double>> pairs = IntStream.range(0, form.points().size() / 2)
                .mapToObj(i -> form.points().subList(2 * i, 2 * i + 2))
                .toList();
        return pairs.isEmpty() ? tree : FormReader.withForm(tree, path, "tabulated", "points", pairs);
    }
}
