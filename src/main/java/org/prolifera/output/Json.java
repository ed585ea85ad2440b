package org.prolifera.output;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.Definition;
import org.prolifera.text.Numbers;

/** A JSON object whose members keep the order in which they are given, and what all JSON output shares. */
public final class Json {
    private final JsonObject members = new JsonObject();

    /** Takes text, numbers, flags, constants, JSON and lists of these. An empty optional is null. */
    public Json with(String key, @Nullable Object value) {
        members.add(key, element(value));
        return this;
    }

    /** Adds the members of another. */
    public Json with(Json other) {
        members.asMap().putAll(other.members.asMap());
        return this;
    }

    private static JsonElement element(@Nullable Object value) {
        if (value == null) {
            return JsonNull.INSTANCE;
        } else if (value instanceof String text) {
            return new JsonPrimitive(text);
        } else if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        } else if (value instanceof Number number) {
            return number instanceof Double ? number(number.doubleValue()) : new JsonPrimitive(number);
        } else if (value instanceof Enum<?> constant) {
            return new JsonPrimitive(word(constant));
        } else if (value instanceof List<?> items) {
            return list(items, item -> item);
        } else if (value instanceof Optional<?> optional) {
            return element(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            return number(optional.orElse(Double.NaN));
        } else if (value instanceof OptionalLong optional) {
            return element(optional.isPresent() ? optional.getAsLong() : null);
        }
        return value instanceof Json object ? object.members : (JsonElement) value;
    }

    /** Null for NaN and the infinities, which JSON lacks. */
    public static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(new BigDecimal(Numbers.exact(value))) : JsonNull.INSTANCE;
    }

    /** A constant as a value is spelt: {@code not-selected}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String print(Object json) {
        GsonBuilder style =
                new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping();
        return style.create().toJson(element(json)) + "\n";
    }

    public static <T> JsonArray list(Collection<T> items, Function<T, ?> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element(form.apply(item))));
        return array;
    }

    /** A kernel or a history, in the form of a scenario file. */
    public static JsonObject definition(Definition definition) {
        Json json = new Json().with("type", definition.type());
        definition
                .numbers()
                .forEach((key, values) -> json.with(
                        key, key.equals("points") ? pairs(values) : key.equals("rates") ? values : values.get(0)));
        return json.members;
    }

    private static List<List<Double>> pairs(List<Double> values) {
        return IntStream.range(0, values.size() / 2)
                .mapToObj(row -> values.subList(2 * row, 2 * row + 2))
                .toList();
    }

    public static <T> JsonObject object(Map<String, T> entries, Function<T, ?> form) {
        Json json = new Json();
        entries.forEach((key, item) -> json.with(key, form.apply(item)));
        return json.members;
    }

    public JsonObject tree() {
        return members;
    }
}
