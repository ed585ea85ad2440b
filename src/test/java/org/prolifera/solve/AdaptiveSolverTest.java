package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Distance;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.SecondMethod;

class AdaptiveSolverTest {
    private static final double TOLERANCE = 1e-9;
    private static final Model SMALL = Examples.parse(Examples.SMALL).model();

    private static Solution solve(Model model, double end) {
        return Solver.adaptive().solve(Problem.of(model, end));
    }

    /** One kind of cell with nothing to hold it back: x′ = r x̄. */
    private static Model free(double rate, Kernel kernel, History history) {
        Population cells = new Population(rate, 1, 0, kernel, history);
        return new Model(1, false, cells, cells);
    }

    @ParameterizedTest
    @MethodSource("org.prolifera.Examples#withReferences")
    void matchesEveryReference(String id) {
        assertThat(Examples.error(Solver.adaptive(), id)).isLessThan(TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"figure-3e,25", "figure-3j,35", "stiff-switching,50", "discrete-delays,80"})
    void takesFewSteps(String id, int most) {
        Scenario scenario = Examples.scenario(id);
        assertThat(solve(scenario.model(), scenario.timeline().end()).work().steps())
                .isLessThanOrEqualTo(most);
    }

    @Property(seed = "3")
    void aPureModeStaysExponentialForAnyGammaKernel(
            @ForAll @DoubleRange(min = -0.5, max = 7) double logShape,
            @ForAll @DoubleRange(min = -6, max = 1) double logMean,
            @ForAll @IntRange(min = -200, max = 0) int logSeed) {
        double shape = Math.pow(10, logShape);
        double mean = Math.pow(10, logMean);
        double seed = Math.pow(10, logSeed);
        double rate = Math.exp(shape * Math.log1p(mean / shape));
        Solution run =
                solve(free(rate, Kernel.gamma(shape, shape / mean, 0, 200 * mean), History.exponential(seed, 1)), 12);
        assertThat(run.fast(11.3) / (seed * Math.exp(11.3))).isCloseTo(1, within(TOLERANCE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-4, 0.37, 5})
    void aPureModeStaysExponentialForAnyFixedDelay(double delay) {
        Solution run = solve(free(Math.exp(delay), Kernel.discrete(delay), History.exponential(1, 1)), 20);
        assertThat(run.slow(20) / Math.exp(20)).isCloseTo(1, within(TOLERANCE));
    }

    @Test
    void aTabulatedKernelIsSolvedToFullAccuracy() {
        // A triangle on [2, 8] is the sum of two uniform delays on [1, 4].
        double uniform = (Math.exp(-0.1) - Math.exp(-0.4)) / 0.3;
        Kernel triangle = Kernel.tabulated(new double[] {2, 5, 8}, new double[] {0, 1, 0});
        Solution run = solve(free(0.1 / (uniform * uniform), triangle, History.exponential(1, 0.1)), 60);
        assertThat(run.slow(60) / Math.exp(6)).isCloseTo(1, within(TOLERANCE));
    }

    @Test
    void aTabulatedHistorysCornersAreBreakingPoints() {
        History tent = History.tabulated(new double[] {-10, -6.7, 0}, new double[] {1, 4, 2});
        Solution run = solve(free(0.2, Kernel.discrete(10), tent), 10);
        assertThat(run.slow(3.3)).isCloseTo(2 + 0.2 * 3.3 * 2.5, within(1e-12));
        assertThat(run.slow(10)).isCloseTo(2 + 0.2 * (3.3 * 2.5 + 6.7 * 3), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 100, 1e5})
    void aTinySeedTakesOverOnTimeHoweverStiffTheSwitching(double switching) {
        // In a full tumour only switching acts, and the seed grows logistically.
        double seed = Math.scalb(1.0, -40);
        Model model = new Model(1, true, SMALL.slow(), SMALL.fast())
                .withHistories(History.constant(seed), History.constant(1 - seed))
                .withBoth(cells -> cells.withSymmetricDivision(1))
                .withFast(cells -> cells.withSwitchingRate(switching));
        double takeover =
                Milestones.of(solve(model, 60 / switching), 1).takeoverTime().orElseThrow();
        assertThat(takeover * switching).isCloseTo(Math.log((1 - seed) / seed), within(1e-7));
    }

    @Property(seed = "4", tries = 25)
    void unitsDoNotMatter(
            @ForAll @IntRange(min = -9, max = 9) int logTime, @ForAll @IntRange(min = -20, max = 20) int logDensity) {
        double time = Math.pow(10, logTime);
        double density = Math.pow(10, logDensity);
        Model scaled = new Model(
                500 * density,
                true,
                new Population(
                        0.03 / time,
                        0.9,
                        0,
                        Kernel.erlang(8, 0.2 / time, 0, 120 * time),
                        History.constant(10 * density)),
                new Population(
                        0.08 / time,
                        0.7,
                        0.02 / time,
                        Kernel.uniform(10 * time, 25 * time),
                        History.exponential(30 * density, 0.05 / time)));
        assertThat(solve(scaled, 200 * time).fast(90 * time) / density)
                .isCloseTo(solve(SMALL, 200).fast(90), within(2 * TOLERANCE * 500));
    }

    @Test
    void aVeryLongRunCostsLittleMore() {
        Solution run = solve(Examples.scenario("figure-3j").model(), 1e7);
        assertThat(run.fast(1e7)).isCloseTo(500, within(TOLERANCE * 500));
        assertThat(run.work().steps()).isLessThan(200);
    }

    @Test
    void saysWhenTheLastBitOfTheInputDecidesTheAnswer() {
        // The takeover starts from births into 1e-11 of the capacity, which a double knows to five digits.
        Problem problem =
                Problem.of(SMALL.withHistories(History.constant(1e-12), History.constant(500 * (1 - 1e-11))), 2000);
        assertThatThrownBy(() -> Solver.adaptive().solve(problem))
                .isInstanceOfSatisfying(
                        SolverException.class,
                        e -> assertThat(e.isTooSensitive()).isTrue());
        assertThat(Solver.adaptive(1e-3).solve(problem).slow(2000)).isCloseTo(500, within(0.5));
    }

    @Test
    void aPopulationCanStartFromNothingAtTheTightestTolerance() {
        for (double above = 510; above < 700; above += 10) {
            Problem problem = Problem.of(SMALL.withHistories(History.constant(above), History.constant(0)), 1e-3);
            double rate = 0.2 * 0.03 * above * (1 - above / 500);
            assertThat(Solver.adaptive(1e-13).solve(problem).fast(1e-3) / 1e-3).isCloseTo(rate, withinPercentage(0.01));
        }
    }

    @Test
    void aBlowUpIsCalledOne() {
        Model model = SMALL.withFast(cells -> cells.withSymmetricDivision(0.25).withGrowthRate(2));
        assertThatThrownBy(() -> solve(model, 500))
                .isInstanceOfSatisfying(
                        SolverException.class,
                        e -> assertThat(e.isTooSensitive()).isFalse())
                .hasMessageContaining("blows up");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320})
    void anEmptyPopulationIsNoObstacleToATightTolerance(double seed) {
        // Without a delay, slow cells alone fall logistically from above the capacity.
        Model model = SMALL.withSlow(cells -> cells.withSymmetricDivision(1).withKernel(Kernel.discrete(0)))
                .withHistories(History.constant(2000), History.constant(seed));
        assertThat(Solver.adaptive(1e-12).solve(Problem.of(model, 50)).slow(50))
                .isCloseTo(500 / (1 - 0.75 * Math.exp(-1.5)), within(1e-9));
    }

