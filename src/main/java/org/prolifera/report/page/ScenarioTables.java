package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.report.console.StabilityText;
import org.prolifera.run.Equilibria;
import org.prolifera.run.ScenarioResult;
import org.prolifera.text.Numbers;

/** The tables of a scenario's parameters and equilibria. */
final class ScenarioTables {
    private ScenarioTables() {}

    static Views.Table parameters(Scenario scenario) {
        Model model = scenario.model();
        String unit = scenario.timeUnit();
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Population, String>> add =
                (label, value) -> rows.add(List.of(label, value.apply(model.slow()), value.apply(model.fast())));
        for (Rate rate : Rate.values()) {
            if (rate.isRequired() || rate.of(model.slow()) + rate.of(model.fast()) > 0) {
                add.accept(
                        rate.label() + (rate.isShare() ? "" : " (per " + unit + ")"),
                        cells -> Numbers.exact(rate.of(cells)));
            }
        }
        add.accept(
                "Mean cycle (" + unit + ")",
                cells -> Numbers.brief(cells.kernel().mean()));
        add.accept("Kernel", cells -> inWords(cells.kernel().parameters()));
        add.accept("History", cells -> inWords(cells.history().parameters()));
        return Views.Table.verbatim(
                "Capacity K = " + Numbers.exact(model.carryingCapacity())
                        + (model.contactInhibition() ? "" : ", without contact inhibition")
                        + (model.fast().growthRate() > 0
                                ? "; dimensionless r = " + Numbers.brief(model.r()) + " and β = "
                                        + Numbers.brief(model.beta())
                                : ""),
                List.of("Parameter", "Slow cells", "Fast cells"),
                rows);
    }

    private static String inWords(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey().equals("type") ? key.getValue() : key.getKey() + " " + key.getValue())
                .collect(Collectors.joining(", "));
    }

    static Views.Table equilibria(ScenarioResult scenario) {
        List<List<String>> rows = new ArrayList<>();
        scenario.spectrum()
                .ifPresent(spectrum -> rows.add(List.of(
                        "(0, 0)",
                        Equilibria.kind(spectrum.dominant().real()),
                        StabilityText.root(spectrum.dominant()) + ", the dominant of "
                                + Numbers.count(spectrum.unstable().size(), "unstable root"))));
        scenario.corners()
                .forEach(corner -> rows.add(List.of(
                        StabilityText.name(corner),
                        Equilibria.kind(corner.growthRate()),
                        StabilityText.eigenvalues(corner))));
        return Views.Table.of(
                Equilibria.hasLine(scenario.scenario().model())
                        ? "Equilibria; so is every point of the line S + F = K"
                        : "Equilibria",
                List.of(
                        "(S, F)",
                        "Kind",
                        "Eigenvalues (per " + scenario.scenario().timeUnit() + ")"),
                rows);
    }
}
