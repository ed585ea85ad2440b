package org.prolifera.parameter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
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
import org.prolifera.stability.BalancedGrowth;

/** Builds the plain scenario from an outline and the value of each number. */
record Resolver(WrittenScenario.Outline outline, Map<String, Double> values) {
    Resolution resolution() {
        Population slow = outline.cells().containsKey("slow") ? population("slow") : Population.NONE;
        Population fast = population("fast");
        double end = number(WrittenScenario.END);
        // The old output step must not limit a new end.
        Timeline timeline =
                end == outline.timeline().end() ? outline.timeline() : under("time.", () -> Timeline.until(end));
        Model untreated = new Model(
                number(Key.CAPACITY.name()),
                outline.contactInhibition(),
                slow,
                fast,
                List.of(),
                outline.switchingRestartsCycle());

        Map<String, AdaptiveDosing.Course> courses = new LinkedHashMap<>();
        List<AdaptiveDosing> rules = new ArrayList<>();
        for (String name : outline.treatments()) {
            String prefix = WrittenScenario.prefixOf(name);
            Treatment drug = under(prefix, () -> treatment(name, prefix));
            boolean isRule = values.containsKey(prefix + "adaptive.every");
            courses.put(
                    name,
                    new AdaptiveDosing.Course(
                            isRule ? List.of() : under(prefix, () -> windows(drug, prefix)), List.of()));
            if (isRule) {
                rules.add(under(
                        prefix,
                        () -> new AdaptiveDosing(
                                drug,
                                number(prefix + "adaptive.every"),
                                number(prefix + "adaptive.stopBelow"),
                                number(prefix + "adaptive.resumeAbove"))));
            }
        }
        if (!rules.isEmpty()) {
            List<AdaptiveDosing.Course> decided = AdaptiveDosing.follow(rules, treated(untreated, courses), end);
            for (int i = 0; i < rules.size(); i++) {
                courses.put(rules.get(i).drug().name(), decided.get(i));
            }
        }
        return new Resolution(
                new Scenario(outline.id(), outline.timeUnit(), treated(untreated, courses), timeline), values, courses);
    }

    private static Model treated(Model model, Map<String, AdaptiveDosing.Course> courses) {
        List<Treatment> windows = new ArrayList<>();
        courses.values().forEach(course -> windows.addAll(course.windows()));
        return model.withTreatments(windows);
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
        return under(prefix, () -> {
            Population cells = Population.of(rate -> values.getOrDefault(prefix + rate.key(), 0.0), kernel, history);
            cells = doublingTime == null ? cells : BalancedGrowth.withDoublingTime(cells, doublingTime);
            return forms.history().form().equals(Form.BALANCED)
                    ? cells.withHistory(History.exponential(
                            history.at(0),
                            doublingTime == null ? BalancedGrowth.rate(cells) : Math.log(2) / doublingTime))
                    : cells;
        });
    }

    private <T> T build(String prefix, WrittenForm<T> written) {
        Map<String, List<Double>> numbers = new LinkedHashMap<>();
        for (Key key : written.form().keys()) {
            String path = prefix + key.name();
            List<Double> items = new ArrayList<>();
            if (key.range() != Key.Range.POSITIVE_LIST) {
                items.add(
                        values.containsKey(path) ? number(path) : key.fallback().orElseThrow());
            }
            while (key.range() == Key.Range.POSITIVE_LIST && values.containsKey(path + "." + (items.size() + 1))) {
                items.add(number(path + "." + (items.size() + 1)));
            }
            numbers.put(key.name(), items);
        }
        return under(prefix, () -> written.build(numbers));
    }

    /** A list or a rule has no duration, and replaces the single window that it gets here. */
    private Treatment treatment(String name, String prefix) {
        double start = values.getOrDefault(prefix + Key.START.name(), 0.0);
        return new Treatment(
                name,
                start,
                values.getOrDefault(prefix + Key.DURATION.name(), 1 + Math.abs(start)),
                0,
                1,
                rates(prefix + "slow."),
                rates(prefix + "fast."));
    }

    private List<Treatment> windows(Treatment drug, String prefix) {
        if (values.containsKey(prefix + Key.DURATION.name())) {
            return List.of(drug.repeated(number(prefix + Key.EVERY.name()), number(prefix + Key.TIMES.name())));
        }
        List<double[]> windows = new ArrayList<>();
        for (int k = 1; values.containsKey(prefix + "windows." + k + ".from"); k++) {
            windows.add(
                    new double[] {number(prefix + "windows." + k + ".from"), number(prefix + "windows." + k + ".to")});
        }
        return drug.during(windows);
    }

    private Map<Rate, Double> rates(String prefix) {
        Map<Rate, Double> rates = new TreeMap<>();
        for (Rate rate : Rate.values()) {
            Double value = values.get(prefix + rate.key());
            if (value != null) {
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
