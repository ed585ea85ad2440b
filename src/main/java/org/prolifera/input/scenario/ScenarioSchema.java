package org.prolifera.input.scenario;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Arrays;
import org.prolifera.parameter.Form;
import org.prolifera.parameter.Key;
import org.prolifera.resources.Bundle;
import org.prolifera.sweep.Measure;

/** The JSON Schema of a scenario file. A skeleton has the sections, and the table of parameters gives their numbers. */
public final class ScenarioSchema {
    public static final String NAME = "scenario.schema.json";

    private ScenarioSchema() {}

    public static String text() {
        JsonObject schema = json(Bundle.text("schema-skeleton.json"));
        JsonObject definitions = at(schema, "definitions");
        add(schema, Key.CAPACITY);
        add(at(schema, "properties", "time"), Key.END);
        at(schema, "properties", "time", "properties", Key.END.name()).addProperty("type", "number");
        add(at(definitions, "population"), Key.DOUBLING_TIME);
        for (Key key : Key.VARYING) {
            add(at(definitions, "population"), key);
            at(definitions, "treatedRates", "properties").add(key.name(), property(key));
        }
        DosingReader.COURSE.forEach(key -> add(at(definitions, "drug"), key));
        Key.HALF_LIVES.forEach(key -> add(at(definitions, "drug"), key));
        Key.WINDOWS.forEach(key -> add(at(definitions, "treatment"), key));
        Key.ADAPTIVE.forEach(key -> add(at(definitions, "adaptive"), key));
        Form.KERNELS.forEach(form -> add(definitions, "kernel", form));
        Form.HISTORIES.forEach(form -> add(definitions, "history", form));
        Gson writer =
                new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        Object[] measures = Arrays.stream(Measure.values()).map(Measure::key).toArray();
        at(schema, "properties", "sweep", "properties", "show").add("enum", writer.toJsonTree(measures));
        definitions.remove("tabulated");
        LenientSchema.widen(schema, "#");
        return writer.toJson(schema) + "\n";
    }

    private static JsonObject at(JsonObject root, String... path) {
        JsonObject inner = root;
        for (String key : path) {
            inner = inner.getAsJsonObject(key);
        }
        return inner;
    }

    private static void add(JsonObject definitions, String section, Form<?> form) {
        JsonObject choice = form.isTabulated()
                ? definitions.getAsJsonObject("tabulated").deepCopy()
                : json("{type: object, additionalProperties: false, required: [type], properties: {type: {enum: ["
                        + form.type() + "]}}}");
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

    /** Keys and plain words need no quotes. */
    static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
