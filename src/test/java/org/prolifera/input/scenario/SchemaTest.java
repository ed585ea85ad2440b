package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.input.InputException;
import org.prolifera.resources.Bundle;
import org.prolifera.sweep.Measure;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Holds the JSON Schema to the parser.  The parser also checks values against each other, and against other files. */
class SchemaTest {
    private final JSONObject json = new JSONObject(ScenarioSchema.text());
    private final Schema schema = SchemaLoader.load(json);

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Examples.CATALOGUE.resolve("scenarios"))) {
            return Stream.concat(
                    files.toList().stream(),
                    Stream.of("starter/scenarios/my-cells.yaml", "starter-study/scenarios/doses.yaml")
                            .map(Bundle::folder));
        }
    }

    /** Each key in turn is removed, made negative and joined by a stranger. */
    @ParameterizedTest
    @MethodSource("examples")
    void schemaAndParserAgreeOnEveryExampleAndItsMutants(Path file) throws IOException {
        JSONObject root = new JSONObject(
                (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file)));
        root.put("regression", new JSONObject(Map.of("absolute", 1e-6, "relative", 0)));
        root.remove("sweep");
        assertThat(List.of(schemaAccepts(root), parserAccepts(file, root))).containsOnly(true);
        mutate(file, root, root);
    }

    private void mutate(Path file, JSONObject root, JSONObject part) {
        Consumer<String> agree = what ->
                assertThat(schemaAccepts(root)).as("%s in %s", what, root).isEqualTo(parserAccepts(file, root));
        part.put("stranger", 1);
        agree.accept("a stranger");
        part.remove("stranger");
        for (String key : new TreeSet<>(part.keySet())) {
            // What other keys or other files rest on is the parser's to check.
            if (key.matches("parameters|plateMap|extends")
                    || root.has("extends")
                    || (key.equals("slow") && root.toString().matches(".*\"slow\".*\"slow\".*"))) {
                continue;
            }
            Object value = part.remove(key);
            agree.accept("no " + key);
            if (value instanceof Number) {
                part.put(key, -1);
                agree.accept("negative " + key);
            }
            part.put(key, JSONObject.NULL);
            agree.accept("an empty " + key);
            part.remove(key);
            String respelt = key.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT);
            part.put(
                    respelt,
                    key.equals("type")
                            ? value.toString().toUpperCase(Locale.ROOT)
                            : value instanceof Boolean flag
                                    ? (flag ? "Yes" : "off")
                                    : value instanceof Number ? value.toString() : value);
            agree.accept("another spelling of " + key);
            part.remove(respelt);
            part.put(key, value);
            for (Object inner : value instanceof JSONArray items ? items : List.of(value)) {
                if (inner instanceof JSONObject nested && !key.matches("parameters|units")) {
                    mutate(file, root, nested);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | sweep: {show: S}
        true  | title: 2024
        true  | treatments: {name: a, windows: [[5, 9], [1, 2]], fast: {Death_Rate: 1}}
        false | treatments: [{name: a, windows: [[1, 2]], start: 1}]
        false | treatments: [{name: a, windows: [[1, 2]], Times: 2}]
        false | treatments: [{name: a, windows: []}]
        false | treatments: [{name: a, start: 1, duration: 2, adaptive: {every: 9, stopBelow: 0.5, resumeAbove: 1}}]
        false | contactInhibition: maybe
        false | fast: {kernel: {type: Gamma, mean: 20, rate: 1}}
        """)
    void theyAgreeOnAFileThatExtendsAnother(boolean isValid, String keys, @TempDir Path folder) {
        Examples.write(folder.resolve("base.yaml"), Examples.SMALL + "sweep: {vary: 'time.end=1:2:2'}");
        JSONObject root = new JSONObject(
                (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString("extends: base.yaml\n" + keys));
        assertThat(List.of(schemaAccepts(root), parserAccepts(folder.resolve("a.yaml"), root)))
                .containsOnly(isValid);
    }

    @Test
    void theSchemaOffersExactlyTheChoicesThatTheParserDoes() {
        JSONObject definitions = json.getJSONObject("definitions");
        assertThat(choices(Examples.SMALL + "zzzzzz: 1"))
                .containsExactlyInAnyOrderElementsOf(
                        json.getJSONObject("properties").keySet());
        assertThat(choices(Examples.SMALL.replace("erlang", "zzzzzz")))
                .containsExactlyElementsOf(types(definitions.getJSONObject("kernel")));
        assertThat(choices(Examples.SMALL.replace("constant", "zzzzzz")))
                .containsExactlyElementsOf(types(definitions.getJSONObject("history")));
        for (String section : List.of("observations", "sweep")) {
            assertThat(choices(Examples.SMALL + section + ": {zzzzzz: 1}"))
                    .containsExactlyInAnyOrderElementsOf(
                            ((JSONObject) json.query("/properties/" + section + "/else/properties")).keySet());
        }
        assertThat(json.query("/properties/sweep/else/properties/show/else/allOf/0/anyOf/0/enum")
                        .toString())
                .isEqualTo(new Gson()
                        .toJson(Arrays.stream(Measure.values())
                                .map(Measure::key)
                                .toList()));
    }

    private static List<String> choices(String yaml) {
        String message = catchThrowable(() -> Examples.parse(yaml)).getMessage();
        return List.of(message.replaceFirst(".*the choices are ", "").split(", "));
    }

    private static List<String> types(JSONObject definition) {
        return IntStream.range(1, definition.getJSONArray("oneOf").length())
                .mapToObj(i -> definition
                        .query("/oneOf/" + i + "/properties/type/else/allOf/0/anyOf/0/enum/0")
                        .toString())
                .distinct()
                .toList();
    }

    private boolean schemaAccepts(JSONObject scenario) {
        try {
            schema.validate(scenario);
            return true;
        } catch (ValidationException e) {
            return false;
        }
    }

    private static boolean parserAccepts(Path file, JSONObject scenario) {
        try {
            return ScenarioFile.parse(file, scenario.toString(1)).arms().size() > 0;
        } catch (InputException e) {
            return false;
        }
    }

    @Test
    void aKeyComesWithItsMeaningAndItsDefault() {
        assertThat(json.query("/definitions/population/properties/deathRate/description"))
                .isEqualTo("Death rate δ. The rate at which these cells die.");
        assertThat(((Number) json.query("/definitions/population/properties/deathRate/default")).doubleValue())
                .isZero();
    }
}
