package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.calibrate.Curve;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.run.Calibrations;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.calibration.LogisticFit;

/** What calibrate prints and writes for logistic growth, against a fit of the closed form. */
class CalibrateOutputTest {
    /** Every time twice, as replicates. */
    private static final double[] TIMES =
            IntStream.range(0, 22).mapToDouble(i -> 8 * Math.floorDiv(i, 2)).toArray();

    private static final LogisticFit FITTED = LogisticFit.madeUp(TIMES, 2, ScenarioUnderTest.SEED);
    private static final LogisticFit HELD_OUT = LogisticFit.madeUp(TIMES, 2, ScenarioUnderTest.SEED + 1);
    private static final double[] BEST = FITTED.best();
    private static final RealMatrix COVARIANCE = FITTED.covariance(BEST);

    /** In standard errors. An end is sought to 6e-4 of one, and the rest more finely. */
    private static final double LIMIT = 2e-3;

    private Lab lab;

    /** The wells A1 and A10 share a table. */
    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("counts.csv", "well,t,count\n" + rows("A10", HELD_OUT) + rows("A1", FITTED));
        writeScenario("fitted", "file: ../counts.csv, where: {well: A1}, total: count");
        writeScenario("held-out", "file: ../counts.csv, where: {well: A10}, total: count");
        lab.write("calibrations/c.yaml", """
                fit: [fitted]
                predict: [held-out]
                starts: 4
                estimate:
                  carryingCapacity: {from: 30, to: 1000}
                  fast.growthRate: {from: 0, to: 1}
                  fast.history.value: {from: 0.1, to: 25}
                """);
    }

    private static String rows(String well, LogisticFit data) {
        return IntStream.range(0, TIMES.length)
                .mapToObj(i -> well + "," + TIMES[i] + "," + data.counts()[i] + "\n")
                .collect(Collectors.joining());
    }

    private void writeScenario(String id, String observations) {
        lab.write(
                "scenarios/" + id + ".yaml", LogisticFit.SCENARIO + "observations: {time: t, " + observations + "}\n");
    }

    private static double predictionRmse() {
        return Math.sqrt(HELD_OUT.rss(BEST) / TIMES.length);
    }

    @Test
    void theJsonHasTheEstimatesErrorsAndIntervalsOfTheClosedForm() {
        JsonObject json = lab.run("calibrate @calibrations/c.yaml --json --threads 1")
                .exits(0)
                .json();

        for (int i = 0; i < 3; i++) {
            JsonElement estimate = at(json, "estimates." + i);
            double error = Math.sqrt(COVARIANCE.getEntry(i, i));
            assertThat(text(estimate, "key")).isEqualTo(LogisticFit.KEYS.get(i));
            assertThat(Stream.of("value", "standardError", "lower", "upper")
                            .mapToDouble(key -> number(estimate, key))
                            .toArray())
                    .containsExactly(
                            new double[] {BEST[i], error, FITTED.end(i, -1), FITTED.end(i, 1)}, within(LIMIT * error));
        }
        double[] counts = HELD_OUT.counts();
        double scatter = Math.sqrt(IntStream.range(0, counts.length / 2)
                .mapToDouble(i -> Math.pow(counts[2 * i] - counts[2 * i + 1], 2) / 2)
                .average()
                .orElseThrow());
        Map.of(
                        "rss",
                        FITTED.rss(BEST),
                        "observations",
                        22.0,
                        "predictions.0.rmse",
                        predictionRmse(),
                        "predictions.0.replicateScatter",
                        scatter)
                .forEach((path, right) ->
                        assertThat(number(json, path)).as(path).isCloseTo(right, withinPercentage(LIMIT)));
        assertThat(number(json, "threshold"))
                .isCloseTo(FITTED.rss(BEST) * (1 + Math.pow(FITTED.quantile(), 2) / 19), withinPercentage(LIMIT));
        assertThat(texts(
                        json,
                        "predictions.0.misses",
                        "predictions.0.streaks",
                        "estimates.0.onBound",
                        "estimates.0.confounded"))
                .containsOnly("false");
        assertThat(list(json, "predictions.0.reachedBy"))
                .map(JsonElement::getAsString)
                .isEqualTo(LogisticFit.KEYS);
        assertThat(texts(json, "calibration", "starts.tried", "starts.reachedBest", "starts.failed", "starts.restarts"))
                .containsExactly("c", "4", "4", "0", "0");
    }

    private static List<String> texts(JsonElement json, String... paths) {
        return Stream.of(paths).map(path -> text(json, path)).toList();
    }

    /** Three counts lie far above the curve and two far below it. The other six are on it. */
    @Test
    void theShareInTheBandLeavesOutCountsOnEitherSide() {
        double[] offsets = {0, 0, 0, 30, 30, 30, 0, 0, 0, -30, -30};
        lab.write(
                "odd.csv",
                IntStream.range(0, offsets.length)
                        .mapToObj(i -> 8 * i + "," + (LogisticFit.value(BEST, 8 * i) + offsets[i]) + "\n")
                        .collect(Collectors.joining("", "t,count\n", "")));
        writeScenario("held-out", "file: ../odd.csv, total: count");

        JsonObject json =
                lab.run("calibrate @calibrations/c.yaml --json").exits(0).json();

        assertThat(number(json, "predictions.0.shareInBand")).isCloseTo(6.0 / 11, within(1e-12));
        assertThat(text(json, "predictions.0.basis")).isEqualTo("no-replicates");
    }

    @Test
    void theWordsHaveThemToo() {
        String words = lab.run("calibrate @calibrations/c.yaml").exits(0).out();

        for (int i = 0; i < 3; i++) {
            says(
                    words,
                    LogisticFit.KEYS.get(i) + (i == 1 ? " # per h # to # " : " # # to # "),
                    3,
                    BEST[i],
                    FITTED.end(i, -1),
                    FITTED.end(i, 1));
        }
        double[] counts = HELD_OUT.counts();
        says(
                words,
                "held-out held out #%",
                2,
                100
                        * predictionRmse()
                        / Math.sqrt(Arrays.stream(counts)
                                .map(count -> count * count)
                                .average()
                                .orElseThrow()));
    }

    /** The closed form's band is linear, and the profiles bend it by a few per cent. */
    @Test
    void theBandIsThatOfTheClosedForm() {
        Curve curve = Calibrations.readOne(lab.path("calibrations/c.yaml"))
                .calibration()
                .run()
                .predictions()
                .get(0);

        double[] times = curve.solution().times();
        for (int i = 0; i < times.length; i++) {
            double[] gradient = LogisticFit.gradient(BEST, times[i]);
            double half = FITTED.quantile()
                    * Math.sqrt(FITTED.rss(BEST) / (TIMES.length - 3)
                            + MathArrays.linearCombination(gradient, COVARIANCE.operate(gradient)));
            double middle = LogisticFit.value(BEST, times[i]);
            assertThat(new double[] {
                        curve.bands().get(0).low()[i], curve.bands().get(0).high()[i]
                    })
                    .containsExactly(new double[] {middle - half, middle + half}, within(0.03 * half));
        }
    }

    @Test
    void eachSheetGetsItsOwnCapacityInTheJsonAndInTheFileThatIsWritten() throws IOException {
        Files.copy(Lab.WORKBOOK, lab.path("plate.xlsx"));
        writeScenario("control", "file: ../plate.xlsx, total: F");
        writeScenario("drug", "file: ../plate.xlsx, sheet: Drug, total: F");
        lab.write("calibrations/c.yaml", """
                fit: [drug, control]
                noise: lognormal
                starts: 2
                estimate:
                  carryingCapacity: {from: 10, to: 1000, perScenario: true}
                  fast.growthRate: {from: 0.01, to: 1, perScenario: false}
                """);

        JsonObject json = lab.run("calibrate @calibrations/c.yaml --json --out @out")
                .exits(0)
                .json();

        Map<String, Double> found = list(json, "estimates").stream()
                .collect(Collectors.toMap(
                        estimate -> text(estimate, "key") + " " + text(estimate, "scenario"),
                        estimate -> number(estimate, "value")));
        assertThat(found).hasSize(3);
        assertThat(found.get("fast.growthRate ")).isCloseTo(0.1, withinPercentage(0.1));
        Map.of("control", 100, "drug", 40).forEach((id, capacity) -> {
            Model written = ScenarioFile.read(lab.path("out/scenarios/" + id + ".yaml"))
                    .scenario()
                    .model();
            assertThat(written.carryingCapacity())
                    .isEqualTo(found.get("carryingCapacity " + id))
                    .isCloseTo(capacity, withinPercentage(0.1));
            assertThat(written.fast().growthRate()).isEqualTo(found.get("fast.growthRate "));
        });
        assertThat(List.of(text(json, "noise"), text(json, "starts.tried"))).containsExactly("lognormal", "2");
    }

    @Test
    void theShortFormTakesItsNoiseAndEachRange() {
        JsonObject json = lab.run(
                        "calibrate @scenarios/fitted.yaml --json --noise lognormal --estimate carryingCapacity=30:90 --estimate fast.growthRate=0.01:1")
                .exits(0)
                .json();

        double capacity = number(json, "estimates.0.value");
        double[] at = {capacity, number(json, "estimates.1.value"), 5};
        assertThat(capacity).isCloseTo(90, withinPercentage(1e-6));
        assertThat(texts(json, "estimates.0.onBound", "estimates.1.onBound", "estimates.0.confounded"))
                .containsExactly("true", "false", "false");
        assertThat(number(json, "rss"))
                .isCloseTo(
                        IntStream.range(0, TIMES.length)
                                .mapToDouble(i ->
                                        Math.pow(Math.log(FITTED.counts()[i] / LogisticFit.value(at, TIMES[i])), 2))
                                .sum(),
                        withinPercentage(LIMIT));
    }
}