    @Test
    void aLongTableCostsFewStepsAndNoAccuracy() {
        double[] durations = Grid.even(10, 25, 6000);
        DoubleUnaryOperator triangle = z -> Math.min(z - 10, (25 - z) / 2);
        Kernel fine = Kernel.tabulated(durations, Grid.map(durations, triangle));
        Kernel plain = Kernel.tabulated(new double[] {10, 15, 25}, new double[] {0, 5, 0});
        Solution run = solve(SMALL.withFast(cells -> cells.withKernel(fine)), 200);
        Trajectory truth = Solver.adaptive(1e-12)
                .sample(Problem.of(SMALL.withFast(cells -> cells.withKernel(plain)), 200), Grid.even(0, 200, 997));
        assertThat(Distance.between(run, truth, 500).value()).isLessThan(TOLERANCE);
        assertThat(run.work().steps()).isLessThan(100);
    }

    @Test
    void anEmptyTumourStaysEmpty() {
        assertThat(solve(SMALL.withHistories(History.constant(0), History.constant(0)), 100)
                        .total(100))
                .isZero();
    }

    @Test
    void saysWhenAToleranceIsOutOfReach() {
        assertThatThrownBy(() -> Solver.adaptive(1e-16).solve(Problem.of(SMALL, 10)))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("1e-13");
    }

    /** The births come from twice the kernel's mean, where the history is 1e38 times its present value at the far end. */
    @ParameterizedTest
    @CsvSource({"200,1e-5,-0.5", "400,1e-5,-0.5", "600,1e-9,-0.7"})
    void aSteeplyFallingHistoryIsSolvedRightly(double max, double value, double rate) {
        ScenarioFile file = Examples.parseFile(Examples.SMALL
                .replace("uniform, min: 10, max: 25", "erlang, shape: 20, rate: 1, max: " + max)
                .replace("value: 30, rate: 0.05", "value: " + value + ", rate: " + rate));
        double[] times = Grid.even(0, 200, 50);
        SecondMethod.Answer truth = SecondMethod.solve(ScenarioUnderTest.asWritten(file), times);
        assertThat(Distance.between(
                                solve(file.scenario().model(), 200),
                                new Trajectory(times, truth.slow(), truth.fast()),
                                500)
                        .value())
                .isLessThan(TOLERANCE);
    }

    @Test
    void aHistoryThatSwampsTheCapacityIsRefusedQuickly() {
        Model model = SMALL.withFast(cells -> cells.withKernel(Kernel.erlang(23, 1.15, 0, 130))
                .withHistory(History.tabulated(new double[] {-500, -45, 0}, new double[] {1e45, 10, 5})));
        assertThatThrownBy(() -> solve(model, 100))
                .isInstanceOf(SolverException.class)
                .hasMessageNotContaining("work limit");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3.3, -10})
    void aJumpInTheHistoryComesThroughAFixedDelayAsAJump(double seeded) {
        History history = History.tabulated(new double[] {-20, seeded, seeded, 1}, new double[] {1, 1, 50, 50});
        Solution run = solve(free(0.2, Kernel.discrete(10), history), 15);
        double before = 10 + seeded;
        assertThat(run.slow(10)).isCloseTo(50 + 0.2 * (before - 50 * seeded), within(1e-11));
        assertThat(run.slow(10 + before / 2) - run.slow(10))
                .isCloseTo(0.2 * (50 + 0.2 * before / 4) * before / 2, within(1e-10));
        assertThat(run.work().steps()).isLessThan(12);
    }
}
