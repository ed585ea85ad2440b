package org.prolifera.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;

class MeasurementTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void whatIsNotFiniteNeverPasses(double value) {
        assertThat(List.of(
                        Measurement.atMost(value, 1, ""),
                        Measurement.atLeast(value, 1, ""),
                        Measurement.atMost(0, value, ""),
                        Measurement.atMost(value, 1, "").expectedToBreak()))
                .extracting(Measurement::status)
                .containsOnly(Status.FAILED);
    }

    @Test
    void aNanOutranksEveryLaterNumber() {
        assertThat(Maximum.rowOf(3, row -> row == 1 ? Double.NaN : row)).isEqualTo(1);
    }

    @Test
    void havingSeenNothingIsNoPass() {
        assertThat(new Maximum().atMost(1, Examples.parse(Examples.SMALL)).status())
                .isEqualTo(Status.FAILED);
        assertThat(Status.of(List.of())).isNotEqualTo(Status.PASSED);
    }

    @Test
    void aCounterExampleFailsWhenTheLimitHolds() {
        assertThat(Measurement.atMost(0, 1, "").expectedToBreak().status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aNarrowFailureShowsEnoughDigits() {
        assertThat(Measurement.atMost(1.00004, 1, "here").describe()).isEqualTo("measured 1.00004, limit ≤ 1; here");
    }

    @Test
    void nothingCheckedIsNoPass() {
        assertThat(Status.of(List.of())).isEqualTo(Status.NOT_APPLICABLE);
    }

    @Test
    void twoMeasurementsPassOnlyTogetherAndTheFirstFailureSpeaks() {
        Measurement passed = Measurement.atMost(1, 2, "");
        Measurement failed = Measurement.atMost(3, 2, "");

        assertThat(List.of(passed.and(failed), failed.and(passed), failed.and(Measurement.atMost(4, 2, ""))))
                .containsOnly(failed);
        assertThat(passed.and(Measurement.atMost(0, 2, ""))).isEqualTo(passed);
    }
}
