package org.prolifera.parameter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.prolifera.model.Drug;
import org.prolifera.model.Formula;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Timeline;
import org.prolifera.model.Treatment;
import org.prolifera.solve.AdaptiveDosing;
import org.prolifera.solve.SolverException;
import org.prolifera.stability.BalancedGrowth;
import org.prolifera.text.Numbers;

/** Builds the plain scenario from an outline and the value of each number, and the formula of each that varies. */
record Resolver(WrittenScenario.Outline outline, Map<String, Double> values, Map<String, Formula> varying) {
    Resolution resolution() {
        Population slow = outline.cells().containsKey("slow") ? population("slow") : Population.NONE;
        Population fast = population("fast");
        double end = number(WrittenScenario.END);
        // The old output step must not limit a new end.
        Timeline timeline =
                end == outline.timeline().end() ? outline.timeline() : under("time.", () -> Timeline.until(end));
        double capacity = number(Key.CAPACITY.name());
        boolean restarts = outline.switchingRestartsCycle();
        Model untreated = new Model(capacity, outline.contactInhibition(), slow, fast, List.of(), restarts, drugs());

        Map<String, AdaptiveDosing.Course> courses = new LinkedHashMap<>();
        List<AdaptiveDosing> rules = new ArrayList<>();
        for (String name : outline.treatments()) {
            String prefix = WrittenScenario.prefixOf(name);
            Treatment drug = under(prefix, () -> treatment(name, prefix));
            boolean isRule = values.containsKey(prefix + "adaptive.every");
            List<Treatment> windows = isRule ? List.of() : under(prefix, () -> windows(drug, prefix));
            courses.put(name, new AdaptiveDosing.Course(windows, List.of()));
            if (isRule) {
                double every = number(prefix + "adaptive.every");
                double stopBelow = number(prefix + "adaptive.stopBelow");
                double resumeAbove = number(prefix + "adaptive.resumeAbove");
                rules.add(under(prefix, () -> new AdaptiveDosing(drug, every, stopBelow, resumeAbove)));
            }
        }
        if (!rules.isEmpty()) {
            List<AdaptiveDosing.Course> decided = AdaptiveDosing.follow(rules, treated(untreated, courses), end);
            for (int i = 0; i < rules.size(); i++) {
                courses.put(rules.get(i).drug().name(), decided.get(i));
            }
        }
        Scenario scenario = new Scenario(outline.id(), outline.timeUnit(), treated(untreated, courses), timeline);
        return new Resolution(scenario, values, varying, courses);
    }

    private static Model treated(Model model, Map<String, AdaptiveDosing.Course> courses) {
        List<Treatment> windows = new ArrayList<>();
        courses.values().forEach(course -> windows.addAll(course.windows()));
        return model.withTreatments(windows);
    }

    /** One that no rate uses is checked, and left out. */
    private List<Drug> drugs() {
        List<Drug> drugs = new ArrayList<>();
        outline.drugs().forEach((name, table) -> {
            String prefix = WrittenScenario.DRUGS + name + ".";
            double halfLife = values.getOrDefault(prefix + "halfLife", Double.POSITIVE_INFINITY);
            double absorption = values.getOrDefault(prefix + "absorptionHalfLife", 0.0);
            Drug drug = under(prefix, () -> new Drug(name, doses(prefix, table), halfLife, absorption));
            if (varying.entrySet().stream()
                    .anyMatch(one -> !one.getKey().startsWith(WrittenScenario.PARAMETERS)
                            && one.getValue().names().containsKey(name))) {
                drugs.add(drug);
            }
        });
        return drugs;
    }

    private List<double[]> doses(String prefix, List<double[]> table) {
        List<double[]> doses = new ArrayList<>(table);
        doses.addAll(pairs(prefix + "doses.", Key.DOSE));
        if (values.containsKey(prefix + "amount")) {
            double times = number(prefix + "times");
            double every = number(prefix + "every");
            double start = number(prefix + "start");
            double amount = number(prefix + "amount");
            boolean isCount = times >= 0 && times <= Drug.MOST_DOSES && times % 1 == 0;
            require(isCount, "times", "a whole number from 0 to the limit of " + Drug.MOST_DOSES, times);
            require(times <= 1 || every > 0, "every", "positive", every);
            require(start >= 0, "start", "zero or more", start);
            require(amount >= 0, "amount", "zero or more", amount);
            for (int k = 0; k < times; k++) {
                doses.add(new double[] {start + k * every, amount});
            }
        }
        return doses;
    }

    private static void require(boolean holds, String key, String expected, double value) {
        if (!holds) {
            throw new ParameterException(key, "must be " + expected + ", but is " + Numbers.exact(value));
        }
    }

    private List<double[]> pairs(String prefix, List<Key> keys) {
        List<double[]> pairs = new ArrayList<>();
        String first = "." + keys.get(0).name();
        String second = "." + keys.get(1).name();
        for (int k = 1; values.containsKey(prefix + k + first); k++) {
            pairs.add(new double[] {number(prefix + k + first), number(prefix + k + second)});
        }
        return pairs;
    }

