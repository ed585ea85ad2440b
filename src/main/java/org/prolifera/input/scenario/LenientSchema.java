package org.prolifera.input.scenario;

import static org.prolifera.input.scenario.ScenarioSchema.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Widens a JSON Schema to the spellings that the reader forgives: a key or a word in any case and with any separators, a key
 * without a value, yes and no, and a number in quotes. The exact names stay, for editors to suggest.
 */
final class LenientSchema {
    private static final String SEPARATORS = "[-_ ]*";
    private static final String NUMBER = "^[-+−]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+−]?\\d+)?$";

    /** That a key has a value, under its exact name or else under the pattern of its spellings. */
    private static final String PRESENT = """
            {anyOf: [{required: [%1$s], properties: {%1$s: {not: {type: 'null'}}}},
                     {not: {patternProperties: {'%2$s': {type: 'null'}}}}]}""";

    private LenientSchema() {}

    /** Changes a schema in place. The pointer is its own, from the root. */
    static void widen(JsonObject schema, String pointer) {
        for (String key : List.of("items", "additionalProperties", "not", "if", "else")) {
            if (schema.get(key) instanceof JsonObject inner) {
                widen(inner, pointer + "/" + key);
            }
        }
        for (String key : List.of("oneOf", "anyOf", "allOf")) {
            if (schema.get(key) instanceof JsonArray choices) {
                IntStream.range(0, choices.size())
                        .forEach(i -> widen(choices.get(i).getAsJsonObject(), pointer + "/" + key + "/" + i));
            }
        }
        if (schema.get("definitions") instanceof JsonObject named) {
            named.keySet().forEach(name -> widen(named.getAsJsonObject(name), pointer + "/definitions/" + name));
        }
        if (schema.get("properties") instanceof JsonObject properties) {
            JsonObject patterns = new JsonObject();
            for (String name : List.copyOf(properties.keySet())) {
                JsonObject value = properties.getAsJsonObject(name);
                widen(value, pointer + "/properties/" + name + "/else");
                // A key without a value counts as absent.
                JsonObject optional = json("{if: {type: 'null'}}");
                optional.add("else", value);
                Stream.of("description", "default")
                        .filter(value::has)
                        .forEach(note -> optional.add(note, value.remove(note)));
                properties.add(name, optional);
                patterns.add(loosely(name), json("{$ref: '%s/properties/%s'}".formatted(pointer, name)));
            }
            schema.add("patternProperties", patterns);
        }
        if (schema.remove("required") instanceof JsonArray required) {
            required.forEach(name -> also(schema, PRESENT.formatted(name, loosely(name.getAsString()))));
        }
        widenValues(schema);
    }

    private static void widenValues(JsonObject schema) {
        if (schema.remove("enum") instanceof JsonArray words) {
            String pattern = anyOf(words.asList().stream().map(JsonElement::getAsString));
            also(schema, "{anyOf: [{enum: %s}, {type: string, pattern: '%s'}]}".formatted(words, pattern));
        }
        if (!schema.has("type")) {
            return;
        }
        JsonArray types = schema.get("type") instanceof JsonArray several ? several : listOf(schema.get("type"));
        Predicate<String> has = type -> types.contains(new JsonPrimitive(type));
        if (has.test("string")) {
            // Whatever YAML takes it for, a value is text to the reader.
            Stream.of("number", "boolean").filter(any -> !has.test("number")).forEach(types::add);
        } else if (has.test("boolean") || has.test("number")) {
            Stream<String> flags = Stream.of("true", "false", "yes", "no", "y", "n", "on", "off");
            schema.addProperty("pattern", has.test("number") ? NUMBER : anyOf(flags));
            types.add("string");
        }
        schema.add("type", types.size() == 1 ? types.get(0) : types);
    }

    private static String loosely(String word) {
        return word.chars()
                .mapToObj(c -> "[" + (char) Character.toLowerCase(c) + (char) Character.toUpperCase(c) + "]")
                .collect(Collectors.joining(SEPARATORS, "^" + SEPARATORS, SEPARATORS + "$"));
    }

    private static String anyOf(Stream<String> words) {
        return words.map(LenientSchema::loosely).collect(Collectors.joining("|"));
    }

    private static void also(JsonObject schema, String condition) {
        schema.asMap()
                .computeIfAbsent("allOf", any -> new JsonArray())
                .getAsJsonArray()
                .add(json(condition));
    }

    private static JsonArray listOf(JsonElement item) {
        JsonArray list = new JsonArray();
        list.add(item);
        return list;
    }
}
