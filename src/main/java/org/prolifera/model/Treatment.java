package org.prolifera.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/**
 * Rates that replace the populations' own during some windows of time. This extends the paper's model.
 *
 * @param name what a path calls it, as in {@code treatments.drug.start}
 * @param start when the first window opens
 * @param duration how long each window stays open
 * @param every the time from the start of one window to the start of the next; it has no effect on a single window
 * @param times the number of windows
 * @param slow the rates that it sets for the slow cells
 * @param fast the rates that it sets for the fast cells
 * @param formulas those that it sets to a formula, by paths such as {@code fast.deathRate}; see {@link Population#formulas}
 */
public record Treatment(
        String name,
        double start,
        double duration,
        double every,
        int times,
        Map<Rate, Double> slow,
        Map<Rate, Double> fast,
        Map<String, Formula> formulas) {
    /** The most windows that a model's treatments may have together. */
    public static final int MOST_WINDOWS = 20_000;

    /** A window that is shorter than this share of its time has a length that rounding would decide. */
    private static final double SHORTEST = 1e-10;

    /** Refuses values that mean nothing, and windows that run into each other, with a {@link ParameterException}. */
    public Treatment {
        if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
            throw new ParameterException("name", "must be some text on one line");
        }
        Require.finite("start", start);
        Require.that(start >= 0, "start", "zero or more, since nothing is treated before time 0", start);
        Require.positive("duration", duration);
        Require.nonNegative("every", every);
        windows(times);
        String apart = "at least the duration, " + Numbers.exact(duration) + ", or the windows would overlap";
        Require.that(times == 1 || every >= duration * (1 - 1e-12), "every", apart, every);
        double last = start + (times - 1) * every;
        String distinct = "long enough to tell from rounding at t = " + Numbers.brief(last);
        Require.that(duration >= SHORTEST * last, "duration", distinct, duration);
        slow = checked("slow.", slow);
        fast = checked("fast.", fast);
        formulas = Population.checked(formulas, List.of("slow.", "fast."));
    }

    /** One whose rates are constant. */
    public Treatment(
            String name,
            double start,
            double duration,
            double every,
            int times,
            Map<Rate, Double> slow,
            Map<Rate, Double> fast) {
        this(name, start, duration, every, times, slow, fast, Map.of());
    }

    /** A copy with these formulas in place of its own. */
    public Treatment withFormulas(Map<String, Formula> others) {
        return new Treatment(name, start, duration, every, times, slow, fast, others);
    }

    /** Those for {@code slow.} or {@code fast.}, by their keys. */
    Map<String, Formula> formulasOf(String prefix) {
        Map<String, Formula> own = new HashMap<>();
        formulas.forEach((path, formula) -> {
            if (path.startsWith(prefix)) {
                String source = "treatments." + Words.withoutNumber(name, " #") + "." + path;
                own.put(path.substring(prefix.length()), formula.from(source));
            }
        });
        return own;
    }

    /** A single window that sets no rate yet. */
    public static Treatment once(String name, double start, double duration) {
        return new Treatment(name, start, duration, 0, 1, Map.of(), Map.of());
    }

    /** A copy with so many windows, at a spacing. The number must be whole. */
    public Treatment repeated(double spacing, double count) {
        return new Treatment(name, start, duration, spacing, windows(count), slow, fast, formulas);
    }

    /** A copy that also sets a rate of the slow cells. */
    public Treatment withSlow(Rate rate, double value) {
        return new Treatment(name, start, duration, every, times, plus(slow, rate, value), fast, formulas);
    }

    /** A copy that also sets a rate of the fast cells. */
    public Treatment withFast(Rate rate, double value) {
        return new Treatment(name, start, duration, every, times, slow, plus(fast, rate, value), formulas);
    }

    /**
     * The same rates in some windows, each a pair of its start and its end, in any order. Each window becomes a treatment of its
     * own: {@code drug #1}, {@code drug #2} and so on, or just {@code drug} if it is the only one.
     */
    public List<Treatment> during(List<double[]> windows) {
        int count = windows.size();
        Require.that(count >= 1 && count <= MOST_WINDOWS, "windows", "1 to " + MOST_WINDOWS + " in number", count);
        List<Treatment> each = new ArrayList<>();
        double free = 0;
        List<Integer> order = new ArrayList<>();
        windows.forEach(any -> order.add(order.size()));
        order.sort(Comparator.comparingDouble(i -> windows.get(i)[0]));
        for (int index : order) {
            double from = windows.get(index)[0];
            double to = windows.get(index)[1];
            String key = "windows." + (index + 1);
            String earliest = each.isEmpty() ? "zero or more" : "no earlier than the end of the window before";
            Require.that(from >= free * (1 - 1e-14), key + ".from", earliest, from);
            free = Require.that(to - from > SHORTEST * to, key + ".to", "later than the window's start", to);
            String numbered = count == 1 ? name : name + " #" + (each.size() + 1);
            each.add(new Treatment(numbered, from, to - from, 0, 1, slow, fast, formulas));
        }
        return each;
    }

    /** When a window opens, counting from 0. It is never found by adding up, which would gather rounding. */
    public double startOf(int window) {
        return start + window * every;
    }

    private static int windows(double count) {
        boolean isAllowed = count >= 1 && count <= MOST_WINDOWS && count == Math.rint(count);
        return (int) Require.that(isAllowed, "times", "a whole number from 1 to the limit of " + MOST_WINDOWS, count);
    }

    private static Map<Rate, Double> plus(Map<Rate, Double> rates, Rate rate, double value) {
        Map<Rate, Double> more = new TreeMap<>(rates);
        more.put(rate, value);
        return more;
    }

    private static Map<Rate, Double> checked(String prefix, Map<Rate, Double> rates) {
        try {
            rates.forEach(Rate::require);
        } catch (ParameterException e) {
            throw new ParameterException(prefix + e.key(), e.reason());
        }
        return Collections.unmodifiableMap(new TreeMap<>(rates));
    }

    /** The rates that it sets, by their paths. */
    Map<String, Formula> settings() {
        Map<String, Formula> settings = new LinkedHashMap<>();
        slow.forEach((rate, value) -> settings.put("slow." + rate.key(), Formula.of(value)));
        fast.forEach((rate, value) -> settings.put("fast." + rate.key(), Formula.of(value)));
        settings.putAll(formulas);
        return settings;
    }

    Map<String, String> inputs() {
        Keys keys = new Keys().with("start", start).with("duration", duration);
        if (times > 1) {
            keys.with("every", every).with("times", times);
        }
        settings().forEach((path, formula) -> keys.with(path, formula.toString()));
        return keys.map();
    }

    Treatment inUnits(double perTime, double density) {
        return new Treatment(
                name,
                start * perTime,
                duration * perTime,
                every * perTime,
                times,
                inUnits(slow, perTime),
                inUnits(fast, perTime),
                Population.inUnits(formulas, perTime, density));
    }

    private static Map<Rate, Double> inUnits(Map<Rate, Double> rates, double perTime) {
        Map<Rate, Double> scaled = new TreeMap<>();
        rates.forEach((rate, value) -> scaled.put(rate, rate.isShare() ? value : value / perTime));
        return scaled;
    }
}
