package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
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
        for (String id : List.of("dosing-continuous", "dosing-pulsed", "dosing-adaptive")) {
            ScenarioFile file = Examples.read(id);
            double dose = file.written().numbers().get("parameters.dose");
            String row = Run.of("sweep", file.path(), "--vary", "parameters.dose=" + dose + ":" + dose + ":1")
                    .out();
            double onDrug = column(row, "timeOnDrug")[0];
            double mean = Arrays.stream(column(Run.of("solve", file.path()).out(), "P"))
                    .average()
                    .orElseThrow();

            says(
                    page.text(),
                    file.title() + " # # # #",
                    2,
                    dose * onDrug,
                    onDrug,
                    mean,
                    column(row, "timeToProgression")[0]);
            says(
                    page.chart(file.title()).caption(),
                    "falls to # cells at # h",
                    4,
                    column(row, "lowestTotal")[0],
                    column(row, "lowestTime")[0]);
        }
    }

    @Test
    void theFrontPageLeadsWithTheTheoremsAndFoldsWhatPassed() {
        Document front = site.front().html();

        assertThat(front.expectFirst("h2").text()).startsWith("The paper's theorems");
        assertThat(front.select("#theorems figure")).hasSize(5).allSatisfy(card -> {
            String claim = card.expectFirst("a").attr("href").replaceAll(".*/|\\.html", "");
            List<JsonElement> checks = site.checks("claim", claim);
            says(
                    card.text(),
                    "passed # checks; # not applicable",
                    9,
                    (double) WrittenSite.count(checks, "passed"),
                    (double) WrittenSite.count(checks, "not-applicable"));
            assertThat(card.expectFirst("img").attr("src")).isEqualTo("claims/" + claim + "/theorem.svg");
        });
        assertThat(front.select("#scenarios summary strong").eachText())
                .startsWith("The paper's Figure 3", "Treatments", "Data")
                .endsWith("Hard cases");
        assertThat(front.select("#scenarios details").get(0).select(".gallery a"))
                .hasSize(9);
        assertThat(front.select("details[open]")).isEmpty();
    }

    @Test
    void theCounterExampleIsDrawnLeavingTheTriangle() {
        Trajectory run = Printed.trajectory(
                Run.of("solve", Examples.file("negative-density")).out());
        double capacity = Examples.scenario("negative-density").model().carryingCapacity();

        double[][] path = site.page("claims/non-negativity.html")
                .chart("Paths in the triangle")
                .corners("Outside the hypotheses");

        assertThat(Arrays.stream(path[0]).min().orElseThrow())
                .isLessThan(-0.1)
                .isCloseTo(Arrays.stream(run.slow()).min().orElseThrow() / capacity, within(0.005));
        assertThat(site.page("claims/boundedness.html")
                        .chart("Totals under the capacity")
                        .caption())
                .contains("no-contact-inhibition");
    }

    @ParameterizedTest
    @CsvSource({"slow-corner,β: fast cells invade,1", "fast-corner,−β: slow cells invade,-1"})
    void eachMeasuredRateIsDrawnAgainstItsEigenvalue(String claim, String series, double sign) {
        Chart chart = site.page("claims/" + claim + ".html").chart("Measured against predicted");
        double beta = sign * Examples.scenario("figure-3e").model().beta();

        assertThat(chart.symbols(series))
                .anyMatch(dot -> dot.distance(chart.x().pixel(beta), chart.y().pixel(beta)) < 1.5);
        assertThat(chart.symbols(series)).hasSizeGreaterThan(5);
    }

    @Test
    void eachCurveOfGCrossesZeroAtTheRootOfItsScenario() {
        Chart chart = site.page("claims/origin-root.html").chart("G along the real axis");
        List<MatchResult> named = Pattern.compile("(\\S+) for case (\\d)")
                .matcher(chart.caption())
                .results()
                .toList();

        assertThat(named).hasSize(3).allSatisfy(one -> {
            Model model = Examples.scenario(one.group(1)).model();
            double root = number(
                    Run.of("stability", Examples.file(one.group(1)), "--json").json(), "origin.dominantRoot");
            double atZero =
                    (2 * model.slow().symmetricDivision() + 2 * model.fast().symmetricDivision() - 3) * model.r();
            chart.hasLine("Case " + one.group(2), new double[] {0, root}, new double[] {atZero, 0});
            assertThat(chart.symbols("Root found"))
                    .anyMatch(ring -> Math.abs(ring.getX() - chart.x().pixel(root)) < 1.5);
        });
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
