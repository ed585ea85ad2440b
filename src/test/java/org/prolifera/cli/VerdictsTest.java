package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.numeric.Grid;

/** What calibrate says of data that are known to be right, wrong or too few. The model is exponential growth. */
class VerdictsTest {
    private static final String SCENARIO = """
            carryingCapacity: 1
            contactInhibition: false
            fast: {growthRate: 0.5, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 1}}
            time: {end: 30}
            observations: {file: ../ID.csv, time: t, total: n, series: well}
            """;

    private static final String CALIBRATION = """
            fit: [fitted]
            noise: lognormal
            starts: 2
            estimate:
              fast.growthRate: {from: 0.001, to: 0.5}
              fast.history.value: {from: 1, to: 10000}
            """;

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    private void measure(String id, int wells, int step) {
        measure(id, wells, step, (well, time) -> 1);
    }

    /** Counts with 3% noise, each multiplied by a factor for its well and its time. */
    private void measure(String id, int wells, int step, DoubleBinaryOperator factor) {
        Random random = new Random(id.hashCode());
        StringBuilder rows = new StringBuilder("well,t,n\n");
        for (int well = 0; well < wells; well++) {
            for (int time = 0; time <= 30; time += step) {
                rows.append(well + "," + time + ","
                        + 100 * Math.exp(0.1 * time + 0.03 * random.nextGaussian()) * factor.applyAsDouble(well, time)
                        + "\n");
            }
        }
        lab.write(id + ".csv", rows.toString());
        lab.write("scenarios/" + id + ".yaml", SCENARIO.replace("ID", id));
    }

    private JsonObject calibrate(String file) {
        lab.write("calibrations/c.yaml", file);
        return lab.run("calibrate @calibrations/c.yaml --json --out @page")
                .exits(0)
                .json();
    }

    private Element banner() {
        return new Page(lab.path("page/index.html")).html().expectFirst(".outcome");
    }

    @Test
    void aRightModelMeetsReplicatesAndOnlyThenIsGreen() {
        measure("fitted", 3, 2);

        JsonObject json = calibrate(CALIBRATION);

        assertThat(text(json, "fits.0.verdict")).isEqualTo("meets");
        assertThat(list(json, "cautions")).isEmpty();
        assertThat(number(json, "fits.0.typicalError"))
                .isCloseTo(Math.exp(Math.sqrt(number(json, "rss") / 48)), within(1e-12));
        says(banner().text(), "The largest RMS error is #%", 2, 100 * (number(json, "fits.0.typicalError") - 1));
        assertThat(banner().classNames()).contains("passed");
    }

    @Test
    void oneWellCannotTellUnlessAMaxRmseGivesAYardstick() {
        measure("fitted", 1, 5);

        JsonObject json = calibrate(CALIBRATION);

        assertThat(text(json, "fits.0.verdict")).isEqualTo("cannot-tell");
        assertThat(at(json, "estimates.0.acrossWells").isJsonNull()).isTrue();
        assertThat(banner().classNames()).doesNotContain("passed");
        lab.write("scenarios/fitted.yaml", SCENARIO.replace("ID", "fitted").replace("series: well", "maxRmse: 100"));
        assertThat(text(calibrate(CALIBRATION), "fits.0.verdict")).isEqualTo("meets");
    }

    @ParameterizedTest
    @CsvSource({"0.08,3,error,comes close", "1.2,3,failed,The model misses", "1.2,1,failed,The model misses"})
    void aNearMissReadsOtherwiseThanAWrongModel(double wave, int wells, String tone, String words) {
        measure("fitted", wells, 1, (well, time) -> Math.exp(wave * Math.sin(time / 3)));

        JsonObject json = calibrate(CALIBRATION);

        assertThat(List.of(text(json, "fits.0.verdict"), text(json, "fits.0.misses"), text(json, "fits.0.streaks")))
                .containsExactly("misses", "true", "true");
        assertThat(at(json, "cautions").toString()).contains("streaks");
        assertThat(banner().classNames()).contains(tone);
        assertThat(banner().text()).contains(words);
        Document front = WrittenSite.of(lab, "@").front().html();
        assertThat(front.expectFirst("#calibrations ." + tone).text()).endsWith(banner().text());
        assertThat(front.expectFirst(".verdict.not-applicable").text()).contains("not that it fits");
    }

    @Test
    void aForecastThatIsFarOffSaysByHowMuchAndInWhichDirection() {
        measure("fitted", 1, 5);
        measure("held", 1, 5, (well, time) -> 1.0 / 30);

        JsonObject json = calibrate(CALIBRATION + "predict: [held]");

        assertThat(text(json, "predictions.0.verdict")).isEqualTo("misses");
        assertThat(banner().text()).startsWith("The model misses some");
        says(text(json, "predictions.0.reason"), "# times too high", 1, 30);
    }

    /** The logarithms lie on a line, so leaving each well out in turn gives Student's interval of the wells' own lines. */
    @Test
    void wellsThatDifferAreSaidToAndGetTheIntervalOfTheirOwnRegressions() {
        measure("fitted", 4, 3, (well, time) -> Math.exp(0.1 * well - 0.002 * well * well * time));
        double[] times = column(lab.read("fitted.csv"), "t");
        double[] logs = Grid.map(column(lab.read("fitted.csv"), "n"), Math::log);
        double[] slopes = new double[4];
        double[] intercepts = new double[4];
        for (int row = 0; row < times.length; row++) {
            // Each well has 11 times, with a mean of 15 and squared deviations that sum to 990.
            double ofSlope = (times[row] - 15) * logs[row] / 990;
            slopes[row / 11] += ofSlope;
            intercepts[row / 11] += logs[row] / 11 - 15 * ofSlope;
        }

        JsonObject json = calibrate(CALIBRATION);

        double rate = number(json, "estimates.0.value");
        assertThat(number(json, "estimates.0.acrossWells.upper") - rate)
                .isCloseTo(halfWidthOfFour(slopes), within(1e-6));
        assertThat(1 - number(json, "estimates.1.acrossWells.lower") / number(json, "estimates.1.value"))
                .isCloseTo(halfWidthOfFour(intercepts), within(1e-5));
        assertThat(at(json, "cautions").toString()).contains("wells-differ");
        assertThat(banner().text()).contains("wells differ");
        assertThat(banner().classNames()).doesNotContain("passed");
    }

