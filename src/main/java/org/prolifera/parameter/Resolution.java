package org.prolifera.parameter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.prolifera.model.Formula;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Schedule;
import org.prolifera.model.Treatment;
import org.prolifera.solve.AdaptiveDosing;

/**
 * What a written scenario comes to.
 *
 * @param values of every number that was written, by its path; NaN for one that varies
 * @param varying the formula of each that does, in built-in names and drugs alone
 * @param courses the windows of each treatment that was written, by its name
 */
public record Resolution(
        Scenario scenario,
        Map<String, Double> values,
        Map<String, Formula> varying,
        Map<String, AdaptiveDosing.Course> courses) {
    /** Whether a dosing rule made a decision that the solver cannot be sure of. */
    public boolean hasCloseCall() {
        return courses.values().stream().anyMatch(course -> !course.closeCalls().isEmpty());
    }

    /**
     * Each treatment alone, and then each combination of them that is ever in force, as a model that has those rates at all
     * times. The key is the list of their names.
     */
    public Map<List<String>, Model> heldRates() {
        Model model = scenario.model();
        Map<String, String> drugOf = new HashMap<>();
        Map<List<String>, Model> held = new LinkedHashMap<>();
        courses.forEach((name, course) -> {
            course.windows().forEach(window -> drugOf.put(window.name(), name));
            course.windows().stream().findFirst().ifPresent(window -> held.put(List.of(name), model.under(window)));
        });
        double end = scenario.timeline().end();
        for (List<Treatment> on : Schedule.combinations(model, end)) {
            List<String> names = new ArrayList<>();
            Model rates = model;
            for (Treatment treatment : on) {
                names.add(Objects.requireNonNull(drugOf.get(treatment.name())));
                rates = rates.under(treatment);
            }
            held.putIfAbsent(names, rates);
        }
        return held;
    }

    /**
     * Everything that the solution depends on, as baselines keep it: {@link Scenario#inputs}, but with each shorter
     * spelling in place of what was worked out from it. Those numbers may change in their last digit with the numerics,
     * and a rule's windows are a result. A formula counts by its value.
     */
    public Map<String, String> inputs(WrittenScenario written) {
        Map<String, String> inputs = new LinkedHashMap<>(scenario.inputs());
        Consumer<String> asWritten = prefix -> {
            inputs.keySet().removeIf(path -> path.startsWith(prefix) && !path.equals(prefix + "type"));
            for (String path : written.formulas().keySet()) {
                if (path.startsWith(prefix)) {
                    Formula value = Formula.of(Objects.requireNonNull(values.get(path)));
                    inputs.put(path, varying.getOrDefault(path, value).toString());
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
        courses.forEach((name, course) -> {
            String prefix = WrittenScenario.prefixOf(name);
            if (!values.containsKey(prefix + Key.DURATION.name())) {
                inputs.keySet().removeIf(path -> path.startsWith("treatments." + name + " #"));
                asWritten.accept(prefix);
            }
        });
        return Collections.unmodifiableMap(inputs);
    }
}
