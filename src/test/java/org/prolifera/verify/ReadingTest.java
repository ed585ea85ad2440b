package org.prolifera.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;

class ReadingTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void whatIsNotFiniteNeverPasses(double value) {
        assertThat(List.of(
                        Reading.atMost(value, 1, ""),
                        Reading.atLeast(value, 1, ""),
                        Reading.atMost(0, value, ""),
                        Reading.atMost(value, 1, "").expectedToBreak()))
                .extracting(Reading::status)
                .containsOnly(Status.FAILED);
    }

    @Test
    void aNanOutranksEveryLaterNumber() {
        assertThat(Worst.rowOf(3, row -> row == 1 ? Double.NaN : row)).isEqualTo(1);
    }

    @Test
    void havingSeenNothingIsNoPass() {
        assertThat(new Worst().atMost(1, Examples.parse(Examples.SMALL)).status())
                .isEqualTo(Status.FAILED);
        assertThat(Status.of(List.of())).isNotEqualTo(Status.PASSED);
    }

    @Test
    void aCounterExampleFailsWhenTheLimitHolds() {
        assertThat(Reading.atMost(0, 1, "").expectedToBreak().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aNarrowFailureShowsEnoughDigits() {
        assertThat(Reading.atMost(1.00004, 1, "here").describe()).isEqualTo("measured 1.00004, limit ≤ 1; here");
    }
}
