package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.InputException;

class TreatmentReaderTest {
    private static final String FIRST =
            Examples.SMALL + "treatments:\n  - {name: a, start: 10, duration: 5, fast: {deathRate: 1}}\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        name: b, start: 12, duration: 5, fast: {deathRate: 2}           | treatments.b overlaps treatments.a from t = 12, and both set fast.deathRate
        name: A, start: 20, duration: 5                                 | treatments.A.name is that of an earlier
        name: b, start: 20, duration: 5, fast: {kernel: {delay: 3}}     | treatments.b.fast.kernel cannot be set by a treatment
        name: b, start: 20, duration: 5, slow: {deathRat: 1}            | did you mean 'deathRate'
        name: b, start: 20, duration: 5, slow: {deathRate: }            | treatments.b.slow.deathRate has no value
        name: b, start: 20, duration: 5, slow: {deathRate: -1}          | treatments.b.slow.deathRate must be zero or more
        name: b, start: 20, duration: 5, fast: {symmetricDivision: 2}   | from 0 to 1
        name: b, start: 20, duration: 5, deathRate: 1                   | treatments.b.deathRate
        name: b, start: -1, duration: 5                                 | nothing is treated before time 0
        name: b, start: 20, duration: -1                                | duration must be positive
        name: b, start: 20, duration: 1e-12                             | tell from rounding
        name: b, start: 20, duration: 5, every: 10                      | every needs times
        name: b, start: 20, duration: 5, times: 2                       | times needs every
        name: b, start: 20, duration: 5, every: 4, times: 2             | windows would overlap
        name: b, start: 20, duration: 5, every: 9, times: 2.5           | whole number
        name: b, start: 20, duration: 5, every: 9, times: 0             | whole number
        name: b, start: 20, duration: 5, every: 9, times: 1e12          | limit of 20000
        name: b, start: 20, duration: 5, every: 9, times: 20000         | past the limit of 20000
        name: ' ', start: 20, duration: 5                               | name must be some text
        start: 20, duration: 5                                          | treatments.2.name is missing
        """)
    void whatMeansNothingIsRefusedWithItsLine(String second, String cause) {
        assertThatThrownBy(() -> Examples.parse(FIRST + "  - {" + second + "}\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("small.yaml:18:")
                .hasMessageContaining(cause);
    }

    @Test
    void aTreatmentThatCanDoNothingIsWarnedOf() {
        assertThat(Examples.parseFile(FIRST).warnings()).isEmpty();
        assertThat(Examples.parseFile(FIRST + "  - {name: b, start: 200, duration: 5}\n")
                        .warnings())
                .satisfiesExactlyInAnyOrder(
                        late -> assertThat(late).contains("never given"),
                        empty -> assertThat(empty).contains("changes nothing"));
    }

    @Test
    void anyNameServesInAPath(@TempDir Path folder) {
        String name = "5-FU, 0.5 \"µM\": <b>";
        Path file =
                Examples.write(folder.resolve("scenarios/s.yaml"), FIRST.replace("name: a", "name: '" + name + "'"));
        String path = "treatments." + name + ".start";

        assertThat(ScenarioFile.read(file)
                        .edited(Map.of(path, 30.0))
                        .scenario()
                        .model()
                        .treatments()
                        .get(0)
                        .start())
                .isEqualTo(30);
    }
}
