package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.InputException;
import org.prolifera.input.calibration.CalibrationFile;

class CalibrationFileTest {
    private static final String TEXT = """
        title: "Two   dishes"
        fit: [a, b]
        predict: [c]
        noise: lognormal
        starts: 3
        estimate:
          Fast.Growth_Rate: {from: 0.01, to: 1}
          slow.kernel.shape: {from: 2, to: 20, perScenario: true}
        """;

    @TempDir
    Path folder;

    private ScenarioFile dish(String id) {
        Examples.write(folder.resolve("counts.csv"), "t,n\n1,2\n3,4\n5,6\n");
        Examples.write(folder.resolve("past.csv"), "t,n\n-200,1\n0,4\n");
        return ScenarioFile.parse(
                folder.resolve(id + ".yaml"),
                Examples.SMALL.replace("constant, value: 10", "tabulated, file: past.csv")
                        + (id.equals("bare") ? "" : "observations: {file: counts.csv, time: t, total: n}"));
    }

    private CalibrationFile read(String text) {
        return CalibrationFile.read(
                Examples.write(folder.resolve("cal.yaml"), text), "cal", Set.of("a", "b", "c", "bare"), this::dish);
    }

    @Test
    void saysWhatTheFileSays() {
        CalibrationFile file = read(TEXT);

        assertThat(file.title()).isEqualTo("Two dishes");
        assertThat(file.calibration().fitted()).extracting(Experiment::id).containsExactly("a", "b");
        assertThat(file.calibration().predicted()).extracting(Experiment::id).containsExactly("c");
        assertThat(file.calibration().unknowns())
                .containsExactly(
                        new Unknown("fast.growthRate", 0.01, 1, false), new Unknown("slow.kernel.shape", 2, 20, true));
        assertThat(file.calibration().noise()).isEqualTo(Noise.LOGNORMAL);
        assertThat(file.scenario(file.calibration().fitted().get(1)).id()).isEqualTo("b");
        assertThat(CalibrationFile.scenarioIds(file.path())).containsExactly("a", "b", "c");
        assertThat(CalibrationFile.isScenario(file.path())).isFalse();
        assertThat(CalibrationFile.isScenario(Examples.file("figure-3e"))).isTrue();
        assertThat(CalibrationFile.name("cal")).isEqualTo("calibrations/cal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        [a, b]      | []          | :2: fit must list
        [a, b]      | [a, bare]   | :2: fit names bare, which has no observations
        [c]         | [d]         | :3: predict names 'd', which is not in scenarios/
        starts: 3   | starts: 2.5 | :5: starts must be a whole number
        starts: 3   | starts: 0   | :5: starts must be from 1
        Growth_Rate | growthRat   | :7: estimate.Fast.growthRat is a number that no scenario here has
        to: 1}      | to: 0}      | needs a range
        """)
    void anErrorNamesItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> read(TEXT.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theShortFormReadsItsRanges() {
        assertThat(CalibrationFile.of(dish("a"), List.of("fast.growthrate = 1e-2 : 2"), Noise.NORMAL, 0)
                        .calibration()
                        .unknowns())
                .containsExactly(Unknown.shared("fast.growthRate", 0.01, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a    | fast.growthRate=0,1:2 | KEY=FROM:TO
        a    | fast.growthRate=1:x   | KEY=FROM:TO
        a    | fast.growthRate       | KEY=FROM:TO
        a    | fast.rate=1:2         | --estimate fast.rate is a number that no scenario
        a    | fast.growthRate=2:1   | --estimate fast.growthRate needs a range
        bare | fast.growthRate=1:2   | has no observations
        """)
    void theShortFormNamesItsOption(String id, String range, String message) {
        assertThatThrownBy(() -> CalibrationFile.of(dish(id), List.of(range), Noise.NORMAL, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
