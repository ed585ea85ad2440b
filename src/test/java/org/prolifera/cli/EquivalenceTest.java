package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.table.Workbooks;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.sweep.Measure;

/** Two ways to one answer must agree, on studies that are lopsided enough to show a slip of an index. */
@Execution(ExecutionMode.CONCURRENT)
class EquivalenceTest {
    private static final String LONG = "file: ../counts.csv, series: well";
    private static final String CALIBRATION = """
        fit: [study]
        noise: lognormal
        starts: 2
        estimate:
          parameters.kill: {from: 0.002, to: 0.2, per: [line]}
          parameters.seeded: {from: 20, to: 900, per: [line]}
        """;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 3);
    }

    private Lab lab(String name, MadeUpStudy study, String model, String source, String more) {
        Lab lab = new Lab(folder.resolve(name));
        lab.write("counts.csv", study.longTable());
        lab.write(
                "scenarios/study.yaml",
                model + "observations: {" + source + ", time: hours, slow: red, fast: green, by: [line, dose]}\n");
        lab.write("calibrations/fit.yaml", CALIBRATION + more);
        return lab;
    }

    private Lab lab(String name, MadeUpStudy study) {
        return lab(name, study, MadeUpStudy.MODEL, LONG, "");
    }

    private static JsonObject fit(Lab lab, Object... more) {
        return lab.run("calibrate @calibrations/fit.yaml --json", more).exits(0).json();
    }

    private static double[] figures(JsonObject fit, String line, String... keys) {
        return list(fit, "estimates").stream()
                .filter(estimate -> text(estimate, "group.line").equals(line))
                .flatMapToDouble(estimate -> Stream.of(keys).mapToDouble(key -> number(estimate, key)))
                .toArray();
    }

    private static void assertAlike(double[] actual, double[] expected, double share) {
        assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
        IntStream.range(0, actual.length)
                .forEach(i ->
                        assertThat(actual[i]).isNotNaN().isCloseTo(expected[i], within(share * Math.abs(expected[i]))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void groupsThatShareNothingHaveTheEstimatesOfEachAlone(long seed) {
        MadeUpStudy study = MadeUpStudy.of(seed);
        JsonObject together = fit(lab("both", study));
        for (String line : List.of("A", "B")) {
            assertAlike(
                    figures(together, line, "value"), figures(fit(lab(line, study.only(line))), line, "value"), 1e-5);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void swappingGroupsAndArmsSwapsIntervalsAndBandsAndABandHoldsItsValue(long seed) {
        List<Lab> labs = List.of(
                lab("plain", MadeUpStudy.of(seed)),
                lab("swapped", MadeUpStudy.of(seed).swapped()));
        List<JsonObject> fits =
                labs.stream().map(lab -> fit(lab, "--out", lab.path("fitted"))).toList();
        String[] keys = {"value", "lower", "upper", "standardError", "acrossWells.lower", "acrossWells.upper"};
        for (String pair : List.of("AB", "BA")) {
            assertAlike(
                    figures(fits.get(0), pair.substring(0, 1), keys),
                    figures(fits.get(1), pair.substring(1), keys),
                    1e-4);
            for (String command : List.of("solve", "sweep --vary time.end=50:90:2")) {
                List<String> tables = IntStream.of(0, 1)
                        .mapToObj(i -> labs.get(i)
                                .run(command + " @fitted/scenarios/study.yaml --band --where dose=0.7 --where line="
                                        + pair.charAt(i))
                                .exits(0)
                                .out())
                        .toList();
                for (String name : command.equals("solve")
                        ? List.of("S", "F", "P")
                        : List.of("S", "F", "P", "slowShare", "lowestTotal")) {
                    double[] values = Printed.column(tables.get(0), name);
                    double[] low = Printed.column(tables.get(0), name + "_low");
                    double[] high = Printed.column(tables.get(0), name + "_high");
                    assertAlike(low, Printed.column(tables.get(1), name + "_low"), 1e-4);
                    assertAlike(high, Printed.column(tables.get(1), name + "_high"), 1e-4);
                    assertThat(IntStream.range(0, values.length))
                            .as(name)
                            .allMatch(i -> low[i] < values[i] && values[i] < high[i] && high[i] < 1.3 * low[i]);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlateMapALongTableAndAWorkbookGiveOneFit(long seed) throws IOException {
        MadeUpStudy study = MadeUpStudy.of(seed);
        Lab plate = lab("plate", study, MadeUpStudy.MODEL, "file: ../wide.csv, plateMap: ../map.csv", "");
        plate.write("wide.csv", study.wideTable());
        plate.write("map.csv", study.plateMap());
        Lab book = lab("book", study, MadeUpStudy.MODEL, LONG.replace("csv", "xlsx"), "");
        Workbooks.write(book.path("counts.xlsx"), study.longTable().replace(',', '|'));
        JsonObject expected = fit(lab("long", study));
        for (JsonObject other : List.of(fit(plate), fit(book))) {
            assertAlike(
                    figures(other, "B", "value", "lower", "acrossWells.upper"),
                    figures(expected, "B", "value", "lower", "acrossWells.upper"),
                    1e-7);
            assertThat(number(other, "rss")).isCloseTo(number(expected, "rss"), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aVariantIsItsModelWrittenOutByHand(long seed) {
        MadeUpStudy study = MadeUpStudy.of(seed);
        JsonObject compared = fit(
                lab(
                        "compared",
                        study,
                        MadeUpStudy.MODEL,
                        LONG,
                        "compare: {other: {slow.symmetricDivision: 0.6, fast.kernel: {type: discrete, delay: 11.5}, treatments.drug.windows: [[30.5, 70]]}}"));
        JsonObject byHand = fit(lab(
                "by-hand",
                study,
                MadeUpStudy.MODEL
                        .replace("Division: 0.8", "Division: 0.6")
                        .replace("erlang, shape: 4, rate: 0.25, max: 250", "discrete, delay: 11.5")
                        .replace("20.5, 61.25", "30.5, 70"),
                LONG,
                ""));
        assertAlike(
                new double[] {number(compared, "comparison.1.rss"), number(compared, "comparison.1.aic")},
                new double[] {number(byHand, "rss"), number(byHand, "aic")},
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theChartsOfAFitShowItsCountsItsSolutionAndWhatIsLeft(long seed) {
        MadeUpStudy study = MadeUpStudy.of(seed);
        Lab lab = lab("charts", study);
        JsonObject fit = fit(lab, "--out", lab.path("fitted"));
        Page page = new Page(lab.path("fitted/index.html"));
        List<MadeUpStudy.Well> wells = study.wells().stream()
                .filter(well -> well.line().equals("B") && well.dose() == 2.5)
                .toList();
        Trajectory model = Solver.adaptive()
                .sample(
                        Problem.of(
                                Examples.parseFile(MadeUpStudy.MODEL)
                                        .written()
                                        .resolve(Map.of(
                                                "parameters.dose",
                                                2.5,
                                                "parameters.kill",
                                                figures(fit, "B", "value")[0],
                                                "parameters.seeded",
                                                figures(fit, "B", "value")[1]))
                                        .model(),
                                110.5),
                        study.times());
        double[] times = wells.stream()
                .flatMapToDouble(any -> Arrays.stream(study.times()))
                .toArray();
        Chart arm = page.chart("line B, dose 2.5");
        Stream.of(model.slow(), model.fast())
                .forEach(values ->
                        assertThat(arm.hasAnyLine(study.times(), values)).isTrue());
        arm.hasSymbols(
                "",
                DoubleStream.concat(Arrays.stream(times), Arrays.stream(times)).toArray(),
                Stream.concat(
                                wells.stream().map(MadeUpStudy.Well::slow),
                                wells.stream().map(MadeUpStudy.Well::fast))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        double[] left = IntStream.range(0, study.times().length)
                .mapToDouble(i -> wells.stream()
                        .mapToDouble(well -> Math.log(well.fast()[i] / model.fast()[i]))
                        .average()
                        .orElseThrow())
                .toArray();
        assertThat(page.chart("Residuals").hasAnyLine(study.times(), left)).isTrue();
        for (JsonElement estimate : list(fit, "estimates")) {
            double[] ends = {number(estimate, "lower"), number(estimate, "value"), number(estimate, "upper")};
            assertThat(page.chart(text(estimate, "key").replace("parameters.", "") + " (line "
                                    + text(estimate, "group.line") + ")")
                            .hasAnyLine(ends, new double[] {1, 0, 1}))
                    .isTrue();
        }
    }

    /** Every number of a scenario in turn, among them those that decide a dosing rule's windows. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aPointOfASweepIsTheSolveOfThatScenario(long seed) {
        Lab lab = new Lab(folder);
        String text = MadeUpStudy.MODEL
                .replace("dose: 0,", "dose: 4,")
                .replace(
                        "time:",
                        "  - {name: rule, start: 64.5, adaptive: {every: 6.5, stopBelow: 0.8, resumeAbove: 1}, slow: {deathRate: 0.1}, fast: {growthRate: 0}}\ntime:");
        ScenarioFile file = ScenarioFile.read(lab.write("s.yaml", text));
        Random random = new Random(seed);
        file.written().numbers().forEach((path, value) -> {
            double changed = path.endsWith("shape")
                    ? value + 1
                    : path.endsWith("end") ? 3 * value : value * (0.85 + 0.1 * random.nextDouble());
            String row = lab.run("sweep @s.yaml --vary " + path + "=" + changed + ":" + changed + ":1")
                    .exits(0)
                    .out();
            Scenario edited = file.edited(Map.of(path, changed)).scenario();
            Milestones expected = Milestones.of(
                    Solver.adaptive(),
                    Problem.of(edited.model(), edited.timeline().end()));
            for (Measure measure : List.of(Measure.SLOW, Measure.FAST, Measure.LOWEST_TOTAL, Measure.TIME_ON_DRUG)) {
                assertThat(Printed.column(row, measure.key())[0])
                        .as("%s at another %s", measure, path)
                        .isCloseTo(measure.of(expected), withinPercentage(1e-7));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"0.5,0.02", "0.5,0", "0.75,0.02", "1,0.3"})
    void aBalancedHistoryIsTheExponentialThatTheCellsKeepUp(double alpha, double death) {
        String cells = "{growthRate: 0.07, symmetricDivision: " + alpha + ", deathRate: " + death
                + ", kernel: {type: uniform, min: 7.5, max: 21}, history: {type: balanced, value: 40}}";
        Model model = Examples.parse("carryingCapacity: 1e30\ntime: {end: 9}\nslow: " + cells + "\nfast: "
                        + cells.replace("0.07", "0").replace("40", "0"))
                .model();
        assertThat(Solver.adaptive().solve(Problem.of(model, 9)).slow(9)
                        * model.slow().history().at(-9))
                .isCloseTo(1600, withinPercentage(1e-6));
    }
}
