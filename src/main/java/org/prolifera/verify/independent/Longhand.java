package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** Rewrites a scenario's text without its defaults, its shorter spellings and the formulas that do not vary. */
final class Longhand {
    /** The manual's promise for a kernel without a max. */
    private static final double MOST_CUT_OFF = 1e-16;

    private static final Section NO_CELLS = new Section(Map.of("growthRate", 0))
            .with("kernel", Map.of("type", "discrete", "delay", 0))
            .with("history", Map.of("type", "constant", "value", 0));

    /** The keys whose values are no formulas. */
    private static final Pattern LITERAL = Pattern.compile("(?i)name|type|file|sheet|points");

    private final Section text;
    final Arithmetic arithmetic;
    private final BiFunction<String, String, double[][]> tables;
    private final WrittenModel.Choices choices;
    final List<DosingRule> rules = new ArrayList<>();

    Longhand(Section text, BiFunction<String, String, double[][]> tables, WrittenModel.Choices choices) {
        this.text = text;
        this.tables = tables;
        this.choices = choices;
        arithmetic = new Arithmetic(text.section("parameters").entries(), text.text("carryingCapacity"));
    }

    /** Each population has its rates at time 0, and those that vary are under {@code formulas} too. */
    Section scenario() {
        Section plain = text.with("carryingCapacity", arithmetic.value(text.text("carryingCapacity")));
        List<String> names = List.of("slow", "fast");
        List<Section> written = names.stream()
                .map(name -> workedOut(text.has(name) ? text.section(name) : NO_CELLS))
                .toList();
        double[] state = written.stream()
                .map(cells -> WrittenHistory.of(cells.section("history"), tables))
                .mapToDouble(WrittenHistory::start)
                .toArray();
        ToDoubleFunction<String> atStart = arithmetic.at(0, state, Map.of());
        Map<String, Object> varying = new HashMap<>();
        for (int kind = 0; kind < 2; kind++) {
            Map<Object, Object> formulas = new HashMap<>(written.get(kind).entries());
            formulas.values().removeIf(value -> !(value instanceof Postfix));
            Map<Object, Object> numbers = new HashMap<>(written.get(kind).entries());
            formulas.forEach((key, formula) -> numbers.put(key, ((Postfix) formula).value(atStart)));
            Section cells = population(names.get(kind), new Section(numbers));
            plain = plain.with(names.get(kind), cells.entries());
            varying.put(names.get(kind), formulas);
        }
        List<?> treatments = text.sections("treatments").stream()
                .flatMap(treatment -> windows(workedOut(treatment)).stream())
                .map(Section::entries)
                .toList();
        return plain.with("formulas", varying)
                .with("drugs", workedOut(text.list("drugs")))
                .with("treatments", treatments);
    }

    private Section workedOut(Section section) {
        Map<Object, Object> numbers = new LinkedHashMap<>(section.entries());
        numbers.replaceAll((key, value) -> LITERAL.matcher(String.valueOf(key)).matches() ? value : workedOut(value));
        return new Section(numbers);
    }

    private Object workedOut(Object value) {
        return value instanceof Map<?, ?> map
                ? workedOut(new Section(map)).entries()
                : value instanceof List<?> items
                        ? items.stream().map(this::workedOut).toList()
                        : arithmetic.value(value);
    }

    private Section population(String name, Section written) {
        Section kernel = written.section("kernel").has("mean")
                ? byMoments(name, written.section("kernel"))
                : written.section("kernel");
        Section cells = written.with("kernel", kernel.entries())
                .with("symmetricDivision", written.number("symmetricDivision", 1));
        boolean isBalanced = cells.section("history").word("type").equals("balanced");
        if (!isBalanced && !cells.has("doublingTime")) {
            return cells;
        }
        WrittenKernel density = WrittenKernel.of(kernel, tables, reach -> 1);
        double death = cells.number("deathRate", 0);
        double kept = 2 * cells.number("symmetricDivision") - 1;
        // The growth rate r at which these cells grow at a rate λ. It rises with λ.
        DoubleUnaryOperator needed =
                lambda -> (lambda + death) / (kept * new Transform(density, lambda + death, 0).moments()[0]);
        if (cells.has("doublingTime")) {
            cells = cells.with("growthRate", needed.applyAsDouble(Math.log(2) / cells.number("doublingTime")));
        }
        if (!isBalanced) {
            return cells;
        }
        double low = -death;
        double high = kept * cells.number("growthRate") - death;
        for (int halvings = 0; halvings < 60 && low < high; halvings++) {
            double middle = (low + high) / 2;
            boolean isBelow = needed.applyAsDouble(middle) < cells.number("growthRate");
            low = isBelow ? middle : low;
            high = isBelow ? high : middle;
        }
        Section history = cells.section("history").with("type", "exponential").with("rate", high);
        return cells.with("history", history.entries());
    }

    private Section byMoments(String name, Section kernel) {
        double mean = kernel.number("mean");
        double variance = Math.pow(kernel.number("sd"), 2);
        double sigma = Math.sqrt(Math.log1p(variance / (mean * mean)));
        boolean isGamma = kernel.word("type").equals("gamma");
        Section own = isGamma
                ? kernel.with("shape", mean * mean / variance).with("rate", mean / variance)
                : kernel.with("mu", Math.log(mean) - sigma * sigma / 2).with("sigma", sigma);
        if (kernel.has("max")) {
            return own;
        }
        DoubleUnaryOperator beyond = z -> z == 0
                ? 1
                : isGamma
                        ? Gamma.regularizedGammaQ(own.number("shape"), own.number("rate") * z)
                        : Erf.erfc((Math.log(z) - own.number("mu")) / (sigma * Math.sqrt(2))) / 2;
        double max = choices.max(name);
        if (!(beyond.applyAsDouble(max) <= MOST_CUT_OFF * beyond.applyAsDouble(kernel.number("min", 0)))) {
            throw new UnsettledException("the " + name + " kernel's default max cuts off too much of its mass");
        }
        return own.with("max", max);
    }

    /** Every window of a list or a rule keeps its treatment's name. */
    private List<Section> windows(Section treatment) {
        List<double[]> windows = treatment.rows("windows");
        if (treatment.has("adaptive")) {
            Section rule = treatment.section("adaptive");
            windows = choices.windows(treatment.text("name"));
            rules.add(new DosingRule(
                    treatment.text("name"),
                    treatment.number("start"),
                    rule.number("every"),
                    rule.number("stopBelow"),
                    rule.number("resumeAbove"),
                    windows));
        }
        if (treatment.number("duration", 1) == 0) {
            return List.of();
        }
        return windows.isEmpty()
                ? List.of(treatment)
                : windows.stream()
                        .map(window -> treatment
                                .with("windows", List.of())
                                .with("start", window[0])
                                .with("duration", window[1] - window[0]))
                        .toList();
    }
}
