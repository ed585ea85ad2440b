package org.prolifera.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RoundingTest {
    @Property(seed = "1", tries = 500)
    void itIsJavasOwn(@ForAll double value, @ForAll @IntRange(min = -1100, max = 1100) int exponent) {
        assertThat(Rounding.ulp(Math.scalb(value, exponent))).isEqualTo(Math.ulp(Math.scalb(value, exponent)));
    }
}
