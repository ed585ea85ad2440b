package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** The rates in force from one time until the next change. Populations are numbered: 0 is slow and 1 is fast. */
public record Regime(double start, Rates slow, Rates fast) {
    Rates of(int kind) {
        return kind == 0 ? slow : fast;
    }

    /** All of them in order. The first is the untreated past. */
    static List<Regime> all(Section scenario, double end) {
        Regime untreated = new Regime(
                Double.NEGATIVE_INFINITY,
                Rates.NONE.overriddenBy(scenario.section("slow")),
                Rates.NONE.overriddenBy(scenario.section("fast")));
        List<Section> treatments = treatments(scenario);
        NavigableSet<Double> edges = edges(treatments);
        List<Regime> regimes = new ArrayList<>(List.of(untreated));
        for (double edge : edges.headSet(end)) {
            double inside = edge + (Objects.requireNonNullElse(edges.higher(edge), 2 * edge) - edge) / 2;
            Regime regime = new Regime(edge, untreated.slow, untreated.fast);
            for (Section treatment : treatments) {
                regime = isOn(treatment, inside) ? regime.under(treatment) : regime;
            }
            Regime last = regimes.get(regimes.size() - 1);
            if (!regime.slow.equals(last.slow) || !regime.fast.equals(last.fast)) {
                regimes.add(regime);
            }
        }
        return regimes;
    }

    private static List<Section> treatments(Section scenario) {
        return scenario.list("treatments").stream()
                .map(entry -> new Section((Map<?, ?>) entry))
                .toList();
    }

    private static NavigableSet<Double> edges(List<Section> treatments) {
        NavigableSet<Double> edges = new TreeSet<>();
        for (Section treatment : treatments) {
            for (int dose = 0; dose < treatment.number("times", 1); dose++) {
                double start = treatment.number("start") + dose * treatment.number("every", 0);
                edges.addAll(List.of(start, start + treatment.number("duration")));
            }
        }
        // The manual makes edges that differ only by rounding into one, the earliest.
        for (Double edge = edges.ceiling(0.0); edge != null; edge = edges.higher(edge)) {
            edges.subSet(edge, false, edge * (1 + 2e-14), true).clear();
        }
        return edges;
    }

    static double timeOn(Section scenario, double end) {
        List<Section> treatments = treatments(scenario);
        NavigableSet<Double> edges = edges(treatments);
        double sum = 0;
        for (double edge : edges.headSet(end)) {
            double next = Math.min(end, Objects.requireNonNullElse(edges.higher(edge), end));
            sum += treatments.stream().anyMatch(treatment -> isOn(treatment, (edge + next) / 2)) ? next - edge : 0;
        }
        return sum;
    }

    Regime under(Section treatment) {
        return new Regime(
                start, slow.overriddenBy(treatment.section("slow")), fast.overriddenBy(treatment.section("fast")));
    }

    private static boolean isOn(Section treatment, double time) {
        double elapsed = time - treatment.number("start");
        double every = treatment.number("every", 0);
        double dose = every > 0 ? Math.min(Math.floor(elapsed / every), treatment.number("times", 1) - 1) : 0;
        return elapsed >= 0 && elapsed - dose * every < treatment.number("duration");
    }
}
