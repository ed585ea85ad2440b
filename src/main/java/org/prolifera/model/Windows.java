package org.prolifera.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.prolifera.text.Numbers;

/** Lays the windows of several treatments along one line of time. */
final class Windows {
    /** Edges that differ by less than this share of their time are one edge, as 0.1 + 0.2 and 0.3 are. */
    private static final double SAME_TIME = 2e-14;

    /** From a time until the next stretch, these treatments are on. */
    record Stretch(double start, List<Treatment> on) {}

    private record Edge(double time, int treatment, int change) {}

    private Windows() {}

    /** In order. Refuses names that repeat, too many windows, and two treatments that set one rate at once. */
    static List<Stretch> of(List<Treatment> treatments) {
        List<Edge> edges = edges(treatments);
        List<Stretch> stretches = new ArrayList<>();
        Map<Integer, Integer> open = new TreeMap<>();
        for (int i = 0; i < edges.size(); ) {
            double time = edges.get(i).time;
            for (; i < edges.size() && edges.get(i).time <= time * (1 + SAME_TIME); i++) {
                Edge edge = edges.get(i);
                open.merge(edge.treatment, edge.change, (count, change) -> count + change == 0 ? null : count + change);
            }
            List<Treatment> on = open.keySet().stream().map(treatments::get).toList();
            requireNoClash(on, time);
            stretches.add(new Stretch(time, on));
        }
        return stretches;
    }

    private static List<Edge> edges(List<Treatment> treatments) {
        List<Edge> edges = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < treatments.size(); i++) {
            Treatment treatment = treatments.get(i);
            if (!names.add(treatment.name())) {
                throw refusal(treatment, "is the name of two treatments");
            }
            if (edges.size() / 2 + treatment.times() > Treatment.MOST_WINDOWS) {
                throw refusal(treatment, "brings the number of windows past the limit of " + Treatment.MOST_WINDOWS);
            }
            for (int window = 0; window < treatment.times(); window++) {
                edges.add(new Edge(treatment.startOf(window), i, 1));
                edges.add(new Edge(treatment.startOf(window) + treatment.duration(), i, -1));
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::time));
        return edges;
    }

    private static void requireNoClash(List<Treatment> on, double time) {
        Map<String, Treatment> setBy = new HashMap<>();
        for (Treatment treatment : on.size() > 1 ? on : List.<Treatment>of()) {
            for (String path : treatment.settings().keySet()) {
                Treatment other = setBy.put(path, treatment);
                if (other != null) {
                    throw refusal(
                            treatment,
                            "overlaps treatments." + other.name() + " from t = " + Numbers.rounded(time, 10)
                                    + ", and both set " + path);
                }
            }
        }
    }

    private static ParameterException refusal(Treatment treatment, String reason) {
        return new ParameterException("treatments." + treatment.name(), reason);
    }
}
