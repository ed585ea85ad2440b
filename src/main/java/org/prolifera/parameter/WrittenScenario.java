package org.prolifera.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.prolifera.model.Definition;
import org.prolifera.model.Drug;
import org.prolifera.model.Formula;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.ScenarioTemplate;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;

/**
 * A scenario as people write it: with named parameters, formulas, shorter spellings and dosing rules. It resolves to the
 * plain {@link Scenario} that solvers see. Which spelling is used shows in the paths that it has. Immutable.
 */
public final class WrittenScenario implements ScenarioTemplate {
    public static final String PARAMETERS = "parameters.";

    public static final String DRUGS = "drugs.";

    /** A parameter hides any of these. */
    public static final List<String> BUILT_IN = List.of("t", "S", "F", "P", "K", "pi");

    static final String END = "time.end";

    /** The forms of one population's kernel and history. */
    public record Cells(WrittenForm<Kernel> kernel, WrittenForm<History> history) {}

    /**
     * All but the numbers.
     *
     * @param cells by {@code slow} and {@code fast}; the first may be absent
     * @param treatments their names
     * @param drugs by their names, with the time and the amount of each dose that a table gives
     */
    public record Outline(
            String id,
            String timeUnit,
            boolean contactInhibition,
            boolean switchingRestartsCycle,
            Map<String, Cells> cells,
            List<String> treatments,
            Map<String, List<double[]>> drugs,
            Timeline timeline) {
        public Outline with(Map<String, Cells> cells, Map<String, List<double[]>> drugs) {
            return new Outline(
                    id, timeUnit, contactInhibition, switchingRestartsCycle, cells, treatments, drugs, timeline);
        }
    }

    private final Outline outline;
    private final Map<String, Formula> formulas;

    /** The paths, with each parameter after those that it uses. */
    private final List<String> order;

    /** Takes a formula for each path, whose names must all be parameters, drugs or built in. Refuses a circle with a {@link ParameterException}. */
    public WrittenScenario(Outline outline, Map<String, Formula> formulas) {
        this.outline = outline;
        this.formulas = Collections.unmodifiableMap(new LinkedHashMap<>(formulas));
        Set<String> ordered = new LinkedHashSet<>();
        formulas.keySet().forEach(path -> addAfterItsNames(path, new ArrayList<>(), ordered));
        order = List.copyOf(ordered);
    }

    private void addAfterItsNames(String path, List<String> waiting, Set<String> ordered) {
        if (ordered.contains(path)) {
            return;
        }
        boolean isCircle = waiting.contains(path);
        waiting.add(path);
        if (isCircle) {
            String circle = String.join(" → ", waiting.subList(waiting.indexOf(path), waiting.size()));
            throw new ParameterException(path, "depends on itself, in the circle " + circle.replace(PARAMETERS, ""));
        }
        for (String name : formula(path).names().keySet()) {
            if (formulas.containsKey(pathOf(name))) {
                addAfterItsNames(pathOf(name), waiting, ordered);
            }
        }
        waiting.remove(waiting.size() - 1);
        ordered.add(path);
    }

    private String pathOf(String name) {
        return (name.equals("K") && !formulas.containsKey(PARAMETERS + name)) ? Key.CAPACITY.name() : PARAMETERS + name;
    }

    /** A plain scenario, with each of its numbers under its path. */
    public static WrittenScenario of(Scenario scenario) {
        Model model = scenario.model();
        Map<String, Formula> formulas = new LinkedHashMap<>();
        BiConsumer<String, Double> put = (path, value) -> formulas.put(path, Formula.of(value));
        Map<String, Cells> cells = new LinkedHashMap<>();
        put.accept(Key.CAPACITY.name(), model.carryingCapacity());
        if (!model.slow().equals(Population.NONE)) {
            cells.put("slow", cells("slow.", model.slow(), put));
        }
        cells.put("fast", cells("fast.", model.fast(), put));
        put.accept(END, scenario.timeline().end());
        for (Treatment treatment : model.treatments()) {
            String prefix = prefixOf(treatment.name());
            put.accept(prefix + Key.START.name(), treatment.start());
            put.accept(prefix + Key.DURATION.name(), treatment.duration());
            put.accept(prefix + Key.EVERY.name(), treatment.every());
            put.accept(prefix + Key.TIMES.name(), (double) treatment.times());
            treatment.slow().forEach((rate, value) -> put.accept(prefix + "slow." + rate.key(), value));
            treatment.fast().forEach((rate, value) -> put.accept(prefix + "fast." + rate.key(), value));
            treatment.formulas().forEach((path, formula) -> formulas.put(prefix + path, formula));
        }
        model.slow().formulas().forEach((key, formula) -> formulas.put("slow." + key, formula));
        model.fast().formulas().forEach((key, formula) -> formulas.put("fast." + key, formula));
        Map<String, List<double[]>> drugs = new LinkedHashMap<>();
        for (Drug drug : model.drugs()) {
            drugs.put(drug.name(), drug.doses());
            double[] halfLives = {drug.halfLife(), drug.absorptionHalfLife()};
            for (int i = 0; i < 2 && halfLives[i] > 0 && Double.isFinite(halfLives[i]); i++) {
                put.accept(DRUGS + drug.name() + "." + Key.HALF_LIVES.get(i).name(), halfLives[i]);
            }
        }
        Outline outline = new Outline(
                scenario.id(),
                scenario.timeUnit(),
                model.contactInhibition(),
                model.switchingRestartsCycle(),
                cells,
                model.treatments().stream().map(Treatment::name).toList(),
                drugs,
                scenario.timeline());
        return new WrittenScenario(outline, formulas);
    }

