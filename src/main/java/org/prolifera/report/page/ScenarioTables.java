package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        add.accept("Kernel", cells -> formInWords(cells.kernel().parameters()));
        add.accept("History", cells -> formInWords(cells.history().parameters()));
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

    private static String formInWords(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey().equals("type") ? key.getValue() : key.getKey() + " " + key.getValue())
                .collect(Collectors.joining(", "));
    }

    static Optional<Views.Table> treatments(Scenario scenario) {
        List<List<String>> rows = scenario.model().treatments().stream()
                .map(treatment -> List.of(
                        treatment.name(),
                        "for " + Numbers.exact(treatment.duration()) + " from " + Numbers.exact(treatment.start())
                                + (treatment.times() == 1
                                        ? ""
                                        : ", every " + Numbers.exact(treatment.every()) + ", " + treatment.times()
                                                + " times"),
                        inWords(treatment.slow()),
                        inWords(treatment.fast())))
                .toList();
        return Optional.of(Views.Table.verbatim(
                        "Treatments: the rates that replace the cells' own",
                        List.of("Name", "On (" + scenario.timeUnit() + ")", "Slow cells", "Fast cells"),
                        rows))
                .filter(any -> !rows.isEmpty());
    }

    private static String inWords(Map<Rate, Double> rates) {
        return rates.isEmpty()
                ? "unchanged"
                : rates.entrySet().stream()
                        .map(rate -> rate.getKey().key() + " " + Numbers.exact(rate.getValue()))
                        .collect(Collectors.joining(", "));
    }

    /** The untreated ones, and then those of each treatment. */
    static List<Views.Table> equilibria(ScenarioResult result) {
        List<Views.Table> tables = new ArrayList<>();
        String unit = result.scenario().timeUnit();
        result.equilibria().ifPresent(own -> {
            String count = result.spectrum()
                    .filter(spectrum -> !spectrum.unstable().isEmpty())
                    .map(spectrum -> " of " + Numbers.count(spectrum.unstable().size(), "unstable root"))
                    .orElse(" root");
            tables.add(equilibria(
                    own.model().isExtended() ? "Untreated, a small tumour " + own.fate() : "Equilibria",
                    own,
                    count,
                    unit));
            own.treated()
                    .forEach((name, held) -> tables.add(equilibria(
                            "With " + name + " held on, a small tumour " + held.fate(), held, " root", unit)));
        });
        return tables;
    }

    private static Views.Table equilibria(String caption, Equilibria equilibria, String count, String unit) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "(0, 0)",
                Equilibria.kind(equilibria.dominant().real()),
                StabilityText.root(equilibria.dominant()) + ", the dominant" + count));
        equilibria
                .corners()
                .forEach(corner -> rows.add(List.of(
                        StabilityText.name(corner),
                        Equilibria.kind(corner.growthRate()),
                        StabilityText.eigenvalues(corner))));
        equilibria
                .furtherStates()
                .forEach(state -> rows.add(List.of(StabilityText.name(state), Equilibria.kind(state.kind()), "")));
        return Views.Table.of(
                caption
                        + (equilibria.hasLineAtCapacity()
                                ? "; every point of the line S + F = K is at rest too"
                                : equilibria.hasLine() ? "; a whole line of states is at rest" : ""),
                List.of("At rest (S, F)", "Kind", "Eigenvalues (per " + unit + ")"),
                rows);
    }
}
