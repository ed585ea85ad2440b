package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Model;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.stability.SpectrumException;
import org.prolifera.stability.SteadyState;

/** Rates that vary, through the commands. The report holds the mathematics. */
class VaryingTest {
    /** Cells at rest, on which the solver takes the longest steps that it may. */
    private static final String AT_REST = """
carryingCapacity: 1000
fast: {growthRate: 0, kernel: none, history: 500, deathRate: 'RATE'}
time: {end: 10000, outputStep: 5000}
""";

    private static final String TWO_KINDS = """
carryingCapacity: 1000
slow: {growthRate: 0.02, kernel: {type: uniform, min: 30, max: 70}, history: 20}
fast: {growthRate: 0.05, kernel: {type: discrete, delay: 20}, history: 100}
time: {end: 300}
""";

    private static final String MICE = """
carryingCapacity: 1000
parameters: {kill: 0.01}
drugs: [{name: level, doses: {file: ../mice.csv, time: day, amount: dose}}]
fast: {growthRate: 0, deathRate: kill * level, kernel: none, history: 100}
time: {end: 9}
observations: {file: ../mice.csv, time: day, total: size, by: [mouse]}
""";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void open() {
        lab = new Lab(folder);
        lab.write("base.yaml", TWO_KINDS);
    }

    private Run solve(String scenario, String options) {
        lab.write("scenarios/s.yaml", scenario);
        return lab.run(("solve @scenarios/s.yaml " + options).strip());
    }

    private static String extending(String keys) {
        return "extends: ../base.yaml\n" + keys.replace("\\n", "\n");
    }

    private static double last(Run solved) {
        double[] totals = column(solved.exits(0).out(), "P");
        return totals[totals.length - 1];
    }

