package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.run.Calibrations;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.calibration.CalibrationChecks;

class CalibrateCommandTest {
    @TempDir
    Path folder;

    private Path lab;
    private Path plate;

    @BeforeEach
    void init() throws IOException {
        lab = folder.resolve("lab");
        plate = lab.resolve("calibrations/plate.yaml");
        Run.of("init", lab).exits(0);
        edit(plate, "starts: 6", "starts: 1");
    }

    private static void edit(Path file, String old, String now) throws IOException {
        assertThat(file).content().contains(old);
        Files.writeString(file, Files.readString(file).replace(old, now));
    }

    private Run report(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("report", lab, "--out", folder.resolve("site"), "--only", "calibrations/*"),
                        Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        noise:                 | nose:                       | plate.yaml:6: nose
        fast.growthRate:       | fast.growthRat:             | plate.yaml:10: estimate.fast.growthRat is a number that no scenario here has; did you mean 'fast.growthRate'
        fast.growthRate:       | time.end:                   | plate.yaml:10: estimate.time.end has no effect
        {from: 0.01, to: 0.5}  | {from: 0.5, to: 0.5}        | plate.yaml:10: estimate.fast.growthRate needs a range
        {from: 0.01, to: 0.5}  | {from: -1, to: 0.5}         | plate.yaml:10: estimate.fast.growthRate cannot be negative
        {from: 0.01, to: 0.5}  | {from: 0.01}                | plate.yaml:10: estimate.fast.growthRate.to is missing
        , plate-drug]          | ]                           | plate.yaml:12: estimate.treatments.drug.fast.deathRate is a number that no fitted scenario has
        , plate-drug]          | , my-cells]                 | plate.yaml:4: fit names my-cells, which has no observations
        , plate-drug]          | , plate-drugs]              | plate.yaml:4: fit names 'plate-drugs', which is not in scenarios/
        , plate-drug]          | , plate-drug, plate-drug]   | plate.yaml:4: fit names plate-drug twice
        [plate-washout]        | [plate-drug]                | plate.yaml:5: predict names plate-drug, which is fitted too
        starts: 1              | starts: 1e9                 | plate.yaml:7: starts must be from 1 to 1000
        """)
    void badInputGetsItsLineAndCause(String old, String now, String message) throws IOException {
        edit(plate, old, now);

        assertThat(Run.of("calibrate", plate).exits(2).err()).contains(message);
        assertThat(report().exits(2).err()).contains(message);
    }

    @Test
    void soDoDataThatCannotServe() throws IOException {
        Examples.write(lab.resolve("data/plate.csv"), "Time (h),A1,A2,A3,B1,B2,B3,C1,C2,C3\n16,1,2,3,4,0,6,7,8,9\n");

        assertThat(Run.of("calibrate", plate).exits(2).err())
                .contains(
                        "plate.yaml:6: noise is lognormal",
                        "plate.csv has counts of 0 or less on line 2",
                        "noiseOffset");
        assertThat(Run.of(
                                "calibrate",
                                lab.resolve("scenarios/plate-control.yaml"),
                                "--estimate",
                                "carryingCapacity=1:9",
                                "fast.growthRate=0:1",
                                "slow.growthRate=0:1")
                        .exits(2)
                        .err())
                .contains("3 unknowns from 3 observations");
        assertThat(Run.of("calibrate", lab.resolve("scenarios/my-cells.yaml"), "--estimate", "carryingCapacity=1:9")
                        .exits(2)
                        .err())
                .contains("no observations");
    }

    @Test
    void theCalibratedScenariosStandAloneAndTheUsersFilesStay() throws IOException {
        Path scenario = lab.resolve("scenarios/plate-control.yaml");
        Examples.write(lab.resolve("data/past.csv"), "t,n\n-800,1\n0,5\n");
        edit(scenario, "{type: constant, value: 5}", "{type: tabulated, file: ../data/past.csv}");
        String before = Files.readString(scenario);

        JsonObject json = Run.of(
                        "calibrate",
                        scenario,
                        "--estimate",
                        "fast.kernel.shape=2:20",
                        "--noise",
                        "lognormal",
                        "--json",
                        "--out",
                        folder.resolve("out"))
                .exits(0)
                .json();

        Scenario written = ScenarioFile.read(folder.resolve("out/scenarios/plate-control.yaml"))
                .scenario();
        assertThat(written.model().fast().kernel().definition().number("shape"))
                .isEqualTo(json.getAsJsonArray("estimates")
                        .get(0)
                        .getAsJsonObject()
                        .get("value")
                        .getAsDouble());
        assertThat(written.model().slow().history().at(-400)).isEqualTo(3);
        Run.of("calibrate", plate, "--out", lab).exits(2);
        assertThat(scenario).hasContent(before);
    }

    @Test
    void aPredictionThatMissesIsPlainAndAMaxRmseMakesItFail() throws IOException {
        Path washout = lab.resolve("scenarios/plate-washout.yaml");
        edit(washout, "duration: 48", "duration: 20");

        assertThat(Run.of("calibrate", plate).exits(1).out())
                .contains("Held-out arms: 0 consistent, 1 missed, 0 cannot tell", "FAILED");
        report().exits(1);

        edit(washout, "maxRmse", "# maxRmse");
        assertThat(report().exits(0).out()).contains("The model misses some of its data");
        for (String file : List.of("index.html", "calibrations/plate.html", "summary.md")) {
            assertThat(folder.resolve("site/" + file))
                    .content(StandardCharsets.UTF_8)
                    .contains("0 consistent, 1 missed");
        }
    }

    @Test
    void baselinesSeeASolverMoveARateButNotAPlaceholderChange() throws IOException {
        report("--strict").exits(1);
        assertThat(Run.of("accept", lab, "--reason", "First").exits(0).out())
                .contains("Accepted calibrations/plate: new");
        assertThat(report("--strict").exits(0).out()).contains("4 unchanged");
        assertThat(report("--solver", "paper", "--step", 0.5, "--intervals", 100)
                        .exits(1)
                        .out())
                .containsPattern("calibrations/plate: .*moved: .*fast\\.(growth|death)Rate from");

        edit(lab.resolve("scenarios/plate-washout.yaml"), "growthRate: 0.06", "growthRate: 0.3");
        assertThat(report().exits(1).out())
                .contains("1 not comparable, 3 unchanged")
                .doesNotContain("fits the observations");

        edit(lab.resolve("data/plate.csv"), "\n16,", "\n17,");
        assertThat(report().exits(1).out()).contains("calibrations/plate", "the observations of plate-control");
    }

    @Test
    void theChecksOfAResultFailWhenItIsSpoiled() {
        CalibrationFile file = Calibrations.readOne(plate);
        CalibrationResult right = file.calibration().run();
        Estimate first = right.estimates().get(0);
        BiFunction<Double, Estimate, List<String>> failed = (rss, estimate) -> new CalibrationChecks(
                        file,
                        new CalibrationResult(
                                rss,
                                right.observations(),
                                right.threshold(),
                                List.of(
                                        estimate,
                                        right.estimates().get(1),
                                        right.estimates().get(2),
                                        right.estimates().get(3)),
                                right.fits(),
                                right.predictions(),
                                right.search(),
                                List.of()),
                        CodeUnderTest.of(Solver.adaptive()))
                .all().stream()
                        .filter(verdict -> verdict.status().isRed())
                        .map(Verdict::check)
                        .toList();
        BiFunction<Double, OptionalDouble, Estimate> changed = (value, lower) -> new Estimate(
                first.unknown(),
                first.scenario(),
                value,
                first.standardError(),
                lower,
                first.upper(),
                false,
                first.profile());
        double inner = first.profile().stream()
                .mapToDouble(Estimate.ProfilePoint::value)
                .filter(value -> value > first.lower().orElseThrow())
                .min()
                .orElseThrow();

        assertThat(failed.apply(right.rss(), first)).isEmpty();
        assertThat(failed.apply(right.rss() * 1.0001, first)).anyMatch(check -> check.startsWith("The errors"));
        assertThat(failed.apply(
                        right.rss(),
                        changed.apply(
                                first.value() + 0.1 * first.standardError().orElseThrow(), first.lower())))
                .anyMatch(check -> check.startsWith("No small change"));
        for (OptionalDouble lower : List.of(
                OptionalDouble.of(inner), OptionalDouble.of(first.lower().orElseThrow() - 1), OptionalDouble.empty())) {
            assertThat(failed.apply(right.rss(), changed.apply(first.value(), lower)))
                    .containsExactly("Each interval ends where its profile meets the threshold");
        }
    }
}
