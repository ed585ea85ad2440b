package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Links;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.numeric.Grid;
import org.prolifera.run.Calibrations;

/**
 * One table of many arms. The cells grow or die exponentially and the noise is lognormal, so each fit is a linear
 * regression whose answer is known: the noise in each pair of wells is equal and opposite.
 */
class StudyTest {
    private static final double[] DOSES = {0, 1, 2, 10};
    private static final double[] TIMES = {0, 2, 4, 6, 8, 10};

    private static final String SCENARIO = """
            carryingCapacity: 1
            contactInhibition: false
            parameters: {dose: 0, kill: 0.5, seeded: 1}
            fast:
              growthRate: 0.7
              deathRate: kill * dose
              kernel: {type: discrete, delay: 0}
              history: {type: constant, value: seeded}
            time: {end: 10, outputStep: 2}
            observations: {file: ../data/wide.csv, plateMap: ../data/map.csv, time: t, total: well, by: [line, dose], label: Nuclei}
            """;

    private static final String CALIBRATION = """
            fit: [BF_11]
            predict:
              - {scenario: BF_11, where: {dose: [2.0], line: A}}
              - {scenario: BF_11, where: {dose: 10}, after: 6}
            noise: lognormal
            starts: 2
            estimate:
              fast.growthRate: {from: 0.01, to: 1}
              parameters.seeded: {from: 10, to: 1000}
              parameters.kill: {from: 0, to: 0.2, per: [line]}
            compare:
              harmless: {parameters.kill: 0}
              slower: {fast.growthRate: 0.19}
            """;

    @TempDir
    Path folder;

    private Lab lab;

    private static double truth(String line, double dose, double time) {
        return 200 * Math.exp((0.2 - (line.equals("A") ? 0.03 : 0.01) * dose) * time);
    }

    @BeforeEach
    void writeTheStudy() {
        lab = new Lab(folder);
        StringBuilder map = new StringBuilder("well,dose,line\n");
        StringBuilder tidy = new StringBuilder("line,dose,id,t,n\n");
        List<StringBuilder> wide = Stream.concat(
                        Stream.of("t"), Arrays.stream(TIMES).mapToObj(String::valueOf))
                .map(StringBuilder::new)
                .toList();
        Random random = new Random(5);
        int column = 0;
        for (String line : List.of("A", "B")) {
            for (double dose : DOSES) {
                double[] noise = random.doubles(TIMES.length, -0.06, 0.06).toArray();
                column++;
                for (int sign : new int[] {1, -1}) {
                    String well = (sign > 0 ? "C" : "D") + column;
                    map.append(well + "," + dose + "," + line + "\n");
                    wide.get(0).append("," + well);
                    for (int i = 0; i < TIMES.length; i++) {
                        double count = truth(line, dose, TIMES[i]) * Math.exp(sign * noise[i]);
                        wide.get(i + 1).append("," + count);
                        tidy.append(line + "," + dose + "," + sign + "," + TIMES[i] + "," + count + "\n");
                    }
                }
            }
        }
        lab.write("data/map.csv", map.toString());
        lab.write("data/wide.csv", String.join("\n", wide) + "\n");
        lab.write("data/tidy.csv", tidy.toString());
        lab.write("scenarios/BF_11.yaml", SCENARIO);
        lab.write("calibrations/c.yaml", CALIBRATION);
    }

    private JsonObject calibrated() {
        return lab.run("calibrate @calibrations/c.yaml --json").exits(0).json();
    }

    private void edit(String file, String from, String to) {
        assertThat(lab.read(file)).contains(from);
        lab.write(file, lab.read(file).replace(from, to));
    }

