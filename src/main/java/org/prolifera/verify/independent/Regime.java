package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** The rates in force from one time until the next change. Populations are numbered: 0 is slow and 1 is fast. A rate that has a formula, by a key such as {@code 1deathRate}, has its number only before time 0. */
public record Regime(double start, Rates slow, Rates fast, Map<String, Postfix> formulas) {
    public boolean varies() {
        return !formulas.isEmpty();
    }

    /** Whether one population can feed the other at a rate that a formula gives, and so only to the rounding of that formula. */
    boolean feedsByFormula(int from) {
        return formulas.containsKey(from + "symmetricDivision")
                || formulas.containsKey(from + "spontaneousSwitchingRate");
    }

    /** With each formula worked out. */
    Regime frozen(ToDoubleFunction<String> named) {
        double[][] all = {slow.all(), fast.all()};
        formulas.forEach((key, formula) ->
                all[key.charAt(0) - '0'][Rates.KEYS.indexOf(key.substring(1))] = formula.value(named));
        return new Regime(start, Rates.of(all[0]), Rates.of(all[1]), Map.of());
    }

    /** Whether its numbers are the same as another's. */
    public boolean hasNumbersOf(Regime other) {
        return slow.equals(other.slow) && fast.equals(other.fast);
    }

    public Rates of(int kind) {
        return kind == 0 ? slow : fast;
    }

    /** All of them in order. The first is the untreated past. */
    static List<Regime> all(Section scenario, List<WrittenDrug> drugs, double end) {
        Regime untreated = new Regime(Double.NEGATIVE_INFINITY, Rates.NONE, Rates.NONE, Map.of())
                .under(scenario)
                .under(scenario.section("formulas"));
        Windows windows = new Windows(scenario.sections("treatments"));
        NavigableSet<Double> doses = new TreeSet<>();
        drugs.forEach(drug -> drug.doses().forEach(dose -> doses.add(dose[0] + 0.0)));
        NavigableSet<Double> edges = windows.edges(doses);
        List<Regime> regimes = new ArrayList<>(List.of(untreated));
        for (double edge : edges.headSet(end)) {
            double inside = edge + (Objects.requireNonNullElse(edges.higher(edge), edge + end) - edge) / 2;
            Regime regime = new Regime(edge, untreated.slow, untreated.fast, untreated.formulas);
            for (Section treatment : windows.openAt(inside)) {
                regime = regime.under(treatment);
            }
            Regime last = regimes.get(regimes.size() - 1);
            if (!regime.hasNumbersOf(last)
                    || !regime.formulas.equals(last.formulas)
                    || !doses.subSet(edge, inside).isEmpty()) {
                regimes.add(regime);
            }
        }
        return regimes;
    }

    static double timeOn(Section scenario, double end) {
        Windows windows = new Windows(scenario.sections("treatments"));
        NavigableSet<Double> edges = windows.edges(Set.of());
        double sum = 0;
        for (double edge : edges.headSet(end)) {
            double next = Math.min(end, Objects.requireNonNullElse(edges.higher(edge), end));
            sum += windows.openAt((edge + next) / 2).isEmpty() ? 0 : next - edge;
        }
        return sum;
    }

    Regime under(Section treatment) {
        Map<String, Postfix> all = new HashMap<>(formulas);
        IntFunction<Rates> set = kind -> of(kind).overriddenBy((key, number) -> {
            Object value = treatment.section(kind == 0 ? "slow" : "fast").find(key);
            if (value instanceof Postfix || (value != null && key.equals("crowding"))) {
                all.put(kind + key, value instanceof Postfix formula ? formula : new Postfix(value));
            } else if (value != null) {
                all.remove(kind + key);
                return Section.parse(value);
            }
            return number;
        });
        return new Regime(start, set.apply(0), set.apply(1), all);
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

        NavigableSet<Double> edges(Set<Double> more) {
            NavigableSet<Double> edges = new TreeSet<>(more);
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
