package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.numeric.Grid;
import org.prolifera.text.Digest;

class HistoryTest {
    /** A peak at −6, and a drop from 9 to 2 at −3. */
    private static final History TABLE =
            History.tabulated(new double[] {-10, -6, -5, -3, -3, 0}, new double[] {1, 7, 3, 9, 2, 5});

    @Test
    void aTableIsLinearBetweenRowsAndTakesTheLaterValueAtAJump() {
        assertThat(Grid.map(new double[] {-11, -10, -9, -3.5, -3, -1, 0}, TABLE::at))
                .containsExactly(new double[] {1, 1, 2.5, 7.5, 2, 4, 5}, within(1e-14));
        assertThat(TABLE.corners(6)).containsExactly(-5, -3);
        assertThat(TABLE.cuts(8)).containsExactly(-8, -6, -5, -3, 0);
        assertThat(TABLE.jumps(3)).containsExactly(-3);
        assertThat(TABLE.jumps(2.9)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-10,-8,4", "-10,-4.5,7", "-5.5,-4.5,5", "-10,-3,9", "-3,0,5", "-4,-1,9"})
    void theLargestValueMayBeAtAnEndACornerOrJustBeforeAJump(double from, double to, double largest) {
        assertThat(TABLE.largest(from, to)).isCloseTo(largest, within(1e-13));
    }

    @Test
    void scalingStretchesTimeAndDensity() {
        assertThat(TABLE.scaled(2, 3).at(-18)).isCloseTo(7.5, within(1e-14));
        assertThat(History.exponential(5, 0.2).scaled(2, 3).at(-10)).isCloseTo(15 / Math.E, within(1e-14));
    }

    @Test
    void anExponentialIsCutWhereAPolynomialCanFollowIt() {
        assertThat(History.exponential(1, -0.5).cuts(10)).containsExactly(-10, -9, -6, -3, 0);
        assertThat(History.constant(1).cuts(10)).containsExactly(-10, 0);
        assertThat(History.exponential(1, 1).cuts(1e9)).hasSize(502).startsWith(-1e9, -750);
    }

    @Test
    void aLevelExponentialHasTheFingerprintOfAConstantButKeepsItsRate() {
        assertThat(History.exponential(2, 0)).hasToString("{type: constant, value: 2}");
        assertThat(History.exponential(2, 0).definition().number("rate")).isZero();
        assertThat(History.exponential(2, 0.5)).hasToString("{type: exponential, value: 2, rate: 0.5}");
        assertThat(History.constant(2).definition().all("rate")).isEmpty();
    }

    @Test
    void aTablesFingerprintIsThatOfItsRows() {
        History table = History.tabulated(new double[] {-1.5, 0}, new double[] {2, 3});

        assertThat(table.parameters()).containsEntry("rows", "2").containsEntry("digest", Digest.of("-1.5,2\n0,3\n"));
    }

    @Test
    void aZeroJustBeforeAJumpCountsOnlyWithinReach() {
        History seeded = History.tabulated(new double[] {-10, -3, -3, 0}, new double[] {1, 0, 4, 4});
        History empty = History.tabulated(new double[] {-10, -3, -3, 0}, new double[] {0, 0, 4, 4});

        assertThat(empty.isPositive(3)).isTrue();
        assertThat(empty.isPositive(3.1)).isFalse();
        assertThat(seeded.isPositive(2)).isTrue();
        assertThat(History.tabulated(new double[] {-10, -5, 0}, new double[] {1, 0, 1})
                        .isPositive(10))
                .isFalse();
    }

    @Test
    void refusesWhatMeansNothing() {
        assertThatThrownBy(() -> History.tabulated(new double[] {-2, -1}, new double[2]))
                .hasMessageContaining("last time is 0");
        assertThatThrownBy(() -> History.tabulated(new double[] {-1, -2, 0}, new double[3]))
                .hasMessageContaining("increasing");
        assertThatThrownBy(() -> History.tabulated(new double[] {0, 0, 0}, new double[3]))
                .hasMessageContaining("increasing");
        assertThatThrownBy(() -> History.tabulated(new double[] {0}, new double[1]))
                .hasMessageContaining("2 to 10000 rows");
        assertThatThrownBy(() -> History.tabulated(new double[] {-1, 0}, new double[3]))
                .hasMessageContaining("equal length");
        assertThatThrownBy(() -> new Population(1, 1, 0, Kernel.discrete(10.1), TABLE))
                .hasMessageContaining("looks back to -10.1");
        assertThatThrownBy(() -> new Population(1, 1, 0, Kernel.discrete(800), History.exponential(1, -1)))
                .hasMessageContaining("overflows");
    }

    @Test
    void negativeZeroIsTimeZero() {
        assertThat(History.tabulated(new double[] {-1, 0, 0}, new double[] {1, 1, 5})
                        .at(-0.0))
                .isEqualTo(5);
        assertThat(History.tabulated(new double[] {-1, -0.0, -0.0}, new double[] {1, 1, 5})
                        .at(0))
                .isEqualTo(5);
    }
}
