package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.numeric.Grid;
import org.prolifera.report.export.Csv;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Digest;
import org.prolifera.text.Numbers;
import org.prolifera.verify.grade.Case;

/** The order of a solver from outside, measured on the Python example and on rows with a known error. */
class ObservedOrderTest {
    private Lab lab;

    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("scenarios/small.yaml", Examples.SMALL);
    }

    private WrittenSite report(String program, String options) {
        return WrittenSite.of(lab, "@ --only small " + options + "--solver-command", program);
    }

    @Test
    void heunsMethodHasOrderTwoAndWithUnevenWeightsOrderOne() {
        Interpreter.PYTHON.require();
        lab.run("init @ --solver python").exits(0);
        String program = "python3 '" + lab.path("solver.py") + "' {case} {out} {refine}";
        WrittenSite right = report(program, "--expect-order 2 ");
        SiteAgreement.assertAgrees(right, 0, "Passed");
        assertThat(number(right.results(), "solves.0.order")).isCloseTo(2, within(0.05));

        lab.write(
                "solver.py",
                lab.read("solver.py").replace("(first[k] + second[k]) / 2", "(0.6 * first[k] + 0.4 * second[k])"));
        WrittenSite wrong = report(program, "--expect-order 2 --max-error 0.01 --previous @site ");
        assertThat(wrong.run().exits(1).out()).contains("The solver is another build");
        assertThat(wrong.failed()).containsExactly("The error falls at the expected order");
        says(wrong.read("summary.md"), "Observed order: #, in 1 scenario; it was #.", 1, 1, 2);
        double error = number(wrong.results(), "solves.0.error");
        double[] steps = {1, 0.5, 0.25};
        wrong.front()
                .chart("Observed order")
                .hasSymbols("Measured", steps, Grid.map(steps, step -> error * step))
                .hasLine("Expected slope, 2", steps, Grid.map(steps, step -> 2 * error * step * step));
        assertThat(text(wrong.results(), "provenance.solverDigest")).isEqualTo(Digest.of(lab.read("solver.py")));
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', textBlock = """
        8e-5 1e-5 1.25e-6 | 17 | 3   | passed
        8e-5 2.4e-5 7e-6  | 17 | 1.76 | passed
        8e-5 2.4e-5 7.2e-6 | 17 | 1.74 | failed
        8e-5 8e-5 8e-5    | 17 | 0   | failed
        8e-9 1e-9 1e-13   | 17 | 3   | passed
        0 0 0             | 17 | NaN | not-applicable
        4e-6 1e-6 2.5e-7  | 6  | NaN | not-applicable
        """)
    void theOrderIsTheSlopeOfTheErrorsThatAreClearOfRounding(String errors, int digits, double order, String status) {
        ScenarioFile file = ScenarioFile.read(lab.path("scenarios/small.yaml"));
        Trajectory right = Solver.adaptive(1e-12)
                .sample(Problem.of(file.scenario().model(), 200), Case.of(file).times());
        for (int i = 0; i < 3; i++) {
            double error = 500 * Double.parseDouble(errors.split(" ", -1)[i]);
            DoubleUnaryOperator printed = value -> Double.parseDouble(Numbers.rounded(value, digits));
            lab.write(
                    (1 << i) + ".csv",
                    Csv.of(new Trajectory(
                            right.times(),
                            Grid.map(right.slow(), s -> printed.applyAsDouble(s - error)),
                            Grid.map(right.fast(), printed))));
        }
        WrittenSite site = report(
                "sh -c 'cp \"$0\" \"$1\"' '" + lab.folder() + "/{refine}.csv' {out} {case}", "--expect-order 2 ");
        site.run().exits(status.equals("passed") ? 0 : 1);
        assertThat(text(site.checks("claim", "expected-order").get(0), "status"))
                .isEqualTo(status);
        assertThat(number(site.results(), "solves.0.order")).isCloseTo(order, within(0.01));

        Examples.write(lab.path("4.csv"), "");
        assertThat(report(
                                "sh -c 'cp \"$0\" \"$1\"' '" + lab.folder() + "/{refine}.csv' {out} {case}",
                                "--expect-order 2 ")
                        .run()
                        .exits(1)
                        .out())
                .contains("with {refine} at 4");
    }

    @Test
    void anOrderCannotBeExpectedWithoutRefinement() {
        assertThat(lab.run("report @ --out @site --expect-order 2").exits(2).err())
                .contains("{refine}");
    }
}
