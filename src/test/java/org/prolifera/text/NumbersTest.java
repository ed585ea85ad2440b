package org.prolifera.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004,0.3",
        "1.0E-4,0.0001",
        "1.23456E-9,1.235e-9",
        "12345678,1.235e7",
        "-0.0,0",
        "500,500"
    })
    void printsForPeople(double value, String text) {
        assertThat(Numbers.brief(value)).isEqualTo(text);
    }

    @Test
    void typesetsNumbersAndLeavesNamesAlone() {
        assertThat(Stream.of("-1.5e-9", "≤ 1e12", "-2", "mAb 3e8").map(Numbers::typeset))
                .containsExactly("−1.5\u00a0×\u00a010⁻⁹", "≤ 10¹²", "−2", "mAb 3e8");
    }

    @Property(seed = "1", tries = 500)
    void dataReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong() & ~(1L << 52));
        assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
        assertThat(Double.parseDouble(Numbers.forData(value))).isEqualTo(value);
    }

    @Property(seed = "33", tries = 20_000)
    void roundingIsThatOfTheExactDecimal(@ForAll long seed) {
        Random random = new Random(seed);
        int digits = 1 + random.nextInt(6);
        double value = (random.nextBoolean() ? random.nextGaussian() : 5 * random.nextInt(3000))
                * Math.pow(10, random.nextInt(620) - 320);
        assertThat(new BigDecimal(Numbers.rounded(value, digits)))
                .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(digits)));
    }
}
