package org.prolifera.verify.independent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** Part of a scenario's text, as nested maps, lists and strings. */
record Section(Map<?, ?> entries) {
    /** Each word met so far in its plain form, since the same few keys are compared over and over. */
    private static final Map<String, String> PLAIN = new ConcurrentHashMap<>();

    @Nullable
    Object find(String key) {
        String wanted = plain(key);
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            if (plain(entry.getKey()).equals(wanted)) {
                return entry.getValue();
            }
        }
        return null;
    }

    private static String plain(Object word) {
        return PLAIN.computeIfAbsent(
                String.valueOf(word), text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}]", ""));
    }

    /** A copy with a value under a key. */
    Section with(String key, Object value) {
        Map<Object, Object> copy = new LinkedHashMap<>(entries);
        copy.keySet().removeIf(other -> plain(other).equals(plain(key)));
        copy.put(key, value);
        return new Section(copy);
    }

    boolean has(String key) {
        return find(key) != null;
    }

    String text(String key) {
        return String.valueOf(find(key));
    }

    /** A word in lower case, without separators. */
    String word(String key) {
        return plain(text(key));
    }

    /** An empty section where the key is absent. */
    Section section(String key) {
        return new Section(find(key) instanceof Map<?, ?> nested ? nested : Map.of());
    }

    List<?> list(String key) {
        Object value = find(key);
        return value instanceof List<?> items ? items : value == null ? List.of() : List.of(value);
    }

    List<Section> sections(String key) {
        return list(key).stream().map(entry -> new Section((Map<?, ?>) entry)).toList();
    }

    double[] numbers(String key) {
        return list(key).stream().mapToDouble(Section::parse).toArray();
    }

    /** A list of lists of numbers. */
    List<double[]> rows(String key) {
        return list(key).stream()
                .map(row -> ((List<?>) row).stream().mapToDouble(Section::parse).toArray())
                .toList();
    }

    double number(String key) {
        return parse(find(key));
    }

    double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    static double parse(@Nullable Object text) {
        if (text instanceof Double number) {
            return number;
        }
        String signed = String.valueOf(text).replace('−', '-');
        return Double.parseDouble(signed.replace("\u200b", "").replace('\u202f', ' '));
    }

    /** The two columns of a tabulated kernel or history. */
    double[][] columns(BiFunction<String, String, double[][]> tables) {
        if (has("file")) {
            return tables.apply(text("file"), has("sheet") ? text("sheet") : "");
        }
        double[][] rows = rows("points").toArray(double[][]::new);
        return MatrixUtils.createRealMatrix(rows).transpose().getData();
    }
}
