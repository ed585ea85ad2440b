package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.column;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.trajectory;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.KeyFigure;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.baseline.Tolerance;
import org.prolifera.verify.check.ScenarioUnderTest;

/** What accept writes and says, and what a baseline then notices. */
class AcceptOutputTest {
    private static final String ACCEPT = "accept @ --reason test --threads 1";

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    private String accepted(String scenario) {
        lab.write("scenarios/a.yaml", scenario);
        assertThat(lab.run(ACCEPT).exits(0).out())
                .isEqualTo("Accepted a: new\n1 baseline written, 0 unchanged, 0 refused.\n");
        return lab.read("baselines/a.yaml");
    }

    @Test
    void aChangeJustPastTheToleranceHasMoved() {
        String stored = accepted(Lab.SCENARIO);
        assertThat(lab.run(ACCEPT).exits(0).out()).isEqualTo("0 baselines written, 1 unchanged, 0 refused.\n");

        // The default tolerance allows 7e-6 cells here.
        lab.write("baselines/a.yaml", stored.replace("  - 0 30 20", "  - 0 30 20.000006"));
        assertThat(lab.run(ACCEPT).exits(0).out()).contains("1 unchanged");
        lab.write("baselines/a.yaml", stored.replace("  - 0 30 20", "  - 0 30 20.00001"));
        assertThat(lab.run(ACCEPT).exits(0).out()).contains("moved: F by -1e-5 at t = 0 h, which is 1.43 times");
    }

    /** F starts at 20, of a capacity of 500, and is moved by 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            absolute: 0.0021, relative: 0 | 1 unchanged
            absolute: 0.0019, relative: 0 | 0 unchanged
            absolute: 0, relative: 0.05   | 1 unchanged
            absolute: 0, relative: 0.045  | 0 unchanged
            """)
    void aScenarioSetsItsOwnTolerances(String tolerances, String outcome) {
        lab.write(
                "baselines/a.yaml",
                accepted(Lab.SCENARIO + "regression: {" + tolerances + "}").replace("  - 0 30 20", "  - 0 30 21"));

        assertThat(lab.run(ACCEPT).exits(0).out()).contains(outcome);
    }

    @Test
    void aSolutionWhoseErrorIsPastTheCeilingIsRefused() {
        String stored = accepted(Lab.SCENARIO);

        assertThat(lab.run(ACCEPT + " --solver paper --step 12").exits(1).out()).contains("0 unchanged, 1 refused");
        assertThat(lab.read("baselines/a.yaml")).isEqualTo(stored);
    }

    @Test
    void aBaselineHoldsTheChosenSolversResultWhereItIsAskedFor() {
        String solver = " --solver paper --step 0.25 --intervals 80";
        lab.write("scenarios/a1.yaml", Lab.TREATED.replace(", outputStep: 7", ""));
        lab.write("scenarios/a10.yaml", Lab.SCENARIO);
        Trajectory solved =
                trajectory(lab.run("solve @scenarios/a1.yaml" + solver).out());
        String swept = lab.run("sweep @scenarios/a1.yaml --vary carryingCapacity=500:500:1" + solver)
                .out();

        lab.run("accept @ --only a1 --baselines @kept" + solver + " --reason", " Why not ")
                .exits(0);

        assertThat(Links.files(folder)).containsOnlyKeys("scenarios/a1.yaml", "scenarios/a10.yaml", "kept/a1.yaml");
        Baseline baseline = BaselineFile.read(lab.path("kept/a1.yaml"));
        assertThat(List.of(baseline.reason(), baseline.solver()))
                .containsExactly("Why not", "paper, step 0.25, 80 intervals");
        assertThat(Distance.between(baseline.trajectory(), solved, 500).value()).isLessThan(1e-14);
        says(
                lab.read("kept/a1.yaml"),
                "figures: growthRate: # takeoverTime: # endSlow: # endFast: # lowestTotal: # regrowthTime: #",
                14,
                DoubleStream.concat(
                                DoubleStream.of(number(
                                        lab.run("stability @scenarios/a1.yaml --json")
                                                .json(),
                                        "origin.growthRate")),
                                Stream.of("takeoverTime", "S", "F", "lowestTotal", "regrowthTime")
                                        .mapToDouble(name -> column(swept, name)[0]))
                        .toArray());
    }

    private static ScenarioUnderTest tested(ScenarioFile file) {
        return ScenarioUnderTest.of(file, CodeUnderTest.of(Solver.adaptive()));
    }

    private static Regression compare(ScenarioUnderTest now, Baseline old) {
        return Regression.of(now, Optional.of(old), Tolerance.of(OptionalDouble.empty(), OptionalDouble.empty()), true);
    }

    @ParameterizedTest
    @MethodSource("org.prolifera.cli.Edit#ofEveryNumber")
    void aBaselineNoticesAChangeInAnyOneInput(Edit edit) {
        Baseline old = Baseline.of(tested(Examples.parseFile(edit.scenario())), "");

        assertThat(compare(tested(edit.edited()), old).outcome()).isEqualTo(Regression.Outcome.NOT_COMPARABLE);
    }

    @Test
    void aBaselineNoticesAChangeInAnyOneKeyFigure() {
        Edit.ofEveryNumber().map(Edit::scenario).distinct().forEach(scenario -> {
            ScenarioUnderTest now = tested(Examples.parseFile(scenario));
            for (KeyFigure figure : Baseline.of(now, "").figures().keySet()) {
                Baseline old = Baseline.of(now, "");
                old.figures().compute(figure, (key, value) -> value * (1 + 1e-5));

                assertThat(compare(now, old).outcome()).as(figure.key()).isEqualTo(Regression.Outcome.MOVED);
            }
        });
    }
}
