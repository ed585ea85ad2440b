package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Schedule;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Distance;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.EulerScheme;

class PaperSolverTest {
    private static final Model SMALL = Examples.parse(Examples.SMALL).model();

    @Test
    void isEulersMethodWithTheTrapezoidRuleAndLinearInterpolation() {
        // Nodes at 0, 0.75 and 1.5 have weights ¼, ½ and ¼. So x(1) = 2, and x(2) = 2 + (2/4 + 1.25/2 + 1/4).
        Population cells = new Population(1, 1, 0, Kernel.uniform(0, 1.5), History.constant(1));
        Solution run = Solver.paper(1, 2).solve(Problem.of(new Model(1, false, cells, cells), 2));
        assertThat(run.slow(1)).isCloseTo(2, within(1e-14));
        assertThat(run.slow(2)).isCloseTo(3.375, within(1e-14));
    }

    @Test
    void warnsWhenItsRuleMissesAKernel() {
        Problem problem = Problem.of(Examples.scenario("figure-3j").model(), 10);
        assertThat(Solver.paper().warnings(problem)).isEmpty();
        assertThat(Solver.paper(0.1, 20).warnings(problem))
                .anyMatch(warning -> warning.contains("slow kernel a mass of"));
    }

    @Test
    void saysWhatItDoesWithADiscreteDelay() {
        Model model = SMALL.withFast(cells -> cells.withKernel(Kernel.discrete(5)));
        assertThat(Solver.paper().warnings(Problem.of(model, 10)))
                .singleElement()
                .asString()
                .contains("discrete delay", "interpolation");
    }

    @Test
    void refusesHopelessWorkAtOnce() {
        assertThatThrownBy(() -> Solver.paper(1e-9, 500).solve(Problem.of(SMALL, 1000)))
                .hasMessageContaining("work limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.5 | 30 | exponential, value: 30, rate: 0.05  | 0    | []
        0.7 | 17 | exponential, value: 30, rate: -0.05 | 0    | []
        0.5 | 15 | constant, value: 30                 | 0.01 | [{name: a, start: 4.2, duration: 0.1, every: 9, times: 3, fast: {deathRate: 2}}]
        0.7 | 17 | constant, value: 30                 | 0    | [{name: a, start: 0, duration: 35.3, fast: {deathRate: 0.1}, slow: {growthRate: 0}}]
        """)
    void agreesWithItsSchemeWrittenAgain(double step, int intervals, String history, double death, String treatments) {
        ScenarioFile file = Examples.parseFile(Examples.SMALL
                        .replace("exponential, value: 30, rate: 0.05", history)
                        .replace("switchingRate: 0.02", "switchingRate: 0.02\n  deathRate: " + death)
                + "treatments: " + treatments);
        double[][] expected = EulerScheme.solve(ScenarioUnderTest.asWritten(file), step, 160, intervals);

        Solution run =
                Solver.paper(step, intervals).solve(Problem.of(file.scenario().model(), 160 * step));

        assertThat(run.work().steps()).isEqualTo(160);
        assertThat(run.work().delayTerms()).isBetween(160L * 2 * intervals, 160L * 2 * (intervals + 1));
        assertThat(run.slow(160 * step)).isCloseTo(expected[0][160], withinPercentage(1e-9));
        assertThat(run.fast(159.5 * step)).isCloseTo((expected[1][159] + expected[1][160]) / 2, withinPercentage(1e-9));
    }

    @Test
    void itsBoundIsAboutTwiceItsError() {
        Problem problem = Problem.of(SMALL, 200);
        Solver coarse = Solver.paper(0.5, 100);
        double error = Distance.between(
                        coarse.solve(problem), Solver.adaptive().sample(problem, Grid.even(0, 200, 400)), 500)
                .value();

        assertThat(coarse.errorBound(problem) / error).isCloseTo(2, within(0.1));
        assertThat(coarse.description()).isEqualTo("paper, step 0.5, 100 intervals");
    }

    @Test
    void warnsOfAStepThatADoseMakesTooLong() {
        Problem dosed = Problem.of(
                SMALL.withTreatments(List.of(
                        Treatment.once("a", 1, 1).withFast(Rate.DEATH, 3).withFast(Rate.SPONTANEOUS_SWITCHING, 0.9))),
                10);

        assertThat(Solver.paper(0.24, 500).warnings(dosed)).isEmpty();
        assertThat(Solver.paper(0.26, 500).warnings(dosed))
                .singleElement()
                .asString()
                .endsWith("below 0.25");
    }

    @Test
    void refusesSettingsThatMeanNothing() {
        Model spiked = SMALL.withFast(cells -> cells.withKernel(Kernel.gamma(0.5, 1, 0, 9)));

        assertThatThrownBy(() -> Solver.paper(0, 5)).hasMessageContaining("step must be positive");
        assertThatThrownBy(() -> Solver.paper(1, 0)).hasMessageContaining("1 to 1000000");
        assertThatThrownBy(() -> Solver.paper().solve(Problem.of(spiked, 1))).hasMessageContaining("infinite");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOverflowIsNamedBeforeAnyStepHoldsIt(boolean isSlow) {
        Population idle = new Population(0, 1, 0, Kernel.discrete(0), History.constant(1));
        Population wild = new Population(1e-3, 1, 0, Kernel.discrete(0), History.constant(1e308));
        Model model = isSlow ? new Model(1e308, false, wild, idle) : new Model(1e308, false, idle, wild);

        assertThatThrownBy(() -> Solver.paper(1000, 1).solve(Problem.of(model, 1000)))
                .hasMessageContaining("overflowed at t = 0");
    }

    @Test
    void theLimitsOnWorkAndOnMemoryAreEachHeld() {
        Problem problem = Problem.of(SMALL, 1000);

        assertThatThrownBy(() -> Solver.paper(1e-4, 10_000).solve(problem))
                .hasMessageContaining("terms each are past the work limit");
        assertThatThrownBy(() -> Solver.paper(2e-5, 1).solve(problem))
                .hasMessageContaining("a delay of more than 4000000 steps");
    }

    @Test
    void aThinTailIsKeptWhereTheHistoryIsHugeAndDroppedWhereItIsNot() {
        Function<History, TrapezoidDelay> rule = history -> {
            Model model = SMALL.withSlow(
                    cells -> cells.withKernel(Kernel.erlang(1, 1, 0, 200)).withHistory(history));
            return new TrapezoidDelay(model.slow(), new Mortality(new Schedule(model), Model::slow, false), 1, 200, 10);
        };

        assertThat(rule.apply(History.exponential(5, -1)).next(5)).isCloseTo(5 * 200, withinPercentage(1e-9));
        assertThat(rule.apply(History.constant(5)).terms()).isEqualTo(70);
    }
}
