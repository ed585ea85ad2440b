package org.prolifera.input;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;

/** The model in a scenario file, which can be read again with some of its numbers replaced. */
public final class ScenarioTemplate {
    private final String id;
    private final Fields root;
    private final Set<String> numericKeys = new LinkedHashSet<>();
    private final Scenario asWritten;

    ScenarioTemplate(String id, Fields root, Consumer<String> notices) {
        this.id = id;
        this.root = root;
        Fields recording = root.with((path, inFile) -> {
            numericKeys.add(path);
            return inFile;
        });
        asWritten = read(recording, null, Set.of(), notices);
        numericKeys.remove("time.outputStep");
    }

    public Scenario asWritten() {
        return asWritten;
    }

    YamlTree tree() {
        return root.tree();
    }

    /** The paths that {@link #with} can replace. */
    Set<String> numericKeys() {
        return Collections.unmodifiableSet(numericKeys);
    }

    /** The scenario with other numbers. Kernels and histories that they leave alone are shared, not built again. */
    public Scenario with(Map<String, Double> values) {
        return read(root.with(values::getOrDefault), asWritten.model(), values.keySet(), notice -> {});
    }

    private Scenario read(Fields fields, @Nullable Model known, Set<String> changed, Consumer<String> notices) {
        double capacity = fields.number("carryingCapacity");
        boolean contactInhibition = fields.flag("contactInhibition", true);
        Population slow = population(fields, "slow", known == null ? null : known.slow(), changed, notices);
        Population fast = population(fields, "fast", known == null ? null : known.fast(), changed, notices);
        Fields time = fields.nested("time").allow("end", "outputStep");
        // A varied scenario is solved for its milestones, so no output step should limit its end.
        boolean hasStep = time.has("outputStep") && known == null;
        return new Scenario(
                id,
                fields.text("timeUnit", "h"),
                fields.build(() -> new Model(capacity, contactInhibition, slow, fast)),
                time.build(() -> hasStep
                        ? new Timeline(time.number("end"), time.number("outputStep"))
                        : Timeline.until(time.number("end"))));
    }

    private static Population population(
            Fields parent, String name, @Nullable Population known, Set<String> changed, Consumer<String> notices) {
        Fields fields = parent.nested(name);
        if (known == null) {
            fields.allow("growthRate", "symmetricDivision", "switchingRate", "kernel", "history");
        }
        Kernel kernel = known != null && changed.stream().noneMatch(key -> key.startsWith(name + ".kernel."))
                ? known.kernel()
                : DelayReader.kernel(fields.nested("kernel"), notices);
        History history = known != null && changed.stream().noneMatch(key -> key.startsWith(name + ".history."))
                ? known.history()
                : DelayReader.history(fields.nested("history"), notices);
        return fields.build(() -> new Population(
                fields.number("growthRate"),
                fields.number("symmetricDivision"),
                fields.number("switchingRate"),
                kernel,
                history));
    }
}
