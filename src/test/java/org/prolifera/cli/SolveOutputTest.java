package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.numbers;
import static org.prolifera.cli.Printed.trajectory;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Distance;
import org.prolifera.verify.independent.EulerScheme;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.independent.WrittenModel;

/** What solve and reference print, against the second method. */
class SolveOutputTest {
    /** The default that the manual states. It is written out here, so that the solver cannot move it. */
    private static final double DEFAULT_TOLERANCE = 1e-9;

    private static final String TABULATED = Lab.SCENARIO
            .replaceFirst("gamma, .*}", "tabulated, points: [[8, 0.5], [12.5, 3], [30, 0]]}")
            .replaceFirst("constant, .*}", "tabulated, points: [[-90, 5], [-20.5, 40], [-0.5, 10], [0, 30]]}")
            .replace(", outputStep: 7", "");

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    private static void assertSolves(String csv, WrittenModel model, double tolerance) {
        int steps = (int) Math.ceil(model.end() / model.outputStep() - 1e-9);
        double[] times = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> Math.min(model.end(), i * model.outputStep()))
                .toArray();
        SecondMethod.Answer truth = SecondMethod.solve(model, times);
        Offset<Double> allowed = within(tolerance * model.capacity());

        assertThat(csv).startsWith("t,S,F,P\n");
        assertThat(column(csv, "t")).containsExactly(times, within(1e-12)).endsWith(model.end());
        assertThat(column(csv, "S")).containsExactly(truth.slow(), allowed);
        assertThat(column(csv, "F")).containsExactly(truth.fast(), allowed);
        assertThat(column(csv, "P")).containsExactly(MathArrays.ebeAdd(column(csv, "S"), column(csv, "F")));
    }

    @ParameterizedTest
    @CsvSource({"solve @s.yaml,1e-9", "solve @s.yaml --tolerance 1e-12,2e-12"})
    void itPrintsTheSolutionToItsTolerance(String command, double tolerance) {
        for (String scenario : List.of(Lab.SCENARIO, Lab.TREATED)) {
            WrittenModel model = lab.scenario(scenario);

            assertSolves(lab.run(command).exits(0).out(), model, tolerance);
        }
    }

    @Test
    void aLooserToleranceIsTakenUpAndOutGetsTheRows() {
        WrittenModel model = lab.scenario(Lab.TREATED);

        assertThat(lab.run("solve @s.yaml --tolerance 1e-3 --out @loose.csv")
                        .exits(0)
                        .out())
                .isEmpty();
        assertSolves(lab.read("loose.csv"), model, 1e-3);
        assertThat(lab.read("loose.csv")).isNotEqualTo(lab.run("solve @s.yaml").out());
    }

    @ParameterizedTest
    @CsvSource({"--step 3.5 --intervals 9,3.5,9", "--step 3.5,3.5,500", "--intervals 9,0.1,9"})
    void thePaperSolverTakesItsStepAndIntervals(String options, double step, int intervals) {
        int perRow = (int) Math.round(7 / step);
        double[][] expected = EulerScheme.solve(lab.scenario(Lab.SCENARIO), step, 42 * perRow, intervals);

        Trajectory printed = trajectory(
                lab.run("solve @s.yaml --solver paper " + options).exits(0).out());

        for (int row = 0; row <= 42; row++) {
            assertThat(printed.slow()[row]).isCloseTo(expected[0][perRow * row], within(2.5e-8));
            assertThat(printed.fast()[row]).isCloseTo(expected[1][perRow * row], within(2.5e-8));
        }
    }

    @Test
    void tablesAsASpreadsheetSavesThemAreSolvedAndWrittenIntoACase() {
        WrittenModel inline = lab.scenario(TABULATED);
        lab.write("g.csv", "\uFEFFDuration (h);density\r\n8;0,5\r\n12,5;3\r\n30;0\r\n");
        lab.write("h.txt", "# t S\n0 30\n-0.5 10\n-2.05E+01 40\n-90 5\n");
        lab.write(
                "scenarios/a.yaml",
                TABULATED
                        .replaceFirst("points: .*}", "file: ../h.txt}")
                        .replaceFirst("points: .*}", "file: ../g.csv}"));

        String csv = lab.run("solve @scenarios/a.yaml").exits(0).out();
        lab.run("cases @ --out @cases --only a").exits(0);

        assertSolves(csv, inline, DEFAULT_TOLERANCE);
        assertSolves(
                csv,
                new WrittenModel(
                        new Gson().fromJson(lab.read("cases/a.json"), Map.class),
                        (name, sheet) -> new double[0][],
                        null),
                DEFAULT_TOLERANCE);
    }

    @Test
    void aReferenceAgreesWithSolveAndHasEnoughRowsWhateverTheOutputStep() {
        lab.scenario(Lab.TREATED.replace(", outputStep: 7", ""));
        Trajectory solved = trajectory(lab.run("solve @s.yaml").out());
        lab.scenario(Lab.TREATED);

        lab.run("reference @s.yaml --out @r.csv").exits(0);

        Trajectory reference = trajectory(lab.read("r.csv").replaceAll("(?m)^#.*\n", ""));
        assertThat(reference.times()).containsExactly(solved.times());
        assertThat(Distance.between(solved, reference, 500).value()).isLessThan(DEFAULT_TOLERANCE);
        assertThat(numbers(lab.read("r.csv"), "differ by # of the capacity")[0])
                .isPositive()
                .isLessThan(1e-12);
    }

    @Test
    void theWarningOfACoarseStepGivesAboutTheTrueError() {
        lab.scenario(Lab.SCENARIO);

        Run coarse = lab.run("solve @s.yaml --solver paper --step 7").exits(0);

        double error = Distance.between(
                        trajectory(coarse.out()),
                        trajectory(lab.run("solve @s.yaml").out()),
                        500)
                .value();
        assertThat(numbers(coarse.err(), "the error is about #% of the capacity")[0])
                .isCloseTo(100 * error, withinPercentage(25));
    }

    @Test
    void aSolverThatGivesUpNamesTheFileThoughNoRateVaries() {
        lab.scenario(Lab.SCENARIO);

        assertThat(lab.run("solve @s.yaml --tolerance 1e-16").exits(3).err())
                .containsPattern("(?m)^error: .*s\\.yaml: .*cannot be reached");
    }

    @Test
    void aTakeoverThatRoundingDecidesGetsNoReference() {
        lab.scenario(Lab.SCENARIO
                .replace("value: 30", "value: 1e-12")
                .replaceFirst("exponential, .*}", "constant, value: 499.999999995}")
                .replaceFirst("time: .*", "time: {end: 3000}"));

        assertThat(lab.run("reference @s.yaml --out @r.csv").exits(3).err()).contains("too sensitive");
        assertThat(lab.path("r.csv")).doesNotExist();
    }
}
