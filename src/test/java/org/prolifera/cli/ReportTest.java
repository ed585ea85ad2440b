package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.Links;

class ReportTest {
    @TempDir
    Path folder;

    private Path lab;
    private Path site;

    @BeforeEach
    void startCatalogue() {
        lab = folder.resolve("lab");
        site = folder.resolve("site");
        scenario("one", Examples.SMALL);
    }

    private Path scenario(String id, String text) {
        return Examples.write(lab.resolve("scenarios/" + id + ".yaml"), text);
    }

    private Run report(Object... options) {
        return Run.of(Stream.concat(Stream.of("report", lab, "--out", site), Arrays.stream(options))
                .toArray());
    }

    private Run accept(Object... options) {
        return Run.of(Stream.concat(Stream.of("accept", lab, "--reason", "test"), Arrays.stream(options))
                .toArray());
    }

    private List<JsonObject> results(String list) throws IOException {
        return JsonParser.parseString(Files.readString(site.resolve("results.json")))
                .getAsJsonObject()
                .getAsJsonArray(list)
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void theOutcomesAgainstBaselinesStayApart() throws IOException {
        Stream.of("changed", "gone", "retitled").forEach(id -> scenario(id, Examples.SMALL));
        accept("--only", "one", "--solver", "paper").exits(0);
        accept("--only", "{changed,gone,retitled}").exits(0);
        scenario("changed", Examples.SMALL.replace("0.03", "0.04"));
        scenario(
                "retitled",
                Examples.SMALL.replace("Small", "Other").replace("outputStep: 2", "outputStep: 7")
                        + "description: New");
        scenario("new", Examples.SMALL);
        Files.delete(lab.resolve("scenarios/gone.yaml"));

        assertThat(report().exits(1).out())
                .startsWith("FAILED")
                .contains("slow.growthRate from 0.03 to 0.04", "NOTICE new", "NOTICE gone")
                .endsWith("index.html\n");
        assertThat(results("baselines"))
                .extracting(entry -> entry.get("scenario").getAsString() + " "
                        + entry.get("outcome").getAsString())
                .containsExactly(
                        "changed not-comparable",
                        "new no-baseline",
                        "one moved",
                        "retitled unchanged",
                        "gone no-scenario");
        assertThat(Links.page(site.resolve("scenarios/one.html"))
                        .select("#baseline figure h3")
                        .eachText())
                .containsExactly("Both results", "Difference");
        assertThat(Links.broken(site)).isEmpty();
    }

    @Test
    void aMissingBaselineIsANoticeUnlessStrictAndNoReportWritesOne() {
        report().exits(0);
        report("--strict").exits(1);
        assertThat(Links.files(lab)).containsOnlyKeys("scenarios/one.yaml");
    }

    @Test
    void acceptLeavesUnchangedBaselinesAloneAndADryRunWritesNothing() throws IOException {
        Path baseline = lab.resolve("baselines/one.yaml");
        assertThat(accept("--dry-run").exits(0).out()).contains("Would accept one");
        assertThat(baseline).doesNotExist();
        accept().exits(0);
        byte[] first = Files.readAllBytes(baseline);
        Run.of("accept", lab, "--reason", "again", "--tolerance", "1e-11").exits(0);
        Run.of("accept", lab, "--reason", " ").exits(2);
        assertThat(baseline).hasBinaryContent(first);
    }

    @Test
    void acceptRefusesAScenarioThatBreaksATheorem() {
        scenario("stiff", Examples.SMALL.replace("switchingRate: 0.02", "switchingRate: 40"));
        assertThat(accept("--solver", "paper").exits(1).out()).contains("REFUSED stiff");
        assertThat(Links.files(lab.resolve("baselines"))).containsOnlyKeys("one.yaml");
    }

    @Test
    void aCrashAndAFailureTogetherLeaveTheOtherScenariosWhole() {
        scenario(
                "overflow",
                Examples.SMALL.replace("end: 200, outputStep: 2", "end: 1e5").replace("0.02", "0")
                        + "contactInhibition: false");

        WrittenSite written = WrittenSite.of(new Lab(folder), "@lab --strict");

        SiteAgreement.assertAgrees(written, 1, "Failed, on # of ## checks");
        assertThat(written.checks())
                .extracting(check -> Printed.text(check, "status"))
                .containsOnly("passed", "failed", "error", "not-applicable");
        assertThat(written.checks())
                .allSatisfy(check -> assertThat(check.getAsJsonObject().keySet())
                        .contains("claim", "scenario", "status", "measured", "limit"));
        assertThat(written.scenario("one").chartTitles()).isNotEmpty();
    }

    @Test
    void aPreviousSiteShowsWhatIsNewlyFailingAndFixed() throws IOException {
        accept().exits(0);
        assertThat(report("--previous", site).exits(0).err()).contains("no earlier run");
        assertThat(report("--previous", site, "--solver", "paper").exits(1).out())
                .contains("1 newly failing, 0 newly fixed");
        assertThat(report("--previous", site).exits(0).out()).contains("0 newly failing, 1 newly fixed");
        assertThat(site.resolve("summary.md")).content().containsPattern("(?s)### Newly fixed\\s+- one: ");
        assertThat(results("runs"))
                .extracting(run -> run.get("failed").getAsInt())
                .containsExactly(0, 1, 0);
        assertThat(Links.broken(site)).isEmpty();
    }

    @Test
    void aRemovedScenariosPageDisappearsAndBadInputLeavesTheSiteWhole() throws IOException {
        Path two = scenario("two", Examples.SMALL);
        report().exits(0);
        scenario("two", "title: [");
        report().exits(2);
        report("--only", "nothing*").exits(2);
        assertThat(site.resolve("scenarios/two.html")).exists();
        Files.delete(two);
        report().exits(0);
        assertThat(Links.files(site).keySet()).noneMatch(name -> name.startsWith("scenarios/two"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("lab", "site");
    }

    @ParameterizedTest
    @CsvSource({"index.html,false", "scenarios/notes.txt,true"})
    void aFolderWithSomeoneElsesFileIsRefused(String name, boolean besideASite) {
        if (besideASite) {
            report().exits(0);
        }
        Path theirs = Examples.write(site.resolve(name), "mine");
        assertThat(report().exits(2).err()).contains(name, "did not write");
        assertThat(theirs).hasContent("mine");
    }

    @Test
    void aFileBrowsersLeavingsAreKeptAndAReportIsNotReplacedByAPage() {
        report().exits(0);
        Path leavings = Examples.write(site.resolve("scenarios/.DS_Store"), "kept");
        report().exits(0);
        assertThat(leavings).hasContent("kept");
        Path cycles = Examples.write(folder.resolve("cycles.csv"), "hours\n14\n17\n18\n");
        assertThat(Run.of("fit", cycles, "--column", "hours", "--out", site)
                        .exits(2)
                        .err())
                .contains("output of 'prolifera report'");
        assertThat(site.resolve("results.json")).exists();
    }

    @Test
    void usersTextStaysText() throws Exception {
        String text = "<script>x</script> ]]> | [[${7*7}]] __${7*7}__ \"&";
        String id = "=a #1 & <b> | ]]> %20";
        scenario(
                id,
                Examples.SMALL.replace("Small", "'" + text + "'") + "tags: ['" + text + "']\ntimeUnit: '" + text
                        + "'\ndescription: '" + text + "'\n");
        report("--strict").exits(1);

        Path page = site.resolve(Links.page(site.resolve("index.html"))
                .select(".gallery a")
                .first()
                .attr("href"));
        assertThat(Links.page(page).select("h1, .tag").eachText()).containsExactly(text, text);
        for (Path file : Links.files(site).values()) {
            if (file.toString().endsWith(".html")) {
                assertThat(Links.page(file).select("script:not([src]), b"))
                        .as(file.toString())
                        .isEmpty();
            } else if (file.toString().matches(".*\\.(svg|xml)")) {
                org.w3c.dom.Document xml = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile());
                assertThat(xml.getElementsByTagName("script").getLength()).isZero();
            }
        }
        assertThat(Files.readAllLines(site.resolve("summary.md")))
                .filteredOn(line -> line.startsWith("|"))
                .hasSize(4)
                .allMatch(line -> line.split("(?<!\\\\)\\|", -1).length == 6 && !line.contains("<b>"));
        assertThat(Links.broken(site)).isEmpty();
    }

    @Test
    void gradeAndFitWritePagesThatHoldTogether() {
        Path theirs = folder.resolve("theirs.csv");
        Run.of("solve", lab.resolve("scenarios/one.yaml"), "--solver", "paper", "--out", theirs)
                .exits(0);
        Run.of("grade", lab.resolve("scenarios/one.yaml"), theirs, "--tolerance", "1e-6", "--out", site)
                .exits(1);
        assertThat(Links.page(site.resolve("index.html")).select("figure h3").eachText())
                .containsExactly("Both results", "Difference");
        assertThat(Links.broken(site)).isEmpty();
        Run.of("fit", theirs, "--column", "F", "--family", "gamma", "--out", folder.resolve("fit"))
                .exits(0);
        assertThat(Links.broken(folder.resolve("fit"))).isEmpty();
    }

    @Test
    void theLinkCheckNoticesAMissingChartAndAnchor() throws IOException {
        report().exits(0);
        Files.delete(site.resolve("scenarios/one/kernels.svg"));
        Examples.write(site.resolve("extra.html"), "<a href='index.html#nowhere'>x</a>");
        assertThat(Links.broken(site)).hasSize(3);
    }

    @Test
    void aScenarioCanBeGivenAReferenceAndAWrongOneFails() throws IOException {
        Path reference = lab.resolve("references/one.csv");
        Run.of("reference", lab.resolve("scenarios/one.yaml"), "--out", reference)
                .exits(0);
        report().exits(0);
        assertThat(results("checks"))
                .anyMatch(check -> check.get("claim").getAsString().equals("stored-reference"));
        Files.writeString(reference, Files.readString(reference).replace("\n0,10,", "\n0,10.00001,"));
        assertThat(report().exits(1).out()).contains("matches its stored reference");
    }

    @Test
    void aWrongAnswerIsNeitherGreenNorAcceptedUnlessTheUserAllowsItsError() {
        report("--solver", "paper", "--step", 10).exits(1);
        accept("--solver", "paper", "--step", 10).exits(1);
        report("--solver", "paper", "--max-error", "1e-6").exits(1);
        report("--solver", "paper", "--step", 10, "--max-error", 0.5).exits(0);
        report("--max-error", "NaN").exits(2);
    }

    @Test
    void aScenarioInASubfolderIsRunUnderItsFoldersName() {
        scenario("drug/one", Examples.SMALL);
        scenario(".hidden/one", "not: [read");
        accept().exits(0);
        assertThat(Links.files(lab.resolve("baselines"))).containsOnlyKeys("one.yaml", "drug/one.yaml");
        assertThat(report("--strict").exits(0).out()).contains("2 unchanged");
        assertThat(Links.broken(site)).isEmpty();
    }

    @Test
    void aTreatmentsNameStaysText(@TempDir Path lab) {
        String name = "5-FU, 0.5 \"µM\": <b>";
        Path file = Examples.write(
                lab.resolve("scenarios/s.yaml"),
                Examples.SMALL + "treatments: [{name: '" + name
                        + "', start: 10, duration: 5, fast: {deathRate: 1}}]\n");

        assertThat(Run.of("sweep", file, "--vary", "treatments." + name + ".start=0:10:2")
                        .out())
                .startsWith("\"treatments.5-FU, 0.5 \"\"µM\"\": <b>.start\",S,");
        Run.of("accept", lab, "--reason", "First").exits(0);
        assertThat(Run.of("report", lab, "--out", lab.resolve("site")).out()).contains("1 unchanged");
        assertThat(lab.resolve("site/scenarios/s.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;b&gt;")
                .doesNotContain("<b>");
    }
}
