package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.list;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.verify.grade.Outsider;

/** A verdict says how few cases it rests on. */
class DeclinedCasesTest {
    private static final String ALWAYS_UNCHECKED =
            "Theorem 4 (uniqueness); Theorem 5 (where runs end); Proposition 10 (the line of equilibria).";

    private Lab lab;

    /** The theorems do not apply to the second scenario, which has no slow cells at the start. */
    @BeforeEach
    void answerEveryCase(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("scenarios/one.yaml", Examples.SMALL);
        lab.write("scenarios/two.yaml", Examples.SMALL.replace("value: 10", "value: 0"));
        lab.answerCases(Outsider.RIGHT);
    }

    private void decline(String ids) throws IOException {
        for (Path answer : Links.files(lab.path("results")).values()) {
            if (answer.getFileName().toString().matches("(" + ids + ")\\.csv")) {
                Files.delete(answer);
                lab.write("results/" + answer.getFileName().toString().replace(".csv", ".skip"), "not written yet");
            }
        }
    }

    private WrittenSite report(String options) {
        return WrittenSite.of(lab, "@ --results @results" + options);
    }

    private static void assertUnchecked(WrittenSite site, String theorems) {
        assertThat(List.of(
                        site.run().out(), site.read("summary.md"), site.front().text()))
                .allSatisfy(shown -> assertThat(shown).contains("Not checked: " + theorems));
        assertThat(list(site.results(), "unchecked").stream()
                        .map(JsonElement::getAsString)
                        .collect(Collectors.joining("; ", "", ".")))
                .isEqualTo(theorems);
    }

    @Test
    void aSolverThatAnswersEverythingHasPassed() {
        WrittenSite site = report(" --max-declined 0");

        SiteAgreement.assertAgrees(site, 0, "Passed");
        assertUnchecked(site, ALWAYS_UNCHECKED);
    }

    @Test
    void everyHeadingCountsTheCasesAndTheUncheckedTheoremsAreNamed() throws IOException {
        decline("one|probe-(origin|fast.*|slow-refill)");

        WrittenSite site = report("");

        SiteAgreement.assertAgrees(site, 0, "Passed on 2 of 7 cases");
        assertUnchecked(
                site,
                "Theorem 2 (non-negativity); Theorem 2 and Lemma 3 (boundedness); Theorem 4 (uniqueness); Theorem 5 (where runs end); "
                        + "Propositions 6 and 7 (the origin); Proposition 9 (all cells fast); Proposition 10 (the line of equilibria).");
        assertThat(list(site.results(), "declined"))
                .extracting(JsonElement::getAsString)
                .containsExactlyInAnyOrder(
                        "one", "probe-origin", "probe-fast-refill", "probe-fast-invaded", "probe-slow-refill");
        assertThat(site.scenario("one").text()).contains("Your solver declines", "declined: not written yet");
    }

    @ParameterizedTest
    @CsvSource({"'.*',0", "one|two,5"})
    void decliningEveryScenarioIsRed(String ids, int answered) throws IOException {
        decline(ids);

        SiteAgreement.assertAgrees(
                report(""), 1, "Failed, on 1 of ## checks, and judged on " + answered + " of 7 cases");
        lab.run("accept @ --results @results --baselines @kept --reason None").exits(1);
    }

    @Test
    void maxDeclinedCountsScenariosAndProbes() throws IOException {
        decline("two|probe-origin");

        report(" --max-declined 2").run().exits(0);
        WrittenSite site = report(" --max-declined 1");

        SiteAgreement.assertAgrees(site, 1, "Failed, on 1 of ## checks, and judged on 5 of 7 cases");
        assertThat(site.run().out()).contains("--max-declined allows: measured 2, limit ≤ 1");
        assertThat(site.scenario("one").section("Download and reproduce").text())
                .contains("--max-declined 1");
        lab.run("report @ --out @site --results @results --max-declined -1").exits(2);
    }

    @Test
    void acceptKeepsToMaxDeclinedToo() throws IOException {
        decline("two");
        String accept = "accept @ --results @results --baselines @kept --reason First --max-declined";

        assertThat(lab.run(accept, 1).exits(0).out())
                .contains("1 baseline written, 0 unchanged, 0 refused, 1 declined", "on 1 of 2 cases");
        assertThat(lab.run(accept, 0).exits(1).out()).contains("--max-declined");
    }

    @Test
    void strictFailsADeclinedCaseOnlyIfItHasABaseline() throws IOException {
        lab.run("accept @ --results @results --baselines @kept --reason First").exits(0);
        decline("two");

        assertThat(report(" --baselines @kept").run().exits(0).out())
                .contains("NOTICE two: the solver declines this case, though it has a baseline");
        SiteAgreement.assertAgrees(
                report(" --baselines @kept --strict"), 1, "Failed, on 1 of ## checks, and judged on 6 of 7 cases");
        Files.delete(lab.path("kept/two.yaml"));
        report(" --baselines @kept --strict").run().exits(0);
    }
}
