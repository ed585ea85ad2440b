package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.plain;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.solve.Trajectory;

/** Reads back the pages of a green report that are about no single scenario or claim. */
class SharedSiteTest {
    private final WrittenSite site = WrittenSite.shared();

    private List<String> scenarioIds() {
        return Links.files(WrittenSite.CATALOGUE.path("scenarios")).keySet().stream()
                .map(name -> name.replace(".yaml", ""))
                .toList();
    }

    @Test
    void everyVerdictOnEveryPageIsThatOfTheResults() {
        SiteAgreement.assertAgrees(site, 0, "Passed");
    }

    @Test
    void everyStatusFollowsFromItsFigures() {
        for (JsonElement check : site.checks("status", "passed")) {
            double excess = number(check, "measured") - number(check, "limit");
            assertThat(Map.of("at-most", excess <= 0, "at-least", excess >= 0, "above", excess > 0))
                    .as(text(check, "id"))
                    .containsEntry(text(check, "passesWhen"), true);
        }
    }

    @Test
    void theAdaptiveSolverIsHeldToItsOwnTolerance() {
        assertThat(site.checks("check", "The error is within the solver's own bound"))
                .hasSameSizeAs(scenarioIds())
                .allMatch(check -> number(check, "limit") < 1.1e-9);
    }

    @Test
    void theFrontPageSaysWhatWasRun() {
        long claims = site.checks().stream()
                .map(check -> text(check, "claim"))
                .distinct()
                .count();
        String front = site.front().text();

        says(front, "# scenarios, # claims", 9, scenarioIds().size(), (double) claims);

        assertThat(plain(front))
                .contains(
                        "adaptive, tolerance 1e-9",
                        "2023-11-14 22:13 UTC",
                        text(site.results(), "provenance.seed"),
                        text(site.results(), "provenance.java"));
        assertThat(text(site.results(), "provenance.time")).isEqualTo("2023-11-14T22:13:20Z");
        assertThat(site.front().html().select("table.matrix tbody th a").eachText())
                .containsExactlyInAnyOrderElementsOf(scenarioIds());
    }

    @Test
    void eachCardOfTheGalleryShowsItsOwnScenario() {
        assertThat(site.front().html().select(".gallery a"))
                .hasSameSizeAs(scenarioIds())
                .allSatisfy(card -> assertThat(card.expectFirst("img").attr("src"))
                        .isEqualTo(card.attr("href").replace(".html", "/densities.svg")));
    }

    @Test
    void eachPanelOfFigure3IsItsScenarioOnSharedAxes() {
        Page page = site.page("figure-3.html");
        for (char letter = 'b'; letter <= 'j'; letter++) {
            Trajectory run = Examples.reference("figure-3" + letter);
            Model model = Examples.scenario("figure-3" + letter).model();

            Chart panel = page.chart("(" + letter + ")")
                    .hasLine("S, slow", run.times(), run.slow())
                    .hasLine("F, fast", run.times(), run.fast());

            assertThat(panel.y().pixels()).isEqualTo(page.chart("(b)").y().pixels());
            says(
                    panel.caption(),
                    "α_S = #, α_F = #, β_S = #, β_F = #",
                    4,
                    model.slow().symmetricDivision(),
                    model.fast().symmetricDivision(),
                    model.slow().switchingRate(),
                    model.fast().switchingRate());
        }
    }

    @Test
    void theFrontPageLeadsWithTheTheoremsAndFoldsWhatPassed() {
        Document front = site.front().html();

        assertThat(front.expectFirst("h2").text()).startsWith("The paper's theorems");
        assertThat(front.select("#theorems figure"))
                .hasSize(6)
                .allSatisfy(card -> assertThat(card.expectFirst("img").attr("src"))
                        .startsWith(card.expectFirst("a").attr("href").replace(".html", "/")));
        says(front.select("#theorems figure").get(1).text(), "passed 2 checks, on # scenarios", 9, (double)
                site.checks("status", "passed").stream()
                        .filter(check -> text(check, "claim").matches("non-negativity|boundedness"))
                        .map(check -> text(check, "scenario"))
                        .distinct()
                        .count());
        assertThat(front.select("#scenarios summary strong").eachText())
                .startsWith("The paper's Figure 3", "Treatments", "Data")
                .endsWith("Hard cases");
        assertThat(front.select("#scenarios details").get(0).select(".gallery a"))
                .hasSize(9);
        assertThat(front.select("details[open]")).isEmpty();
    }

