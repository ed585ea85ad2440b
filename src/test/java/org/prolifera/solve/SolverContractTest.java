package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.text.Numbers;

/** What every solver must do. */
class SolverContractTest {
    private static final Problem PROBLEM =
            Problem.of(Examples.parse(Examples.SMALL).model(), 100.05);

    static List<Solver> solvers() {
        return List.of(Solver.adaptive(), Solver.paper());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void stepsJoinUpFromTheHistoryToTheEnd(Solver solver) {
        double time = 0;
        double fast = 30;
        Solution solution = solver.solve(PROBLEM);
        for (Step step : solution.steps()) {
            assertThat(step.start()).isEqualTo(time);
            assertThat(step.fast(time)).isCloseTo(fast, within(1e-11));
            time = step.end();
            fast = step.fast(time);
        }
        assertThat(time).isEqualTo(100.05);
        assertThat(solution.work().steps()).isEqualTo(solution.steps().size());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void samplingGivesWhatSolvingDoes(Solver solver) {
        double[] times = Grid.even(0, 100.05, 17);
        assertThat(solver.sample(PROBLEM, times))
                .usingRecursiveComparison()
                .isEqualTo(solver.solve(PROBLEM).at(times));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void keepsWithinItsOwnBound(Solver solver) {
        Scenario scenario = Examples.scenario("other-kernels");
        assertThat(Examples.error(solver, scenario.id()))
                .isLessThan(solver.errorBound(
                        Problem.of(scenario.model(), scenario.timeline().end())));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void givesUpRatherThanOverflow(Solver solver) {
        Population cells = new Population(1, 1, 0, Kernel.discrete(0), History.constant(1));
        assertThatThrownBy(() -> solver.solve(Problem.of(new Model(1, false, cells, cells), 1000)))
                .isInstanceOf(SolverException.class);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void neverClampsADensity(Solver solver) {
        Solution run =
                solver.solve(Problem.of(Examples.scenario("negative-density").model(), 100));
        assertThat(Arrays.stream(Grid.map(Grid.even(0, 100, 200), run::slow))
                        .min()
                        .orElseThrow())
                .isCloseTo(-71, within(0.5));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void samplesOnlyTimesInOrderWithinTheRun(Solver solver) {
        assertThatThrownBy(() -> solver.sample(PROBLEM, new double[] {2, 1})).hasMessageContaining("increase");
        assertThatThrownBy(() -> solver.sample(PROBLEM, new double[] {101})).hasMessageContaining("increase");
        assertThatThrownBy(() -> solver.sample(Problem.of(PROBLEM.model(), 0), new double[0]))
                .hasMessageContaining("positive");
    }

    @Test
    void theAdaptiveSolverStatesItsTolerance() {
        Solver solver = Solver.adaptive(1e-5);

        assertThat(new double[] {solver.errorBound(PROBLEM), solver.overshootBound()})
                .containsOnly(1e-5);
        assertThat(solver.description()).isEqualTo("adaptive, tolerance " + Numbers.exact(1e-5));
        assertThatThrownBy(() -> Solver.adaptive(0)).hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() -> Solver.adaptive(1)).hasMessageContaining("between 0 and 1");
    }
}
