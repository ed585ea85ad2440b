package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Population;

class DelayIntegralTest {
    private static final double[] LEVEL = new double[Radau.STAGES];
    private static final int LAST = Radau.STAGES - 1;

    private static Population cells(Kernel kernel, History history) {
        return new Population(1, 1, 0, kernel, history);
    }

    private static DelayIntegral of(Kernel kernel, History history) {
        Population cells = cells(kernel, history);
        return DelayIntegral.of(cells, new Past(cells, 0, 1e-9), 100);
    }

    private static Panel level(double start, double end, double value) {
        return new Panel(start, end, Radau.powers(value, LEVEL));
    }

    private static double elapsed(int node, double length) {
        return length * (1 + Radau.NODES[node]) / 2;
    }

    @Test
    void aStepSeesItselfByTheKernelsMassInside() {
        StageIntegrals uniform = of(Kernel.uniform(1, 41), History.constant(3)).over(0, 20, 7, 0);
        StageIntegrals chain =
                of(Kernel.erlang(1, 0.1, 0, 900), History.constant(3)).over(0, 20, 7, 0);

        assertThat(uniform.massInsideStep()).isCloseTo((elapsed(4, 20) - 1) / 40, within(1e-14));
        assertThat(chain.massInsideStep()).isCloseTo(-Math.expm1(-0.1 * elapsed(4, 20)), within(1e-14));
        assertThat(uniform.at(LAST, LEVEL)).isCloseTo(3 + 4 * 19.0 / 40, within(1e-13));
        assertThat(chain.at(LAST, LEVEL)).isCloseTo(7 - 4 * Math.exp(-2), within(1e-13));
        assertThat(new double[] {uniform.largestSeen(), chain.largestSeen()}).containsExactly(7, 7);
        assertThat(chain.terms()).isEqualTo(Radau.STAGES * (1 + Radau.TERMS));
        // One rule over the history at each node, and one over the step at the ten that lie past the shortest cycle.
        assertThat(uniform.terms())
                .isEqualTo(Radau.TERMS
                        * (11
                                + IntStream.range(0, 11)
                                        .filter(i -> elapsed(i, 20) > 1)
                                        .count()));
    }

    @Test
    void aStepShorterThanAnyCycleSeesOnlyThePast() {
        StageIntegrals integral = of(Kernel.uniform(5, 9), History.constant(3)).over(0, 4, 7, 0);

        assertThat(integral.massInsideStep()).isZero();
        assertThat(integral.largestSeen()).isCloseTo(3, within(1e-12));
    }

    @Test
    void deathThinsTheHistoryTheStepsBeforeAndTheStepItself() {
        Population cells = cells(Kernel.uniform(0, 10), History.constant(3));
        Past past = new Past(cells, 0, 1e-9);
        DelayIntegral rules = DelayIntegral.of(cells, past, 100);
        past.extend(level(0, 2, 1e-3), 0.5, 10);

        StageIntegrals integral = rules.over(2, 4, 2e-3, 0.5);

        double inStep = 2e-3 * (1 - Math.exp(-2)) / 0.5;
        double before = 1e-3 * (Math.exp(-2) - Math.exp(-3)) / 0.5;
        assertThat(integral.at(LAST, LEVEL)).isCloseTo((inStep + before + 3 * 4 * Math.exp(-3)) / 10, within(1e-13));
        assertThat(integral.largestSeen()).isCloseTo(3 * Math.exp(-1), within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 500})
    void survivalWithinAStepIsFollowedHoweverSteep(double deathRate) {
        StageIntegrals integral = of(Kernel.uniform(0, 10), History.constant(0)).over(0, 8, 1, deathRate);

        assertThat(integral.at(LAST, LEVEL))
                .isCloseTo(-Math.expm1(-8 * deathRate) / deathRate / 10, withinPercentage(1e-11));
        assertThat(integral.terms()).isLessThan(5000);
    }

    @Test
    void aHugeHistoryInAThinTailCountsOnlyForWhatItGives() {
        DelayIntegral integral = of(Kernel.erlang(2, 1, 0, 300), History.exponential(1, -0.5));

        assertThat(integral.atStart()).isCloseTo(4, withinPercentage(1e-10));
        assertThat(integral.over(0, 0.1, 1, 0).largestSeen()).isCloseTo(1000 * Math.E, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "3,0,900,0,true",
        "64,0,900,0.1,true",
        "65,0,900,0,false",
        "3.5,0,900,0,false",
        "3,0.1,900,0,false",
        "3,0,20,0,false",
        "3,0,900,-0.01,false"
    })
    void onlyAnUncutWholeShapeOnAPastThatDoesNotFallIsAChain(
            double shape, double min, double max, double pastRate, boolean isChain) {
        assertThat(ErlangChain.of(cells(Kernel.gamma(shape, 1, min, max), History.exponential(1, pastRate)), 0)
                        .isPresent())
                .isEqualTo(isChain);
        assertThat(ErlangChain.of(cells(Kernel.lognormal(0, 0.1, min, max), History.constant(1)), 0))
                .isEmpty();
    }

    @Test
    void thePastForgetsWhatNoKernelReachesAndKnowsItsLargestSurvivor() {
        Past past = new Past(cells(Kernel.uniform(0, 10), History.exponential(50, -0.1)), 0, 1e-9);
        past.coverHistory(5);
        past.coverHistory(10);
        past.extend(level(0, 1, 2), 0.01, 10);

        assertThat(past.history).extracting(panel -> panel.start).containsExactly(-10.0);
        assertThat(past.largest()).isCloseTo(50 * Math.exp(0.9 - 0.01), within(1e-11));

        for (int time = 1; time < 1000; time++) {
            past.extend(level(time, time + 1, 1000 - time), time == 999 ? 0.01 : 0, 10);
            assertThat(past.solution).hasSizeLessThan(80);
            assertThat(past.solution.get(past.oldest).end).isEqualTo(Math.max(1, time - 9));
        }
        assertThat(past.largest()).isCloseTo(11 * Math.exp(-0.01), within(1e-12));
    }
}
