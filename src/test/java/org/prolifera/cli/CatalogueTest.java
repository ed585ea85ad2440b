package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.IntStream;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.resources.Bundle;
import org.prolifera.verify.study.calibration.LogisticFit;

/** Catalogues, and options for them, that are refused or that are out of the ordinary. */
class CatalogueTest {
    private static final String REPORT = "report @ --out @site";

    private Lab lab;

    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("scenarios/one.yaml", Examples.SMALL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenarios/one.yml   | title: Twin                                    | has the same id as one.yaml
            references/one.csv  | t,S,F/0,10,30                                  | must say where it came from
            references/one.csv  | # Source: x/t,S,F/0,10,30/1,NaN,3/200,1,1      | a number in every cell
            claims/mine.md      | No front matter                                | a claim starts with
            claims/mine.md      | ---/title: T/---/## Statement/## Method        | has no section '## Hypotheses'
            old/results.json    | {"formatVersion": 2}                           | newer Prolifera
            old/results.json    | {"formatVersion": 1, "runs": []}               | is damaged
            """)
    void aBadFileIsNamedWithItsCause(String name, String lines, String cause) {
        lab.write(name, lines.replace('/', '\n') + "\n");

        assertThat(lab.run(REPORT + " --previous @old").exits(2).err())
                .contains(cause, Path.of(name).getFileName().toString());
        assertThat(lab.path("site")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report @scenarios --out @site                             | is no catalogue
            report @ --out @site --timeout 5                          | --timeout is for
            report @ --out @site --solver paper --tolerance 1e-3      | --tolerance is for the adaptive
            report @ --out @site --intervals 5                        | need --solver paper
            report @ --out @site --results @ --step 1                 | exclude each other
            report @ --out @site --baselines @scenarios/one.yaml      | needs a folder
            report @ --out @site --max-error 0                        | must be positive
            report @ --out @site --threads 1025                       | --threads
            cases @ --out @scenarios/one.yaml                         | is no folder
            solve @scenarios/one.yaml --out @scenarios                | a folder
            """)
    void optionsThatMeanNothingAreRefused(String command, String cause) {
        assertThat(lab.run(command).exits(2).err()).contains(cause);
    }

    @Test
    void everyBadScenarioIsNamedUpToTen() {
        IntStream.range(10, 22).forEach(i -> lab.write("scenarios/bad" + i + ".yaml", "slow: 1"));
        lab.write("scenarios/__MACOSX/one.yaml", "slow: 1");

        assertThat(lab.run(REPORT).exits(2).err())
                .contains("bad10.yaml", "bad19.yaml", "and 2 more")
                .doesNotContain("bad20.yaml");
    }

    @Test
    void aScenarioMayNotTakeAProbesName() {
        lab.write("scenarios/probe-origin.yaml", Examples.SMALL);

        assertThat(lab.run("cases @ --out @cases").exits(2).err()).contains("rename it");
    }

    @Test
    void aLargeCatalogueShowsItsFailuresFirstAndCountsTheRest() {
        String quick = LogisticFit.SCENARIO.replace("end: 80", "end: 1");
        IntStream.range(10, 71).forEach(i -> lab.write("scenarios/copy" + i + ".yaml", quick));
        lab.run("accept @ --reason First --only copy1?").exits(0);

        WrittenSite site = WrittenSite.of(lab, "@ --strict");

        Elements shown = site.front().html().select("table.matrix tbody tr");
        assertThat(shown.eachAttr("data-status"))
                .hasSize(60)
                .startsWith(Collections.nCopies(52, "failed").toArray(String[]::new));
        assertThat(site.page("all-scenarios.html").html().select("table.matrix tbody tr"))
                .hasSize(62);
        says(site.front().text(), "See all #", 9, 62);
        says(site.front().section("What failed").text(), "and # more", 9, 52 - 4);
        says(site.run().out(), "and # more in the report", 9, 52 - 25);
    }

    @Test
    void anErrorThatGoesAwayIsNewlyFixed() {
        lab.run(REPORT + " --tolerance 1e-15").exits(1);
        int errors = list(lab.json("site/results.json"), "runs")
                .get(0)
                .getAsJsonObject()
                .get("errors")
                .getAsInt();

        WrittenSite site = WrittenSite.of(lab, "@ --previous @site");

        says(site.run().out(), "# newly failing, # newly fixed", 9, 0, errors);
        says(site.front().text(), "# newly fixed", 9, errors);
    }

    @ParameterizedTest
    @CsvSource({"python,python3,solver.py", "r,Rscript,solver.R", "octave,octave-cli -qf,solver.m"})
    void initAddsOnlyTheSolverToACatalogueAndSaysHowToRunIt(String language, String interpreter, String file) {
        String printed = lab.run("init @ --solver", language).exits(0).out();

        assertThat(Links.files(lab.folder())).containsOnlyKeys("scenarios/one.yaml", file);
        assertThat(lab.read(file)).isEqualTo(Bundle.text("solvers/" + file));
        assertThat(printed).endsWith("--solver-command '" + interpreter + " " + lab.path(file) + " {case} {out}'\n");
    }

    @Test
    void aBaselineWithoutAScenarioFailsOnlyUnderStrict() throws IOException {
        lab.run("accept @ --reason First").exits(0);
        Files.copy(lab.path("baselines/one.yaml"), lab.path("baselines/gone.yaml"));

        lab.run(REPORT).exits(0);
        assertThat(lab.run(REPORT + " --strict").exits(1).out()).contains("FAILED gone");
    }

    @Test
    void aSelectionLeavesOutTheStudies() {
        assertThat(WrittenSite.of(lab, "verification --only logistic-limit").checks())
                .allMatch(check -> text(check, "scenario").equals("logistic-limit"));
    }
}
