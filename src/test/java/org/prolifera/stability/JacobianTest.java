package org.prolifera.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;

class JacobianTest {
    private static final Jacobian MATRIX = new Jacobian(1, -2, 3, -4);

    @Property(seed = "10", tries = 200)
    void eigenvaluesAreThoseOfALibraryWithTheLeaderFirst(@ForAll long seed) {
        double[] x = new Random(seed).doubles(4, -5, 5).toArray();
        Complex[] expected = new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(
                        new double[][] {{x[0], x[1]}, {x[2], x[3]}}))
                .getEigenvalues();
        Arrays.sort(
                expected,
                Comparator.comparingDouble(Complex::getReal)
                        .thenComparingDouble(Complex::getImaginary)
                        .reversed());

        List<Root> found = new Jacobian(x[0], x[1], x[2], x[3]).eigenvalues();

        for (int i = 0; i < 2; i++) {
            assertThat(expected[i]
                            .subtract(new Complex(
                                    found.get(i).real(), found.get(i).imaginary()))
                            .norm())
                    .isLessThan(1e-11);
        }
    }

    @Test
    void aTinyEigenvalueKeepsItsDigitsBesideALargeOne() {
        assertThat(new Jacobian(-1, 0, 5, 1e-12).eigenvalues().get(0).real()).isCloseTo(1e-12, withinPercentage(1e-12));
    }

    @Test
    void arithmeticMatchesAWorkedExample() {
        assertThat(MATRIX.norm()).isEqualTo(6);
        assertThat(new Jacobian(-7, 1, 3, 2).norm()).isEqualTo(10);
        assertThat(MATRIX.shifted(2).scaledColumns(2, 3).plus(MATRIX.magnitudes()))
                .isEqualTo(new Jacobian(-1, -4, 9, -14));
        assertThat(new Jacobian(1, 2, 3, 2).perron()).isEqualTo(4);
        assertThat(new Root(2, -3).times(4)).isEqualTo(new Root(8, -12));
    }

    @Test
    void theCornersAreThoseAtRest() {
        Model model = Examples.parse(Examples.SMALL).model();

        assertThat(Equilibrium.corners(model))
                .extracting(Equilibrium::slow, Equilibrium::fast)
                .containsExactly(tuple(500.0, 0.0), tuple(0.0, 500.0));
        assertThat(Equilibrium.corners(model).stream()
                        .mapToDouble(Equilibrium::growthRate)
                        .toArray())
                .containsExactly(new double[] {-0.02, 0.02}, within(1e-15));
        assertThat(Equilibrium.corners(model.withSlow(cells -> cells.with(Rate.DEATH, 0.1))))
                .extracting(Equilibrium::fast)
                .containsExactly(500.0);
        assertThat(Equilibrium.corners(model.withFast(cells -> cells.with(Rate.DEATH, 0.1))))
                .extracting(Equilibrium::slow)
                .containsExactly(500.0);
        assertThat(Equilibrium.corners(new Model(500, false, model.slow(), model.fast())))
                .isEmpty();
    }
}
