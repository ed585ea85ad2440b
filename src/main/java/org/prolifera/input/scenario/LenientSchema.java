package org.prolifera.input.scenario;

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
        if (schema.get("definitions") instanceof JsonObject definitions) {
            definitions
                    .asMap()
                    .forEach((name, inner) -> widen(inner.getAsJsonObject(), pointer + "/definitions/" + name));
        }
        if (schema.get("properties") instanceof JsonObject properties) {
            JsonObject patterns = new JsonObject();
            for (String name : List.copyOf(properties.keySet())) {
                JsonObject value = properties.getAsJsonObject(name);
                widen(value, pointer + "/properties/" + name + "/else");
                // A key without a value counts as absent.
                JsonObject optional = object("if", object("type", "null"));
                optional.add("else", value);
                Stream.of("description", "default")
                        .filter(value::has)
                        .forEach(note -> optional.add(note, value.remove(note)));
                properties.add(name, optional);
                patterns.add(loosely(name), object("$ref", pointer + "/properties/" + name));
            }
            schema.add("patternProperties", patterns);
        }
        if (schema.remove("required") instanceof JsonArray required) {
            required.forEach(name -> also(schema, present(name.getAsString())));
        }
        widenValues(schema);
    }

    private static JsonObject present(String name) {
        JsonObject nothing = object("type", "null");
        JsonObject exact = object("required", list(new JsonPrimitive(name)));
        exact.add("properties", object(name, object("not", nothing)));
        return object("anyOf", list(exact, object("not", object("patternProperties", object(loosely(name), nothing)))));
    }

    private static void widenValues(JsonObject schema) {
        if (schema.remove("const") instanceof JsonPrimitive word) {
            schema.add("enum", list(word));
        }
        if (schema.remove("enum") instanceof JsonArray words) {
            JsonObject text = object("type", "string");
            text.addProperty("pattern", anyOf(words.asList().stream().map(JsonElement::getAsString)));
            also(schema, object("anyOf", list(object("enum", words), text)));
        }
        if (!schema.has("type")) {
            return;
        }
        JsonArray types = schema.get("type") instanceof JsonArray several ? several : list(schema.get("type"));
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

    private static void also(JsonObject schema, JsonObject condition) {
        schema.asMap()
                .computeIfAbsent("allOf", any -> new JsonArray())
                .getAsJsonArray()
                .add(condition);
    }

    private static JsonObject object(String key, String text) {
        return object(key, new JsonPrimitive(text));
    }

    private static JsonObject object(String key, JsonElement value) {
        JsonObject object = new JsonObject();
        object.add(key, value);
        return object;
    }

    private static JsonArray list(JsonElement... items) {
        JsonArray list = new JsonArray();
        Stream.of(items).forEach(list::add);
        return list;
    }
}