    /** Those of the rates whose paths start so, and of crowding even if it is constant, by the rest of their paths. */
    private Map<String, Formula> formulas(String prefix, List<String> sections) {
        Map<String, Formula> formulas = new HashMap<>();
        for (String section : sections) {
            for (Key key : Key.VARYING) {
                String path = prefix + section + key.name();
                if (varying.containsKey(path) || (key.name().equals(Population.CROWDING) && values.containsKey(path))) {
                    formulas.put(section + key.name(), varying.getOrDefault(path, Formula.of(number(path))));
                }
            }
        }
        return formulas;
    }

    /** At t = 0, with the starting densities and no drug. */
    private double startingValue(String path, Rate rate) {
        Formula formula = varying.get(path);
        if (formula == null) {
            return values.getOrDefault(path, 0.0);
        }
        double slow = startingDensity("slow");
        double fast = startingDensity("fast");
        Map<String, Double> named =
                Map.of("S", slow, "F", fast, "P", slow + fast, "K", number(Key.CAPACITY.name()), "pi", Math.PI);
        double value = formula.valueOrNaN(name -> named.getOrDefault(name, 0.0));
        if (!(value >= 0 && value <= (rate.isShare() ? 1 : Double.MAX_VALUE))) {
            throw new SolverException(
                    path + " must be " + (rate.isShare() ? "from 0 to 1" : "a finite number, zero or more")
                            + ", but is " + Numbers.brief(value) + " at t = 0, before any drug");
        }
        return value;
    }

    private double startingDensity(String cells) {
        WrittenScenario.Cells forms = outline.cells().get(cells);
        return forms == null ? 0 : build(cells + ".history.", forms.history()).at(0);
    }

    private double number(String path) {
        return Objects.requireNonNull(values.get(path), path);
    }

    private Population population(String name) {
        WrittenScenario.Cells forms = Objects.requireNonNull(outline.cells().get(name));
        String prefix = name + ".";
        Kernel kernel = build(prefix + "kernel.", forms.kernel());
        // A density too extreme to integrate shows itself here, while its path is still known.
        under(prefix + "kernel.", kernel::quadrature);
        History history = build(prefix + "history.", forms.history());
        Double doublingTime = values.get(prefix + Key.DOUBLING_TIME.name());
        Map<Rate, Double> starting = new TreeMap<>();
        Arrays.stream(Rate.values()).forEach(rate -> starting.put(rate, startingValue(prefix + rate.key(), rate)));
        Population population = under(prefix, () -> {
            Population cells = Population.of(rate -> starting.getOrDefault(rate, 0.0), kernel, history);
            cells = doublingTime == null ? cells : BalancedGrowth.withDoublingTime(cells, doublingTime);
            if (!forms.history().form().equals(Form.BALANCED)) {
                return cells;
            }
            double rate = doublingTime == null ? BalancedGrowth.rate(cells) : Math.log(2) / doublingTime;
            return cells.withHistory(History.exponential(history.at(0), rate));
        });
        return population.withFormulas(formulas(prefix, List.of("")));
    }

    private <T> T build(String prefix, WrittenForm<T> written) {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        for (Key key : written.form().keys()) {
            String path = prefix + key.name();
            List<Double> items = new ArrayList<>();
            if (key.range() == Key.Range.POSITIVE_LIST) {
                for (int k = 1; values.containsKey(path + "." + k); k++) {
                    items.add(number(path + "." + k));
                }
            } else {
                items.add(
                        values.containsKey(path) ? number(path) : key.fallback().orElseThrow());
            }
            numbers.put(key.name(), items);
        }
        return under(prefix, () -> written.build(numbers));
    }

    /** A list or a rule has no duration, and replaces the single window that it gets here. */
    private Treatment treatment(String name, String prefix) {
        double start = values.getOrDefault(prefix + Key.START.name(), 0.0);
        double duration = values.getOrDefault(prefix + Key.DURATION.name(), 0.0);
        double length = duration == 0 ? 1 + Math.abs(start) : duration;
        Map<String, Formula> formulas = formulas(prefix, List.of("slow.", "fast."));
        return new Treatment(name, start, length, 0, 1, rates(prefix + "slow."), rates(prefix + "fast."), formulas);
    }

    private List<Treatment> windows(Treatment drug, String prefix) {
        if (values.containsKey(prefix + Key.DURATION.name())) {
            return number(prefix + Key.DURATION.name()) == 0
                    ? List.of()
                    : List.of(drug.repeated(number(prefix + Key.EVERY.name()), number(prefix + Key.TIMES.name())));
        }
        return drug.during(pairs(prefix + "windows.", Key.EDGES));
    }

    private Map<Rate, Double> rates(String prefix) {
        Map<Rate, Double> rates = new TreeMap<>();
        for (Rate rate : Rate.values()) {
            Double value = values.get(prefix + rate.key());
            if (value != null && !varying.containsKey(prefix + rate.key())) {
                rates.put(rate, value);
            }
        }
        return rates;
    }

    /** Builds something, and puts the start of its path before the key of any refusal. */
    private static <T> T under(String prefix, Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (ParameterException e) {
            throw new ParameterException(prefix + e.key(), e.reason());
        }
    }
}
