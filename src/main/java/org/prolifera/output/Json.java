package org.prolifera.output;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.prolifera.model.Definition;
import org.prolifera.text.Numbers;

/** What all JSON output shares. */
public final class Json {
    private Json() {}

    /** Null for NaN and the infinities, which JSON lacks. */
    public static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(new BigDecimal(Numbers.exact(value))) : JsonNull.INSTANCE;
    }

    public static JsonElement count(OptionalLong value) {
        return value.isPresent() ? new JsonPrimitive(value.getAsLong()) : JsonNull.INSTANCE;
    }

    /** A constant as a value is spelt: {@code not-selected}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String print(JsonElement json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }

    public static <T> JsonArray list(List<T> items, Function<T, JsonElement> form) {
        JsonArray array = new JsonArray();
        items.stream().map(form).forEach(array::add);
        return array;
    }

    /** A kernel or a history, in the form of a scenario file. */
    public static JsonObject definition(Definition definition) {
        JsonObject json = new JsonObject();
        json.addProperty("type", definition.type());
        definition
                .numbers()
                .forEach((key, values) -> json.add(
                        key,
                        switch (key) {
                            case "rates" -> list(values, Json::number);
                            case "points" ->
                                list(
                                        IntStream.range(0, values.size() / 2)
                                                .boxed()
                                                .toList(),
                                        row -> list(values.subList(2 * row, 2 * row + 2), Json::number));
                            default -> number(values.get(0));
                        }));
        return json;
    }

    public static <T> JsonObject object(Map<String, T> entries, Function<T, JsonElement> form) {
        JsonObject json = new JsonObject();
        entries.forEach((key, item) -> json.add(key, form.apply(item)));
        return json;
    }
}
