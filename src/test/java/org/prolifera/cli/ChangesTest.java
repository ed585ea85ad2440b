package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.report.publish.Addresses;
import org.prolifera.resources.Bundle;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.grade.Outsider;

/** What a change did, through the commands that say so. */
class ChangesTest {
    private static final String LOOSE = " --tolerance 1e-5";

    private Lab lab;

    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("lab/scenarios/one.yaml", Lab.TREATED);
        lab.write("lab/scenarios/two.yaml", Examples.SMALL);
    }

    private WrittenSite report(String site, String options) {
        Run run = lab.run("report @lab --out @" + site + options);
        return new WrittenSite(lab.path(site), run, lab.json(site + "/results.json"));
    }

    private static JsonElement of(JsonElement json, String list, String scenario) {
        return list(json, list).stream()
                .filter(entry -> text(entry, "scenario").equals(scenario))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> ids(JsonElement json, String list) {
        return list(json, list).stream().map(JsonElement::getAsString).toList();
    }

    @Test
    void theSameSolverTwiceGivesRatiosOfExactlyOne() {
        lab.run("accept @lab --reason First").exits(0);
        WrittenSite first = report("a", " --max-error-ratio 1 --max-work-ratio 1");
        WrittenSite second = report("b", " --previous @a --max-error-ratio 1 --max-work-ratio 1");
        JsonObject compared = lab.run("compare @a @b/results.json --json --max-error-ratio 1")
                .exits(0)
                .json();
        assertThat(at(second.results(), "changes")).isEqualTo(compared);
        for (WrittenSite site : List.of(first, second)) {
            SiteAgreement.assertAgrees(site, 0, "Passed");
            assertThat(list(site.results(), "changes.scenarios"))
                    .hasSize(2)
                    .allMatch(one -> number(one, "errorRatio") == 1 && number(one, "workRatio") == 1);
            assertThat(site.read("summary.md")).contains("Accuracy unchanged in 2 scenarios; work unchanged.");
        }
        assertThat(Stream.of("newlyFailing", "newlyFixed", "added", "gone", "reaccepted"))
                .allMatch(key -> list(compared, key).isEmpty());
    }

    @Test
    void errorAndWorkAreThoseOfTheSolveInTheResultsTheBaselineAndThePage() {
        lab.run("accept @lab --reason First" + LOOSE).exits(0);
        WrittenSite site = report("a", LOOSE);
        Scenario scenario = Examples.parse(Lab.TREATED);
        long work = Solver.adaptive(1e-5)
                .solve(Problem.of(scenario.model(), 300.5))
                .work()
                .total();
        JsonElement solve = of(site.results(), "solves", "one");
        double error = number(of(site.results(), "changes.scenarios", "one"), "before.error");
        assertThat(number(solve, "work")).isEqualTo((double) work);
        assertThat(number(solve, "error"))
                .isEqualTo(error)
                .isEqualTo(site.checks("id", "accuracy/one/The error is within the solver's own bound")
                        .get(0)
                        .getAsJsonObject()
                        .get("measured")
                        .getAsDouble());
        assertThat(lab.read("lab/baselines/one.yaml").lines().limit(5))
                .contains("error: " + Numbers.exact(error), "work: " + work);
        says(
                site.scenario("one").text().replace(",", ""),
                "Its error is # of the capacity. Its work is # operations",
                2,
                error,
                (double) work);
    }

    @Test
    void aLooserToleranceIsShownAndFailsTheGateOnError() {
        WrittenSite before = report("a", "");
        WrittenSite after = report("b", LOOSE + " --previous @a");
        after.run().exits(0);
        JsonElement worst = at(after.results(), "changes.scenarios.0");
        JsonElement old = of(before.results(), "solves", text(worst, "scenario"));
        JsonElement now = of(after.results(), "solves", text(worst, "scenario"));
        double floor = Math.max(number(old, "error"), number(old, "truthError"));
        double ratio = number(now, "error") / floor;
        assertThat(number(worst, "errorRatio"))
                .isCloseTo(ratio, withinPercentage(0.1))
                .isGreaterThan(number(after.results(), "changes.scenarios.1.errorRatio"));
        assertThat(number(worst, "workRatio"))
                .isEqualTo(number(now, "work") / number(old, "work"))
                .isLessThan(1);
        for (String shown : List.of(
                after.run().out(),
                after.read("summary.md"),
                after.front().text(),
                lab.run("compare @a @b --out @page").exits(0).out(),
                new Page(lab.path("page/index.html")).text())) {
            says(shown, "2 of 2 scenarios less accurate, by up to # times; less work in 2 of 2 scenarios", 3, ratio);
        }
        List<String> row = after.front().table("Error is").get(1);
        assertThat(row.get(0)).isEqualTo(text(worst, "scenario"));
        says(
                String.join(" ", row.subList(1, 7)).replaceAll("[,<]", ""),
                "# # # # # #",
                2,
                floor,
                number(now, "error"),
                ratio,
                number(old, "work"),
                number(now, "work"),
                number(worst, "workRatio"));
        assertThat(after.read("summary.md")).contains(String.join(" | ", row.subList(0, 7)));
        assertThat(after.front().chart("Work and error").lines()).anySatisfy(arrow -> {
            assertThat(arrow[0])
                    .containsExactly(
                            new double[] {number(old, "work"), number(now, "work")},
                            within(0.01 * number(old, "work")));
            assertThat(arrow[1][0] / floor).isCloseTo(1, within(0.02));
            assertThat(arrow[1][1] / number(now, "error")).isCloseTo(1, within(0.02));
        });
        assertThat(after.scenario("one").html().select("h2").eachText()).startsWith("Before and after");
        assertThat(Links.broken(lab.path("page"))).isEmpty();

        assertThat(new Page(lab.path("page/index.html")).html().select(".alert"))
                .isEmpty();
        lab.run("compare @a @b --max-error-ratio 3 --max-work-ratio 1.1 --out @page")
                .exits(1);
        assertThat(new Page(lab.path("page/index.html"))
                        .html()
                        .select("header.title + .alert a")
                        .eachText())
                .as("the limit that failed heads the page")
                .containsExactly("The change fails --max-error-ratio");
        assertThat(Links.broken(lab.path("page"))).isEmpty();
        lab.run("compare @a @b --max-work-ratio 1.1").exits(0);
        lab.run("compare @a @b --max-error-ratio", 1.01 * ratio).exits(0);
        lab.run("compare @b @a --max-error-ratio 1").exits(0);
        assertThat(lab.run("compare @b @a --max-work-ratio 1").exits(1).out())
                .contains("The change fails --max-work-ratio");
        SiteAgreement.assertAgrees(
                report("c", LOOSE + " --previous @a --max-error-ratio 3"), 1, "Failed, on 1 of ## checks");
        assertThat(ids(report("d", LOOSE + " --previous @c --max-work-ratio 1").results(), "changes.gone"))
                .as("a gate is no check to be missed")
                .isEmpty();
    }

    @Test
    void aTighterToleranceFailsTheGateOnWorkUntilItsWorkIsAccepted() {
        lab.run("accept @lab --reason First").exits(0);
        String baseline = lab.read("lab/baselines/one.yaml");
        WrittenSite site = report("a", " --tolerance 1e-12 --max-work-ratio 1.1 --max-error-ratio 1");
        assertThat(site.run().exits(1).out()).contains("Baselines: 2 unchanged", "--tolerance 1e-12 --refresh");
        assertThat(site.failed()).containsExactly("No scenario's work grows more than --max-work-ratio allows");
        assertThat(lab.run("accept @lab --reason Tight --tolerance 1e-12")
                        .exits(0)
                        .err())
                .contains("2 unchanged baselines; add --refresh");
        assertThat(lab.read("lab/baselines/one.yaml")).isEqualTo(baseline);
        assertThat(lab.run("accept @lab --reason Tight --tolerance 1e-12 --refresh")
                        .exits(0)
                        .out())
                .contains("times the work", "2 baselines written");
        assertThat(lab.read("lab/baselines/one.yaml")).endsWith(baseline.substring(baseline.indexOf("fingerprint")));
        report("a", " --tolerance 1e-12 --max-work-ratio 1").run().exits(0);
        assertThat(lab.run("accept @lab --reason Again --tolerance 1e-12 --refresh")
                        .out())
                .contains("0 baselines written");
    }

    @Test
    void aChangeThatBringsItsOwnBaselinesIsInTheSummary() {
        lab.run("accept @lab --reason First --solver paper --step 0.05").exits(0);
        report("a", " --solver paper --step 0.05");
        assertThat(lab.run("accept @lab --only two --solver paper --step 0.2 --reason", "Fewer | <b>nodes")
                        .exits(0)
                        .out())
                .contains("Worse in accuracy, better in work");
        WrittenSite site = report("b", " --strict --previous @a --only two --solver paper --step 0.2");
        site.run().exits(0);
        assertThat(list(site.results(), "changes.reaccepted"))
                .extracting(one -> text(one, "scenario") + ": " + text(one, "reason"))
                .containsExactly("two: Fewer | <b>nodes");
        assertThat(site.read("summary.md"))
                .contains(
                        "1 of 1 scenario less accurate", "1 baseline re-accepted", "- two: “Fewer \\| &lt;b&gt;nodes”");
        assertThat(site.front().section("Baselines that were re-accepted").text())
                .contains("Fewer | <b>nodes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab/scenarios/two.yaml lab/baselines/two.yaml", "lab/baselines/two.yaml"})
    void aFailingCheckThatIsDeletedIsGoneAndNotFixed(String files) throws IOException {
        lab.run("accept @lab --reason First --only one").exits(0);
        lab.run("accept @lab --reason First --only two --solver paper").exits(0);
        report("a", "").run().exits(1);
        for (String file : files.split(" ", -1)) {
            Files.delete(lab.path(file));
        }
        WrittenSite site = report("b", " --previous @a");
        assertThat(site.run().exits(0).out()).contains("0 newly fixed", "1 of them failing");
        assertThat(ids(site.results(), "changes.gone")).contains("baseline/two/The result matches its baseline");
        assertThat(site.read("summary.md")).contains("- two: The result matches its baseline (was failing)");
        lab.run("compare @a @b --max-work-ratio 100").exits(1);
        assertThat(report("c", " --previous @a --max-error-ratio 100").failed())
                .containsExactly("No check that was failing is gone");
    }

    @Test
    void otherInputsOrAnotherSelectionGiveNoRatio() {
        report("a", "");
        lab.write("lab/scenarios/two.yaml", Examples.SMALL.replace("end: 200", "end: 900"));
        WrittenSite changed = report("b", " --previous @a --max-work-ratio 1");
        assertThat(changed.run().exits(0).out()).contains("The inputs changed in two");
        assertThat(number(of(changed.results(), "changes.scenarios", "two"), "workRatio"))
                .isNaN();

        WrittenSite some = report("c", " --previous @b --only one --max-work-ratio 1");
        assertThat(some.run().exits(0).out()).contains("The runs differ in --only", "unchanged in 1 scenario");
        assertThat(ids(some.results(), "changes.gone")).isEmpty();
        assertThat(ids(lab.run("compare @c @b --json").json(), "added")).isEmpty();
        some.front().chart("Total work").hasSymbols("These scenarios", new double[] {0}, new double[] {
            number(some.results(), "solves.0.work")
        });
    }

    @Test
    void aGateWithNothingToCompareFails() {
        assertThat(report("a", " --max-error-ratio 3").run().exits(1).out()).contains("nothing was compared");
        lab.run("accept @lab --reason First").exits(0);
        Stream.of("one", "two")
                .map(id -> "lab/baselines/" + id + ".yaml")
                .forEach(name -> lab.write(name, lab.read(name).replaceAll("(?m)^(error|work): .*\\n", "")));
        assertThat(report("a", " --max-work-ratio 3").run().exits(1).out())
                .contains("2 unchanged", "accept --refresh adds them");
        lab.run("report @lab --out @a --max-work-ratio NaN").exits(2);
    }

    @Test
    void aSmallTumoursErrorIsNotLostBelowTheCapacitysRounding() {
        lab.write("lab/scenarios/two.yaml", Examples.SMALL.replace("carryingCapacity: 500", "carryingCapacity: 5e16"));
        report("a", " --only two");
        assertThat(number(report("b", " --only two --previous @a" + LOOSE).results(), "changes.scenarios.0.errorRatio"))
                .isGreaterThan(10);
    }

    @Test
    void aCrashThatIsMendedIsFixedAndNotGone() throws IOException {
        new Lab(lab.path("lab")).answerCases(Outsider.RIGHT);
        Files.move(lab.path("lab/results/two.csv"), lab.path("two.csv"));
        report("a", " --results @lab/results").run().exits(1);
        Files.move(lab.path("two.csv"), lab.path("lab/results/two.csv"));
        WrittenSite site = report("b", " --results @lab/results --previous @a --max-error-ratio 1");
        assertThat(site.run().exits(0).out()).contains("1 newly fixed");
        assertThat(lab.run("compare @b @a --max-error-ratio 9").exits(1).out())
                .contains("the error of two was known before, and is not now", ". No longer solved: two.**");
        assertThat(lab.run("compare @a @b").exits(0).out()).doesNotContain("No longer solved");
    }

    @Test
    void aNewCrashIsNamedInTheSentenceAndListedOnce() {
        lab.write("lab/scenarios/stiff.yaml", Bundle.text("verification/scenarios/stiff-switching.yaml"));
        report("a", " --only stiff").run().exits(0);
        WrittenSite after = report("b", " --only stiff --solver paper");
        long errors = list(after.results(), "checks").stream()
                .filter(check -> text(check, "status").equals("error"))
                .count();
        assertThat(lab.run("compare @a @b").exits(0).out())
                .contains("No longer solved: stiff.", "- stiff: S or F falls below zero")
                .contains("- stiff: " + errors + " checks could not be made: the scenario was not solved")
                .containsOnlyOnce("the scenario was not solved");
    }

    @ParameterizedTest
    @CsvSource({
        "'# work: 4000',4000",
        "'#work=1e+05',100000",
        "'\uFEFF# Work: 7\r',7",
        "'# work: -3',NaN",
        "'# work: many',NaN",
        "'# steps: 5',NaN"
    })
    void aSolverFromOutsideTellsItsWorkInItsFirstLine(String line, double work) {
        new Lab(lab.path("lab")).answerCases(Outsider.RIGHT);
        lab.write("lab/results/two.csv", line + "\n" + lab.read("lab/results/two.csv"));
        WrittenSite site = report("a", " --only two --results @lab/results");
        assertThat(Double.valueOf(number(site.results(), "solves.0.work"))).isEqualTo(Double.valueOf(work));
        assertThat(site.run().exits(0).err().contains("warning")).isEqualTo(Double.isNaN(work));
        report("b", " --only two");
        assertThat(number(lab.run("compare @a @b --json").json(), "scenarios.0.workRatio"))
                .as("theirs is not counted as ours is")
                .isNaN();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCommandThatIsShownAcceptsTheResult() {
        lab.write("it's a lab/scenarios/a* `b`.yaml", Examples.SMALL);
        lab.write("it's a lab/scenarios/aa `b`.yaml", Examples.SMALL);
        Supplier<WrittenSite> report = () ->
                WrittenSite.of(lab, "--strict --solver paper --baselines", lab.path("$kept"), lab.path("it's a lab"));
        Consumer<String> typed = command -> Run.of((Object[])
                        Run.finish(new ProcessBuilder("sh", "-c", "prolifera() { printf '%s\\n' \"$@\"; }; " + command))
                                .out()
                                .split("\n", 0))
                .exits(0);
        WrittenSite site = report.get();
        typed.accept(site.page(Addresses.scenario("a* `b`"))
                .html()
                .expectFirst(".accept code")
                .wholeText());
        site = report.get();
        assertThat(site.run().exits(1).out()).contains("1 with no baseline, 1 unchanged");
        String command = site.front().html().expectFirst(".accept code").wholeText();
        assertThat(site.run().out()).contains("  " + command + "\n");
        assertThat(site.read("summary.md")).contains("```sh\n" + command + "\n```");
        typed.accept(command);
        assertThat(report.get().run().exits(0).out()).doesNotContain("prolifera accept");
    }

    @Test
    void theTrendDrawsErrorAndWorkAndKeepsTwentyRuns() {
        JsonObject first = report("a", LOOSE).results();
        JsonArray runs = first.getAsJsonArray("runs");
        IntStream.range(0, 25).forEach(any -> runs.add(runs.get(0)));
        lab.write("a/results.json", first.toString());
        WrittenSite site = report("a", " --previous @a");
        assertThat(list(site.results(), "runs")).hasSize(20);
        double[] places = IntStream.rangeClosed(-19, 0).asDoubleStream().toArray();
        Function<ToDoubleFunction<JsonObject>, double[]> figure =
                of -> Grid.map(places, place -> of.applyAsDouble(place < 0 ? first : site.results()));
        site.front()
                .chart("Worst error")
                .hasSymbols(
                        "These scenarios",
                        places,
                        figure.apply(run -> Math.max(number(run, "solves.0.error"), number(run, "solves.1.error"))));
        site.front()
                .chart("Total work")
                .hasSymbols(
                        "These scenarios",
                        places,
                        figure.apply(run -> number(run, "solves.0.work") + number(run, "solves.1.work")));
        assertThat(text(site.results(), "runs.19.timestamp")).isEqualTo(text(site.results(), "provenance.time"));
    }

    @Test
    void junitHasRealTimesUnlessTheBytesMustRepeat() {
        Main.run(
                new String[] {
                    "report", lab.path("lab").toString(), "--out", lab.path("a").toString()
                },
                new Terminal(new StringWriter(), new PrintWriter(new StringWriter()), Map.of()));
        Document junit = Jsoup.parse(lab.read("a/junit.xml"), Parser.xmlParser());
        assertThat(Double.parseDouble(junit.expectFirst("testsuite").attr("time")))
                .isPositive();
        assertThat(junit.select("testcase").stream()
                        .mapToDouble(one -> Double.parseDouble(one.attr("time")))
                        .sum())
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "t,S,F",
                "[]",
                "null",
                "{}",
                "{'formatVersion': 1, 'checks': []}",
                "{'formatVersion': 2}",
                "{'formatVersion': 1, 'checks': [{'id'"
            })
    void aFileThatIsNoReportIsRefusedByName(String text) {
        lab.write("odd.json", text.replace('\'', '"'));
        assertThat(lab.run("compare @odd.json @odd.json").exits(2).err()).contains("odd.json: ", "Prolifera");
        assertThat(lab.run("compare @lab @odd.json").exits(2).err()).contains("has no results.json");
    }
}
