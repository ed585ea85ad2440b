package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.InputException;
import org.prolifera.model.Observations;
import org.prolifera.model.Scenario;

class ScenarioFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            growthRate: 0.03       | growthRte: 0.03        | 4  | did you mean 'growthRate'
            growthRate: 0.03       | r: 0.03                | 4  | did you mean 'growthRate'
            symmetricDivision: 0.9 | alpha: 0.9             | 5  | did you mean 'symmetricDivision'
            switchingRate: 0.02    | beta: 0.02             | 12 | did you mean 'switchingRate'
            carryingCapacity: 500  | K: 500                 | 2  | did you mean 'carryingCapacity'
            growthRate: 0.03       | growthRate: -1         | 4  | slow.growthRate must be zero or more
            growthRate: 0.03       | growthRate: 0,03       | 4  | decimal comma
            rate: 0.2              | rate: 0,2              | 7  | decimal comma
            growthRate: 0.03       | growthRate: .nan       | 4  | finite number
            symmetricDivision: 0.9 | symmetricDivision: 1.1 | 5  | from 0 to 1
            symmetricDivision: 0.9 | growthRate: 0.9        | 5  | duplicate key
            type: erlang           | type: erlnag           | 7  | did you mean 'erlang'
            min: 10                | min: 30                | 13 | fast.kernel.max must be above min
            outputStep: 2          | outputStep: 1e-9       | 15 | output rows
            """)
    void anErrorNamesFileLineAndCause(String good, String bad, int line, String cause) {
        assertThatThrownBy(() -> Examples.parse(Examples.SMALL.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("small.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aTabIsNamed() {
        assertThatThrownBy(() -> Examples.parse(Examples.SMALL.replace("  growthRate: 0.03", "\tgrowthRate: 0.03")))
                .hasMessageContainingAll(":4:", "tab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncodingLineEndCaseAndNotationGiveTheSameScenario(String encoding) throws IOException {
        String text = Examples.SMALL
                .replace("Small", "Zellen für µ")
                .replace(" 500", "\u00a05E2")
                .replace("0.03", "3e-2")
                .replace("growthRate", "GrowthRate")
                .replace("erlang", "Erlang")
                .replace("\n", "\r\n");
        ScenarioFile file =
                ScenarioFile.read(Files.write(folder.resolve("mine.yml"), text.getBytes(Charset.forName(encoding))));
        assertThat(file.id()).isEqualTo("mine");
        assertThat(file.title()).isEqualTo("Zellen für µ");
        assertThat(file.scenario().inputs())
                .isEqualTo(Examples.parse(Examples.SMALL).inputs());
    }

    @Test
    void leavingTheHypothesesIsOnlyAWarning() {
        ScenarioFile file = ScenarioFile.parse(Path.of("low.yaml"), Examples.SMALL.replace("0.9", "0.2"));
        assertThat(file.warnings()).singleElement().asString().contains("low.yaml", "below 1/2");
    }

    @Test
    void aCutThatLosesNearlyAllTheMassIsAWarning() {
        ScenarioFile file = ScenarioFile.parse(Path.of("cut.yaml"), Examples.SMALL.replace("rate: 0.2", "rate: 0.002"));
        assertThat(file.warnings()).singleElement().asString().startsWith("cut.yaml:7: slow.kernel.max cuts");
    }

    @Test
    void refusesInputPastItsLimits() {
        assertThatThrownBy(() -> Examples.parse("tags: " + "[".repeat(5000))).hasMessageContaining("levels of nesting");
        assertThatThrownBy(() -> Examples.parse("title: &a x\ntags: [" + "*a, ".repeat(60) + "]"))
                .hasMessageContaining("aliases");
        assertThatThrownBy(() -> ScenarioFile.read(Examples.write(folder.resolve("big.yaml"), "#".repeat(2 << 20))))
                .hasMessageContaining("limit of 1 MB");
    }

    @Test
    void observationsSumColumnsAndKeepReplicates() {
        Examples.write(folder.resolve("counts.csv"), "Time (h),a,b\n0,1,2\n5,3,4\n5,5,NA\n5,6,7\n");
        ScenarioFile file = ScenarioFile.parse(
                folder.resolve("s.yaml"),
                Examples.SMALL + "observations: {file: counts.csv, time: time, total: [a, b], scale: 2}");
        assertThat(file.observations().orElseThrow().points())
                .extracting(Observations.Point::time, Observations.Point::value)
                .containsExactly(tuple(0.0, 6.0), tuple(5.0, 14.0), tuple(5.0, 26.0));
        assertThat(file.warnings()).singleElement().asString().contains("1 cell");
    }

    @Test
    void aTabulatedHistoryMustReachAsFarAsItsKernel() {
        Examples.write(folder.resolve("past.csv"), "t,density\n-50,1\n0,2\n");
        String text = Examples.SMALL.replace("{type: constant, value: 10}", "{type: tabulated, file: past.csv}");
        assertThatThrownBy(() -> ScenarioFile.parse(folder.resolve("s.yaml"), text))
                .hasMessageContainingAll(":8:", "120");
    }

    @Test
    void aMergeIsOverriddenInAnySpellingAndCannotHoldItself() {
        String shared = Examples.SMALL.replace("slow:", "slow: &slow");
        Scenario merged = Examples.parse(shared.replace(
                "  growthRate: 0.08\n  symmetricDivision: 0.7",
                "  Growth_Rate: 0.08\n  <<: [{symmetric-division: 0.7}, *slow]"));
        assertThat(merged.inputs()).isEqualTo(Examples.parse(Examples.SMALL).inputs());
        assertThatThrownBy(() -> Examples.parse(shared.replace("  growthRate: 0.03", "  <<: *slow")))
                .hasMessageContainingAll(":4:", "never end");
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        String doubling = IntStream.range(1, 24)
                .mapToObj(i -> "  - &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Examples.parse("tags:\n  - &a0 [x]\n" + doubling))
                .hasMessageContaining("values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alpha", "beta", "tau", "rho", "nu", "frac12"})
    void texInDoubleQuotesGetsAWarning(String command) {
        assertThat(Examples.parseFile(Examples.SMALL + "description: \"With $\\" + command + "$\"")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":16:", "single quotes");
        assertThat(Examples.parseFile(Examples.SMALL + "description: 'With $\\" + command + "$'")
                        .warnings())
                .isEmpty();
    }

    @Test
    void replicatesSideBySideAreMeasurementsOfTheirOwn() {
        Examples.write(folder.resolve("counts.csv"), "min,well,well\n0,1,2\n12000,NA,4\n");
        ScenarioFile file = ScenarioFile.parse(
                folder.resolve("s.yaml"),
                Examples.SMALL
                        + "observations: {file: counts.csv, time: min, timeScale: 0.016667, slow: {replicates: [2, 3]}}");
        assertThat(file.observations().orElseThrow().points())
                .extracting(Observations.Point::time, Observations.Point::value)
                .containsExactly(tuple(0.0, 1.0), tuple(0.0, 2.0), tuple(200.0, 4.0));
    }
}