    @Test
    void allArmsAreFittedTogetherWithAValueForEachGroup() {
        JsonObject json = calibrated();

        assertThat(list(json, "estimates").stream()
                        .mapToDouble(one -> number(one, "value"))
                        .toArray())
                .containsExactly(new double[] {0.2, 200, 0.03, 0.01}, within(1e-5));
        assertThat(list(json, "estimates"))
                .extracting(one -> at(one, "group").toString())
                .containsExactly("null", "null", "{\"line\":\"A\"}", "{\"line\":\"B\"}");
        assertThat(number(json, "observations")).isEqualTo(96 - 12 - 8);
        assertThat(list(json, "fits"))
                .hasSize(7)
                .allMatch(fit -> text(fit, "verdict").equals("meets"));
        assertThat(list(json, "fits"))
                .allSatisfy(fit -> assertThat(at(fit, "reachedBy").toString().contains("kill"))
                        .isEqualTo(number(fit, "arm.dose") > 0));
        assertThat(list(json, "predictions"))
                .extracting(one -> at(one, "arm").toString() + text(one, "verdict"))
                .containsExactly(
                        "{\"line\":\"A\",\"dose\":2}meets",
                        "{\"line\":\"A\",\"dose\":10}meets",
                        "{\"line\":\"B\",\"dose\":10}meets");
    }

    @Test
    void aLongTableGivesWhatAPlateMapDoes() {
        JsonObject fromPlate = calibrated();
        edit(
                "scenarios/BF_11.yaml",
                "wide.csv, plateMap: ../data/map.csv, time: t, total: well",
                "tidy.csv, time: t, total: n, series: id");

        JsonObject fromRows = calibrated();

        for (String path :
                List.of("rss", "aic", "estimates.2.lower", "estimates.2.acrossWells.upper", "predictions.1.rmse")) {
            assertThat(number(fromRows, path)).as(path).isCloseTo(number(fromPlate, path), withinPercentage(1e-4));
        }
    }

    @Test
    void replicatesThatAreStackedInOneColumnAreWellsOfTheirOwn() {
        JsonObject sideBySide = calibrated();
        List<List<String>> rows = lab.read("data/wide.csv")
                .lines()
                .map(line -> List.of(line.split(",")))
                .toList();
        IntFunction<Stream<String>> half = odd -> rows.stream()
                .map(row -> IntStream.range(0, 17)
                        .filter(i -> i == 0 || i % 2 == odd)
                        .mapToObj(row::get)
                        .collect(Collectors.joining(",")));
        lab.write(
                "data/wide.csv",
                Stream.concat(half.apply(1), half.apply(0).skip(1)).collect(Collectors.joining("\n")));
        lab.write("data/map.csv", lab.read("data/map.csv").replaceAll("(?m)^D.*\n", ""));

        Run stacked = lab.run("calibrate @calibrations/c.yaml --json").exits(0);

        assertThat(stacked.err()).containsOnlyOnce("each run of times is taken as a well");
        assertThat(number(stacked.json(), "estimates.2.acrossWells.upper"))
                .isCloseTo(number(sideBySide, "estimates.2.acrossWells.upper"), withinPercentage(1e-4));
    }

    @Test
    void aListUnderWhereIsAnyOfItsValuesAndEachMustOccur() {
        edit("scenarios/BF_11.yaml", "by: [line, dose]", "by: [line, dose], where: {dose: [0, 10], line: B}");
        assertThat(ScenarioFile.read(lab.path("scenarios/BF_11.yaml")).split())
                .extracting(ScenarioFile::id)
                .containsExactly("BF_11@line=B,dose=0", "BF_11@line=B,dose=10");

        edit("scenarios/BF_11.yaml", "[0, 10]", "[0, 100]");
        assertThat(lab.run("solve @scenarios/BF_11.yaml").exits(2).err()).contains("no row has '100'");
    }

    @ParameterizedTest
    @CsvSource({"1E10, 10E9", "1.1, 1.10"})
    void armsWhoseNamesHaveOneValueAreChosenAndDosedApart(String one, String other) {
        lab.write("d.csv", "c,t,n,given\n" + one + ",0,5,1\n" + other + ",0,6,2\nparent,0,7,3\n");
        lab.write("s.yaml", """
                carryingCapacity: 100
                drugs: [{name: level, doses: {file: d.csv, time: t, amount: given}}]
                fast: {growthRate: 0, deathRate: level, kernel: none, history: firstTotal}
                time: {end: 1, outputStep: 1}
                observations: {file: d.csv, time: t, total: n, by: [c]}
                """);

        assertThat(lab.run("solve @s.yaml --where c=" + one).exits(0).out()).contains("\n1,0,1.839");
        assertThat(lab.run("solve @s.yaml --where c=" + other).exits(0).out()).contains("\n1,0,0.812");
    }

