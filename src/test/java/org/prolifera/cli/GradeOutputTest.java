package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.says;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.numeric.Grid;
import org.prolifera.report.export.Csv;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.independent.SecondMethod;
import org.prolifera.verify.study.calibration.LogisticFit;

/** What grade says of the second method's solution, as it is and spoiled in each way that it must notice. */
class GradeOutputTest {
    private static final String GRADE = "grade @s.yaml @run.csv";

    private final double[] times = Grid.even(0, 300.5, 40);
    private Lab lab;
    private Trajectory run;

    @BeforeEach
    void solveRightly(@TempDir Path folder) {
        lab = new Lab(folder);
        SecondMethod.Answer truth = SecondMethod.solve(lab.scenario(Lab.SCENARIO), times);
        run = new Trajectory(times, truth.slow(), truth.fast());
    }

    private Run grade(String options) {
        lab.write("run.csv", Csv.of(run));
        return lab.run(GRADE + options);
    }

    private void assertFails(String check) {
        assertThat(grade("").exits(1).out().replaceAll(" +", " "))
                .contains("failed " + check, "\nFailed at a tolerance of 0.0001.");
    }

    @Test
    void aRightAnswerPasses() {
        assertThat(grade(" --tolerance 1e-9").exits(0).out())
                .doesNotContain("failed")
                .endsWith("Passed at a tolerance of 1e-9.\n");
    }

    /** 0.06 cells are 0.00012 of the capacity, just past the default tolerance. */
    @ParameterizedTest
    @CsvSource({"-0.06,0", "0,0.06"})
    void aWrongDensityFailsUnlessTheToleranceAllowsIt(double inSlow, double inFast) {
        run.slow()[7] += inSlow;
        run.fast()[7] += inFast;

        assertFails("The error is within the tolerance: measured 0.00012, limit ≤ 0.0001; worst at t = 52.59 h");
        grade(" --tolerance 0.00013").exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "NaN,1,Every row holds numbers",
        "1,-0.001,S and F stay at or above zero",
        "-0.001,1,S and F stay at or above zero",
        "250,250.06,The total stays at or below K"
    })
    void aRowThatCannotBeFails(double slow, double fast, String check) {
        run.slow()[7] = slow;
        run.fast()[7] = fast;

        assertFails(check);
    }

    @ParameterizedTest
    @CsvSource({
        "'[0-9]|[1-3].',The run reaches the end",
        "'.?[05]',There are enough points",
        "'.|1[0-8]|40',No long stretch"
    })
    void aRunWithRowsLeftOutFails(String keptRows, String check) {
        run = run.rows(IntStream.rangeClosed(0, 40)
                .filter(row -> String.valueOf(row).matches(keptRows))
                .toArray());

        assertFails(check);
    }

    @Test
    void aLooseToleranceDoesNotLoosenTheBounds() {
        says(grade(" --tolerance 0.5").out(), "stay at or above zero: measured #, limit ≤ #", 9, 0, 1e-6);
        says(grade(" --tolerance 0.5").out(), "stays at or below K: measured #, limit ≤ #", 9, 0, 1e-4);
    }

    @Test
    void rowsOutsideTheRunAreCountedAndNotJudged() {
        lab.write("run.csv", Csv.of(run).replace("P\n", "P\n-5,-1,900,899\n") + "310,0,0,0\n320,0,0,0\n");

        assertThat(lab.run(GRADE).exits(0).out()).contains("Not judged: 3 rows");
    }

    @Test
    void theSheetThatIsNamedIsGraded() {
        lab.scenario(LogisticFit.SCENARIO.replace("Capacity: 100", "Capacity: 40"));
        String grade = "grade @s.yaml " + Lab.WORKBOOK + " --tolerance 0.001";

        lab.run(grade).exits(1);
        lab.run(grade + " --sheet Drug").exits(0);
    }

    @Test
    void anErrorTooNearALimitThatOurOwnSolveCannotResolveIsNoPass() {
        assertThat(grade(" --tolerance 1e-15").exits(1).out())
                .startsWith("error")
                .contains("cannot be told from the limit");
    }

    @Test
    void aLongRunIsDiagnosedAndSwappedColumnsAreHinted() {
        lab.scenario(Lab.SCENARIO.replace("outputStep: 7", "outputStep: 0.1"));
        lab.write("run.csv", lab.run("solve @s.yaml").out().replace("t,S,F", "t,F,S"));

        assertThat(lab.run(GRADE).exits(1).out())
                .contains("S and F look swapped", "with S and F in each other's columns");
    }
}
