package org.prolifera.model;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A scenario that follows from some numbers, so that they can be varied or estimated. Threads may share it. */
public interface ScenarioTemplate {
    /** Each number that can be varied, by its path, with its own value. */
    Map<String, Double> numbers();

    /** The scenario with other values for some of them, or a {@link ParameterException}. Unknown paths are passed over. */
    Scenario resolve(Map<String, Double> changes);

    /** A scenario that is built from named parameters. The path of one is {@code parameters.NAME}. */
    static ScenarioTemplate of(Map<String, Double> parameters, Function<ToDoubleFunction<String>, Scenario> builder) {
        Map<String, Double> byPath = new TreeMap<>();
        parameters.forEach((name, value) -> byPath.put("parameters." + name, value));
        return new ScenarioTemplate() {
            @Override
            public Map<String, Double> numbers() {
                return Collections.unmodifiableMap(byPath);
            }

            @Override
            public Scenario resolve(Map<String, Double> changes) {
                return builder.apply(name -> {
                    String path = "parameters." + name;
                    return changes.getOrDefault(path, Objects.requireNonNull(byPath.get(path), path));
                });
            }
        };
    }
}
