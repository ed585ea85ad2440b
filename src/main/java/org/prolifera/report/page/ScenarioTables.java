package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.model.Drug;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.report.console.StabilityText;
import org.prolifera.run.Equilibria;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;

/** The tables of a scenario's parameters and equilibria. */
final class ScenarioTables {
    /** A list of more windows than these is left to the charts, which shade them all. */
    private static final int MOST_WINDOWS = 12;

    private ScenarioTables() {}

    /** Those that have rows. */
    static List<Views.Table> of(ScenarioResult result) {
        ScenarioFile file = result.file();
        List<Views.Table> tables =
                new ArrayList<>(List.of(parameters(file.scenario()), formulas(file), treatments(file), drugs(file)));
        tables.removeIf(table -> table.rowsHtml().isEmpty());
        tables.addAll(equilibria(result));
        return tables;
    }

    /** A number that was typed keeps its digits, and one that was worked out is cut to six. */
    private static String number(double value) {
        return Numbers.exact(value).length() <= 14 ? Numbers.exact(value) : Numbers.rounded(value, 6);
    }

    /** The named parameters, the formulas and the shorter spellings, each with what it comes to. */
    private static Views.Table formulas(ScenarioFile file) {
        Map<String, Double> values = file.written().numbers();
        List<List<String>> rows = new ArrayList<>();
        file.written().formulas().forEach((path, formula) -> {
            if (!formula.isNumber()
                    || path.startsWith(WrittenScenario.PARAMETERS)
                    || path.matches("(slow|fast)\\.(doublingTime|kernel\\.(mean|sd))")) {
                String value = file.arm().resolution().varying().containsKey(path)
                        ? "varies"
                        : number(Objects.requireNonNull(values.get(path))) + " "
                                + file.units().at(path);
                String name = path.replace(WrittenScenario.PARAMETERS, "");
                rows.add(List.of(name, formula.isNumber() ? "" : formula.toString(), value.strip()));
            }
        });
        return Views.Table.verbatim("As written", List.of("Name", "Formula", "Value"), rows);
    }

    private static Views.Table parameters(Scenario scenario) {
        Model model = scenario.model();
        String unit = scenario.timeUnit();
        boolean hasSlow = !model.slow().equals(Population.NONE);
        List<Population> kinds = hasSlow ? List.of(model.slow(), model.fast()) : List.of(model.fast());
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Population, String>> add = (label, value) -> rows.add(
                Stream.concat(Stream.of(label), kinds.stream().map(value)).toList());
        for (Rate rate : Rate.values()) {
            Predicate<Population> hasRate =
                    cells -> rate.of(cells) > 0 || cells.formulas().containsKey(rate.key());
            if (rate.isRequired() || kinds.stream().anyMatch(hasRate)) {
                add.accept(
                        rate.label() + (rate.isShare() ? "" : " (per " + unit + ")"),
                        cells -> cells.formulas().containsKey(rate.key())
                                ? cells.formulas().get(rate.key()).toString()
                                : number(rate.of(cells)));
            }
        }
        if (kinds.stream().anyMatch(cells -> cells.formulas().containsKey(Population.CROWDING))) {
            add.accept("Crowding", cells -> VaryingPlots.crowding(model, cells).toString());
        }
        add.accept(
                "Mean cycle (" + unit + ")",
                cells -> Numbers.brief(cells.kernel().mean()));
        add.accept("Kernel", cells -> formInWords(cells.kernel().parameters()));
        add.accept("History", cells -> formInWords(cells.history().parameters()));
        return Views.Table.verbatim(
                "Capacity K = " + Numbers.typeset(number(model.carryingCapacity()))
                        + (model.contactInhibition() ? "" : ", without contact inhibition")
                        + (model.switchingRestartsCycle() ? "; switching restarts the cycle" : "")
                        + (hasSlow && !model.varies() && model.fast().growthRate() > 0
                                ? "; dimensionless r = " + Numbers.printed(model.r()) + " and β = "
                                        + Numbers.printed(model.beta())
                                : ""),
                hasSlow ? List.of("Parameter", "Slow cells", "Fast cells") : List.of("Parameter", "Value"),
                rows);
    }

