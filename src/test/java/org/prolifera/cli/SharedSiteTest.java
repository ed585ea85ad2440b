package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.numbers;
import static org.prolifera.cli.Printed.plain;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Trajectory;

/** Reads back the pages of a green report that are about no single scenario. */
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
    void theFrontPageSaysWhatWasRunAndWhatCameNearestToItsLimit() {
        JsonElement nearest = site.checks("status", "passed").stream()
                .filter(check -> text(check, "page").startsWith("scenarios/") && WrittenSite.share(check) >= 0)
                .max(Comparator.comparingDouble(WrittenSite::share))
                .orElseThrow();
        long claims = site.checks().stream()
                .map(check -> text(check, "claim"))
                .distinct()
                .count();
        String front = site.front().text();

        says(front, "# scenarios, # claims", 9, scenarioIds().size(), (double) claims);
        says(
                front,
                "nearest to its limit: ✓ " + text(nearest, "scenario") + ": " + text(nearest, "check")
                        + " measured #, limit ≤ #",
                3,
                number(nearest, "measured"),
                number(nearest, "limit"));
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
    void aClaimsChartHasEachScenariosWorstShareInOrder() {
        double[] worst = site.checks("claim", "accuracy").stream()
                .collect(Collectors.toMap(check -> text(check, "scenario"), WrittenSite::share, Math::max))
                .values()
                .stream()
                .sorted(Comparator.reverseOrder())
                .limit(25)
                .mapToDouble(share -> Math.max(1e-6, share))
                .toArray();

        Chart chart = site.page("claims/accuracy.html").chart("Room to spare");

        assertThat(chart.symbols("").stream()
                        .sorted(Comparator.comparingDouble(Point2D::getY))
                        .mapToDouble(Point2D::getX)
                        .toArray())
                .containsExactly(Grid.map(worst, chart.x()::pixel), within(0.1));
        assertThat(chart.rules()).containsExactly(new double[] {1}, within(0.01));
        assertThat(chart.symbolColours())
                .as("the green of a result within its limit")
                .containsOnly("rgb(0,136,106)");
        says(chart.caption(), "The worst uses #% of its limit", 2, 100 * worst[0]);
    }

    @Test
    void eachPlantedFaultHasAMarkForEachClaimThatCaughtIt() {
        List<List<String>> rows = site.page("claims/planted-faults.html").table("Each planted fault");

        assertThat(site.checks("claim", "planted-faults").stream().skip(1).toList())
                .zipSatisfy(rows.subList(1, rows.size()), (check, row) -> {
                    assertThat(plain(text(check, "check"))).isEqualTo("Caught: " + row.get(0));
                    assertThat(List.of(String.valueOf(Collections.frequency(row, "●")), row.get(row.size() - 1)))
                            .containsOnly(text(check, "measured"));
                });
    }

    @Test
    void theDosingStudyGivesTheMilestonesOfItsScenarios() {
        Page page = site.page("claims/dosing-study.html");
        Map.of("dose-continuous", "Four weeks without a break", "dose-pulsed", "Two days in each of four weeks")
                .forEach((id, name) -> {
                    String row = Run.of(
                                    "sweep",
                                    Examples.file(id),
                                    "--vary",
                                    "slow.growthRate="
                                            + (Examples.scenario(id)
                                                                    .model()
                                                                    .slow()
                                                                    .growthRate() + ":")
                                                    .repeat(2) + 1)
                            .out();
                    Trajectory run = Examples.reference(id);

                    says(
                            page.text(),
                            name + " # # # #",
                            2,
                            Arrays.stream(run.total()).average().orElseThrow(),
                            column(row, "lowestTotal")[0],
                            column(row, "lowestTime")[0],
                            column(row, "regrowthTime")[0]);
                    says(
                            page.chart(name).caption(),
                            "falls to # cells at # h",
                            4,
                            column(row, "lowestTotal")[0],
                            column(row, "lowestTime")[0]);
                });
        double[] best = numbers(page.chart("The same dose").caption(), "at # h every # h.");
        assertThat(page.chart("The same dose").heatAt(best[0], best[1]))
                .isLessThanOrEqualTo(page.chart("The same dose").heatAt(48, 168))
                .isLessThanOrEqualTo(page.chart("The same dose").heatAt(168, 264));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            figure-3-readings | Fast cells seem settled   | (i)                      | for # h               | 1
            figure-3-readings | The tumour lies dormant   | (j)                      | in the first # h      | 1
            without-delays    | Their transients          | figure-3e without delays | differ by up to #%    | 100
            """)
    void aStudysCaptionGivesWhatItsCheckMeasured(String claim, String check, String chart, String phrase, double unit) {
        JsonElement measured = site.checks("claim", claim).stream()
                .filter(any -> text(any, "check").startsWith(check))
                .findFirst()
                .orElseThrow();

        says(
                site.page("claims/" + claim + ".html").chart(chart).caption(),
                phrase,
                3,
                unit * number(measured, "measured"));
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
        List<JsonElement> offered = list(assigned("explore/data.js"), "scenarios");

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
                .allSatisfy(entry -> assertThat(
                                site.page(text(entry, "href")).html().title())
                        .startsWith(text(entry, "title")));
    }
}
