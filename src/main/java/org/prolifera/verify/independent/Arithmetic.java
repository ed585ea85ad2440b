package org.prolifera.verify.independent;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Works out formulas in a file's named parameters, and in the names that are built in. */
final class Arithmetic {
    private final Map<String, Double> known = new HashMap<>();

    /** The parameters that vary, each after those that it uses. */
    private final Map<String, Postfix> varying = new LinkedHashMap<>();

    /** Takes the named numbers and formulas, of a file that the scenario reader has accepted. */
    Arithmetic(Map<?, ?> parameters, String capacity) {
        Map<String, Postfix> waiting =
                new LinkedHashMap<>(Map.of("K", new Postfix(capacity), "pi", new Postfix(Math.PI)));
        parameters.forEach((name, formula) -> waiting.put(String.valueOf(name), new Postfix(formula)));
        for (int before = 0; waiting.size() != before; ) {
            before = waiting.size();
            for (Map.Entry<String, Postfix> next : new LinkedHashMap<>(waiting).entrySet()) {
                Postfix formula = next.getValue();
                if (Collections.disjoint(formula.names(), waiting.keySet())) {
                    waiting.remove(next.getKey());
                    if (isConstant(formula)) {
                        known.put(next.getKey(), formula.value(this::named));
                    } else {
                        varying.put(next.getKey(), formula);
                    }
                }
            }
        }
    }

    private double named(String name) {
        return Objects.requireNonNull(known.get(name), name);
    }

    private boolean isConstant(Postfix formula) {
        return known.keySet().containsAll(formula.names());
    }

    /** A number, or a {@link Postfix} if it varies. */
    Object value(Object text) {
        Postfix formula = new Postfix(text);
        return isConstant(formula) ? (Object) formula.value(this::named) : formula;
    }

    /** Whether a formula uses the time or a drug's level, however indirectly. */
    boolean uses(Postfix formula, String name) {
        Set<String> reached = new HashSet<>(known.containsKey(name) ? Set.of() : Set.of(name));
        varying.forEach((parameter, its) -> {
            if (!Collections.disjoint(its.names(), reached)) {
                reached.add(parameter);
            }
        });
        return !Collections.disjoint(formula.names(), reached);
    }

    /** The value of each name, at a time and state and with some levels. A drug that is not among those has none. */
    ToDoubleFunction<String> at(double time, double[] state, Map<String, Double> levels) {
        Map<String, Double> values = new HashMap<>(levels);
        values.putAll(Map.of("t", time, "S", state[0], "F", state[1], "P", state[0] + state[1]));
        ToDoubleFunction<String> named = name -> known.getOrDefault(name, values.getOrDefault(name, 0.0));
        varying.forEach((name, formula) -> values.put(name, formula.value(named)));
        return named;
    }
}
