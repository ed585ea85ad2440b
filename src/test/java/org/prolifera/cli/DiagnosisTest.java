package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.model.Model;
import org.prolifera.resources.Bundle;
import org.prolifera.verify.diagnosis.SharedFeatures;

/** Each named mistake, written into a copy of the example solver. */
class DiagnosisTest {
    private static final String SCENARIO = """
        carryingCapacity: 500
        slow:
          growthRate: 0.03
          symmetricDivision: 0.7
          switchingRate: 0.004
          kernel: {type: erlang, shape: 2, rate: 0.04, max: 60}
          history: {type: exponential, value: 60, rate: 0.06}
        fast:
          growthRate: 0.08
          symmetricDivision: 0.8
          switchingRate: 0.015
          kernel: {type: erlang, shape: 2, rate: 0.1, max: 40}
          history: {type: exponential, value: 20, rate: 0.1}
        time: {end: 120}
        """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        switching-sign        | to_fast = (slow                          | to_fast = -(slow
        switching-added       | ["switchingRate"] - fast                 | ["switchingRate"] + fast
        switching-not-scaled  | * S * F / K                              | * S * F
        alpha-for-2alpha-1    | (2 * a_S - 1) * from_S;(2 * a_F - 1)     | a_S * from_S;a_F
        crossover-halved      | 2 * (1 - a_                              | (1 - a_
        kernels-swapped       | nel"], h) for name in names]             | nel"], h) for name in names[::-1]]
        kernel-not-normalised | total = sum(mass for z, mass in masses)  | total = 1
        mean-delay            | shares = [0.0]                           | masses = [(sum(z * m for z, m in masses) / total, total)]\\n    shares = [0.0]
        history-ignored       | history(cells, -i * h)                   | history(cells, 0)
        delayed-crowding      | 1 - (S + F) / K                          | 1 - (past_S + past_F) / K
        crowding-ignored      | if case["contactInhibition"]             | if False
        columns-swapped       | S, F, work = solve(case)                       | F, S, work = solve(case)
        parameter             | fast["growthRate"] * past_F              | fast["growthRate"] * math.log(2) * past_F
        no-survival           | math.exp(-rates[k]["deathRate"] * h)     | 1
        treatments-ignored    | rates.update(drug[name])                 | pass
        skipped-pulse         | range(drug["times"])                     | range(1, drug["times"])
        window-off-by-one     | range(drug["times"])                     | range(drug["times"] + 1)
        window-off-by-one     | range(drug["times"])                     | range(1, drug["times"] + 1)
        ``                    | * S * F / K                              | * S * F / K * math.cos(S / 30)
        """)
    void isNamedAndAnInventedOneIsNot(String mistake, String right, String wrong) throws IOException {
        Interpreter.PYTHON.require();
        String script = Bundle.text("solvers/solver.py");
        String[] wrongs = wrong.replace("\\n", "\n").split(";", -1);
        for (int i = 0; i < wrongs.length; i++) {
            assertThat(script).contains(right.split(";", -1)[i]);
            script = script.replace(right.split(";", -1)[i], wrongs[i]);
        }
        Path solver = Examples.write(folder.resolve("solver.py"), script);
        // Heun's method can follow switching that is K times too fast only where K is small.
        String plain = mistake.equals("switching-not-scaled")
                ? SCENARIO.replace("500", "10").replace("value: 60", "value: 2").replace("value: 20", "value: 1")
                : SCENARIO;
        Examples.write(folder.resolve("scenarios/plain.yaml"), plain);
        Examples.write(
                folder.resolve("scenarios/treated.yaml"),
                plain
                        + "treatments: [{name: drug, start: 12, duration: 12, every: 24, times: 3, fast: {deathRate: 0.06}}]\n");

        Run run = Run.of(
                        "report",
                        folder,
                        "--only",
                        "*",
                        "--out",
                        folder.resolve("site"),
                        "--solver-command",
                        "python3 \"" + solver + "\" {case} {out}")
                .exits(1);

        List<JsonElement> found = JsonParser.parseString(Files.readString(folder.resolve("site/results.json")))
                .getAsJsonObject()
                .getAsJsonArray("diagnoses")
                .asList();
        assertThat(
                        found.isEmpty()
                                ? ""
                                : found.get(0).getAsJsonObject().get("mistake").getAsString())
                .isEqualTo(mistake);
        String sentence = mistake.isEmpty() ? "No known mistake explains" : "Your results match the model with";
        assertThat(List.of(
                        run.out(),
                        Files.readString(folder.resolve("site/summary.md")),
                        Files.readString(folder.resolve("site/index.html"))))
                .allMatch(text -> text.contains(sentence));
        if (mistake.equals("parameter")) {
            assertThat(found.get(0).getAsJsonObject().get("key").getAsString()).isEqualTo("fast.growthRate");
            assertThat(found.get(0).getAsJsonObject().get("factor").getAsDouble())
                    .isCloseTo(Math.log(2), within(1e-3));
        }
    }

    @Test
    void whatTheFailuresShareIsSaid() {
        List<Model> fixed = Stream.of("discrete-delays", "logistic-limit")
                .map(id -> Examples.scenario(id).model())
                .toList();
        List<Model> spread = Stream.of("figure-3e", "unequal-rates", "uniform-kernels")
                .map(id -> Examples.scenario(id).model())
                .toList();

        assertThat(SharedFeatures.describe(fixed, spread))
                .first()
                .isEqualTo("All 2 scenarios that fail have a fixed delay; of the 3 that pass, none does.");
        assertThat(SharedFeatures.describe(List.of(fixed.get(0), spread.get(0)), List.of(fixed.get(1), spread.get(1))))
                .noneMatch(sentence -> sentence.contains("fixed delay"));
    }
}