    /** Each has an area of 1, or of the root of π. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
exp(-(t - 7123.4)^2)                                   | 1.7724538509055160
1000 * exp(-((t - 7123.4) / 0.001)^2)                  | 1.7724538509055160
max(0, 1 - max(t - 6001, 6001 - t))                    | 1
max(0, 6 * (t - 3000) * (3001 - t))                    | 1
min(1, max(0, 1e6 * (t - 900)), max(0, 1e6 * (901 - t + 1e-6))) | 1
1 / (1 + exp(50 * (4000 - t))) / (1 + exp(50 * (t - 4001)))     | 1
0.0001 * (1 + sin(2 * pi * t / 2.5))                   | 1
""")
    void noPulseHidesBetweenSteps(String rate, double area) {
        assertThat(last(solve(AT_REST.replace("RATE", rate), ""))).isCloseTo(500 * Math.exp(-area), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "halfLife: 0.001",
                "halfLife: 0.001, absorptionHalfLife: 0.001",
                "halfLife: 0.001, absorptionHalfLife: 0.0010000001"
            })
    void norDoesABriefDose(String drug) {
        assertThat(last(solve(
                        AT_REST.replace("RATE", "level") + "drugs: [{name: level, doses: [[7000, 600], [3000, 400]], "
                                + drug + "}]",
                        "")))
                .isCloseTo(500 * Math.exp(-1 / Math.log(2)), within(1e-6));
    }

    /** The level peaks at 1 / e, and spends a twentieth of a half-life above this threshold. */
    @Test
    void norDoesALevelThatBarelyPassesAThreshold() {
        double threshold = 0.3678;
        double area = IntStream.range(0, 1_000_000)
                        .mapToDouble(i -> 0.9 + (i + 0.5) * 2e-7)
                        .map(x -> Math.max(0, x * Math.exp(-x) - threshold) * 2e-7)
                        .sum()
                * 100
                / Math.log(2);

        assertThat(last(solve(
                        AT_REST.replace("RATE", "max(0, level - " + threshold + ")")
                                + "drugs: [{name: level, halfLife: 100, absorptionHalfLife: 100, doses: [[50, 1]]}]",
                        "")))
                .isCloseTo(500 * Math.exp(-area), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
2 | fast: {kernel: {type: discrete, delay: 20 + t}}                       | s.yaml:2: fast.kernel.delay cannot depend on time
2 | parameters: {x: S}\\nfast: {history: x}                               | s.yaml:3: fast.history.value cannot depend on 'S'
2 | fast: {doublingTime: 30 + P}                                          | fast.doublingTime cannot depend on 'P'
2 | carryingCapacity: 2 * K                                               | carryingCapacity depends on itself
2 | parameters: {c: 1}\\ndrugs: [{name: c, doses: [[0, 1]]}]               | s.yaml:3: drugs.c.name is that of a parameter too
2 | drugs: [{name: t, doses: [[0, 1]]}]                                   | built in
2 | drugs: [{name: c, doses: [[0, 1], [5, -2]]}]                          | s.yaml:2: drugs.c.doses.2.amount must be zero or more
2 | drugs: [{name: c, start: 0, amount: -1}]                              | drugs.c.amount must be zero or more
2 | drugs: [{name: c, doses: [[5, 1], [0, 1], [5, 2]]}]                   | drugs.c.doses has two levels at t = 5
2 | drugs: [{name: c, absorptionHalfLife: 2, doses: [[0, 1]]}]            | needs a halfLife
2 | drugs: [{name: c, halfLife: 2 + c, doses: [[0, 1]]}]                  | drugs.c.halfLife cannot depend on 'c'
2 | drugs: [{name: c, start: 0, every: 1, times: 20001, amount: 1}]       | limit of 20000
3 | fast: {deathRate: 0.01 - 1e-4 * t}                                    | s.yaml: from t = 100 on, fast.deathRate falls below zero: it is -
3 | fast: {symmetricDivision: 0.9 + t / 1000}                             | from t = 100 on, fast.symmetricDivision rises above 1
3 | slow: {deathRate: 0.01 * sqrt(100 - t)}                               | slow.deathRate is no finite number: it is NaN just after t = 100
3 | fast: {deathRate: t - 1}                                              | fast.deathRate must be a finite number, zero or more, but is -1 at t = 0
3 | fast: {crowding: 1 - t / 30}                                          | fast.crowding drives F below zero
3 | treatments: [{name: a, windows: [[1, 2], [90, 200]], slow: {deathRate: 0.01 - 1e-4 * t}}] | treatments.a.slow.deathRate falls below zero
""")
    void whatMeansNothingIsRefusedByItsKey(int exit, String keys, String message) {
        assertThat(solve(extending(keys), "").exits(exit).err()).contains("s.yaml", message);
    }

    @Test
    void thePapersSchemeStopsThereToo() {
        assertThat(solve(extending("fast: {deathRate: 0.01 - 1e-4 * t}"), "--solver paper")
                        .exits(3)
                        .err())
                .contains("fast.deathRate falls below zero", "at t = 100.1");
    }

    /** A full tumour lies a rounding above K as often as below, and an empty population a rounding below zero. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time: {end: 5000}\nfast: {switchingRate: 0.05 * (1 - P / K)}",
                "slow: {history: 0}\nfast: {spontaneousSwitchingRate: 1e-9 * t^6 / (1 + t^5), deathRate: 0.01 * sqrt(S / K)}"
            })
    void roundingIsNoBreach(String keys) {
        assertThat(last(solve(extending(keys), ""))).isBetween(500.0, 1000.001);
    }

    @Test
    void aFormulaThatIsConstantInEffectGivesTheConstantResult() {
        double constant = last(solve(extending("slow: {deathRate: 0.003}\nfast: {symmetricDivision: 0.8}"), ""));

        assertThat(last(solve(
                        extending(
                                "slow: {deathRate: 0.003 + 0 * t, crowding: 1 - P / K}\nfast: {symmetricDivision: 0.8 + 0 * S}"),
                        "")))
                .isCloseTo(constant, within(1e-6));
    }

    @Test
    void aDurationOfZeroIsNoWindow() {
        double untreated = last(solve(extending(""), ""));

        assertThat(last(solve(extending("treatments: [{name: a, start: 5, duration: 0, fast: {deathRate: 9}}]"), "")))
                .isEqualTo(untreated);
        lab.run("report @ --out @site").exits(0);
    }

    @Test
    void adaptiveDosingAndSweepsFollowFormulas() {
        lab.write("scenarios/s.yaml", extending("""
parameters: {kill: 0.1}
drugs: [{name: c, halfLife: 9, start: 10, every: 30, times: 3, amount: 1}]
slow: {deathRate: 0.01 * c}
treatments: [{name: a, start: 40, adaptive: {every: 11, stopBelow: 0.7, resumeAbove: 1}, fast: {deathRate: kill * (1 + P / K)}}]
sweep: {vary: ['drugs.c.amount=0:2:3'], show: lowestTotal}
"""));

        assertThat(lab.run("report @ --out @site").exits(0).out()).contains("0 failed");
        assertThat(lab.read("site/junit.xml")).contains("Each dosing decision follows", "Each point equals a solve");
    }

    private void writeMice() {
        lab.write(
                "mice.csv",
                "mouse,day,dose,size\nb,0,,100\nb,2,3,100\nb,5,0,91.5\nb,9,,91.3\na,0,1,100\na,4,,96\na,9,,91.4\nc,0,,100\nc,9,,100.1\n");
    }

    @ParameterizedTest
    @CsvSource({"a, 9", "b, 9", "c, 0"})
    void eachArmTakesItsOwnDosesFromATable(String mouse, double area) {
        writeMice();

        assertThat(last(solve(MICE, "--where mouse=" + mouse))).isCloseTo(100 * Math.exp(-0.01 * area), within(1e-7));
    }

    @Test
    void dosesOfSeveralMiceInOneArmAreNotMixedInSilence() {
        lab.write("mice.csv", "mouse,day,dose,size\na,0,1,100\nb,0,2,100\n");
        String pooled = MICE.replace(", by: [mouse]", "");

        assertThat(solve(pooled, "").exits(2).err()).contains("mice.csv:3", "second level for t = 0");
        assertThat(solve(pooled.replace("name: level,", "name: level, halfLife: 3,"), "")
                        .exits(0)
                        .err())
                .contains("they are added up");
    }

    @Test
    void aCalibratedScenarioTakesItsDosesAlongAndHasABand() {
        writeMice();
        lab.write("scenarios/s.yaml", MICE);
        lab.write("calibrations/c.yaml", "fit: [s]\nestimate: {parameters.kill: {from: 0.001, to: 1}}");
        double kill = number(
                lab.run("calibrate @calibrations/c.yaml --json --out @fitted")
                        .exits(0)
                        .json(),
                "estimates.0.value");
        lab.run("report @ --out @site").exits(0);
        lab.write("mice.csv", "");

        Run solved = lab.run("solve @fitted/scenarios/s.yaml --where mouse=b --band");

        assertThat(last(solved)).isCloseTo(100 * Math.exp(-9 * kill), within(1e-7));
        assertThat(column(solved.out(), "P_high")[200]).isBetween(last(solved) + 1e-3, last(solved) + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
fast: {crowding: log(K / P)}             | fast.crowding has no limit
fast: {deathRate: 0.1 * S / P}           | fast.deathRate has no limit
slow: {switchingRate: 0.01 * sin(t)^2}   | slow.switchingRate depends on time
""")
    void stabilitySaysWhatItDidNotCompute(String keys, String why) {
        lab.write("scenarios/s.yaml", extending(keys));

        assertThat(lab.run("stability @scenarios/s.yaml").exits(0).out())
                .contains(why)
                .doesNotContain("root");
        assertThat(at(lab.run("stability @scenarios/s.yaml --json").json(), "origin")
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void theOriginHasTheSpectrumOfTheLimitsAndNotOfTheStartingValues() {
        lab.write("scenarios/s.yaml", extending("fast: {growthRate: 0.025, deathRate: 0.002}"));
        double root = number(lab.run("stability @scenarios/s.yaml --json").json(), "origin.growthRate");
        lab.write(
                "scenarios/s.yaml", extending("fast: {crowding: 0.5 - (P / K)^0.3, deathRate: 0.002 + S * F / P / K}"));

        JsonObject json = lab.run("stability @scenarios/s.yaml --json").exits(0).json();

        assertThat(number(json, "origin.growthRate")).isCloseTo(root, withinPercentage(1e-9));
        assertThat(at(json, "equilibria").isJsonNull()).isTrue();
        assertThat(lab.run("report @ --out @site").exits(0).out()).contains("0 failed");
    }

    @Test
    void aCaseOfFormatTwoIsWrittenOnlyOnRequestInBuiltInNames() {
        lab.write("scenarios/plain.yaml", extending(""));
        lab.write(
                "scenarios/s.yaml",
                extending(
                        "parameters: {t: 2, x: t * c}\ndrugs: [{name: c, start: 1, every: 3, times: 2, amount: t}]\nfast: {deathRate: x / (K - -t)^t}"));

        assertThat(lab.run("cases @ --out @cases").exits(0).err()).contains("not asked");
        assertThat(lab.path("cases/s.json")).doesNotExist();
        lab.run("cases @ --out @cases --case-format 2").exits(0);

        JsonObject json = JsonParser.parseString(lab.read("cases/s.json")).getAsJsonObject();
        assertThat(text(json, "fast.deathRate")).isEqualTo("2 * c / (K - (-2)) ^ 2");
        assertThat(at(json, "drugs").toString()).isEqualTo("[{\"name\":\"c\",\"doses\":[[1,2],[4,2]]}]");
        assertThat(List.of(
                        number(json, "formatVersion"),
                        number(JsonParser.parseString(lab.read("cases/plain.json")), "formatVersion")))
                .containsExactly(2.0, 1.0);
    }

    @Test
    void aPageDrawsTheLevelAndTheRateThatFollowsIt() {
        lab.write(
                "scenarios/s.yaml",
                extending(
                        "units: {c: nM}\ndrugs: [{name: c, halfLife: 30, doses: [[60, 4]]}]\nfast: {deathRate: 0.001 + 0.002 * c}"));
        lab.run("report @ --out @site").exits(0);
        Page page = new Page(lab.path("site/scenarios/s.html"));
        double[] times = {30, 90, 120};

        assertThat(page.chart("Drug level: c")
                        .hasLine("", times, new double[] {0, 2, 1})
                        .axisLabels()
                        .get(1))
                .isEqualTo("Level (nM)");
        page.chart("Death rate δ").hasLine("", times, new double[] {0.001, 0.005, 0.003});
        assertThat(page.text()).contains("0.001 + 0.002 * c", "4 at 60 h");
    }

    @Test
    void aSolverOfAnEarlierReleaseCannotReadFrozenRates() {
        Model model = ScenarioFile.parse(Path.of("s.yaml"), AT_REST.replace("RATE", "t"))
                .scenario()
                .model();
        Problem problem = Problem.of(model, 1);

        assertThatThrownBy(problem::model).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> problem.equations().fastRate(1, 1, 1, 1))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> Dynamics.of(problem.equations()).at(0.5).slowRate(1, 1, 1, 1))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> SteadyState.of(model)).isInstanceOf(SpectrumException.class);
    }

    @Test
    void workGrowsNoFasterThanTheDoses() {
        LongUnaryOperator work = doses -> Solver.adaptive()
                .solve(Problem.of(
                        ScenarioFile.parse(
                                        Path.of("s.yaml"),
                                        TWO_KINDS.replace("history: 100", "history: 100, deathRate: 0.01 * c")
                                                + "drugs: [{name: c, halfLife: 5, start: 0, every: 12, amount: 1, times: "
                                                + doses + "}]")
                                .scenario()
                                .model(),
                        12.0 * doses))
                .work()
                .total();

        assertThat((double) work.applyAsLong(2000) / work.applyAsLong(200)).isLessThan(11);
    }
}
