package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.model.Equations;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;

/** The build holds each scenario to the work in its baseline, so the count must be true. */
class WorkTest {
    private static final Model SMALL = Examples.parse(Examples.SMALL).model();

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 0.45})
    void evaluationsAreCountedAsTheEquationsSeeThem(double alpha) {
        Model model = SMALL.withSlow(cells -> cells.withSymmetricDivision(alpha));
        Equations exact = model.equations();
        long[] calls = {0};
        Equations counted = new Equations() {
            @Override
            public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
                calls[0]++;
                return exact.slowRate(slow, fast, delayedSlow, delayedFast);
            }

            @Override
            public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
                return exact.fastRate(slow, fast, delayedSlow, delayedFast);
            }
        };

        Work work = Solver.adaptive().solve(new Problem(model, counted, 100)).work();

        assertThat(work.evaluations()).isEqualTo(calls[0]);
        assertThat(work.delayTerms()).isGreaterThan(work.steps() * Radau.STAGES);
        assertThat(work.total()).isEqualTo(calls[0] + work.delayTerms());
    }

    @Test
    void theFirstStepIsTheTimeOfTheQuickestChange() {
        Model model = SMALL.withSlow(cells -> cells.with(Rate.DEATH, 0.3).with(Rate.SPONTANEOUS_SWITCHING, 0.1));

        assertThat(new Collocation(model, new Regimes(Problem.of(model, 1)), 1e-9)
                        .rates()
                        .timeScale())
                .isCloseTo(1 / (0.08 + 0.02 * 40 / 500 + 0.4), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"true,2e11,false", "true,3e11,true", "false,3e11,false"})
    void aPastIsFarAboveOnlyACapacityThatActs(boolean contactInhibition, double each, boolean isFarAboveCapacity) {
        Model model = new Model(500, contactInhibition, SMALL.slow(), SMALL.fast())
                .withHistories(History.constant(each), History.constant(each));

        assertThat(new Collocation(model, new Regimes(Problem.of(model, 1)), 1e-9).isFarAboveCapacity())
                .isEqualTo(isFarAboveCapacity);
    }
}
