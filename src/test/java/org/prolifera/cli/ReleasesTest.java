package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Links;
import org.prolifera.input.TextFile;

/**
 * What users stored with a release must go on working. Each archive holds a release's catalogue, and the results.json
 * and the cases that it wrote for that. That of 42bda01 also has a study, its fit and an example solver. They are never made again.
 */
@Execution(ExecutionMode.CONCURRENT)
class ReleasesTest {
    /** The second release had checks of its commands, which are unit tests now, and of a map that the dosing study no longer draws. */
    private static final String RETIRED =
            "(refusals|judgements|diagnosis|probes|completeness|calibration-logistic|output|sweep|dominant-root)//.*|fit//The line to paste.*|dosing-study//The map's.*";

    private static Lab unpack(String release, Path folder) throws IOException {
        Lab lab = new Lab(folder);
        try (FileSystem archive = FileSystems.newFileSystem(Path.of("src/test/resources/released", release + ".zip"))) {
            Links.files(archive.getPath("/")).forEach((name, file) -> lab.write(name, TextFile.read(file, 8)));
        }
        return lab;
    }

    private static List<String> ids(JsonObject results) {
        return list(results, "checks").stream().map(check -> text(check, "id")).toList();
    }

    @ParameterizedTest
    @CsvSource({"59375c7,23,526", "6aa1c24,33,1015", "42bda01,40,1119"})
    void itsCatalogueIsGreenAndUnchangedAndItsResultsOpenAndKeepTheirIds(
            String release, int baselines, int passed, @TempDir Path folder) throws IOException {
        Lab lab = unpack(release, folder);

        WrittenSite site = WrittenSite.of(lab, "@verification --strict --previous @results.json");

        assertThat(site.run().exits(0).out())
                .contains("Baselines: " + baselines + " unchanged.", "0 newly failing, 0 newly fixed");
        assertThat(number(site.results(), "runs.0.passed")).isEqualTo(passed);
        assertThat(ids(site.results()))
                .doesNotHaveDuplicates()
                .containsAll(ids(lab.json("results.json")).stream()
                        .filter(id -> !id.matches(RETIRED))
                        .toList());
        assertThat(site.checks().get(0).getAsJsonObject().keySet())
                .containsAll(at(lab.json("results.json"), "checks.0")
                        .getAsJsonObject()
                        .keySet());
        assertThat(site.results().keySet()).containsAll(lab.json("results.json").keySet());
        assertThat(Links.broken(site.folder())).isEmpty();

        JsonObject compared = lab.run("compare @results.json @site --json --max-error-ratio 3")
                .exits(0)
                .json();
        assertThat(compared).isEqualTo(at(site.results(), "changes"));
        assertThat(list(compared, "scenarios"))
                .hasSizeGreaterThanOrEqualTo(baselines - 1)
                .allMatch(one -> number(one, "errorRatio") > 0 && Double.isNaN(number(one, "workRatio")));
        lab.run("compare @results.json @results.json --max-error-ratio 1").exits(0);
        lab.run("compare @results.json @site --max-work-ratio 9").exits(1);
    }

    @ParameterizedTest
    @CsvSource({"6aa1c24,37", "42bda01,44"})
    void aCaseStillSaysAllThatItSaid(String release, int cases, @TempDir Path folder) throws IOException {
        Lab lab = unpack(release, folder);

        lab.run("cases @verification --out @now").exits(0);

        assertThat(Links.files(lab.path("cases")).keySet())
                .hasSize(cases)
                .allSatisfy(name -> assertKeeps(lab.json("now/" + name), lab.json("cases/" + name)));
    }

    @Test
    void aStudyKeepsItsBaselinesAndItsEstimates(@TempDir Path folder) throws IOException {
        Lab lab = unpack("42bda01", folder);
        assertThat(WrittenSite.of(lab, "@lab --strict").run().exits(0).out()).contains("Baselines: 7 unchanged.");

        JsonObject old = lab.json("calibrate.json");
        JsonObject now = lab.run("calibrate @lab/calibrations/doses.yaml --json")
                .exits(0)
                .json();
        assertThat(now.keySet()).containsAll(old.keySet());
        for (String part : List.of("estimates.0", "fits.0", "predictions.0", "comparison.0")) {
            assertThat(at(now, part).getAsJsonObject().keySet())
                    .containsAll(at(old, part).getAsJsonObject().keySet());
        }
        assertThat(list(now, "estimates"))
                .zipSatisfy(
                        list(old, "estimates"),
                        (estimate, stored) -> Stream.of("value", "lower", "upper")
                                .forEach(key -> assertThat(number(estimate, key))
                                        .isCloseTo(number(stored, key), withinPercentage(0.01))));
    }

    @Test
    void theRecordOfAFitGivesTheBandThatItGave(@TempDir Path folder) throws IOException {
        Lab lab = unpack("42bda01", folder);
        String band = lab.run("solve @fitted/scenarios/doses.yaml --where dose=1 --band")
                .exits(0)
                .out();
        for (String name : List.of("P", "S_low", "S_high", "F_low", "F_high", "P_low", "P_high")) {
            assertThat(Printed.column(band, name))
                    .containsExactly(Printed.column(lab.read("band.csv"), name), within(1e-4));
        }
    }

    @Test
    void itsExampleSolverStillPassesAgainstItsOwnBaseline(@TempDir Path folder) throws IOException {
        Interpreter.PYTHON.require();
        Lab lab = unpack("42bda01", folder);
        WrittenSite site = WrittenSite.of(
                lab,
                "@lab --strict --only doses@dose=1 --baselines @lab/python-baselines --solver-command",
                "python3 '" + lab.path("lab/solver.py") + "' {case} {out}");
        assertThat(site.run().exits(0).out()).contains("Baselines: 1 unchanged.");
    }

    /** Keys may be added, but none may go or change its value. */
    private static void assertKeeps(JsonElement now, JsonElement old) {
        if (old.isJsonObject()) {
            old.getAsJsonObject().asMap().forEach((key, value) -> assertKeeps(at(now, key), value));
        } else {
            assertThat(now).isEqualTo(old);
        }
    }
}
