package org.prolifera.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

class OriginTest {
    private static Model fixedDelays(double rate, double alpha, double delay) {
        Population cells = new Population(rate, alpha, 0, Kernel.discrete(delay), History.constant(1));
        return new Model(500, true, cells, cells);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/spectra.csv")
    void matchesTheReferenceSpectra(String id, double growthRate, int unstableRoots) {
        Origin origin = Origin.of(Examples.scenario(id).model());
        assertThat(origin.dominantRoot().real()).isCloseTo(growthRate, within(1e-12 * growthRate));
        assertThat(origin.unstableRootCount()).isEqualTo(unstableRoots);
        assertThat(origin.unstableRoots()).hasSize(unstableRoots);
    }

    @Property(seed = "5", tries = 30)
    void countsTheRootsOfLambertsEquationTwiceOver(@ForAll @DoubleRange(min = 0.1, max = 40) double delay) {
        // λ = e^(−λτ) gains a pair of unstable roots each time τ passes 3π/2 + 2πk.
        int pairs = (int) Math.floor((delay + Math.PI / 2) / (2 * Math.PI));
        Origin origin = Origin.of(fixedDelays(1, 1, delay));
        double root = origin.dominantRoot().real();
        assertThat(root * Math.exp(root * delay)).isCloseTo(1, within(1e-13));
        assertThat(origin.contour().windingNumber()).isEqualTo(2 * (1 + 2 * pairs));
    }

    @Test
    void theDominantRootMayBeComplexBelowOneHalf() {
        // With α = 0 the difference S − F obeys x′ = −3 x(t − τ).
        Root root = Origin.of(fixedDelays(1, 0, 10)).dominantRoot();
        Complex lambda = new Complex(root.real(), root.imaginary());
        assertThat(root.imaginary()).isNotZero();
        assertThat(lambda.add(lambda.multiply(-10).exp().multiply(3)).norm()).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0,0.03,1,-0.03", "0.08,0,0,-0.08"})
    void aRepeatedEigenvalueAtACornerStaysReal(
            double slowSwitching, double fastSwitching, double slowShare, double eigenvalue) {
        Model model = Examples.parse(Examples.SMALL)
                .model()
                .withSlow(cells -> cells.withSwitchingRate(slowSwitching))
                .withFast(cells -> cells.withSwitchingRate(fastSwitching));
        assertThat(Equilibrium.atCapacity(model.equations(), 500, slowShare)
                        .jacobian()
                        .eigenvalues())
                .hasSize(2)
                .allSatisfy(root -> {
                    assertThat(root.real()).isCloseTo(eigenvalue, within(1e-15));
                    assertThat(root.imaginary()).isZero();
                });
    }

    @Test
    void theContoursImageIsClosedAndTurnsAsOftenAsItSays() {
        Origin.Contour contour = Origin.of(fixedDelays(1, 1, 6)).contour();
        int last = contour.real().length - 1;
        double turns = 0;
        for (int i = 0; i < last; i++) {
            double angle = new Complex(contour.real()[i + 1], contour.imaginary()[i + 1])
                    .divide(new Complex(contour.real()[i], contour.imaginary()[i]))
                    .getArgument();
            assertThat(Math.abs(angle)).isLessThanOrEqualTo(Math.asin(0.25));
            turns += angle / (2 * Math.PI);
        }

        assertThat(turns).isCloseTo(6, within(1e-9));
        assertThat(contour.windingNumber()).isEqualTo(6);
    }

    @Test
    void cellsThatNeverDivideHaveNoRoots() {
        Origin origin = Origin.of(fixedDelays(0, 1, 5));

        assertThat(origin.contour().real()).isEmpty();
        assertThat(origin.unstableRoots()).isEmpty();
        assertThat(origin.dominantRoot().real()).isZero();
    }

    @Test
    void aRootOnTheAxisIsGivenAsExactlyThere() {
        // x′ = −3 x(t − π/6) has the roots ±3i, and the sum S + F is left to decay.
        Population cells = new Population(1, 1, 0, Kernel.discrete(Math.PI / 6), History.constant(1));
        Linearisation state = new Linearisation(
                new Model(1, true, cells, cells), new Jacobian(0, 0, 0, -1), new Jacobian(-3, 0, 0, 0));

        assertThat(state.slowCounts()).isTrue();
        assertThat(state.fastCounts()).isFalse();
        assertThat(state.dominantRoot().real()).isZero();
        assertThat(Math.abs(state.dominantRoot().imaginary())).isCloseTo(3, within(1e-12));
        assertThat(new Linearisation(state.model(), new Jacobian(-1, 0, 0, -1), new Jacobian(0, 0, 0, 1)).slowCounts())
                .isFalse();
    }

    @Test
    void noRootLiesOutsideGershgorinsDiscs() {
        Model model = fixedDelays(1, 1, 0);

        assertThat(new Linearisation(model, new Jacobian(-3, 0, 1, -9), new Jacobian(3, 0, -1, 0)).reach(0))
                .isCloseTo(4, within(1e-14));
        assertThat(new Linearisation(model, new Jacobian(-9, 1, 0, 2), new Jacobian(0, 1, 0, 3)).reach(0))
                .isCloseTo(7, within(1e-14));
    }

    @Test
    void aRectangleHoldsItsEdges() {
        Rectangle box = new Rectangle(1, 2, 3, 7);

        assertThat(box.size()).isEqualTo(4);
        assertThat(new Rectangle(3, 7, 1, 2).size()).isEqualTo(4);
        assertThat(List.of(new Complex(1, 3), new Complex(2, 7))).allMatch(box::contains);
    }
}
