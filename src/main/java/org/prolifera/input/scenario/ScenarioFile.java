package org.prolifera.input.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.prolifera.parameter.Fingerprint;
import org.prolifera.parameter.ModelWarnings;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;

/**
 * All that a scenario file says. One with several arms must be {@link #split} before it can be solved.
 *
 * @param source the file's own text
 * @param tree its keys and values and those that it extends, with no meaning put on them
 * @param tables what was read from the tables that it names
 * @param otherFiles the further files that it rests on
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
        List<Path> otherFiles,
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

    /** Its own, those that it extends, and its tables. */
    public List<Path> filesRead() {
        return Stream.of(Stream.of(path), otherFiles.stream(), tables.stream().map(TableUse::file))
                .flatMap(files -> files)
                .distinct()
                .toList();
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
        return arms.stream().map(arm -> with(tree, List.of(arm))).toList();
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
        return Fingerprint.of(written(), arm().resolution());
    }

    /** Whether its tag says that it leaves the theorems' hypotheses on purpose. */
    public boolean isCounterExample() {
        return tags.contains("outside-hypotheses");
    }

    /** The notices, and then the theorems' hypotheses that it leaves, once for all its arms.  */
    public List<String> warnings() {
        Stream<String> breaches = Arrays.stream(Hypothesis.values())
                .flatMap(hypothesis -> arms.stream()
                        .map(arm -> arm.resolution().scenario().model())
                        .flatMap(model -> ModelWarnings.breach(hypothesis, model).stream())
                        .limit(1));
        return Stream.concat(notices.stream(), breaches.map(reason -> FileNames.shown(path) + OUTSIDE + reason))
                .toList();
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
        Set<String> own = values.keySet().stream()
                .filter(written().formulas()::containsKey)
                .collect(Collectors.toSet());
        return with(freed(tree, own), List.of(arm().with(written().withFreeShapes(values.keySet()), values)));
    }

    /** A tree in which each kernel whose shape is one of some paths is a gamma kernel. */
    public static YamlTree freed(YamlTree tree, Set<String> paths) {
        YamlTree freed = tree;
        for (String cells : List.of("slow", "fast")) {
            freed = paths.contains(cells + ".kernel.shape") ? freed.with(cells + ".kernel.type", "gamma") : freed;
        }
        return freed;
    }

    public ScenarioFile with(YamlTree otherTree, List<Arm> others) {
        return with(otherTree, others, notices);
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
                otherFiles,
                otherNotices);
    }

    /** The keys of the model alone, as they would stand if this arm's numbers were typed in. */
    public YamlTree modelTree() {
        return treeWithoutData().without("description", "sweep");
    }

    /** The same with its description and its sweep. */
    public YamlTree treeWithoutData() {
        YamlTree model = tree.without("observations", Calibrated.KEY, ScenarioReader.GROUPS);
        model = model.withAll(arm().settings());
        for (Map.Entry<String, List<double[]>> drug :
                written().outline().drugs().entrySet()) {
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
        for (Map.Entry<String, WrittenScenario.Cells> entry :
                anyArm().written().outline().cells().entrySet()) {
            WrittenScenario.Cells cells = entry.getValue();
            alone = withPoints(alone, entry.getKey() + ".kernel", cells.kernel().points());
            alone = withPoints(
                    alone, entry.getKey() + ".history", cells.history().points());
        }
        return alone;
    }

    private static YamlTree withPoints(YamlTree tree, String path, List<Double> points) {
        List<List<Double>> pairs = IntStream.range(0, points.size() / 2)
                .mapToObj(i -> points.subList(2 * i, 2 * i + 2))
                .toList();
        return pairs.isEmpty()
                ? tree
                : tree.with(path, new TreeMap<>(Map.of("type", "tabulated", "points", pairs)).descendingMap());
    }
}
