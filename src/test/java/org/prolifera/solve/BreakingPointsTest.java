package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.numeric.Grid;

class BreakingPointsTest {
    private static BreakingPoints of(Kernel slow, Kernel fast, History past, double end) {
        return new BreakingPoints(
                new Model(
                        1,
                        true,
                        new Population(1, 1, 0, slow, past),
                        new Population(1, 1, 0, fast, History.constant(1))),
                end);
    }

    private static BreakingPoints of(Kernel slow, double end) {
        return of(slow, Kernel.discrete(0), History.constant(1), end);
    }

    /** Where steps end when each may be as long as it likes. */
    private static double[] stops(BreakingPoints points, double from, double end) {
        DoubleStream.Builder stops = DoubleStream.builder();
        for (double time = from; time < end; points.pass(time)) {
            time = points.target(time, 1e9, end);
            stops.add(time);
        }
        return stops.build().toArray();
    }

    @Test
    void fixedDelaysEchoInEverySum() {
        assertThat(stops(of(Kernel.discrete(3), Kernel.discrete(5), History.constant(1), 12), 0, 12))
                .containsExactly(3, 5, 6, 8, 9, 10, 11, 12);
    }

    @Test
    void anEchoEndsOnceItIsSmootherThanAStepCanTell() {
        assertThat(stops(of(Kernel.discrete(1), 50), 0, 50)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 50);
    }

    @Test
    void aKernelsEdgesStopOnceAndTheirSumsWaitToBeBlamed() {
        BreakingPoints points = of(Kernel.uniform(2, 7), 30);

        assertThat(stops(points, 0, 3)).containsExactly(2, 3);
        assertThat(points.stopAtRoughest(3, 3.9)).isFalse();
        assertThat(points.stopAtRoughest(3, 6)).isTrue();
        assertThat(points.stopAtRoughest(3, 6)).isFalse();
        assertThat(stops(points, 3, 30)).containsExactly(4, 7, 30);
    }

    @Test
    void theRoughestSuspectIsBlamedFirst() {
        BreakingPoints points = of(Kernel.tabulated(new double[] {0, 3, 10}, new double[] {0, 1, 1}), 30);
        stops(points, 0, 11);

        // The corner at 3 has passed through the edge at 10, and that edge through itself, which is rougher.
        assertThat(points.stopAtRoughest(11, 25)).isTrue();
        assertThat(points.target(11, 1e9, 30)).isEqualTo(20);
    }

    @Test
    void aHistorysCornersAndJumpsArriveThroughItsOwnKernel() {
        History past = History.tabulated(new double[] {-20, -7, -4, -4, 0}, new double[] {1, 2, 1, 3, 3});

        assertThat(stops(of(Kernel.discrete(10), Kernel.discrete(9), past, 15), 0, 15))
                .containsExactly(3, 6, 9, 10, 12, 13, 15);
    }

    @Test
    void aDoseEchoesToo() {
        BreakingPoints points = of(Kernel.discrete(10), 15);
        points.kink(2);

        assertThat(stops(points, 2, 15)).containsExactly(10, 12, 15);
    }

    @ParameterizedTest
    @CsvSource({"2,2", "6,5", "9.6,10", "20,10"})
    void noSliverIsLeftBeforeAStop(double proposal, double target) {
        assertThat(of(Kernel.discrete(10), 100).target(0, proposal, 100)).isEqualTo(target);
    }

    @Test
    void aNarrowKernelIsAFixedDelayOnlyToStepsThatAreLongerThanItIsWide() {
        BreakingPoints points = of(Kernel.gamma(1e6, 1e5, 0, 20), 100);

        assertThat(points.target(9, 2, 100)).isCloseTo(10, within(1e-9));
        assertThat(points.target(9.995, 0.01, 100)).isCloseTo(10.005, within(1e-9));
    }

    @Test
    void theCornersOfALongTableAreNotWorthBlamingOneByOne() {
        double[] durations = Grid.even(1, 101, 100);
        BreakingPoints points = of(Kernel.tabulated(durations, Grid.map(durations, z -> z)), 50);

        assertThat(stops(points, 0, 1.5)).containsExactly(1, 1.5);
        assertThat(points.stopAtRoughest(10.5, 40)).isFalse();
        assertThat(points.stopAtRoughest(10.5, 12)).isTrue();
    }

    @Test
    void pointsThatDifferByRoundingAreOne() {
        assertThat(stops(of(Kernel.discrete(0.1), Kernel.discrete(0.3), History.constant(1), 0.7), 0, 0.7))
                .containsExactly(Grid.map(Grid.even(1, 7, 6), n -> n / 10), within(1e-15));
    }

    @Test
    void theFastHistorysCornersArriveToo() {
        Population fast = new Population(
                1, 1, 0, Kernel.discrete(10), History.tabulated(new double[] {-20, -7, 0}, new double[] {1, 2, 1}));

        assertThat(stops(new BreakingPoints(new Model(1, true, fast.withHistory(History.constant(1)), fast), 9), 0, 9))
                .containsExactly(3, 9);
    }

    @Test
    void aJumpIsOneOrderRougherThanACorner() {
        History seeded = History.tabulated(new double[] {-20, -0.5, -0.5, 0}, new double[] {0, 0, 3, 3});

        assertThat(stops(of(Kernel.discrete(1), Kernel.discrete(0), seeded, 50), 0, 50))
                .endsWith(10.5, 11, 11.5, 50);
    }

    @Test
    void anEdgeWithHardlyAnyDensityWaitsAndAKernelAsWideAsItsShortestCycleHasAMean() {
        assertThat(stops(of(Kernel.erlang(1, 1, 0, 20), 30), 0, 30)).containsExactly(30);
        assertThat(stops(of(Kernel.erlang(1, 1e-7, 0, 5e7), 6e7), 0, 6e7)).containsExactly(5e7, 6e7);
        assertThat(stops(of(Kernel.uniform(4, 8), 7), 0, 7)).containsExactly(4, 6, 7);
    }
}
