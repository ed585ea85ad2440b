package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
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
 * and the cases that it wrote for that. They are never made again.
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
    @CsvSource({"59375c7,23,526", "6aa1c24,33,1015"})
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
    }

    @Test
    void aCaseStillSaysAllThatItSaid(@TempDir Path folder) throws IOException {
        Lab lab = unpack("6aa1c24", folder);

        lab.run("cases @verification --out @now").exits(0);

        assertThat(Links.files(lab.path("cases")).keySet())
                .hasSize(37)
                .allSatisfy(name -> assertKeeps(lab.json("now/" + name), lab.json("cases/" + name)));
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
