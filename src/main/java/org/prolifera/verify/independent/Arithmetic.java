package org.prolifera.verify.independent;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Works out formulas in a file's named parameters. */
final class Arithmetic {
    private final Map<String, Double> known = new HashMap<>();

    /** Takes the named numbers and formulas, of a file that the scenario reader has accepted. */
    Arithmetic(Map<?, ?> parameters) {
        Map<String, Postfix> waiting = new LinkedHashMap<>();
        parameters.forEach((name, formula) -> waiting.put(String.valueOf(name), new Postfix(formula)));
        for (int before = -1; known.size() > before; waiting.keySet().removeAll(known.keySet())) {
            before = known.size();
            waiting.forEach((name, formula) -> {
                if (known.keySet().containsAll(formula.names())) {
                    known.put(name, formula.value(this::named));
                }
            });
        }
    }

    private double named(String name) {
        return Objects.requireNonNull(known.get(name), name);
    }

    double value(Object formula) {
        return new Postfix(formula).value(this::named);
    }
}
