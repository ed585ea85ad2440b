package org.prolifera.input.scenario;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import org.prolifera.model.Rate;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;
import org.prolifera.resources.Bundle;
import org.prolifera.sweep.Measure;

/** The JSON Schema of a scenario file. A skeleton has the sections, and the table of parameters gives their numbers. */
public final class ScenarioSchema {
    public static final String NAME = "scenario.schema.json";

    private ScenarioSchema() {}

    public static String text() {
        JsonObject schema =
                JsonParser.parseString(Bundle.text("schema-skeleton.json")).getAsJsonObject();
        JsonObject properties = schema.getAsJsonObject("properties");
        JsonObject definitions = schema.getAsJsonObject("definitions");
        add(schema, Key.CAPACITY);
        add(properties.getAsJsonObject("time"), Key.END);
        Arrays.stream(Rate.values()).forEach(rate -> add(definitions.getAsJsonObject("population"), Key.of(rate)));
        Key.WINDOWS.forEach(key -> add(definitions.getAsJsonObject("treatment"), key));
        JsonObject treated = definitions.getAsJsonObject("treatedRates");
        Arrays.stream(Rate.values())
                .map(Key::of)
                .forEach(key -> treated.getAsJsonObject("properties").add(key.name(), property(key)));
        Form.KERNELS.forEach(form -> add(definitions, "kernel", form));
        Form.HISTORIES.forEach(form -> add(definitions, "history", form));
        JsonArray measures = new JsonArray();
        Arrays.stream(Measure.values()).forEach(measure -> measures.add(measure.key()));
        properties
                .getAsJsonObject("sweep")
                .getAsJsonObject("properties")
                .getAsJsonObject("show")
                .add("enum", measures);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    private static void add(JsonObject definitions, String section, Form<?> form) {
        JsonObject choice = form.isTabulated()
                ? definitions.getAsJsonObject("tabulated")
                : json("{type: object, additionalProperties: false, required: [type], properties: {type: {const: "
                        + form.type() + "}}}");
        form.keys().forEach(key -> add(choice, key));
        definitions.getAsJsonObject(section).getAsJsonArray("oneOf").add(choice);
    }

    private static JsonObject property(Key key) {
        JsonObject property = json(
                switch (key.range()) {
                    case ANY -> "{type: number}";
                    case NOT_NEGATIVE -> "{type: number, minimum: 0}";
                    case POSITIVE -> "{type: number, exclusiveMinimum: 0}";
                    case SHARE -> "{type: number, minimum: 0, maximum: 1}";
                    case WHOLE -> "{type: number, multipleOf: 1, minimum: 1}";
                    case POSITIVE_LIST ->
                        "{type: [array, number], exclusiveMinimum: 0, minItems: 1, items: {type: number, exclusiveMinimum: 0}}";
                });
        property.addProperty("description", key.meaning());
        return property;
    }

    private static void add(JsonObject section, Key key) {
        JsonObject property = property(key);
        key.fallback()
                .ifPresentOrElse(
                        value -> property.addProperty("default", value),
                        () -> section.getAsJsonArray("required").add(key.name()));
        section.getAsJsonObject("properties").add(key.name(), property);
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