    @Test
    void aColumnThatSetsAParameterHoldsNumbersHoweverTheyAreSpelt() {
        lab.write("data/map.csv", lab.read("data/map.csv").replace(",10.0,", ",1E1,"));

        Run run = lab.run("data @scenarios/BF_11.yaml");

        assertThat(run.exits(0).out()).contains("dose=10");
        assertThat(run.err()).doesNotContain("1E1");
    }

    @Test
    void aWellThatIsForgottenAmongWellsWithFreeNamesIsWarnedOf() {
        edit("data/wide.csv", "C1,", "blank,");
        edit("data/wide.csv", "D1,", "vehicle,");
        lab.write(
                "data/map.csv",
                lab.read("data/map.csv").replace("C1,", "blank,").replaceAll("D1,.*\n", ""));

        assertThat(lab.run("solve @scenarios/BF_11.yaml --where line=A --where dose=0")
                        .exits(0)
                        .err())
                .contains("warning", "no row for 'vehicle'");
    }

    @Test
    void aBandStaysWithinTheCapacityAndTheRun() {
        lab.write(
                "scenarios/BF_11.yaml",
                SCENARIO.replace("carryingCapacity: 1", "carryingCapacity: 1e6").replace("false", "true"));
        lab.run("calibrate @calibrations/c.yaml --out @fitted").exits(0);
        lab.write("long.yaml", "extends: fitted/scenarios/BF_11.yaml\ntime: {end: 66, outputStep: 1}");

        String solved = lab.run("solve @long.yaml --where line=B --where dose=0 --band")
                .exits(0)
                .out();
        String swept = lab.run("sweep @long.yaml --where line=B --where dose=0 --band --vary time.end=65.7:80:2")
                .exits(0)
                .out();

        assertThat(Arrays.stream(column(solved, "P_high"))).allMatch(high -> high <= 1e6 * (1 + 1e-12));
        assertThat(column(solved, "P_high")[40]).isGreaterThan(1.01 * column(solved, "P")[40]);
        assertThat(Arrays.stream(column(swept, "P_high"))).allMatch(high -> high <= 1e6 * (1 + 1e-12));
        assertThat(column(swept, "timeToCapacity_high")[0]).isNaN();
        assertThat(column(swept, "timeToCapacity_high")[1]).isBetween(65.7, 70.0);
    }

    @Test
    void eachVariantIsTheFitWithItsKeysSet() {
        JsonObject json = calibrated();
        double logs = 2
                * Calibrations.readOne(lab.path("calibrations/c.yaml")).calibration().fitted().stream()
                        .flatMap(arm -> arm.observations().points().stream())
                        .mapToDouble(point -> Math.log(point.value()))
                        .sum();
        edit("calibrations/c.yaml", "  fast.growthRate: {from: 0.01, to: 1}\n", "");
        edit("scenarios/BF_11.yaml", "growthRate: 0.7", "growthRate: 0.19");

        assertThat(list(json, "comparison"))
                .extracting(one -> text(one, "name"), one -> number(one, "unknowns"))
                .containsExactly(tuple("full", 4.0), tuple("harmless", 2.0), tuple("slower", 3.0));
        assertThat(List.of(text(json, "comparison.0.verdict"), text(json, "comparison.1.verdict")))
                .containsExactly("meets", "misses");
        assertThat(number(json, "comparison.2.rss")).isCloseTo(number(calibrated(), "rss"), withinPercentage(1e-4));
        assertThat(list(json, "comparison"))
                .allSatisfy(one -> assertThat(number(one, "aic"))
                        .isCloseTo(
                                76 * Math.log(2 * Math.PI * number(one, "rss") / 76)
                                        + 76
                                        + 2 * (number(one, "unknowns") + 1)
                                        + logs,
                                within(1e-8)));
        assertThat(number(json, "aic")).isCloseTo(10 - 2 * number(json, "logLikelihood"), within(1e-9));
    }

