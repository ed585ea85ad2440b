package org.prolifera.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {
    private static final double[] NONE = {};

    private static double parameter(Fit fit, String key) {
        return Double.parseDouble(fit.kernel().parameters().get(key));
    }

    private static double[] draw(long seed, int count, ToDoubleFunction<RandomDataGenerator> source) {
        RandomDataGenerator random = new RandomDataGenerator(seed);
        return DoubleStream.generate(() -> source.applyAsDouble(random))
                .limit(count)
                .toArray();
    }

    @Test
    void theLognormalHasTheMomentsOfTheLogarithms() {
        Fit fit = Family.LOGNORMAL.fit(Durations.of(new double[] {Math.exp(1), Math.exp(2), Math.exp(3)}, NONE));
        assertThat(parameter(fit, "mu")).isCloseTo(2, within(1e-12));
        assertThat(parameter(fit, "sigma")).isCloseTo(Math.sqrt(2.0 / 3), within(1e-12));
        assertThat(fit.aic()).isCloseTo(4 + 12 + 3 + 3 * Math.log(2 * Math.PI * 2 / 3), within(1e-10));
    }

    @Property(seed = "6", tries = 20)
    void theGammaFitSolvesTheLikelihoodEquations(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 200) double shape) {
        double[] data = draw(seed, 80, random -> random.nextGamma(shape, 2));
        Fit fit = Family.GAMMA.fit(Durations.of(data, NONE));
        double k = parameter(fit, "shape");
        double rate = parameter(fit, "rate");
        assertThat(k / rate).isCloseTo(Arrays.stream(data).average().orElseThrow(), withinPercentage(1e-8));
        // The library's digamma is good to 1e-8.
        assertThat(Gamma.digamma(k) - Math.log(rate))
                .isCloseTo(Arrays.stream(data).map(Math::log).average().orElseThrow(), within(2e-8));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void censoredCellsRestoreTheTrueMean(Family family) {
        double[] cycles = draw(7, 1500, random -> random.nextGamma(9, 20.0 / 9));
        double[] seen = Arrays.stream(cycles).filter(cycle -> cycle < 19).toArray();
        double[] cutShort = Arrays.stream(cycles)
                .filter(cycle -> cycle >= 19)
                .map(cycle -> 19)
                .toArray();
        // Four standard errors, and room for the log-normal's heavier tail.
        assertThat(family.fit(Durations.of(seen, cutShort)).mean()).isCloseTo(20, within(1.5));
        assertThat(family.fit(Durations.of(seen, NONE)).mean()).isLessThan(16);
    }

    @Test
    void theTrueFamilyWinsAndFitsWell() {
        Durations data =
                Durations.of(draw(8, 1500, random -> random.nextGamma(30, 0.3) + random.nextExponential(10)), NONE);
        Fit best = Arrays.stream(Family.values())
                .map(family -> family.fit(data))
                .min(Comparator.comparingDouble(Fit::aic))
                .orElseThrow();
        double criticalDistance = 1.36 / Math.sqrt(1500);
        assertThat(best.family()).isEqualTo(Family.HYPOEXPONENTIAL);
        assertThat(best.distance()).isLessThan(criticalDistance);
        assertThat(Family.GAMMA.fit(data).distance()).isGreaterThan(criticalDistance);
    }

    @Test
    void kaplanMeierCountsOnlyCellsStillWatched() {
        assertThat(Durations.of(new double[] {1, 3, 4}, new double[] {2}).dividedShares())
                .containsExactly(new double[] {0.25, 0.625, 1}, within(1e-15));
    }

    @Test
    void refusesDataThatFixNothing() {
        assertThatThrownBy(() -> Durations.of(new double[] {5, 5, 5}, NONE)).hasMessageContaining("3 different");
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aCellCensoredFarInTheTailStillGivesAMaximum(Family family) {
        double[] cycles = draw(9, 4000, random -> random.nextGamma(4000, 0.005));
        Fit fit = family.fit(Durations.of(cycles, new double[] {400}));
        assertThat(fit.mean()).isBetween(20.0, 20.3);
    }

    @Property(seed = "12", tries = 10)
    void condensingManyDurationsKeepsTheirLikelihood(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.5, max = 900) double shape) {
        double[] cycles = draw(seed, 3000, random -> random.nextGamma(shape, 20 / shape));
        Durations data = Durations.of(Arrays.copyOf(cycles, 2000), Arrays.copyOfRange(cycles, 2000, 3000));
        for (Lifetime lifetime : List.of(
                new GammaLifetime(shape, shape / 20, false),
                new LognormalLifetime(3, 1 / Math.sqrt(shape)),
                new HypoexponentialLifetime(199, 12, 0.3))) {
            assertThat(data.searchedLogLikelihood(lifetime))
                    .isCloseTo(data.logLikelihood(lifetime), withinPercentage(1e-7));
        }
    }

    @Test
    void theLogarithmOfSurvivalIsRightWhereSurvivalUnderflows() {
        // Q(2, x) is (1 + x) e^−x.
        assertThat(new GammaLifetime(2, 1, false).logSurvival(5000)).isCloseTo(Math.log(5001) - 5000, within(1e-9));
        // Mills' ratio at 100 is (1 − 1e-4 + 3e-8) / 100.
        assertThat(new LognormalLifetime(0, 0.01).logSurvival(Math.E))
                .isCloseTo(-5000 - Math.log(100 * Math.sqrt(2 * Math.PI)) + Math.log1p(-1e-4 + 3e-8), within(1e-9));
        // Two phases survive as (2 e^−t − e^−2t).
        assertThat(new HypoexponentialLifetime(1, 2, 1).logSurvival(5000)).isCloseTo(Math.log(2) - 5000, within(1e-9));
    }
}
