package org.prolifera.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.prolifera.model.Formula;
import org.prolifera.model.Rate;

/** Everything that a written scenario's solution depends on, as baselines keep it. */
public final class Fingerprint {
    private Fingerprint() {}

    /**
     * {@link Scenario#inputs}, but with each shorter spelling in place of what was worked out from it. Those numbers may change in
     * their last digit with the numerics, and a rule's windows are a result. A formula counts by its value.
     */
    public static Map<String, String> of(WrittenScenario written, Resolution resolution) {
        Map<String, String> inputs = new LinkedHashMap<>(resolution.scenario().inputs());
        Map<String, Double> values = resolution.values();
        Consumer<String> asWritten = prefix -> {
            inputs.keySet().removeIf(path -> path.startsWith(prefix) && !path.equals(prefix + "type"));
            for (String path : written.formulas().keySet()) {
                if (path.startsWith(prefix)) {
                    Formula value = Formula.of(Objects.requireNonNull(values.get(path)));
                    inputs.put(
                            path, resolution.varying().getOrDefault(path, value).toString());
                }
            }
        };
        written.outline().cells().forEach((name, cells) -> {
            if (values.containsKey(name + "." + Key.DOUBLING_TIME.name())) {
                inputs.remove(name + "." + Rate.GROWTH.key());
                asWritten.accept(name + "." + Key.DOUBLING_TIME.name());
            }
            if (values.containsKey(name + ".kernel.mean")) {
                asWritten.accept(name + ".kernel.");
            }
            if (cells.history().form().equals(Form.BALANCED)) {
                asWritten.accept(name + ".history.");
                inputs.put(name + ".history.type", Form.BALANCED.type());
            }
        });
        resolution.courses().forEach((name, course) -> {
            String prefix = WrittenScenario.prefixOf(name);
            if (!values.containsKey(prefix + Key.DURATION.name())) {
                inputs.keySet().removeIf(path -> path.startsWith("treatments." + name + " #"));
                asWritten.accept(prefix);
            }
        });
        return Collections.unmodifiableMap(inputs);
    }
}
