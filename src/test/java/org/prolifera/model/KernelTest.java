package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.numeric.Grid;

class KernelTest {
    /** The rules promise 1e-13 of the mass; a mean multiplies that by a few standard deviations. */
    private static final double RELATIVE = 1e-11;

    static Stream<Arguments> knownMeans() {
        return Stream.of(
                arguments(Kernel.erlang(12000, 20, 0, 700), 600.0),
                arguments(Kernel.erlang(1, 0.05, 0, 30), 20 - 30 / Math.expm1(1.5)),
                arguments(Kernel.erlang(1, 0.05, 10, 2000), 30.0),
                arguments(Kernel.gamma(0.3, 0.1, 0, 1000), 3.0),
                arguments(Kernel.gamma(1e12, 1e11, 0, 20), 10.0),
                arguments(Kernel.lognormal(3, 0.2, 0, 1e6), Math.exp(3.02)),
                arguments(Kernel.hypoexponential(new double[] {0.5, 0.5, 0.5 + 1e-13, 2}, 0, 200), 6.5),
                arguments(Kernel.uniform(11.5, 20.5), 16.0),
                arguments(Kernel.tabulated(new double[] {3, 6, 15}, new double[] {0, 7, 0}), 8.0),
                arguments(Kernel.discrete(7.25), 7.25));
    }

    @ParameterizedTest
    @MethodSource("knownMeans")
    void hasTheMeanOfItsClosedForm(Kernel kernel, double mean) {
        assertThat(kernel.mean()).isCloseTo(mean, within(RELATIVE * mean));
    }

    @Test
    void survivesACutThatLeavesLessMassThanADoubleHolds() {
        // Near the cut the density is an exponential of rate 11999 / 200 − 20, to about one part in 5000.
        assertThat(200 - Kernel.erlang(12000, 20, 0, 200).mean()).isCloseTo(1 / 39.995, withinPercentage(0.1));
    }

    @Property(seed = "2")
    void anySplitOfTheRangeGivesTheIncompleteGammaFunction(
            @ForAll @DoubleRange(min = 0.5, max = 300) double shape,
            @ForAll @DoubleRange(min = 0.1, max = 1.9) double split) {
        KernelQuadrature quadrature = Kernel.gamma(shape, shape, 0, 2).quadrature();
        double expected = Gamma.regularizedGammaP(shape, shape * split) / Gamma.regularizedGammaP(shape, 2 * shape);
        assertThat(mass(quadrature, 0, split)).isCloseTo(expected, within(RELATIVE));
        assertThat(mass(quadrature, split, 3)).isCloseTo(1 - expected, within(RELATIVE));
    }

    private static double mass(KernelQuadrature quadrature, double from, double to) {
        double[] masses = new double[quadrature.mostNodes()];
        return Arrays.stream(masses, 0, quadrature.rule(from, to, masses.clone(), masses))
                .sum();
    }

    @Test
    void refusesWhatMeansNothing() {
        assertThatThrownBy(() -> Kernel.erlang(2.5, 1, 0, 10))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining("gamma");
        assertThatThrownBy(() -> Kernel.uniform(5, 5)).isInstanceOf(ParameterException.class);
        assertThatThrownBy(() -> Kernel.discrete(Double.NaN)).isInstanceOf(ParameterException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.03, 0.3})
    void aSpikeAtZeroKeepsItsMassInFewPieces(double shape) {
        KernelQuadrature quadrature = Kernel.gamma(shape, 1, 0, 100).quadrature();

        for (double split : new double[] {1e-9, 1e-3, 2}) {
            assertThat(mass(quadrature, 0, split)).isCloseTo(Gamma.regularizedGammaP(shape, split), within(RELATIVE));
        }
        assertThat(quadrature.cuts()).hasSizeLessThan(80);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 12})
    void aLognormalThatSpansManyDecadesIsNotTakenForAPower(double sigma) {
        KernelQuadrature quadrature = Kernel.lognormal(0, sigma, 0, 1).quadrature();

        for (double split : new double[] {1e-25, 1e-16, 1e-3}) {
            assertThat(mass(quadrature, 0, split))
                    .isCloseTo(Erf.erfc(-Math.log(split) / sigma / Math.sqrt(2)), within(RELATIVE));
        }
    }

    @Test
    void aRangeHoldsItsStartButNotItsEnd() {
        KernelQuadrature quadrature = Kernel.discrete(3).quadrature();

        assertThat(mass(quadrature, 3, 4)).isEqualTo(1);
        assertThat(mass(quadrature, 2, 3)).isZero();
    }

    @Test
    void aRunOfWholePiecesCostsOneRule() {
        double[] durations = Grid.even(0, 64, 64);
        KernelQuadrature quadrature =
                Kernel.tabulated(durations, Grid.map(durations, z -> z)).quadrature();
        double[] room = new double[quadrature.mostNodes()];

        assertThat(quadrature.rule(0, 64, room, room.clone())).isEqualTo(12);
        assertThat(quadrature.rule(16, 32, room, room.clone())).isEqualTo(12);
        assertThat(mass(quadrature, 0.5, 63.5)).isCloseTo(63.0 / 64, within(RELATIVE));
    }

    @Test
    void equalPhasesAreAnErlangKernelUpToTheMostThatAreAllowed() {
        double[] rates = new double[200];
        Arrays.fill(rates, 10);

        assertThat(Kernel.hypoexponential(rates, 0, 25.6).density(21))
                .isCloseTo(Kernel.erlang(200, 10, 0, 25.6).density(21), withinPercentage(1e-9));
    }
}
