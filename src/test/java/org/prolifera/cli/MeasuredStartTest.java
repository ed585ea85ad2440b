package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.run.Calibrations;

/** Exponential growth from the mean of the first counts, whose noise moves the whole curve. */
class MeasuredStartTest {
    private static final String SCENARIO = """
            carryingCapacity: 1
            contactInhibition: false
            fast: {growthRate: 0.1, kernel: {type: discrete, delay: 0}, history: {type: constant, value: firstTotal}}
            time: {end: 30, outputStep: 30}
            observations: {file: ../counts.csv, time: t, total: n, series: well}
            """;

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
        lab.write("scenarios/s.yaml", SCENARIO);
        lab.write(
                "calibrations/c.yaml",
                "fit: [s]\nnoise: lognormal\nstarts: 1\nestimate: {fast.growthRate: {from: 0.01, to: 0.5}}");
    }

    /** By well, and then by the hour. */
    private double[][] measure(int wells, int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[][] counts = new double[wells][31];
        StringBuilder rows = new StringBuilder("well,t,n\n");
        for (int well = 0; well < wells; well++) {
            for (int t = 0; t <= 30; t++) {
                counts[well][t] = 100 * Math.exp(0.1 * t + 0.03 * random.nextGaussian());
                rows.append(well + "," + t + "," + counts[well][t] + "\n");
            }
        }
        lab.write("counts.csv", rows.toString());
        return counts;
    }

    /** Least squares through the start, whose 31 times have squares that sum to 9455. */
    private static double rateWithout(int omitted, double[][] counts) {
        List<double[]> wells = IntStream.range(0, counts.length)
                .filter(well -> well != omitted)
                .mapToObj(well -> counts[well])
                .toList();
        double start = wells.stream().mapToDouble(well -> well[0]).average().orElseThrow();
        return wells.stream()
                .mapToDouble(well -> IntStream.rangeClosed(0, 30)
                        .mapToDouble(t -> t * Math.log(well[t] / start) / 9455)
                        .sum())
                .average()
                .orElseThrow();
    }

    private JsonObject calibrate() {
        return lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                .exits(0)
                .json();
    }

    /** R gives qt(0.975, 3) = 3.182446. The start moves by about 1%, and so its first order is good to that. */
    @Test
    void theIntervalAcrossWellsIsThatOfFittingAgainWithoutEachAndLeadsThePage() {
        double[][] counts = measure(4, 1);
        double rate = rateWithout(-1, counts);
        double squares = IntStream.range(0, 4)
                .mapToDouble(well -> Math.pow(rateWithout(well, counts) - rate, 2))
                .sum();

        JsonObject json = calibrate();

        double upper = number(json, "estimates.0.acrossWells.upper");
        double half = 3.182446 * Math.sqrt(squares * 3 / 4);
        assertThat(upper - rate).isCloseTo(half, withinPercentage(1));
        Page page = new Page(lab.path("fitted/index.html"));
        says(page.text(), "fast.growthRate # per h # to #", 3, rate, 2 * rate - upper, upper);
        String solved =
                lab.run("solve @fitted/scenarios/s.yaml --band").exits(0).out();
        assertThat(Math.log(column(solved, "P_high")[1] / column(solved, "P")[1]))
                .isCloseTo(30 * half, withinPercentage(1));
    }

    @Test
    void withOneWellTheBandSaysThatItLeavesTheStartOut() {
        measure(1, 1);
        calibrate();

        assertThat(lab.run("solve @fitted/scenarios/s.yaml --band").exits(0).err())
                .contains("took the first counts as exact");
    }

    @Test
    void aParameterOfTheSameNameIsNoMeasurement() {
        measure(3, 1);
        lab.write("scenarios/s.yaml", SCENARIO + "parameters: {firstTotal: 100}");

        assertThat(calibrate().get("remarks").toString()).doesNotContain("exact");
    }

    /** The limits are the 5% and 90% that are promised for any calibration. */
    @Test
    void aRightModelIsRarelyDoubtedAndItsRateIsHeld() {
        List<CalibrationResult> results = IntStream.range(0, 200)
                .mapToObj(seed -> {
                    measure(3, seed);
                    return Calibrations.readOne(lab.path("calibrations/c.yaml"))
                            .calibration()
                            .run();
                })
                .toList();

        assertThat(results).filteredOn(result -> result.fits().get(0).misses()).hasSizeLessThanOrEqualTo(10);
        assertThat(results)
                .filteredOn(result -> result.fits().get(0).hasStreaks())
                .hasSizeLessThanOrEqualTo(10);
        assertThat(results)
                .map(result -> result.estimates().get(0).acrossWells().orElseThrow())
                .filteredOn(ends -> ends.lower() < 0.1 && ends.upper() > 0.1)
                .hasSizeGreaterThanOrEqualTo(180);
    }
}