    /** In a regression the sum of squares is a parabola, so a rate can be held where it costs a chosen amount of AIC. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1.5 | The data do not call for the full model: the variant “slower” fits about as well with 1 unknown fewer, so its AIC is 1.5 lower.
            -0.5 | The data cannot choose between the variant “slower” and the full model: their AICs differ by only 0.5.
            1.9  | The data cannot choose between the full model and the variant “slower”: their AICs differ by only 1.9.
            2.1  | The data lean towards the full model: its AIC is 2.1 below
            9.9  | The data lean towards the full model: its AIC is 9.9 below
            10.1 | The data prefer the full model: its AIC is 10.1 below
            """)
    void thePreferenceIsAsStrongAsTheDifferenceInAic(double cost, String sentence) {
        double error = number(calibrated(), "estimates.0.standardError");
        edit("calibrations/c.yaml", "0.19", "" + (0.2 - error * Math.sqrt(72 * Math.expm1((cost + 2) / 76))));

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(0).out().replaceAll("\\s+", " "))
                .contains(sentence);
    }

    /** The rates are those of line A, whose three fitted arms meet. */
    @Test
    void theAnswerNamesTheWorstArmAndCountsTheOthers() {
        edit("calibrations/c.yaml", "  parameters.kill: {from: 0, to: 0.2, per: [line]}\n", "");
        edit("calibrations/c.yaml", "  fast.growthRate: {from: 0.01, to: 1}\n", "");
        edit(
                "calibrations/c.yaml",
                "parameters.seeded: {from: 10, to: 1000}",
                "parameters.seeded: {from: 10, to: 1000, per: [line]}");
        edit("scenarios/BF_11.yaml", "growthRate: 0.7", "growthRate: 0.2");
        edit("scenarios/BF_11.yaml", "kill: 0.5", "kill: 0.03");
        long missed = list(calibrated(), "fits").stream()
                .filter(fit -> text(fit, "verdict").equals("misses"))
                .count();

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(0).out().replaceAll("\\s+", " "))
                .contains("Fitted arms: 3 consistent, " + missed + " missed, " + (4 - missed) + " cannot tell.")
                .contains("The largest RMS error is 5.1-fold, in line B, dose 10, held out")
                .doesNotContain("do not pin down");
    }

    @Test
    void aStartFromTheFirstMeasurementsIsTheirMean() {
        edit("scenarios/BF_11.yaml", "value: seeded", "value: firstTotal");
        edit("calibrations/c.yaml", "  parameters.seeded: {from: 10, to: 1000}\n", "");
        String wide = lab.read("data/wide.csv");

        String solved = lab.run("solve @scenarios/BF_11.yaml --where line=B --where dose=1")
                .exits(0)
                .out();

        assertThat(column(solved, "P")[0])
                .isCloseTo((column(wide, "C6")[0] + column(wide, "D6")[0]) / 2, within(1e-12));
        assertThat(at(calibrated(), "remarks").toString()).contains("its differences overstate the evidence");
    }

    @Test
    void aCalibratedScenarioKeepsItsNameItsFormulasAndItsDataAndCarriesTheBand() {
        JsonObject first = lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                .exits(0)
                .json();
        lab.write("fitted/calibrations/c.yaml", CALIBRATION);
        String scenario = "@fitted/scenarios/BF_11.yaml --where line=B --where dose=1 --band";

        Run solved = lab.run("solve " + scenario).exits(0);
        Run swept =
                lab.run("sweep " + scenario + " --vary parameters.dose=1:20:2").exits(0);

        assertThat(lab.read("fitted/scenarios/BF_11.yaml")).contains("kill * dose");
        assertThat(number(
                        lab.run("calibrate @fitted/calibrations/c.yaml --json")
                                .exits(0)
                                .json(),
                        "rss"))
                .isCloseTo(number(first, "rss"), withinPercentage(1e-6));
        assertThat(column(solved.out(), "P"))
                .containsExactly(Grid.map(TIMES, time -> truth("B", 1, time)), within(0.01));
        // At time 0 the total is the seed, so its band is the seed's interval.
        assertThat(List.of(column(solved.out(), "P_low")[0], column(solved.out(), "P_high")[0]))
                .zipSatisfy(
                        List.of("lower", "upper"),
                        (end, key) ->
                                assertThat(end).isCloseTo(number(first, "estimates.1.interval." + key), within(0.1)));
        assertThat(column(swept.out(), "P_high")[0])
                .isCloseTo(column(solved.out(), "P_high")[5], withinPercentage(1e-4));
        assertThat(solved.err()).doesNotContain("beyond");
        assertThat(swept.err()).contains("parameters.dose reaches 20, and the fitted data run from 0 to 10");
        assertThat(lab.run("solve " + scenario + " --set time.end=30").err())
                .contains("time.end is 30, and the fitted data end at 10");
    }

    @Test
    void aNameWithAFolderAndAccentsIsKept() {
        lab.write("scenarios/lignée/a #1.yaml", SCENARIO.replace("../data", "../../data"));
        lab.write("calibrations/c.yaml", CALIBRATION.replace("BF_11", "'lignée/a #1'"));

        lab.run("calibrate @calibrations/c.yaml --out @fitted").exits(0);

        lab.run("solve --where line=A --where dose=1 --band", lab.path("fitted/scenarios/lignée/a #1.yaml"))
                .exits(0);
        assertThat(Links.broken(lab.path("fitted"))).isEmpty();
        assertThat(Links.broken(WrittenSite.of(lab, "@ --only calibrations/c").folder()))
                .isEmpty();
    }

    @Test
    void thePageDrawsEveryArmAndTellsHeldOutPointsApart() {
        JsonObject json = lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                .exits(0)
                .json();
        Page page = new Page(lab.path("fitted/index.html"));

        Chart arm = page.chart("line A, dose 10").hasLine("", TIMES, Grid.map(TIMES, time -> truth("A", 10, time)));

        assertThat(arm.axisLabels().get(1)).startsWith("Nuclei");
        assertThat(page.html().select("#arms figure")).hasSize(8);
        assertThat(page.html().expectFirst(".outcome").text())
                .contains(
                        "Fitted arms: 7 consistent, 0 missed, 0 cannot tell",
                        "Held out: line A, dose 2; line A, dose 10; line B, dose 10.");
        says(
                page.text(),
                "its AIC is # below that of the next, the variant “slower”",
                2,
                number(json, "comparison.2.aic") - number(json, "aic"));
        assertThat(Links.broken(lab.path("fitted"))).isEmpty();
    }

    @Test
    void theOverviewTheResponseAndTheProfilesAreThoseOfTheFit() {
        edit("scenarios/BF_11.yaml", "by: [line, dose]", "by: [line, dose], where: {line: A}");
        JsonObject json = lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                .exits(0)
                .json();
        Page page = new Page(lab.path("fitted/index.html"));
        String wide = lab.read("data/wide.csv");

        Chart response = page.chart("Response against dose");
        double[] doses = {1, 2, 10};
        double unit = response.axisLabels().get(1).endsWith("over the start") ? 200 : 1;

        page.chart("All 4 arms").hasLine("dose 10", TIMES, Grid.map(TIMES, time -> truth("A", 10, time)));
        response.hasLine("Model", doses, Grid.map(doses, dose -> truth("A", dose, 10) / unit));
        response.hasSymbols(
                "Held out",
                new double[] {2, 2, 10, 10},
                Stream.of("C3", "D3", "C4", "D4")
                        .mapToDouble(well -> column(wide, well)[5] / unit)
                        .toArray());
        page.chart("seeded")
                .hasLine(
                        "",
                        Stream.of("lower", "value", "upper")
                                .mapToDouble(key -> number(json, "estimates.1." + key))
                                .toArray(),
                        new double[] {1, 0, 1});
        says(
                page.text(),
                "seeded # # to #",
                3,
                number(json, "estimates.1.value"),
                number(json, "estimates.1.interval.lower"),
                number(json, "estimates.1.interval.upper"));
        assertThat(page.chartTitles()).doesNotContain("The share of slow cells");
    }

    @Test
    void whereOnlyTotalsWereCountedTheShareOfSlowCellsIsInferred() {
        edit(
                "scenarios/BF_11.yaml",
                "time: {end",
                "slow: {growthRate: 0, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 20}}\ntime: {end");
        lab.run("calibrate @calibrations/c.yaml --out @fitted").exits(0);
        String solved = lab.run("solve @fitted/scenarios/BF_11.yaml --where line=A --where dose=10")
                .exits(0)
                .out();

        new Page(lab.path("fitted/index.html"))
                .chart("The share of slow cells")
                .hasLine("dose 10", TIMES, Grid.map(column(solved, "P"), total -> 2000 / total));
    }

    @Test
    void aReportCertifiesEachArmAndShowsTheStudyAsOneRow() {
        assertThat(lab.run("report @ --out @site").exits(0).out())
                .containsOnlyOnce("NOTICE BF_11 (8 arms): no baseline");
        assertThat(lab.read("site/summary.md")).containsPattern("(?s)### Notices.*no baseline");
        lab.run("accept @ --reason First").exits(0);

        WrittenSite site = WrittenSite.of(lab, "@ --strict");
        Page study = site.page(site.front().html().expectFirst(".gallery a").attr("href"));
        Page arm = new Page(study.file()
                .resolveSibling(
                        study.html().select("table.matrix tbody th a").last().attr("href"))
                .normalize());

        assertThat(site.run().exits(0).out()).contains("9 unchanged");
        assertThat(site.checks("claim", "integral-form"))
                .hasSize(8)
                .allMatch(check -> text(check, "status").equals("passed"));
        assertThat(site.front().html().select("table.matrix tbody tr")).hasSize(1);
        assertThat(study.html().select("table.matrix tbody tr")).hasSize(8);
        assertThat(arm.text()).contains("--where line=B --where dose=10");
        lab.write("alone.yaml", arm.download("Scenario"));
        assertThat(column(lab.run("solve @alone.yaml").exits(0).out(), "P")[5])
                .isCloseTo(Math.exp(10 * (0.7 - 5)), withinPercentage(1e-4));
        assertThat(Links.broken(site.folder())).isEmpty();
    }

    @Test
    void oneArmCanBeChosenAndItsPlaceholdersAreNotHeldAgainstItsData() {
        edit("scenarios/BF_11.yaml", "label: Nuclei", "maxRmse: 50");

        WrittenSite site = WrittenSite.of(lab, "@ --only BF_11@line=B,dose=2");

        site.run().exits(0);
        assertThat(site.checks("claim", "integral-form"))
                .extracting(check -> text(check, "scenario"))
                .containsExactly("BF_11@line=B,dose=2");
    }

    @Test
    void aBaselineWhoseCalibrationIsGoneIsSaidTo() throws IOException {
        lab.run("accept @ --reason First --only calibrations/c").exits(0);
        Files.delete(lab.path("calibrations/c.yaml"));

        assertThat(lab.run("report @ --out @site --strict").exits(1).out()).contains("FAILED calibrations/c");
    }

    @Test
    void oneWrongArmOfAnOutsideSolverMakesTheStudysRowRed() {
        edit("scenarios/BF_11.yaml", "kill: 0.5", "kill: 0.05");
        lab.run("cases @ --out @cases --only BF_11").exits(0);
        for (String name : Links.files(lab.path("cases")).keySet()) {
            JsonObject asked = lab.json("cases/" + name);
            double rate = 0.7 - (name.contains("B,dose=2") ? 0 : number(asked, "fast.deathRate"));
            lab.write(
                    "results/" + name.replace(".json", ".csv"),
                    list(asked, "times").stream()
                            .map(time -> time + ",0," + Math.exp(rate * time.getAsDouble()))
                            .collect(Collectors.joining("\n", "t,S,F\n", "\n")));
        }

        WrittenSite site = WrittenSite.of(lab, "@ --only BF_11 --results @results");

        assertThat(site.checks("status", "failed"))
                .extracting(check -> text(check, "scenario"))
                .containsOnly("BF_11@line=B,dose=2");
        assertThat(site.front().html().expectFirst("table.matrix tbody tr").attr("data-status"))
                .isEqualTo("failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            data/map.csv         | D8,           | E8,            | map.csv:17: names the well 'E8'
            data/map.csv         | D8,10.0,B     | ""             | BF_11.yaml:10: .*no row for 'D8'
            data/map.csv         | D8,           | D7,            | map.csv:17: names the well 'D7' a second time
            data/map.csv         | D8,10.0       | D8,            | map.csv:17: has nothing in column 'dose'
            data/map.csv         | D8,10.0       | D8,DMSO        | BF_11.yaml:10: .*holds 'DMSO'
            scenarios/BF_11.yaml | dose: 0, kill | doses: 0, dose1: 1, kill | BF_11.yaml:6: .*unknown name 'dose'
            scenarios/BF_11.yaml | time: {end: 10, outputStep: 2} | "" | BF_11.yaml.*time is missing
            calibrations/c.yaml  | [2.0]         | [3]            | c.yaml:3: .*matches no arm with dose '3'; the arms have 0, 1, 2, 10
            calibrations/c.yaml  | line: A       | lane: A        | c.yaml:3: .*did you mean 'line'
            calibrations/c.yaml  | "dose: [2.0], "| ""            | c.yaml:10: .*line A
            calibrations/c.yaml  | after: 6      | after: 10      | c.yaml:4: .*holds nothing out
            calibrations/c.yaml  | per: [line]   | per: [well]    | c.yaml:10: .*well
            calibrations/c.yaml  | parameters.seeded | parameters.dose | c.yaml:9: .*is taken from the data
            calibrations/c.yaml  | parameters.kill: 0} | parameters.dose: 0} | c.yaml:12: .*same data
            calibrations/c.yaml  | parameters.kill: 0} | observations.until: 4} | c.yaml:12: .*same data
            calibrations/c.yaml  | parameters.kill: 0} | parameters.kil: 0} | c.yaml:12: .*did you mean 'parameters.kill'
            calibrations/c.yaml  | parameters.kill: 0} | parameters.kill: -1} | c.yaml:12: .*does not suit BF_11
            calibrations/c.yaml  | parameters.kill: 0} | fast.kernel: none, fast.kernel.mean: 3} | c.yaml:12: .*there is no 'mean' to set in none
            calibrations/c.yaml  | parameters.kill: 0} | fast.kernel: [1], fast.kernel.2: 3} | c.yaml:12: .*there is no '2' to set in
            calibrations/c.yaml  | harmless      | full           | c.yaml:12: .*own model
            """)
    void aFaultHasItsFileItsLineAndItsCause(String file, String good, String bad, String message) {
        edit(file, good, bad);

        assertThat(lab.run("calibrate @calibrations/c.yaml").exits(2).err()).containsPattern(message);
    }

    @Test
    void aColumnThatNearlyNamesAParameterAndAnUnpickedArmAreRefused() {
        assertThat(lab.run("solve @scenarios/BF_11.yaml --where line=A")
                        .exits(2)
                        .err())
                .contains("has 4 arms that match; pick one");

        lab.write(
                "scenarios/BF_11.yaml", SCENARIO.replace("dose: 0", "doses: 0").replace("* dose", "* doses"));

        assertThat(lab.run("solve @scenarios/BF_11.yaml").exits(2).err())
                .contains(":10: ", "nearly has the name of the parameter 'doses'");
    }
}