    @Test
    void theFindingsPageRepeatsTheChecksOfEachFinding() {
        assertThat(site.page("findings.html").html().select("table.checks tbody tr"))
                .hasSize((int) site.checks().stream()
                        .filter(check -> text(check, "claim").startsWith("finding-"))
                        .count());
    }

    private JsonElement assigned(String script) {
        return JsonParser.parseString(site.read(script).replaceAll("^[\\w.]+ = |;\\s*$", ""));
    }

    @Test
    void exploreIsGivenEachScenarioAsItsFileHasIt() {
        List<JsonElement> offered = list(assigned("explore/data.js"), "scenarios").stream()
                .filter(entry -> !text(entry, "note").startsWith("These are the estimates"))
                .toList();

        assertThat(offered).hasSameSizeAs(scenarioIds()).allSatisfy(entry -> {
            ScenarioFile file =
                    ScenarioFile.read(WrittenSite.CATALOGUE.path("scenarios/" + text(entry, "name") + ".yaml"));
            Model model = file.scenario().model();
            assertThat(Examples.parse(at(entry, "model").toString()).inputs())
                    .isEqualTo(file.scenario().inputs());
            assertThat(List.of(number(entry, "means.slow"), number(entry, "means.fast")))
                    .containsExactly(
                            model.slow().kernel().mean(), model.fast().kernel().mean());
        });
        assertThat(offered)
                .filteredOn(entry -> text(entry, "name").equals("two-drugs"))
                .singleElement()
                .satisfies(entry -> assertThat(at(entry, "observations").toString())
                        .contains("[\"S\",14,35]", "[\"F\",140,90]", "[\"P\",280,500]"));
    }

    @Test
    void theSearchLeadsToThePageOfEachTitle() {
        List<JsonElement> entries =
                assigned("assets/search-index.js").getAsJsonArray().asList();

        assertThat(entries)
                .filteredOn(entry -> text(entry, "kind").equals("Scenario"))
                .hasSameSizeAs(scenarioIds());
        assertThat(entries)
                .filteredOn(entry -> !text(entry, "kind").equals("Page"))
                .allSatisfy(entry -> {
                    String[] address = text(entry, "href").split("#", -1);
                    Document page = site.page(address[0]).html();
                    assertThat(
                                    address.length == 1
                                            ? page.title()
                                            : page.getElementById(address[1]).text())
                            .startsWith(text(entry, "title").replaceFirst("(?<=.): \\w+ \\S+$", ""));
                });
    }

    @Test
    void whatHoldsByConstructionIsNoEvidence() {
        assertThat(site.checks().stream()
                        .filter(check -> text(check, "detail").contains("no evidence")
                                || (WrittenSite.share(check) == 1
                                        && text(check, "claim").equals("tolerance"))))
                .hasSize(3)
                .allMatch(check -> text(check, "isEvidence").equals("false"));
    }

    @Test
    void theEigenvaluesComeInTheOrderOfTheirNames() {
        Model model = Examples.scenario("figure-3j").model();
        says(
                text(
                        site.checks("id", "slow-corner/figure-3j/The eigenvalues at (1, 0) are −r and β")
                                .get(0),
                        "detail"),
                "found # and #; the paper gives # and #",
                4,
                -model.r(),
                model.beta(),
                -model.r(),
                model.beta());
    }

    @Test
    void aChartThatLeavesResultsOutSaysHowMany() {
        long passed = WrittenSite.count(site.checks("claim", "slow-corner"), "passed");
        assertThat(site.page("claims/slow-corner.html").text())
                .contains("The other " + (passed - 25) + " of the " + passed + " are in the table");
        assertThat(site.page("claims/non-negativity.html").text())
                .contains(
                        " of the " + WrittenSite.count(site.checks("claim", "non-negativity"), "passed")
                                + " checked scenarios are drawn",
                        "without contact inhibition");
    }
}
