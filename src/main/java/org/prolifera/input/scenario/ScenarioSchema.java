package org.prolifera.input.scenario;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.stream.Stream;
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
        properties
                .getAsJsonObject("time")
                .getAsJsonObject("properties")
                .getAsJsonObject(Key.END.name())
                .addProperty("type", "number");
        add(definitions.getAsJsonObject("population"), Key.DOUBLING_TIME);
        for (Rate rate : Rate.values()) {
            add(definitions.getAsJsonObject("population"), Key.of(rate));
            definitions
                    .getAsJsonObject("treatedRates")
                    .getAsJsonObject("properties")
                    .add(rate.key(), property(Key.of(rate)));
        }
        add(definitions.getAsJsonObject("population"), Key.CROWDING);
        add(definitions.getAsJsonObject("treatedRates"), Key.CROWDING);
        Stream.concat(DrugReader.COURSE.stream(), Key.HALF_LIVES.stream())
                .forEach(key -> add(definitions.getAsJsonObject("drug"), key));
        Key.WINDOWS.forEach(key -> add(definitions.getAsJsonObject("treatment"), key));
        Key.ADAPTIVE.forEach(key -> add(definitions.getAsJsonObject("adaptive"), key));
        Form.KERNELS.forEach(form -> add(definitions, "kernel", form));
        Form.HISTORIES.forEach(form -> add(definitions, "history", form));
        JsonArray measures = new JsonArray();
        Arrays.stream(Measure.values()).forEach(measure -> measures.add(measure.key()));
        properties
                .getAsJsonObject("sweep")
                .getAsJsonObject("properties")
                .getAsJsonObject("show")
                .add("enum", measures);
        definitions.remove("tabulated");
        LenientSchema.widen(schema, "#");
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    private static void add(JsonObject definitions, String section, Form<?> form) {
        JsonObject choice = form.isTabulated()
                ? definitions.getAsJsonObject("tabulated").deepCopy()
                : json("{type: object, additionalProperties: false, required: [type], properties: {type: {const: "
                        + form.type() + "}}}");
        form.keys().forEach(key -> add(choice, key));
        definitions.getAsJsonObject(section).getAsJsonArray("oneOf").add(choice);
    }

    private static JsonObject property(Key key) {
        JsonObject property = json(
                switch (key.range()) {
                    case ANY -> "{type: [number, string]}";
                    case NOT_NEGATIVE -> "{type: [number, string], minimum: 0}";
                    case POSITIVE -> "{type: [number, string], exclusiveMinimum: 0}";
                    case SHARE -> "{type: [number, string], minimum: 0, maximum: 1}";
                    case WHOLE -> "{type: [number, string], multipleOf: 1, minimum: 1}";
                    case POSITIVE_LIST ->
                        "{type: [array, number, string], exclusiveMinimum: 0, minItems: 1, items: {type: [number, string], exclusiveMinimum: 0}}";
                });
        property.addProperty("description", key.meaning());
        return property;
    }

    private static void add(JsonObject section, Key key) {
        JsonObject property = property(key);
        key.fallback().stream().filter(Double::isFinite).forEach(value -> property.addProperty("default", value));
        // Where a key may be inherited, or has another spelling, the skeleton says what is required.
        if (key.fallback().isEmpty() && section.has("required")) {
            section.getAsJsonArray("required").add(key.name());
        }
        section.getAsJsonObject("properties").add(key.name(), property);
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
