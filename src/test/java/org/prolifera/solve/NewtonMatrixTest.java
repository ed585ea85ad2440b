package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong matrix only slows Newton's method down, so no solution would show it. */
class NewtonMatrixTest {
    private static final int N = Radau.STAGES;

    @ParameterizedTest
    @CsvSource({
        "-3,1,2,-0.5,1",
        "-3,2,1,-0.5,1",
        "-0.5,1,2,-300,1e-6",
        "0.4,0.1,0.3,0.2,1e6",
        "-2,5,0,-7,1",
        "-2,0,0,-2,1"
    })
    void solvesTheDenseSystem(double a, double b, double c, double d, double sizeRatio) {
        Random random = new Random(1);
        double[] slow = random.doubles(N).toArray();
        double[] fast = random.doubles(N).toArray();
        double[] slowLeft = new double[N];
        double[] fastLeft = new double[N];
        Arrays.setAll(slowLeft, k -> slow[k] - a * integrated(slow, k) - b * integrated(fast, k));
        Arrays.setAll(fastLeft, k -> fast[k] - c * integrated(slow, k) - d * integrated(fast, k));
        NewtonMatrix matrix = new NewtonMatrix();

        matrix.factor(a, b, c, d, sizeRatio);
        matrix.solve(slowLeft, fastLeft);

        assertThat(slowLeft).containsExactly(slow, within(1e-11));
        assertThat(fastLeft).containsExactly(fast, within(1e-11));
    }

    private static double integrated(double[] slopes, int k) {
        double[] rises = new double[N];
        Arrays.setAll(rises, i -> Radau.row(Radau.RISE, i, slopes));
        return Radau.row(Radau.PROJECTION, k, rises);
    }

    @ParameterizedTest
    @CsvSource({"-30,10,20,-25", "-30,20,10,-25"})
    void dampingInvertsTheDecayingPart(double a, double b, double c, double d) {
        double[] pair = {3 - 0.05 * (3 * a + 7 * b), 7 - 0.05 * (3 * c + 7 * d)};
        NewtonMatrix matrix = new NewtonMatrix();

        matrix.factor(a, b, c, d, 1);
        matrix.damp(0.05, pair);

        assertThat(pair).containsExactly(new double[] {3, 7}, within(1e-13));
    }

    @Test
    void aLargePopulationsRoundingStaysOutOfASmallOne() {
        double[] slow = new double[N];
        double[] fast = new double[N];
        slow[0] = 1e-30;
        fast[0] = 1;
        NewtonMatrix matrix = new NewtonMatrix();

        matrix.factor(-1, 1e-30, 2, -3, 1e-30);
        matrix.solve(slow, fast);

        assertThat(slow[0]).isBetween(1e-31, 1e-29);
    }

    @ParameterizedTest
    @CsvSource({"1e-30,2,true", "2,1e-30,false"})
    void eitherPopulationMayBeTheSmallOne(double slowFast, double fastSlow, boolean isSlowSmall) {
        for (double own : new double[] {-1, -5}) {
            double[] pair = isSlowSmall ? new double[] {1e-30, 0.7} : new double[] {0.7, 1e-30};
            double[] right = {pair[0] - own * pair[0] - slowFast * pair[1], pair[1] - fastSlow * pair[0] + 3 * pair[1]};
            NewtonMatrix matrix = new NewtonMatrix();

            matrix.factor(own, slowFast, fastSlow, -3, pair[0] / pair[1]);
            matrix.damp(1, right);

            assertThat(right[isSlowSmall ? 0 : 1]).isCloseTo(1e-30, withinPercentage(1e-10));
        }
    }

    @Test
    void aTurningFlowIsDampedByItsRealPart() {
        double[] pair = {0, 1};
        NewtonMatrix matrix = new NewtonMatrix();

        matrix.factor(-1, 4, -2, -3, 1);
        matrix.damp(1, pair);

        // The eigenvalues are −2 ± i√7, and each part is divided by 3.
        assertThat(pair).containsExactly(new double[] {4 / 9.0, 1 / 3.0 - 1 / 9.0}, within(1e-15));
    }
}