    private static String formInWords(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey().equals("type")
                        ? key.getValue()
                        : key.getKey() + " " + key.getValue().replaceAll("(\\.0*[1-9]\\d{7})\\d+", "$1…"))
                .collect(Collectors.joining(", "));
    }

    private static Views.Table treatments(ScenarioFile file) {
        List<List<String>> rows = new ArrayList<>();
        file.arm().resolution().courses().forEach((name, course) -> {
            if (!course.windows().isEmpty()) {
                Treatment first = course.windows().get(0);
                String when = rule(file, name) + when(course.windows());
                rows.add(List.of(
                        name, when, inWords(first.slow(), first, "slow."), inWords(first.fast(), first, "fast.")));
            }
        });
        List<String> headers = List.of("Name", "On (" + file.scenario().timeUnit() + ")", "Slow cells", "Fast cells");
        return Views.Table.verbatim("Treatments: the rates that replace the cells' own", headers, rows);
    }

    private static String rule(ScenarioFile file, String name) {
        Map<String, Double> values = file.written().numbers();
        String prefix = WrittenScenario.prefixOf(name) + "adaptive.";
        UnaryOperator<String> of = key -> number(Objects.requireNonNull(values.get(prefix + key)));
        return values.containsKey(prefix + "every")
                ? "stopped below " + of.apply("stopBelow") + " and resumed above " + of.apply("resumeAbove")
                        + " times the first size, at a visit every " + of.apply("every") + "; on "
                : "";
    }

    private static String when(List<Treatment> windows) {
        Treatment first = windows.get(0);
        if (windows.size() == 1) {
            return "for " + number(first.duration()) + " from " + number(first.start())
                    + (first.times() == 1 ? "" : ", every " + number(first.every()) + ", " + first.times() + " times");
        }
        return firstOf(windows, one -> number(one.start()) + " to " + number(one.start() + one.duration()));
    }

    private static <T> String firstOf(List<T> items, Function<T, String> words) {
        String rest = items.size() > MOST_WINDOWS ? ", and " + (items.size() - MOST_WINDOWS) + " more" : "";
        return items.stream().limit(MOST_WINDOWS).map(words).collect(Collectors.joining(", ", "", rest));
    }

    private static String inWords(Map<Rate, Double> rates, Treatment treatment, String cells) {
        List<String> words = new ArrayList<>();
        rates.forEach((rate, value) -> words.add(rate.key() + " " + number(value)));
        treatment.formulas().forEach((path, formula) -> {
            if (path.startsWith(cells)) {
                words.add(path.substring(cells.length()) + " " + formula);
            }
        });
        return words.isEmpty() ? "unchanged" : String.join(", ", words);
    }

    private static Views.Table drugs(ScenarioFile file) {
        Scenario scenario = file.scenario();
        List<List<String>> rows = new ArrayList<>();
        for (Drug drug : scenario.model().drugs()) {
            String doses = firstOf(drug.doses(), dose -> number(dose[1]) + " at " + scenario.describeTime(dose[0]));
            double absorption = drug.absorptionHalfLife();
            String halfLife = Double.isInfinite(drug.halfLife())
                    ? "none: each level is held"
                    : scenario.describeTime(drug.halfLife())
                            + (absorption > 0 ? "; of absorption, " + scenario.describeTime(absorption) : "");
            String name = Units.label(drug.name(), file.units().of(drug.name()));
            rows.add(List.of(name, doses.isEmpty() ? "none" : doses, halfLife));
        }
        return Views.Table.verbatim("Drugs", List.of("Name", "Doses", "Half-life"), rows);
    }

    /** The untreated ones, and then those of each treatment. */
    private static List<Views.Table> equilibria(ScenarioResult result) {
        List<Views.Table> tables = new ArrayList<>();
        String unit = result.scenario().timeUnit();
        result.equilibria().ifPresent(own -> {
            String count = result.spectrum()
                    .filter(spectrum -> !spectrum.unstable().isEmpty())
                    .map(spectrum -> " of " + Numbers.count(spectrum.unstable().size(), "unstable root"))
                    .orElse(" root");
            String caption = own.model().isExtended() ? StabilityText.heading(List.of(), own) : "Equilibria";
            tables.add(equilibria(caption, own, count, unit));
            own.treated()
                    .forEach((names, held) ->
                            tables.add(equilibria(StabilityText.heading(names, held), held, " root", unit)));
        });
        return tables;
    }

    private static Views.Table equilibria(String caption, Equilibria equilibria, String count, String unit) {
        List<List<String>> rows = new ArrayList<>();
        equilibria.dominant().ifPresent(root -> {
            String eigenvalue = StabilityText.root(root, Numbers::typeset) + ", the dominant" + count;
            rows.add(List.of("(0, 0)", Equilibria.kind(root.real()), eigenvalue));
        });
        StabilityText.withCells(equilibria, Numbers::typeset)
                .forEach(state -> rows.add(List.of(state.name(), state.kind(), state.eigenvalues())));
        equilibria.omission().ifPresent(sentence -> rows.add(List.of(sentence, "", "")));
        String line = equilibria.hasLineAtCapacity()
                ? "; every point of the line S + F = K is at rest too"
                : equilibria.hasLine() ? "; a whole line of states is at rest" : "";
        return Views.Table.of(
                caption + line, List.of("At rest (S, F)", "Kind", "Eigenvalues (per " + unit + ")"), rows);
    }
}
