package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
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
        Windows windows = new Windows(treatments(scenario));
        NavigableSet<Double> edges = windows.edges();
        List<Regime> regimes = new ArrayList<>(List.of(untreated));
        for (double edge : edges.headSet(end)) {
            double inside = edge + (Objects.requireNonNullElse(edges.higher(edge), 2 * edge) - edge) / 2;
            Regime regime = new Regime(edge, untreated.slow, untreated.fast);
            for (Section treatment : windows.openAt(inside)) {
                regime = regime.under(treatment);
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

    static double timeOn(Section scenario, double end) {
        Windows windows = new Windows(treatments(scenario));
        NavigableSet<Double> edges = windows.edges();
        double sum = 0;
        for (double edge : edges.headSet(end)) {
            double next = Math.min(end, Objects.requireNonNullElse(edges.higher(edge), end));
            sum += windows.openAt((edge + next) / 2).isEmpty() ? 0 : next - edge;
        }
        return sum;
    }

    Regime under(Section treatment) {
        return new Regime(
                start, slow.overriddenBy(treatment.section("slow")), fast.overriddenBy(treatment.section("fast")));
    }

    /** Says which treatments are on, at times that never go back. */
    private static final class Windows {
        private record Window(double from, double to, Section treatment) {}

        private final PriorityQueue<Window> waiting = new PriorityQueue<>(Comparator.comparingDouble(Window::from));
        private final List<Window> open = new ArrayList<>();

        Windows(List<Section> treatments) {
            for (Section treatment : treatments) {
                for (int dose = 0; dose < treatment.number("times", 1); dose++) {
                    double start = treatment.number("start") + dose * treatment.number("every", 0);
                    waiting.add(new Window(start, start + treatment.number("duration"), treatment));
                }
            }
        }

        NavigableSet<Double> edges() {
            NavigableSet<Double> edges = new TreeSet<>();
            waiting.forEach(window -> edges.addAll(List.of(window.from, window.to)));
            // The manual makes edges that differ only by rounding into one, the earliest.
            for (Double edge = edges.ceiling(0.0); edge != null; edge = edges.higher(edge)) {
                edges.subSet(edge, false, edge * (1 + 2e-14), true).clear();
            }
            return edges;
        }

        List<Section> openAt(double time) {
            while (!waiting.isEmpty() && waiting.element().from <= time) {
                open.add(waiting.remove());
            }
            open.removeIf(window -> window.to <= time);
            return open.stream().map(Window::treatment).toList();
        }
    }
}
