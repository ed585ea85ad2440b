package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.numeric.Grid;

/** Units, offsets, short forms and the one interval, on two drugs that are given together. */
class PlainCalibrationTest {
    private static final String SCENARIO = """
parameters: {a: 0, b: 0, r: 0.2, kill: 0.01, seeded: 50}
units: {a: µM, kill: <b>per µM per h}
carryingCapacity: 1
contactInhibition: false
fast: {growthRate: r, deathRate: kill * (a + 2 * b), kernel: none, history: seeded}
time: {end: 20}
observations: {file: ../counts.csv, time: t, total: n, series: well, by: [a, b]}
""";

    private static final String CALIBRATION = """
fit: [s]
noise: lognormal
starts: 2
estimate:
  parameters.r: {from: 0.01, to: 1}
  parameters.kill: {from: 0, to: 0.5}
  parameters.seeded: {from: 1, to: 1000}
""";

    private static final double[] DOSES = {0, 1, 3};

    @TempDir
    Path folder;

    private Lab lab;

    private static double truth(double dose, double time) {
        return 100 * Math.exp((0.1 - 0.09 * dose) * time);
    }

    @BeforeEach
    void write() {
        lab = new Lab(folder);
        count(DoubleUnaryOperator.identity());
        lab.write("scenarios/s.yaml", SCENARIO);
        lab.write("calibrations/c.yaml", CALIBRATION);
    }

    private void count(DoubleUnaryOperator reading) {
        Random random = new Random(5);
        StringBuilder rows = new StringBuilder("a,b,well,t,n\n");
        for (double dose : DOSES) {
            for (int well = 0; well < 3; well++) {
                for (int time : new int[] {0, 3, 7, 13, 20}) {
                    rows.append(dose + "," + dose + ",w" + well + "," + time + ","
                            + reading.applyAsDouble(truth(dose, time) * Math.exp(0.002 * random.nextGaussian()))
                            + "\n");
                }
            }
        }
        lab.write("counts.csv", rows.toString());
    }

    private JsonObject calibrate() {
        return lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                .exits(0)
                .json();
    }

    @Test
    void aDoseResponseTakesEachOtherColumnFromItsOwnArm() {
        lab.write("calibrations/c.yaml", CALIBRATION.replace("lognormal", "normal"));
        calibrate();

        Chart response = new Page(lab.path("fitted/index.html")).chart("Response against a");

        response.hasLine("Model", DOSES, Grid.map(DOSES, dose -> truth(dose, 20)));
        assertThat(response.axisLabels().get(0)).isEqualTo("a (µM)");
    }

    @Test
    void unitsReachTablesAndLegendsAndStayText() {
        JsonObject json = calibrate();
        Page page = new Page(lab.path("fitted/index.html"));

        assertThat(List.of(text(json, "estimates.0.unit"), text(json, "estimates.1.unit")))
                .containsExactly("per h", "<b>per µM per h");
        says(
                page.text(),
                "kill # <b>per µM per h # to #",
                3,
                number(json, "estimates.1.value"),
                number(json, "estimates.1.interval.lower"),
                number(json, "estimates.1.interval.upper"));
        assertThat(page.html().select(".arms tbody th a"))
                .hasSize(3)
                .allSatisfy(link -> assertThat(page.html()
                                .expectFirst(link.attr("href") + " h3")
                                .text())
                        .isEqualTo(link.text())
                        .contains("µM"));
        assertThat(lab.read(
                        "fitted/" + page.html().expectFirst("figure.main img").attr("src")))
                .contains("a 3 µM");
    }

    @Test
    void aUnitOfNoParameterIsRefused() {
        lab.write("scenarios/s.yaml", SCENARIO.replace("{a: µM, kill:", "{a: µM, kil:"));

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err()).contains("s.yaml:2: units.kil", "kill");
    }

    @Test
    void anOffsetFitsZerosAndEntersTheLikelihood() {
        count(count -> count < 5 ? 0 : count);
        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err())
                .contains("on lines 36, 41 and 46; give a noiseOffset");
        lab.write("calibrations/c.yaml", CALIBRATION + "noiseOffset: 7.5");

        JsonObject json = calibrate();

        String table = lab.read("counts.csv").replace(",w", ",");
        double[] counts = column(table, "n");
        double rss = IntStream.range(0, 45)
                .mapToDouble(i -> Math.pow(
                        Math.log((counts[i] + 7.5)
                                / (7.5
                                        + number(json, "estimates.2.value")
                                                * Math.exp(column(table, "t")[i]
                                                        * (number(json, "estimates.0.value")
                                                                - 3
                                                                        * column(table, "a")[i]
                                                                        * number(json, "estimates.1.value"))))),
                        2))
                .sum();
        assertThat(number(json, "rss")).isCloseTo(rss, withinPercentage(1e-4));
        assertThat(number(json, "aic"))
                .isCloseTo(
                        45 * Math.log(2 * Math.PI * rss / 45)
                                + 45
                                + 8
                                + 2
                                        * Arrays.stream(counts)
                                                .map(count -> Math.log(count + 7.5))
                                                .sum(),
                        within(1e-3));
        lab.run("report @ --out @site --only calibrations/c").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"lognormal, -1, must be zero or more", "normal, 1, only with noise: lognormal"})
    void anOffsetThatMeansNothingIsRefused(String noise, String offset, String cause) {
        lab.write("calibrations/c.yaml", CALIBRATION.replace("lognormal", noise) + "noiseOffset: " + offset);

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err()).contains("c.yaml:8: noiseOffset", cause);
    }

    @Test
    void theShortFormsAreTheLongOnesAndCanBeEstimated() {
        JsonObject shorthand = calibrate();
        lab.write("scenarios/s.yaml", SCENARIO.replace("history: seeded", "history: 50"));
        lab.write(
                "calibrations/c.yaml",
                CALIBRATION.replace("parameters.seeded", "fast.history.value")
                        + "compare: {late: {title: A cycle of 3 h, fast.kernel: {type: discrete, delay: 3}}}");

        assertThat(number(calibrate(), "rss")).isCloseTo(number(shorthand, "rss"), withinPercentage(1e-3));
        assertThat(lab.read("fitted/scenarios/s.yaml"))
                .contains("kernel: {type: discrete, delay: 0}", "history: {type: constant, value: ");
        assertThat(new Page(lab.path("fitted/index.html")).text()).contains("the variant “A cycle of 3 h”");
    }

    @Test
    void anEstimateThatStopsWhereARateTurnsNegativeIsNotSaidToBeFreeBeyond() {
        lab.write(
                "scenarios/s.yaml",
                SCENARIO.replace(
                        "growthRate: r, deathRate: kill * (a + 2 * b)",
                        "growthRate: r * (1 - kill * a / 3), deathRate: 0 * b"));
        lab.write("calibrations/c.yaml", CALIBRATION.replace("to: 0.5", "to: 5"));

        assertThat(at(calibrate(), "remarks").toString())
                .contains("parameters.kill to be as high as 1. Past that the model could not be solved")
                .doesNotContain("as high as 5");
    }

    @Test
    void noLineOfTheTerminalIsOver120Characters() {
        count(count -> count + 30);

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(0).out().lines())
                .allMatch(line -> line.length() <= 120);
    }
}
