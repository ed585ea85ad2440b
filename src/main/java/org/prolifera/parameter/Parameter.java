package org.prolifera.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.prolifera.model.Definition;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;

/**
 * One number of a scenario.
 *
 * @param path its keys in the file, joined by dots, such as {@code fast.kernel.rates.2}
 */
public record Parameter(String path, Key key, double value) {
    /** Stands between a scenario and each of its numbers. */
    private interface Visitor {
        double visit(String path, Key key, double value);
    }

    /** Every number that the solution depends on and that can be varied, in the order of the file. */
    public static List<Parameter> of(Scenario scenario) {
        List<Parameter> all = new ArrayList<>();
        rebuilt(scenario, (path, key, value) -> {
            all.add(new Parameter(path, key, value));
            return value;
        });
        return List.copyOf(all);
    }

    public static List<String> paths(Scenario scenario) {
        return of(scenario).stream().map(Parameter::path).toList();
    }

    /**
     * The scenario with other numbers, all changed at once. Paths that it lacks are passed over. A value that means
     * nothing throws an {@link IllegalArgumentException} that starts with the path to blame.
     */
    public static Scenario replaced(Scenario scenario, Map<String, Double> values) {
        return rebuilt(scenario, (path, key, value) -> values.getOrDefault(path, value));
    }

    private static Scenario rebuilt(Scenario scenario, Visitor visitor) {
        Model model = scenario.model();
        double capacity = visitor.visit(Key.CAPACITY.name(), Key.CAPACITY, model.carryingCapacity());
        Population slow = population("slow.", model.slow(), visitor);
        Population fast = population("fast.", model.fast(), visitor);
        double end = visitor.visit(
                "time." + Key.END.name(), Key.END, scenario.timeline().end());
        List<Treatment> treatments = model.treatments().stream()
                .map(treatment -> treatment(treatment, visitor))
                .toList();
        return new Scenario(
                scenario.id(),
                scenario.timeUnit(),
                under("", () -> new Model(capacity, model.contactInhibition(), slow, fast, treatments)),
                // The old output step must not limit the new end.
                end == scenario.timeline().end() ? scenario.timeline() : under("time.", () -> Timeline.until(end)));
    }

    private static Population population(String prefix, Population cells, Visitor visitor) {
        Map<Rate, Double> rates = new EnumMap<>(Rate.class);
        for (Rate rate : Rate.values()) {
            rates.put(rate, visitor.visit(prefix + rate.key(), Key.of(rate), rate.of(cells)));
        }
        Kernel kernel = form(
                prefix + "kernel.", Form.KERNELS, cells.kernel(), cells.kernel().definition(), visitor);
        under(prefix + "kernel.", kernel::quadrature);
        History history = form(
                prefix + "history.",
                Form.HISTORIES,
                cells.history(),
                cells.history().definition(),
                visitor);
        return under(prefix, () -> Population.of(rate -> Objects.requireNonNull(rates.get(rate)), kernel, history));
    }

    private static Treatment treatment(Treatment old, Visitor visitor) {
        String prefix = "treatments." + old.name() + ".";
        double start = visitor.visit(prefix + Key.START.name(), Key.START, old.start());
        double duration = visitor.visit(prefix + Key.DURATION.name(), Key.DURATION, old.duration());
        double every = visitor.visit(prefix + Key.EVERY.name(), Key.EVERY, old.every());
        double times = visitor.visit(prefix + Key.TIMES.name(), Key.TIMES, old.times());
        Map<Rate, Double> slow = rates(prefix + "slow.", old.slow(), visitor);
        Map<Rate, Double> fast = rates(prefix + "fast.", old.fast(), visitor);
        return under(prefix, () -> new Treatment(old.name(), start, duration, 0, 1, slow, fast).repeated(every, times));
    }

    private static Map<Rate, Double> rates(String prefix, Map<Rate, Double> old, Visitor visitor) {
        Map<Rate, Double> rates = new TreeMap<>();
        old.forEach((rate, value) -> rates.put(rate, visitor.visit(prefix + rate.key(), Key.of(rate), value)));
        return rates;
    }

    /** One that is left alone is shared, since building a kernel costs as much as a short solve. */
    private static <T> T form(String prefix, List<Form<T>> forms, T old, Definition definition, Visitor visitor) {
        Form<T> form = Form.of(forms, definition);
        Definition changed = definition;
        for (Key key : form.keys()) {
            double[] before = definition.all(key.name());
            double[] after = new double[before.length];
            for (int i = 0; i < before.length; i++) {
                String item = key.range() == Key.Range.POSITIVE_LIST ? "." + (i + 1) : "";
                after[i] = visitor.visit(prefix + key.name() + item, key, before[i]);
            }
            changed = Arrays.equals(before, after) ? changed : changed.with(key.name(), after);
        }
        Definition result = changed;
        return result.equals(definition)
                ? old
                : under(prefix, () -> form.maker().apply(result));
    }

    /** Builds something, and puts the start of its path before any refusal. */
    public static <T> T under(String prefix, Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (ParameterException e) {
            throw new IllegalArgumentException(prefix + e.getMessage(), e);
        }
    }
}
