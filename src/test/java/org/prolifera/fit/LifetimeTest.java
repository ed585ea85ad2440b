package org.prolifera.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.numeric.Grid;

/** A fit, the kernel that it hands on, and the figures that it prints describe one distribution. */
class LifetimeTest {
    private static final double[] SEEN = {9, 11.5, 12, 12, 13, 14.5, 15, 17, 19, 23, 31};
    private static final Durations CENSORED = Durations.of(SEEN, new double[] {12, 16, 35});

    @ParameterizedTest
    @EnumSource(Family.class)
    void theKernelHasTheFitsMeanSharesAndLikelihood(Family family) {
        Fit fit = family.fit(CENSORED);
        ContinuousKernel kernel = fit.kernel();
        DoubleUnaryOperator share = time ->
                new IterativeLegendreGaussIntegrator(16, 1e-10, 1e-12).integrate(100_000, kernel::density, 0, time);
        double likelihood =
                Arrays.stream(SEEN).map(time -> Math.log(kernel.density(time))).sum()
                        + Arrays.stream(CENSORED.censored())
                                .map(time -> Math.log1p(-share.applyAsDouble(time)))
                                .sum();

        // The kernel leaves out a millionth of the cells, which are several means old.
        assertThat(kernel.definition().type()).isEqualTo(family.key());
        assertThat(1 - fit.dividedShare(kernel.max())).isBetween(1e-8, 1e-6);
        assertThat(kernel.mean()).isCloseTo(fit.mean(), withinPercentage(1e-3));
        assertThat(fit.dividedShare(8)).isCloseTo(share.applyAsDouble(8), within(1e-6));
        assertThat(fit.dividedShare(0)).isZero();
        assertThat(fit.logLikelihood()).isCloseTo(likelihood, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noOtherWholeShapeFitsBetter(boolean isCensored) {
        Durations data = isCensored ? CENSORED : Durations.of(SEEN, new double[0]);
        double best = Double.NEGATIVE_INFINITY;
        for (int shape = 1; shape <= 15; shape++) {
            for (double mean : Grid.even(15, 20, 500)) {
                best = Math.max(best, data.logLikelihood(new GammaLifetime(shape, shape / mean, true)));
            }
        }

        assertThat(Family.ERLANG.fit(data).logLikelihood()).isBetween(best, best + 1e-4);
    }

    @Test
    void noOtherNumberOfPhasesFitsBetter() {
        double best = Double.NEGATIVE_INFINITY;
        for (int phases : new int[] {3, 8, 20, 60, 199}) {
            for (double quick : Grid.even(7, 12, 10)) {
                for (double slow : Grid.even(6, 11, 10)) {
                    best = Math.max(
                            best,
                            CENSORED.logLikelihood(new HypoexponentialLifetime(phases, phases / quick, 1 / slow)));
                }
            }
        }

        assertThat(Family.HYPOEXPONENTIAL.fit(CENSORED).logLikelihood()).isBetween(best, best + 0.1);
    }

    @ParameterizedTest
    @CsvSource({"1,2,9", "1,8,9"})
    void theDistanceIsKolmogorovsOnEitherSideOfAStep(double a, double b, double c) {
        Fit fit = Family.LOGNORMAL.fit(Durations.of(new double[] {c, a, b}, new double[0]));
        double[] f = Grid.map(new double[] {a, b, c}, fit::dividedShare);

        assertThat(fit.distance())
                .isCloseTo(
                        DoubleStream.of(f[0], 1 / 3.0 - f[0], f[1] - 1 / 3.0, 2 / 3.0 - f[1], f[2] - 2 / 3.0, 1 - f[2])
                                .max()
                                .orElseThrow(),
                        within(1e-15));
    }

    @Test
    void aCellCensoredAtADivisionWasStillWatchedThen() {
        assertThat(Durations.of(new double[] {1, 3, 4}, new double[] {3}).dividedShares())
                .containsExactly(new double[] {0.25, 0.5, 1}, within(1e-15));
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> Durations.of(SEEN, new double[] {0})).hasMessageContaining("positive");
        assertThatThrownBy(() -> Durations.of(SEEN, new double[99_990])).hasMessageContaining("limit");
        assertThatThrownBy(() -> Family.GAMMA.fit(Durations.of(new double[] {1, 1 + 1e-7, 1 + 2e-7}, new double[0])))
                .hasMessageContaining("discrete kernel");
    }

    @Test
    void theMostDurationsThatAreAllowedAreCondensedToAFewHundred() {
        double[] many = Grid.even(10, 30, 99_999);

        assertThat(Durations.of(many, new double[0]).completed()).hasSize(100_000);
        assertThat(WeightedTimes.of(many).condensed(0.06).times()).hasSize(8 * 19);
    }
}
