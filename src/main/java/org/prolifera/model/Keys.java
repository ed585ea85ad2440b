package org.prolifera.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.prolifera.text.Numbers;

/** Builds and prints the ordered keys of a scenario file. */
final class Keys {
    private final Map<String, String> values = new LinkedHashMap<>();

    static String inline(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    Keys with(String key, String value) {
        values.put(key, value);
        return this;
    }

    Keys with(String key, double value) {
        return with(key, Numbers.exact(value));
    }

    Keys under(String prefix, Map<String, String> nested) {
        nested.forEach((key, value) -> with(prefix + "." + key, value));
        return this;
    }

    Map<String, String> map() {
        return Collections.unmodifiableMap(values);
    }
}
