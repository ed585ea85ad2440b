package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
}
