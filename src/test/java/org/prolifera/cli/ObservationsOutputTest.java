package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.ScenarioUnderTest;

/** The RMSE of observations, against worked examples. At time 0, S is 30 and F is 20. */
class ObservationsOutputTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    private Measurement judged(String observations) {
        ScenarioFile file = ScenarioFile.read(lab.write("s.yaml", Lab.SCENARIO + "observations: " + observations));
        return Agreement.OBSERVATIONS
                .run(ScenarioUnderTest.of(file, CodeUnderTest.of(Solver.adaptive())))
                .measurement();
    }

    /** The residuals are 2, −4, 10, 0, 12 and −4. */
    @Test
    void summedAndScaledColumnsFailALimitJustBelowTheirRmse() {
        lab.write("counts.csv", "t,s,f1,f2,all\n0,16,5,10,31\n0,13,4,6,23\n");

        Measurement rmse =
                judged("{file: counts.csv, time: t, slow: s, fast: [f1, f2], total: all, scale: 2, maxRmse: 6.8}");

        assertThat(rmse.measured()).isCloseTo(Math.sqrt(280.0 / 6), withinPercentage(1e-10));
        assertThat(rmse.status()).isEqualTo(Status.FAILED);
    }

    @Test
    void selectedRowsHaveTheirReplicatesAndScaledTimes() {
        lab.write(
                "long.csv",
                "line,dose,min,a,b\nA,0.0,0,52,46\nA,5,0,1,1\nB,0,0,1,1\nAB,0,0,1,1\nA,1e-12,0,1,1\nA,0,6000,NA,0\n");
        double late = Solver.adaptive()
                .solve(Problem.of(Examples.parse(Lab.SCENARIO).model(), 300.5))
                .total(60);

        Measurement rmse = judged(
                "{file: long.csv, time: min, timeScale: 0.01, where: {line: A, dose: 0}, total: {replicates: [a, b]}, maxRmse: 1}");

        assertThat(rmse.measured()).isCloseTo(Math.sqrt((4 + 16 + late * late) / 3), withinPercentage(1e-10));
        assertThat(rmse.detail()).isEqualTo("RMSE of 3 observations; the largest residual is at t = 60 h");
    }
}
