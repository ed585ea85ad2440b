package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.trajectory;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Maximum;

/** Rehearses each way in which a report goes red, and reads back what it then shows. */
class RedReportTest {
    private static final String FAILED = "Failed, on # of ## checks";
    private static final String PAPER = " --solver paper --step 0.5 --intervals 60";

    private Lab lab;

    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("scenarios/one.yaml", Lab.TREATED.replace(", outputStep: 7", ""));
        lab.write("scenarios/two.yaml", Examples.SMALL);
    }

    private WrittenSite report(String options, Object... more) {
        return WrittenSite.of(lab, "@" + options, more);
    }

    private Trajectory solved(String options) {
        return trajectory(lab.run("solve @scenarios/one.yaml" + options).out());
    }

    @Test
    void aFailedCheckAloneMakesEverythingRed() {
        WrittenSite site = report(PAPER + " --max-error 1e-6 --only one");

        SiteAgreement.assertAgrees(site, 1, FAILED);
        assertThat(site.checks("status", "error")).isEmpty();
        JsonElement failure = site.checks("status", "failed").get(0);
        for (String shown : List.of(
                site.run().out(),
                site.read("summary.md"),
                site.read("junit.xml"),
                site.front().section("What failed").text(),
                site.scenario("one").html().expectFirst(".alert.failed").text())) {
            says(shown, "measured #, limit ≤ #", 3, number(failure, "measured"), 1e-6);
        }
        assertThat(site.front().text()).doesNotContain("nearest to its limit");
    }

    @Test
    void aCrashAloneMakesEverythingRed() {
        lab.write(
                "scenarios/two.yaml",
                Examples.SMALL.replace("end: 200, outputStep: 2", "end: 1e5").replace("0.02", "0")
                        + "contactInhibition: false");

        WrittenSite site = report("");

        SiteAgreement.assertAgrees(site, 1, FAILED);
        assertThat(site.failed()).isEmpty();
        assertThat(site.run().out()).as("one line for one cause").containsOnlyOnce("the scenario was not solved");
        assertThat(lab.run("accept @ --reason First").exits(1).out()).contains("REFUSED two");
        assertThat(site.scenario("two").text()).contains("The solver did not finish");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProgramThatCrashesOnEveryCaseIsRed() {
        WrittenSite site = report(" --solver-command", "false {case} {out}");

        SiteAgreement.assertAgrees(site, 1, FAILED);
        assertThat(site.checks("status", "error")).hasSize(7);
    }

    @Test
    void aMovedResultIsShownAgainstItsBaseline() {
        lab.run("accept @ --reason First" + PAPER).exits(0);
        Trajectory old = solved(PAPER);

        WrittenSite site = report("");

        SiteAgreement.assertAgrees(site, 1, FAILED);
        Page page = site.scenario("one");
        double[] worst = assertCompares(page, solved(""), "now", old, "baseline");
        assertThat(site.front().section("What moved").text()).containsOnlyOnce("2 of 2 scenarios more accurate");
        for (String shown : List.of(
                page.section("Before and after").text(), site.run().out().replaceAll("FAILED two.*", ""))) {
            says(shown, "by # at t = # d", 3, worst[1], worst[0]);
            says(
                    shown,
                    "closer to a tight solve by today's adaptive solver (error # before",
                    2,
                    Math.abs(worst[1]) / 500);
        }
        says(page.text(), "F at the end # #", 9, old.fast()[200], solved("").fast()[200]);
        assertThat(page.text())
                .contains("Accepted with the solver “paper, step 0.5, 60 intervals”, for this reason: First");
    }

    /** Returns the time and the size of the largest difference. */
    private static double[] assertCompares(
            Page page, Trajectory judged, String name, Trajectory standard, String standardName) {
        double[] times = standard.times();
        double[] slow = MathArrays.ebeSubtract(judged.slow(), standard.slow());
        double[] fast = MathArrays.ebeSubtract(judged.fast(), standard.fast());
        double[] larger = IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(slow[i]) > Math.abs(fast[i]) ? slow[i] : fast[i])
                .toArray();
        int worst = Maximum.rowOf(times.length, i -> Math.abs(larger[i]));

        assertOverlays(page.chart("Both results"), judged, name, standard, standardName);
        Chart difference = page.chart("Difference")
                .hasLine("S", times, slow)
                .hasLine("F", times, fast)
                .hasSymbols("Worst point", new double[] {times[worst]}, new double[] {larger[worst]});
        says(
                difference.caption(),
                name + " less " + standardName + ". At the worst point, t = # d, it is # cells",
                3,
                times[worst],
                larger[worst]);
        return new double[] {times[worst], larger[worst]};
    }

    private static void assertOverlays(Chart chart, Trajectory lines, String name, Trajectory bands, String bandsName) {
        Map.of(name, lines, bandsName, bands)
                .forEach((key, run) -> chart.hasLine("S, " + key, run.times(), run.slow())
                        .hasLine("F, " + key, run.times(), run.fast()));
    }

    @Test
    void changedInputsAreListedThenAndNow() {
        lab.run("accept @ --reason First --only two").exits(0);
        lab.write(
                "scenarios/two.yaml",
                Examples.SMALL.replace("0.03", "0.04") + "treatments: [{name: a, start: 1, duration: 2}]");

        WrittenSite site = report(" --only two");

        SiteAgreement.assertAgrees(site, 1, FAILED);
        assertThat(site.scenario("two").table("Inputs that changed"))
                .contains(
                        List.of("Key", "Baseline", "Now"),
                        List.of("slow.growthRate", "0.03", "0.04"),
                        List.of("treatments.a.start", "nothing", "1"));
    }

    @Test
    void theTrendCountsEachRunsRedChecks() {
        lab.run("accept @ --reason First").exits(0);
        report(PAPER);
        report(PAPER + " --only two --previous @site");

        WrittenSite site = report(" --tolerance 1e-15 --only one --previous @site");

        double errors = site.checks("status", "error").size();
        site.front()
                .chart("Failed or in error")
                .hasSymbols("Other or unknown scenarios", new double[] {-2, -1}, new double[] {2, 1})
                .hasSymbols("These scenarios", new double[] {0}, new double[] {errors});
        assertThat(site.front().table("The last runs").get(3))
                .endsWith(String.valueOf(site.checks("status", "passed").size()), "0", String.valueOf((int) errors));
        says(site.front().text(), "# newly failing", 9, errors);
        says(site.read("summary.md"), "# newly failing, # newly fixed", 9, errors, 0);
    }

    @Test
    void thePageGivesTheCommandsThatMakeItAgain() {
        String limits = " --max-error 0.5 --max-relative-error 0.75 --baselines " + lab.path("kept");

        WrittenSite site = report(PAPER + limits + " --only one");

        assertThat(site.scenario("one")
                        .section("Download and reproduce")
                        .expectFirst("code")
                        .wholeText()
                        .lines())
                .containsExactly(
                        "prolifera solve " + lab.path("scenarios/one.yaml") + PAPER,
                        "prolifera report " + lab.folder() + " --only one" + PAPER + limits);
        assertThat(site.checks("claim", "accuracy"))
                .extracting(check -> number(check, "limit"))
                .containsExactly(0.5, 0.75);
        assertThat(site.front().text()).contains("only one", "paper, step 0.5, 60 intervals");
    }

    @Test
    void aGradeShowsTheirRowsAgainstOursAndAgainstTheMistake() {
        Trajectory right = solved("");
        lab.write("slip.yaml", lab.read("scenarios/one.yaml").replace("deathRate: 0.1}", "deathRate: 0.2}"));
        lab.run("solve @slip.yaml --out @theirs.csv").exits(0);
        Trajectory theirs = trajectory(lab.read("theirs.csv"));

        lab.run("grade @scenarios/one.yaml @theirs.csv --out @graded").exits(1);

        Page page = new Page(lab.path("graded/index.html"));
        assertThat(page.html().expectFirst(".verdict.failed h1").text()).isEqualTo("✕ Failed");
        assertThat(page.text())
                .contains("treatments.drug.fast.deathRate multiplied by 2,", "on 1 of 1 scenario that fails");
        assertCompares(page, theirs, "yours", right, "Prolifera");
        assertOverlays(page.chart("one: yours against the model"), theirs, "yours", right, "right");
        assertOverlays(page.chart("Yours against the model with"), theirs, "yours", theirs, "mistaken");

        lab.run("grade @slip.yaml @theirs.csv --out @graded").exits(0);
        assertThat(new Page(page.file())
                        .html()
                        .expectFirst(".verdict.passed h1")
                        .text())
                .isEqualTo("✓ Passed");
    }
}
