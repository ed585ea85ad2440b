package org.prolifera.input.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.text.Numbers;

/** A YAML mapping as plain maps, lists and strings, with its aliases and merges written out. Immutable. */
public record YamlTree(Map<String, Object> entries) {
    private static final Pattern FORMULA = Pattern.compile("(?!(?i:null)$)[\\w(][\\w.+*/^() -]*[\\w)]");
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)(\\w|[-+.][\\w.])[\\w.+/-]*");

    /** A copy with a value set at a path. An item of a list goes by its number from 1, or by its {@code name}. */
    public YamlTree with(String path, Object value) {
        return new YamlTree(withEntry(entries, path, value));
    }

    public YamlTree withAll(Map<String, Double> values) {
        YamlTree tree = this;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            tree = tree.with(value.getKey(), value.getValue());
        }
        return tree;
    }

    /** The value of a key in one of its sections, or an empty map. */
    public Object inner(String section, String key) {
        return valueOf(entries, section) instanceof Map<?, ?> map ? valueOf(map, key) : Map.of();
    }

    private static Object valueOf(Map<?, ?> map, String key) {
        return Spelling.match(key, map.keySet(), String::valueOf)
                .<Object>map(map::get)
                .orElse(Map.of());
    }

    /** A copy without a key of one of its sections. */
    public YamlTree withoutInner(String section, String key) {
        return Spelling.match(section, entries.keySet()).map(entries::get).orElse("") instanceof Map<?, ?> inner
                ? with(section, new YamlTree(withEntry(inner, key, "")).without(key).entries)
                : this;
    }

    /** A copy without some of its own keys. */
    public YamlTree without(String... keys) {
        Map<String, Object> copy = new LinkedHashMap<>(entries);
        copy.keySet().removeIf(key -> Spelling.isAmong(key, List.of(keys)));
        return new YamlTree(copy);
    }

    private static Map<String, Object> withEntry(Map<?, ?> map, String path, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>();
        map.forEach((key, item) -> copy.put(String.valueOf(key), item));
        String[] parts = path.split("\\.", 2);
        String key = Spelling.match(parts[0], copy.keySet()).orElse(parts[0]);
        copy.put(key, parts.length == 1 ? value : replaced(copy.getOrDefault(key, Map.of()), parts[1], value));
        return copy;
    }

    private static Object replaced(Object node, String path, Object value) {
        if (node instanceof Map<?, ?> map && !path.startsWith(nameOf(map) + ".")) {
            return withEntry(map, path, value);
        }
        List<Object> items = new ArrayList<>(node instanceof List<?> list ? list : List.of(node));
        // Of two names such as "a" and "a.b", the longer is meant where both fit.
        Optional<Integer> named = IntStream.range(0, items.size())
                .boxed()
                .filter(i -> path.startsWith(nameOf(items.get(i)) + "."))
                .max(Comparator.comparingInt(i -> nameOf(items.get(i)).length()));
        if (named.isPresent()) {
            Map<?, ?> item = (Map<?, ?>) items.get(named.get());
            items.set(named.get(), withEntry(item, path.substring(nameOf(item).length() + 1), value));
        } else {
            String[] parts = path.split("\\.", 2);
            int index = indexOf(parts[0]);
            if (index < 0 || index >= items.size()) {
                throw new InputException(
                        "there is no " + InputException.quote(parts[0]) + " to set in " + inline(node));
            }
            items.set(index, parts.length == 1 ? value : replaced(items.get(index), parts[1], value));
        }
        return items;
    }

    /** An item goes by its number from 1, and a pair's two also by from and to, or by time and amount. Else −1. */
    private static int indexOf(String key) {
        return switch (key) {
            case "from", "time" -> 0;
            case "to", "amount" -> 1;
            default -> key.matches("\\d{1,9}") ? Integer.parseInt(key) - 1 : -1;
        };
    }

    private static String nameOf(Object item) {
        return item instanceof Map<?, ?> map && valueOf(map, "name") instanceof String name ? name : "";
    }

    /** As a file that reads back as the same tree. The first two levels get a line for each key. */
    public String text() {
        StringBuilder text = new StringBuilder();
        entries.forEach((key, value) -> {
            text.append(scalar(key)).append(':');
            if (value instanceof Map<?, ?> map && !map.isEmpty()) {
                map.forEach((inner, item) -> text.append("\n  " + scalar(inner) + ": " + inline(item)));
            } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
                list.forEach(item -> text.append("\n  - " + inline(item)));
            } else {
                text.append(' ').append(inline(value));
            }
            text.append('\n');
        });
        return text.toString();
    }

    /** On one line, without the outer braces. */
    public String inline() {
        return inline(entries).replaceAll("^\\{|}$", "");
    }

    private static String inline(Object node) {
        if (node instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> scalar(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return node instanceof List<?> list
                ? list.stream().map(item -> inline(item)).collect(Collectors.joining(", ", "[", "]"))
                : scalar(node);
    }

    private static String scalar(Object value) {
        String text = value instanceof Double number ? Numbers.exact(number) : String.valueOf(value);
        return FORMULA.matcher(text).matches() || PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    /** YAML's double-quoted form, with everything that it cannot print escaped. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            boolean printable = !Character.isISOControl(c)
                    && Character.isDefined(c)
                    && c != 0xFEFF
                    && c != 0x2028
                    && c != 0x2029
                    && Character.getType(c) != Character.SURROGATE;
            out.append(c == '"' || c == '\\' ? "\\" : "");
            out.append(
                    printable ? Character.toString(c) : c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\U%08x", c));
        });
        return out.append('"').toString();
    }
}
