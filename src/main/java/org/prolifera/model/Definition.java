package org.prolifera.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.prolifera.text.Digest;
import org.prolifera.text.Numbers;

/**
 * A kernel or a history as the numbers that make it. A tabulated one has {@code points}: each time, and then its density.
 *
 * @param type as a scenario file names it
 * @param numbers by key, in the file's order; most keys have one number
 */
public record Definition(String type, Map<String, List<Double>> numbers) {
    /** Copies the numbers. */
    public Definition {
        Map<String, List<Double>> copy = new LinkedHashMap<>();
        numbers.forEach((key, values) -> copy.put(key, List.copyOf(values)));
        numbers = Collections.unmodifiableMap(copy);
    }

    static Definition of(String type) {
        return new Definition(type, Map.of());
    }

    /** A copy with other numbers under one key. */
    public Definition with(String key, double... values) {
        Map<String, List<Double>> changed = new LinkedHashMap<>(numbers);
        changed.put(key, Arrays.stream(values).boxed().toList());
        return new Definition(type, changed);
    }

    /** The numbers under a key; none if it is absent. */
    public double[] all(String key) {
        return numbers.getOrDefault(key, List.of()).stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    /** The number under a key, which must be there. */
    public double number(String key) {
        return Objects.requireNonNull(numbers.get(key), key).get(0);
    }

    /** As text, and as fingerprints take it: without a default {@code min}, and with a digest for a table. */
    Map<String, String> parameters() {
        Keys keys = new Keys().with("type", type);
        numbers.forEach((key, values) -> {
            if (key.equals("points")) {
                StringBuilder points = new StringBuilder();
                for (int i = 0; i < values.size(); i++) {
                    points.append(Numbers.exact(values.get(i))).append(i % 2 == 0 ? ',' : '\n');
                }
                keys.with("rows", values.size() / 2.0).with("digest", Digest.of(points.toString()));
            } else if (key.equals("rates")) {
                keys.with(key, values.stream().map(Numbers::exact).collect(Collectors.joining(", ", "[", "]")));
            } else if (!key.equals("min") || values.get(0) > 0 || type.equals("uniform")) {
                keys.with(key, values.get(0));
            }
        });
        return keys.map();
    }
}