    private static Cells cells(String prefix, Population cells, BiConsumer<String, Double> put) {
        Arrays.stream(Rate.values()).forEach(rate -> put.accept(prefix + rate.key(), rate.of(cells)));
        return new Cells(
                form(prefix + "kernel.", Form.KERNELS, cells.kernel().definition(), cells.kernel(), put),
                form(prefix + "history.", Form.HISTORIES, cells.history().definition(), cells.history(), put));
    }

    private static <T> WrittenForm<T> form(
            String prefix, List<Form<T>> forms, Definition definition, T built, BiConsumer<String, Double> put) {
        WrittenForm<T> written = WrittenForm.of(forms, definition, built);
        for (Key key : written.form().keys()) {
            double[] values = definition.all(key.name());
            for (int i = 0; i < values.length; i++) {
                String number = key.range() == Key.Range.POSITIVE_LIST ? "." + (i + 1) : "";
                put.accept(prefix + key.name() + number, values[i]);
            }
        }
        return written;
    }

    /** The start of the paths of a treatment's numbers. */
    public static String prefixOf(String treatment) {
        return "treatments." + treatment + ".";
    }

    public Outline outline() {
        return outline;
    }

    /** By path, in the order of the file. */
    public Map<String, Formula> formulas() {
        return formulas;
    }

    private Formula formula(String path) {
        return Objects.requireNonNull(formulas.get(path), path);
    }

    /** A copy with numbers in place of some formulas. Unknown paths are passed over. */
    public WrittenScenario with(Map<String, Double> values) {
        Map<String, Formula> changed = new LinkedHashMap<>(formulas);
        values.forEach((path, value) -> changed.replace(path, Formula.of(value)));
        return values.isEmpty() ? this : new WrittenScenario(outline, changed);
    }

    /** An Erlang kernel whose shape is one of some paths becomes a gamma kernel, whose shape need not be whole. */
    public WrittenScenario withFreeShapes(Collection<String> paths) {
        Map<String, Cells> freed = new LinkedHashMap<>(outline.cells);
        WrittenForm<Kernel> gamma = new WrittenForm<>(Form.of(Form.KERNELS, "gamma", "shape"::equals), List.of());
        outline.cells.forEach((name, cells) -> {
            if (paths.contains(name + ".kernel.shape")
                    && cells.kernel.form().type().equals("erlang")) {
                freed.put(name, new Cells(gamma, cells.history));
            }
        });
        return new WrittenScenario(outline.with(freed, outline.drugs), formulas);
    }

    /** Some paths, and all those whose formulas use them, however indirectly. */
    public Set<String> dependingOn(Collection<String> paths) {
        Set<String> reached = new HashSet<>(paths);
        for (String path : order) {
            if (formula(path).names().keySet().stream().anyMatch(name -> reached.contains(pathOf(name)))) {
                reached.add(path);
            }
        }
        return reached;
    }

    /** NaN for what varies. */
    @Override
    public Map<String, Double> numbers() {
        Map<String, Double> values = values(Map.of(), new HashMap<>());
        Map<String, Double> inOrder = new LinkedHashMap<>();
        formulas.keySet().forEach(path -> inOrder.put(path, values.get(path)));
        return inOrder;
    }

    /** What varies is NaN there, and is put among the varying in built-in names and drugs alone. */
    private Map<String, Double> values(Map<String, Double> changes, Map<String, Formula> varying) {
        Map<String, Double> values = new HashMap<>(2 * order.size());
        ToDoubleFunction<String> named =
                name -> values.getOrDefault(pathOf(name), name.equals("pi") ? Math.PI : Double.NaN);
        for (String path : order) {
            try {
                Double changed = changes.get(path);
                Set<String> names = formula(path).names().keySet();
                if (changed != null
                        || names.isEmpty()
                        || names.stream().noneMatch(name -> Double.isNaN(named.applyAsDouble(name)))) {
                    values.put(path, changed != null ? changed : formula(path).value(named));
                    continue;
                }
                Map<String, Formula> parameters = new HashMap<>();
                for (String name : names) {
                    Double value = values.get(PARAMETERS + name);
                    if (value != null) {
                        parameters.put(name, varying.getOrDefault(PARAMETERS + name, Formula.of(value)));
                    }
                }
                Formula inBuiltInNames = formula(path).with(parameters);
                requireRate(path, inBuiltInNames);
                varying.put(path, inBuiltInNames);
                values.put(path, Double.NaN);
            } catch (ParameterException e) {
                throw new ParameterException(path, e.reason());
            }
        }
        return values;
    }

    private static void requireRate(String path, Formula varying) {
        if (!path.startsWith(PARAMETERS) && !Key.VARYING.contains(Key.at(path))) {
            String name = varying.names().keySet().stream()
                    .filter(one -> !one.equals("K") && !one.equals("pi"))
                    .findFirst()
                    .orElse("");
            String shown = name.equals("t") ? "time, 't'" : "'" + name + "'";
            throw new ParameterException(
                    path, "cannot depend on " + shown + ": only the five rates and crowding may vary");
        }
    }

    @Override
    public Scenario resolve(Map<String, Double> changes) {
        return resolution(changes).scenario();
    }

    /** A refusal's key is the whole path to blame. A dosing rule that cannot be followed, or a rate that means nothing at the start, throws a {@code SolverException}. */
    public Resolution resolution(Map<String, Double> changes) {
        try {
            Map<String, Formula> varying = new HashMap<>();
            return new Resolver(outline, values(changes, varying), varying).resolution();
        } catch (ParameterException e) {
            Formula formula = formulas.get(e.key());
            boolean isWorkedOut = formula != null
                    && !formula.isNumber()
                    && !changes.containsKey(e.key())
                    && e.reason().contains(", but is ");
            throw isWorkedOut ? new ParameterException(e.key(), e.reason() + ", by the formula '" + formula + "'") : e;
        }
    }
}
