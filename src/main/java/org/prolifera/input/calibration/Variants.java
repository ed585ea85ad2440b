package org.prolifera.input.calibration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;
import org.prolifera.input.Spelling;
import org.prolifera.input.scenario.Arm;
import org.prolifera.input.scenario.ModelReader;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.yaml.Fields;
import org.prolifera.input.yaml.YamlTree;
import org.prolifera.model.Rate;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;

/** Reads a calibration's {@code compare}: the same fit with some keys set, and so not estimated. */
public final class Variants {
    static final String KEY = "compare";

    /** What the comparison calls the file's own model. */
    public static final String FULL = "full";

    private static final int MOST = 20;

    /**
     * One other model of the same data.
     *
     * @param title for a reader; its name if it has none
     * @param changes the keys that it sets, as they would be typed
     */
    public record Variant(String name, String title, String changes, List<Experiment> fitted, List<Unknown> unknowns) {}

    private Variants() {}

    static List<Variant> read(Fields fields, Calibration calibration, List<ScenarioFile> files) {
        Fields compare = fields.nestedOrEmpty(KEY);
        fields.requireAtMost(MOST, KEY, compare.keys().size(), "variants");
        return compare.keys().stream()
                .map(name -> read(name, compare, calibration, files))
                .toList();
    }

    private static Variant read(String name, Fields compare, Calibration calibration, List<ScenarioFile> files) {
        Fields fields = compare.nested(name);
        Map<String, Object> changes = new LinkedHashMap<>();
        flatten("", fields.tree().without("title").entries(), changes);
        compare.require(!changes.isEmpty(), name, "sets no key, so it is the file's own model");
        if (name.equalsIgnoreCase(FULL)) {
            throw compare.error(name, "is the name of the file's own model; give this variant another");
        }
        List<String> ids = calibration.fitted().stream().map(Experiment::id).toList();
        List<ScenarioFile> used =
                files.stream().filter(file -> ids.contains(file.fileId())).toList();
        changes.keySet().forEach(path -> requireSettable(fields, path, used));
        Map<List<Object>, Arm> arms = new HashMap<>();
        for (ScenarioFile file : used) {
            try {
                changed(file, changes).forEach(arm -> arms.put(List.of(file.fileId(), arm.values()), arm));
            } catch (InputException e) {
                // Its lines are those of a text that the user never saw.
                String cause = e.getMessage().replaceFirst("^.*?:\\d+: ", "");
                throw compare.error(name, "does not suit " + file.fileId() + ": " + cause);
            }
        }
        List<Experiment> fitted = calibration.fitted().stream()
                .map(one -> Objects.requireNonNull(arms.get(List.of(one.id(), one.arm())))
                        .experiment(one.observations()))
                .toList();
        List<Unknown> left = calibration.unknowns().stream()
                .filter(unknown -> !isChanged(unknown.key(), changes, used))
                .filter(unknown ->
                        fitted.stream().anyMatch(one -> one.template().numbers().containsKey(unknown.key())))
                .toList();
        return new Variant(
                name, fields.text("title", name).replaceAll("\\s+", " "), new YamlTree(changes).inline(), fitted, left);
    }

    /** A mapping sets each of its keys, but a kernel and a history are replaced whole, as with {@code extends}. */
    private static void flatten(String prefix, Map<?, ?> entries, Map<String, Object> into) {
        entries.forEach((key, value) -> {
            String path = prefix + key;
            if (value instanceof Map<?, ?> inner && !path.matches("(?i)(slow|fast)\\.(kernel|history)")) {
                flatten(path + ".", inner, into);
            } else {
                into.put(path, value);
            }
        });
    }

    /** Whether a variant sets a number, or a section that holds it. */
    private static boolean isChanged(String key, Map<String, Object> changes, List<ScenarioFile> files) {
        List<String> paths = paths(files);
        return changes.keySet().stream()
                .anyMatch(path -> Spelling.match(path, paths)
                        .map(key::equals)
                        .orElseGet(() -> Spelling.folded(key).startsWith(Spelling.folded(path) + ".")));
    }

    static List<String> paths(List<ScenarioFile> files) {
        return files.stream()
                .flatMap(file -> file.anyArm().written().formulas().keySet().stream())
                .distinct()
                .toList();
    }

    private static void requireSettable(Fields fields, String path, List<ScenarioFile> files) {
        String section = path.split("\\.", 2)[0];
        if (Spelling.isAmong(section, List.of("observations", "time", "timeUnit", "noise", "fit", "predict"))) {
            String cause = "would not be fitted to the same data, so its AIC could not be compared";
            throw fields.error(path, cause + "; a variant may set only keys of the model");
        }
        if (files.stream().noneMatch(file -> has(file, path))) {
            throw fields.error(path, "is a key that no fitted scenario has; " + Spelling.advice(path, paths(files)));
        }
        if (files.stream().anyMatch(file -> Spelling.isAmong(path, file.anyArm().setByColumns()))) {
            throw fields.error(
                    path, "is set by a column of the data, so this variant would not be fitted to the same data");
        }
    }

    /** A key that is misspelt within a section is left for the reader of that section to refuse. */
    private static boolean has(ScenarioFile file, String path) {
        WrittenScenario written = file.anyArm().written();
        String section = Spelling.folded(path.split("\\.", 2)[0]);
        if (Spelling.isAmong(path, written.formulas().keySet()) || !path.contains(".")) {
            return Spelling.isAmong(section, ModelReader.KEYS);
        }
        WrittenScenario.Outline outline = written.outline();
        return switch (section) {
            case "treatments" -> isKeyOf(outline.treatments(), section, "(slow|fast)\\.\\w+|windows", path);
            case "drugs" -> isKeyOf(outline.drugs().keySet(), section, "halfLife|absorptionHalfLife", path);
            default -> outline.cells().containsKey(section) && path.matches("\\w+\\.(\\w+|(kernel|history)\\.\\w+)");
        };
    }

    private static boolean isKeyOf(Collection<String> items, String list, String keys, String path) {
        return items.stream().anyMatch(name -> path.matches(Pattern.quote(list + "." + name) + "\\.(" + keys + ")"));
    }

    private static List<Arm> changed(ScenarioFile file, Map<String, Object> changes) {
        Set<String> numbers = file.anyArm().written().formulas().keySet();
        YamlTree tree = file.tree();
        for (Map.Entry<String, Object> change : changes.entrySet()) {
            String path = Spelling.match(change.getKey(), numbers).orElse(change.getKey());
            if (has(file, path)) {
                if (path.matches("(?i)(slow|fast)\\.(growth_?Rate|doubling_?Time)")) {
                    String cells = path.substring(0, path.indexOf('.'));
                    tree = tree.withoutInner(cells, Rate.GROWTH.key()).withoutInner(cells, Key.DOUBLING_TIME.name());
                }
                tree = tree.with(path, change.getValue());
            }
        }
        ModelReader model = new ModelReader(file.fileId(), Fields.parse(file.path(), tree.text()), Notices.UNHEARD);
        List<Arm> arms = new ArrayList<>();
        for (Arm arm : file.arms()) {
            Map<String, Double> given = new LinkedHashMap<>(arm.settings());
            given.keySet().removeIf(key -> isChanged(key, changes, List.of(file)));
            Map<String, List<double[]>> doses = arm.written().outline().drugs();
            arms.add(model.arm(arm.values(), given, arm.observations(), doses));
        }
        return arms;
    }
}
