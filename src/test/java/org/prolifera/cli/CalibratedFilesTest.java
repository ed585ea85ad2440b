package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.input.scenario.ScenarioFile;

/** The scenarios that calibrate writes, read back. Their labels are ones that a CSV or a spreadsheet could misread. */
class CalibratedFilesTest {
    private static final Map<String, Double> RATES =
            new TreeMap<>(Map.of("=1+2", 0.1, "a, \"b\"", 0.2, "-drug", 0.3, "@home", 0.4));

    private static final String SCENARIO = """
            carryingCapacity: 1
            contactInhibition: false
            slow: {growthRate: 0.05, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 40}}
            fast: {growthRate: 0.5, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 100}}
            time: {end: 4, outputStep: 1}
            observations: {file: ../counts.csv, time: t, slow: S, fast: F, series: id, by: [well], maxRmse: 7}
            """;

    @TempDir
    Path folder;

    private Lab lab;

    /** Two dishes of each kind, which take turns to lie a hundredth above the truth and below. At time 2 only F was counted. */
    @BeforeEach
    void measure() {
        lab = new Lab(folder);
        StringBuilder rows = new StringBuilder("well\tid\tt\tS\tF\n");
        RATES.forEach((label, rate) -> {
            for (int sign : new int[] {1, -1}) {
                for (int t = 0; t <= 4; t++) {
                    double noise = t % 2 == 0 ? 0.01 * sign : -0.01 * sign;
                    rows.append("\"" + label.replace("\"", "\"\"") + "\"\tdish " + sign + "\t" + t + "\t"
                            + (t == 2 ? "NA" : 40 * Math.exp(0.05 * t + noise)) + "\t"
                            + 100 * Math.exp(rate * t + noise) + "\n");
                }
            }
        });
        lab.write("counts.csv", rows.toString());
        lab.write("scenarios/s.yaml", SCENARIO);
    }

    private JsonObject calibrate(String catalogue, String keys, String out) {
        lab.write(catalogue + "calibrations/c.yaml", "noise: lognormal\nstarts: 2\n" + keys);
        return lab.run("calibrate @" + catalogue + "calibrations/c.yaml --json --out @" + out)
                .exits(0)
                .json();
    }

    private void estimateEachRate() {
        calibrate("", "fit: [s]\nestimate: {fast.growthRate: {from: 0.01, to: 1, per: [well]}}", "first");
    }

    private List<List<Object>> observations(String file) {
        return ScenarioFile.read(lab.path(file)).arms().stream()
                .map(arm -> List.<Object>of(
                        arm.values(),
                        new HashSet<>(arm.observations().orElseThrow().points()),
                        arm.observations().orElseThrow().maxRmse()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"series: id, ", ""})
    void theObservationsComeBackWholeAndNoLabelIsAFormula(String wells) {
        lab.write("scenarios/s.yaml", SCENARIO.replace("series: id, ", wells));

        estimateEachRate();

        assertThat(observations("first/scenarios/s.yaml")).hasSize(4).isEqualTo(observations("scenarios/s.yaml"));
        assertThat(lab.read("first/data/s.csv")).doesNotContainPattern("(?m)(^|,)\"?[-=+@]");
    }

    @Test
    void aSecondFitKeepsWhatTheFirstFoundForEachGroup() {
        estimateEachRate();

        calibrate("first/", "fit: [s]\nestimate: {slow.growthRate: {from: 0.01, to: 1}}", "second");

        RATES.forEach((label, rate) -> {
            String solved = lab.run("solve @second/scenarios/s.yaml --where", "well==" + label)
                    .exits(0)
                    .out();
            assertThat(column(solved, "F")[4]).isCloseTo(100 * Math.exp(4 * rate), withinPercentage(1e-3));
        });
    }

    @Test
    void eachScenarioGetsTheEstimatesAndTheBandOfItsOwnArms() {
        lab.write("scenarios/s.yaml", SCENARIO.replace("by: [well]", "where: {well: '-drug'}"));
        lab.write("scenarios/t.yaml", SCENARIO.replace("by: [well]", "where: {well: '@home'}"));

        JsonObject json = calibrate(
                "", "fit: [s, t]\nestimate: {fast.growthRate: {from: 0.01, to: 1, perScenario: true}}", "out");

        assertThat(list(json, "fits")).extracting(fit -> text(fit, "scenario")).containsExactly("s", "t");
        assertThat(list(json, "estimates")).hasSize(2).allSatisfy(estimate -> {
            String solved = lab.run("solve --band @out/scenarios/" + text(estimate, "scenario") + ".yaml")
                    .exits(0)
                    .out();
            Map.of("F_low", "interval.lower", "F", "value", "F_high", "interval.upper")
                    .forEach((name, key) -> assertThat(column(solved, name)[4])
                            .isCloseTo(100 * Math.exp(4 * number(estimate, key)), withinPercentage(0.01)));
            assertThat(column(solved, "S_high")).containsExactly(column(solved, "S_low"));
        });
    }
}