    /** With the seed as the only unknown, the band at time 0 is its interval. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void aBandIsAsWideAsTheInterval(double offset) {
        measure("fitted", 4, 3, (well, time) -> Math.exp(offset * well));
        lab.write("scenarios/fitted.yaml", lab.read("scenarios/fitted.yaml").replace("0.5", "0.1"));

        JsonObject json = calibrate(CALIBRATION.replaceAll(" +fast.growthRate.*\n", ""));

        String solved =
                lab.run("solve @page/scenarios/fitted.yaml --band").exits(0).out();
        double seed = number(json, "estimates.0.value");
        assertThat(seed * Math.log(column(solved, "P_high")[0] / seed))
                .isCloseTo(number(json, "estimates.0.interval.upper") - seed, withinPercentage(1));
    }

    /** R gives qt(0.975, 3) = 3.182446. */
    private static double halfWidthOfFour(double[] values) {
        double mean = Arrays.stream(values).sum() / 4;
        return 3.182446
                * Math.sqrt(Arrays.stream(values)
                                .map(value -> Math.pow(value - mean, 2))
                                .sum()
                        / 3
                        / 4);
    }

    @Test
    void scatterThatGrowsWithTheCountIsSaidToUnderNormalNoise() {
        measure("fitted", 3, 1);

        JsonObject normal = calibrate(CALIBRATION.replace("lognormal", "normal"));

        assertThat(at(normal, "cautions").toString()).contains("noise-grows");
        assertThat(number(normal, "aic")).isGreaterThan(number(calibrate(CALIBRATION), "aic") + 10);
    }

    @Test
    void aPredictedDrugThatGotNoEstimateIsSaidTo() {
        measure("fitted", 3, 2);
        measure("held", 3, 2);
        lab.write(
                "scenarios/held.yaml",
                lab.read("scenarios/held.yaml")
                        + "treatments: [{name: other, start: 1, duration: 1, fast: {deathRate: 1e-6}}]");

        JsonObject json = calibrate(CALIBRATION + "predict: [held]");

        assertThat(at(json, "cautions").toString()).contains("not-estimated");
        assertThat(at(json, "remarks").toString()).contains("other");
        assertThat(banner().classNames()).doesNotContain("passed");
    }

    @Test
    void noAnswerDependsOnHowGenerousARangeIs() {
        measure("fitted", 3, 2);
        JsonObject narrow = calibrate(CALIBRATION);

        JsonObject wide = calibrate(CALIBRATION.replace("from: 1, to: 10000", "from: 0, to: 1e12"));

        for (String path : List.of("0.lower", "0.upper", "0.standardError", "1.lower", "1.upper", "1.standardError")) {
            assertThat(number(wide, "estimates." + path))
                    .as(path)
                    .isCloseTo(number(narrow, "estimates." + path), withinPercentage(0.01));
        }
    }

    @Test
    void aStandardErrorAgreesWithItsIntervalWhileAnotherUnknownIsOnItsBound() {
        measure("fitted", 3, 2);

        JsonObject json = calibrate(CALIBRATION.replace("from: 1, to: 10000", "from: 1, to: 80"));

        assertThat(number(json, "estimates.1.standardError")).isNaN();
        assertThat(banner().text()).contains("The data do not pin down 1 of 2 unknowns.");
        assertThat(at(json, "remarks").toString())
                .contains(
                        "fast.history.value to be as high as 80",
                        "is 80, on the edge of its range. A better fit may lie beyond it.")
                .doesNotContain("fast.growthRate is");
        assertThat(4.03 * number(json, "estimates.0.standardError"))
                .isCloseTo(number(json, "estimates.0.upper") - number(json, "estimates.0.lower"), withinPercentage(2));
    }

    @Test
    void twoUnknownsThatActOnlyTogetherAreMarkedAsConfounded() {
        measure("fitted", 3, 2);

        JsonObject json = calibrate(CALIBRATION + "  fast.deathRate: {from: 0, to: 0.2}");

        assertThat(list(json, "estimates"))
                .map(estimate -> text(estimate, "confounded"))
                .containsExactly("true", "false", "true");
    }

    @Test
    void aZeroCountIsRefusedUnderLognormalNoiseAlone() {
        measure("fitted", 2, 5, (well, time) -> well + time == 0 ? 0 : 1);
        lab.write("calibrations/c.yaml", CALIBRATION);

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err())
                .contains("c.yaml:2: ", "fitted.csv has counts of 0 or less on line 2; give a noiseOffset");
        assertThat(number(calibrate(CALIBRATION.replace("lognormal", "normal")), "observations"))
                .isEqualTo(14);
    }

    @Test
    void asManyUnknownsAsCountsAreRefused() {
        measure("fitted", 1, 30);
        lab.write("calibrations/c.yaml", CALIBRATION);

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err()).contains("2 unknowns from 2 observations");
    }

    @Test
    void countsThatAreAllZeroAreRefused() {
        measure("fitted", 2, 5, (well, time) -> 0);
        lab.write("calibrations/c.yaml", CALIBRATION.replace("lognormal", "normal"));

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err()).contains("c.yaml:1: ", "all zero");
    }
}
