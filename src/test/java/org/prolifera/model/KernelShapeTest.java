package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kernel against a density that is written another way. */
class KernelShapeTest {
    private static Arguments shape(ContinuousKernel kernel, DoubleUnaryOperator density, DoubleUnaryOperator share) {
        return arguments(kernel, density, share);
    }

    private static Arguments shape(ContinuousKernel kernel, RealDistribution known) {
        return shape(kernel, known::density, known::cumulativeProbability);
    }

    static Stream<Arguments> shapes() {
        return Stream.of(
                shape(Kernel.erlang(4, 0.5, 2, 15), new GammaDistribution(4, 2)),
                shape(Kernel.gamma(0.4, 0.25, 0, 9), new GammaDistribution(0.4, 4)),
                shape(Kernel.lognormal(2, 0.5, 0, 30), new LogNormalDistribution(2, 0.5)),
                shape(Kernel.lognormal(2, 0.5, 9, 30), new LogNormalDistribution(2, 0.5)),
                shape(Kernel.lognormal(2, 0.5, 1, 5), new LogNormalDistribution(2, 0.5)),
                shape(Kernel.uniform(3, 8), new UniformRealDistribution(3, 8)),
                shape(
                        Kernel.tabulated(new double[] {3, 6, 15}, new double[] {0, 7, 0}),
                        new TriangularDistribution(3, 6, 15)),
                shape(
                        Kernel.hypoexponential(new double[] {2, 0.25}, 1, 20),
                        z -> Math.exp(-z / 4) - Math.exp(-2 * z),
                        z -> Math.exp(-2 * z) / 2 - 4 * Math.exp(-z / 4)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void isItsDensityRenormalisedOnItsRange(
            ContinuousKernel kernel, DoubleUnaryOperator density, DoubleUnaryOperator share) {
        double mass = share.applyAsDouble(kernel.max()) - share.applyAsDouble(kernel.min());

        for (double part : new double[] {0.01, 0.4, 0.93}) {
            double z = kernel.min() + part * (kernel.max() - kernel.min());
            assertThat(kernel.density(z)).isCloseTo(density.applyAsDouble(z) / mass, withinPercentage(1e-9));
        }
        assertThat(kernel.density(kernel.max() + 1e-9)).isZero();
        assertThat(kernel.density(kernel.min() - 1e-9)).isZero();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void keepsItsShapeInAnotherUnit(ContinuousKernel kernel) {
        ContinuousKernel stretched = (ContinuousKernel) kernel.stretched(4);
        double z = (kernel.min() + kernel.max()) / 2;

        assertThat(new double[] {stretched.min(), stretched.max(), stretched.mean(), stretched.density(4 * z)})
                .containsExactly(
                        new double[] {4 * kernel.min(), 4 * kernel.max(), 4 * kernel.mean(), kernel.density(z) / 4},
                        within(1e-10));
    }

    @Test
    void aFingerprintNamesEveryNumberButAMinimumOfZero() {
        assertThat(Kernel.erlang(4, 0.5, 0, 15)).hasToString("{type: erlang, shape: 4, rate: 0.5, max: 15}");
        assertThat(Kernel.lognormal(2, 0.5, 9, 30))
                .hasToString("{type: lognormal, mu: 2, sigma: 0.5, min: 9, max: 30}");
        assertThat(Kernel.hypoexponential(new double[] {2, 0.25}, 0, 20))
                .hasToString("{type: hypoexponential, rates: [2, 0.25], max: 20}");
        assertThat(Kernel.uniform(0, 8)).hasToString("{type: uniform, min: 0, max: 8}");
        assertThat(Kernel.discrete(2).stretched(3)).hasToString("{type: discrete, delay: 6}");
    }

    @Test
    void emphasisKeepsTheDigitsOfAThinTail() {
        KernelQuadrature rules = Kernel.erlang(1, 1, 0, 500).quadrature(1e40);
        double[] masses = new double[rules.mostNodes()];

        assertThat(Arrays.stream(masses, 0, rules.rule(90, 500, masses.clone(), masses))
                        .sum())
                .isCloseTo(Math.exp(-90), withinPercentage(1e-9));
        assertThat(Kernel.erlang(1, 1, 0, 500).quadrature().to()).isBetween(36.0, 42.0);
    }

    @Test
    void aKernelTooNarrowForADoubleIsAFixedDelay() {
        KernelQuadrature rules = Kernel.lognormal(1, 1e-14, 0, 9).quadrature();

        assertThat(rules.from()).isEqualTo(rules.to()).isEqualTo(Math.exp(1));
    }

    @Test
    void refusalsNameTheirCause() {
        assertThatThrownBy(() -> Kernel.uniform(0, 0)).hasMessage("max must be positive, but is 0");
        assertThatThrownBy(() -> Kernel.gamma(0, 1, 0, 1)).hasMessage("shape must be positive, but is 0");
        assertThatThrownBy(() -> Kernel.lognormal(600, 1, 0, 1)).hasMessageContaining("logarithm");
        assertThatThrownBy(() -> Kernel.hypoexponential(new double[201], 0, 1)).hasMessageContaining("1 to 200");
        assertThatThrownBy(() -> Kernel.hypoexponential(new double[] {1e9}, 0, 1e7))
                .hasMessageContaining("1e15 / max");
        assertThatThrownBy(() -> Kernel.tabulated(new double[] {0, 1}, new double[2]))
                .hasMessageContaining("positive somewhere");
        assertThatThrownBy(() -> Kernel.tabulated(new double[] {-1, 1}, new double[] {1, 1}))
                .hasMessageContaining("negative durations");
        assertThatThrownBy(() -> Kernel.tabulated(new double[] {0, 1, 1}, new double[] {1, 1, 2}))
                .hasMessageContaining("increasing");
    }
}
