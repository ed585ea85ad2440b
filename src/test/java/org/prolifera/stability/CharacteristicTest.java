package org.prolifera.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

/** Counting roots is safe only while the slope and the bound on the curvature are right. */
class CharacteristicTest {
    private static final double UNIT = 0.5;
    private static final double SHIFT = -0.03;
    private static final Rectangle REGION = new Rectangle(0, 1, -1, 1);

    private static final Model MODEL = new Model(
            1,
            true,
            new Population(1, 1, 0, Kernel.erlang(3, 0.8, 0, 200), History.constant(1), 0, 0.1),
            new Population(1, 1, 0, Kernel.discrete(2.5), History.constant(1), 0, 0.2));

    private static Linearisation random(long seed) {
        double[] x = new Random(seed).doubles(8, -1, 1).toArray();
        return new Linearisation(MODEL, new Jacobian(x[0], x[1], x[2], x[3]), new Jacobian(x[4], x[5], x[6], x[7]));
    }

    private static Complex slowTransform(Complex lambda) {
        return lambda.add(0.9).reciprocal().multiply(0.8).pow(3);
    }

    private static Complex fastTransform(Complex lambda) {
        return lambda.add(0.2).multiply(-2.5).exp();
    }

    private static Complex closedForm(Linearisation state, Complex scaled) {
        Complex lambda = scaled.multiply(UNIT).add(SHIFT);
        Complex s = slowTransform(lambda);
        Complex f = fastTransform(lambda);
        Jacobian now = state.present();
        Jacobian past = state.births();
        return s.multiply(past.slowSlow())
                .add(now.slowSlow())
                .subtract(lambda)
                .multiply(f.multiply(past.fastFast()).add(now.fastFast()).subtract(lambda))
                .subtract(s.multiply(past.fastSlow())
                        .add(now.fastSlow())
                        .multiply(f.multiply(past.slowFast()).add(now.slowFast())))
                .divide(UNIT * UNIT);
    }

    @Property(seed = "8", tries = 200)
    void matchesItsClosedFormAndBoundsItsCurvature(
            @ForAll long seed,
            @ForAll @DoubleRange(max = 1) double real,
            @ForAll @DoubleRange(min = -1, max = 1) double imaginary) {
        Linearisation state = random(seed);
        Characteristic g = state.characteristic(SHIFT, UNIT, REGION);
        Complex z = new Complex(real, imaginary);
        Complex before = closedForm(state, z.subtract(1e-4));
        Complex here = closedForm(state, z);
        Complex after = closedForm(state, z.add(1e-4));

        assertThat(g.at(z).value().subtract(here).norm()).isLessThan(1e-11);
        assertThat(g.at(z).slope().subtract(after.subtract(before).divide(2e-4)).norm())
                .isLessThan(1e-5);
        assertThat(after.add(before).subtract(here.multiply(2)).norm() / 1e-8).isLessThan(g.curvatureBound(real));
    }

    /** With these signs every term of G″ is positive at λ = 0, so a term that is missing from the bound shows. */
    @ParameterizedTest
    @CsvSource({"3,0,0,2", "0,3,-2,0", "30,0,0,0", "0,0,0,30"})
    void theBoundHoldsWhereItIsNearlyReached(double a, double b, double c, double d) {
        Linearisation state = new Linearisation(MODEL, new Jacobian(4, 3, -5, 6), new Jacobian(a, b, c, d));
        double curvature = closedForm(state, new Complex(1e-4))
                        .add(closedForm(state, new Complex(-1e-4)))
                        .subtract(closedForm(state, Complex.ZERO).multiply(2))
                        .norm()
                / 1e-8;

        assertThat(state.characteristic(SHIFT, UNIT, new Rectangle(0, 1e-9, 0, 1e-9))
                        .curvatureBound(0))
                .isCloseTo(curvature, withinPercentage(1e-3));
    }

    @Test
    void aTransformsBoundsAreItsMoments() {
        LaplaceTransform transform = new LaplaceTransform(Kernel.uniform(2, 5), 2, 1, 0);
        double damping = Math.exp(-0.3 * 4);

        assertThat(transform.bounds(0.3))
                .containsExactly(new double[] {damping, 7 * damping, 52 * damping}, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.6, -0.01, 0, 0.3, 400})
    void theRealTransformHoldsDeepInEitherTail(double rate) {
        double expected = Math.pow(0.8 / (0.8 + rate), 3);

        // The rules promise 1e-13 of the mass, which is 1.
        assertThat(LaplaceTransform.real(Kernel.erlang(3, 0.8, 0, 300), rate))
                .isCloseTo(expected, within(1e-13 * Math.max(1, expected)));
    }

    @Test
    void cellsThatAreDampedAwayAreLeftOutWithoutLoss() {
        LaplaceTransform transform = new LaplaceTransform(Kernel.uniform(10, 510), 1, 1, 0);

        assertThat(transform.at(Complex.ONE).value().getReal()).isCloseTo(Math.exp(-10) / 500, withinPercentage(1e-10));
        assertThat(transform.cellsThatCount(1)).isCloseTo(transform.cellsThatCount(0) * 40 / 500, within(1));
    }

    @Property(seed = "9", tries = 20)
    void everyRootThatIsFoundIsOneAndTheRightmostLeads(@ForAll long seed) {
        Linearisation state = random(seed);
        Root dominant = state.dominantRoot();
        Complex scaled = new Complex(dominant.real() - SHIFT, dominant.imaginary()).divide(UNIT);

        assertThat(closedForm(state, scaled).norm()).isLessThan(1e-9);
        assertThat(state.rootsRightOf(dominant.real() + 1e-4)).isEmpty();
        assertThat(state.kind()).isEqualTo(SteadyState.Kind.of(dominant.real()));
    }

    @Test
    void theBoundGrowsWithTheRegionByTheCurvatureOfEachDelayedTerm() {
        Linearisation state = new Linearisation(MODEL, new Jacobian(0, 0, 0, 0), new Jacobian(3, 0, 0, 2));
        DoubleUnaryOperator bound = radius -> new Characteristic(state, 0, 1, radius).curvatureBound(0);
        double slow = Math.pow(0.8 / 0.9, 3) * 12 / 0.81;
        double fast = Math.exp(-0.5) * 6.25;

        assertThat(bound.applyAsDouble(3) - bound.applyAsDouble(1)).isCloseTo(2 * (3 * slow + 2 * fast), within(1e-9));
    }

    @Test
    void aKernelThatSpansTooManyGrowthTimesIsRefused() {
        assertThatThrownBy(() -> new LaplaceTransform(Kernel.uniform(0, 1e3), 1e3, 1, 0))
                .hasMessageContaining("too many growth times");
        assertThat(LaplaceTransform.real(Kernel.uniform(0, 1e9), -1)).isInfinite();
    }
}
