package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Equations;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Distance;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.SecondMethod;

/** The adaptive solver on the hazards of treatment, against the second method or a closed form. */
class TreatedSolveTest {
    private static final String KILL = "slow: {deathRate: %1$s}, fast: {deathRate: %1$s}";

    private static ScenarioFile file(String base, double end, String treatments) {
        return Examples.parseFile(
                base.replaceFirst("time: .*", "time: {end: " + end + "}") + "treatments: [" + treatments + "]\n");
    }

    private static Solution solve(ScenarioFile file) {
        return Solver.adaptive()
                .solve(Problem.of(
                        file.scenario().model(), file.scenario().timeline().end()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3000 | 400 | {name: pulse, start: 2501.3, duration: 0.1, slow: {deathRate: 2}, fast: {deathRate: 8}}
        200  | 60  | {name: first, start: 0, duration: 30, fast: {deathRate: 0.2, symmetricDivision: 1}}
        200  | 50  | {name: touching, start: 10, duration: 0.1, every: 0.1, times: 500, fast: {deathRate: 0.2}}
        50   | 40  | {name: a, start: 0.1, duration: 0.2, fast: {deathRate: 1}}, {name: b, start: 0.3, duration: 49.7, fast: {deathRate: 0.1}}
        1500 | 200 | {name: kill, start: 100, duration: 10, slow: {deathRate: 3}, fast: {deathRate: 3}}
        900  | 300 | {name: flush, start: 50, duration: 200, slow: {spontaneousSwitchingRate: 2}, fast: {deathRate: 2}}
        400  | 200 | {name: stiff, start: 50, duration: 200, slow: {spontaneousSwitchingRate: 0.01}, fast: {deathRate: 500}}
        """)
    void keepsItsPromiseInFewSteps(double end, int mostSteps, String treatments) {
        ScenarioFile file = file(Examples.SMALL, end, treatments);
        double[] times = Grid.even(0, end, 317);
        SecondMethod.Answer truth = SecondMethod.solve(ScenarioUnderTest.asWritten(file), times);

        Solution solution = solve(file);

        assertThat(Distance.between(solution, new Trajectory(times, truth.slow(), truth.fast()), 500)
                        .value())
                .isLessThan(1e-9);
        assertThat(solution.work().steps()).isLessThan(mostSteps);
    }

    @Test
    void aTraceThatIsBornOfAFewSurvivorsKeepsItsDigits() {
        String seeded = Examples.SMALL
                .replace("erlang, shape: 8, rate: 0.2, max: 120", "discrete, delay: 50")
                .replace("value: 30", "value: 0")
                .replace("growthRate: 0.03", "growthRate: 0.03\n  deathRate: 0.6\n");
        Model model = Examples.parse(seeded + "contactInhibition: false\n")
                .model()
                .withFast(cells -> cells.withGrowthRate(0).withSwitchingRate(0));

        assertThat(Solver.adaptive().solve(Problem.of(model, 40)).fast(40))
                .isCloseTo(40 * 0.2 * 0.03 * 10 * Math.exp(-30), withinPercentage(1e-7));
    }

    @Test
    void aStiffDecayPassesThroughUnderflow() {
        String instant = Examples.SMALL.replaceAll("kernel: .*", "kernel: {type: discrete, delay: 0}");

        assertThat(solve(
                                file(
                                        instant,
                                        200,
                                        "{name: d, start: 10, duration: 500, slow: {growthRate: 0}, fast: {spontaneousSwitchingRate: 4000}}"))
                        .fast(200))
                .isZero();
    }

    @Test
    void aDailyDoseForTenYearsMissesNoWindow() {
        String idle = Examples.SMALL.replaceAll("(growthRate|switchingRate): .*", "$1: 0");

        Solution solution = solve(file(
                idle,
                87_600,
                "{name: daily, start: 0.3, duration: 0.1, every: 24, times: 3650, " + KILL.formatted(0.01) + "}"));

        assertThat(solution.total(87_600)).isCloseTo(40 * Math.exp(-3.65), withinPercentage(1e-7));
    }

    @Test
    void aTumourThatUnderflowsIsZeroUnlessItWouldGrowBack() {
        String kill = "{name: kill, start: 100, duration: 100, " + KILL.formatted(10) + "}";

        assertThat(solve(file(Examples.SMALL, 2000, kill)).total(2000)).isZero();
        assertThatThrownBy(() -> solve(file(Examples.SMALL, 60_000, kill)))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("grow back");
    }

    @Test
    void aTraceThatRoundingHasSwampedMayNotTakeOver() {
        String reversed = "{name: reverse, start: 3000, duration: 9000, slow: {switchingRate: 0.06}}";

        assertThat(solve(file(Examples.SMALL, 3100, reversed)).slow(3100)).isCloseTo(500, within(5e-7));
        assertThatThrownBy(() -> solve(file(Examples.SMALL, 6000, reversed))).isInstanceOf(SolverException.class);
    }

    @Test
    void dynamicsOfAUsersOwnAreFollowed() {
        Model idle = Examples.parse(Examples.SMALL)
                .model()
                .withBoth(cells -> cells.withGrowthRate(0).withSwitchingRate(0));
        Equations dying = idle.withTreatments(
                        List.of(Treatment.once("a", 70, 0.01).withFast(Rate.DEATH, 100)))
                .equations();

        assertThat(Solver.adaptive().solve(new Problem(idle, dying, 100)).fast(100))
                .isCloseTo(30 / Math.E, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weekly-dose", "short-pulse", "extinction"})
    void thePaperSolverConvergesAndSeesAPulseShorterThanItsStep(String id) {
        double coarse = Examples.error(Solver.paper(0.04, 500), id);

        assertThat(Examples.error(Solver.paper(0.02, 500), id)).isCloseTo(coarse / 2, withinPercentage(20));
    }

    @Test
    void theResponseOfALogisticTumourHasItsClosedForm() {
        Population cells = new Population(0.1, 1, 0, Kernel.discrete(0), History.constant(50));
        Treatment kill = Treatment.once("kill", 0, 10).withFast(Rate.GROWTH, 0).withFast(Rate.DEATH, 0.2);
        Model model = new Model(100, true, cells.withHistory(History.constant(0)), cells, List.of(kill));
        double lowest = 50 * Math.exp(-2);

        Response response = Milestones.of(Solver.adaptive(), Problem.of(model, 100))
                .response()
                .orElseThrow();

        assertThat(new double[] {
                    response.firstDose(),
                    response.totalAtFirstDose(),
                    response.lowestTotal(),
                    response.lowestTime(),
                    response.regrowthTime().orElseThrow()
                })
                .containsExactly(new double[] {0, 50, lowest, 10, 10 + 10 * Math.log(100 / lowest - 1)}, within(1e-5));
        assertThat(Milestones.of(Solver.adaptive(), Problem.of(model, 20))
                        .response()
                        .orElseThrow()
                        .regrowthTime())
                .isEmpty();
        assertThat(Milestones.of(
                                Solver.adaptive(),
                                Problem.of(model.withTreatments(List.of(kill.withFast(Rate.DEATH, 0))), 20))
                        .response()
                        .orElseThrow()
                        .hasShrunk())
                .isFalse();
        assertThat(Milestones.of(
                                Solver.adaptive(),
                                Problem.of(model.withTreatments(List.of(Treatment.once("late", 20, 1))), 20))
                        .response())
                .isEmpty();
    }

    @Test
    void theLowestPointIsFoundInsideAStep() {
        ScenarioFile file =
                file(Examples.SMALL, 600, "{name: drug, start: 150, duration: 500, fast: {deathRate: 0.2}}");
        Solution solution = solve(file);

        Response response =
                Milestones.of(solution, file.scenario().model()).response().orElseThrow();

        assertThat(response.lowestTotal())
                .isLessThanOrEqualTo(Arrays.stream(Grid.even(150, 600, 45_000))
                        .map(solution::total)
                        .min()
                        .orElseThrow())
                .isEqualTo(solution.total(response.lowestTime()));
        assertThat(response.lowestTime()).isStrictlyBetween(150.0, 600.0);
    }

    /** With a kernel that is cut, and with one that is weighed in closed form. */
    @ParameterizedTest
    @ValueSource(ints = {120, 900})
    void deathThinsTheHistoryToo(int max) {
        ScenarioFile file = file(
                Examples.SMALL
                        .replace("max: 120", "max: " + max)
                        .replace("  switchingRate", "  deathRate: 0.02\n  switchingRate"),
                100,
                "{name: a, start: 5, duration: 20, " + KILL.formatted(0.1) + "}");
        double[] times = Grid.even(0, 100, 50);
        SecondMethod.Answer truth = SecondMethod.solve(ScenarioUnderTest.asWritten(file), times);

        assertThat(Distance.between(solve(file), new Trajectory(times, truth.slow(), truth.fast()), 500)
                        .value())
                .isLessThan(1e-9);
    }

    @Test
    void aTumourFarBelowItsPastIsBornOfTheKernelsTailUpToItsCut() {
        // Slow cells leave at once, so they balance the births, which are 1e-10 (41/40 e^−t − e^−103).
        Population slow = new Population(1e-12, 1, 0, Kernel.erlang(1, 1, 0, 103), History.constant(100), 41, 0);
        Population fast = new Population(0, 1, 0, Kernel.discrete(0), History.constant(0), 0, 41);

        double expected = 1e-10 * (Math.exp(-100) * 41 / 40 / 40 - Math.exp(-103) / 41);
        assertThat(Solver.adaptive()
                        .solve(Problem.of(new Model(500, false, slow, fast), 100))
                        .slow(100))
                .isCloseTo(expected, withinPercentage(1e-5));
        assertThat(Solver.adaptive()
                        .solve(Problem.of(new Model(500, false, fast, slow), 100))
                        .fast(100))
                .isCloseTo(expected, withinPercentage(1e-5));
    }

    @Test
    void aStepEndsWhereADoseComesBackThroughAFixedDelay() {
        ScenarioFile file = file(
                Examples.SMALL.replace("uniform, min: 10, max: 25", "discrete, delay: 16"),
                40,
                "{name: a, start: 3, duration: 100, fast: {growthRate: 0.2}}");

        assertThat(solve(file).steps()).extracting(Step::end).contains(3.0, 16.0, 19.0, 35.0);
    }
}
