package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static double value(String text) {
        return Formula.parse(text)
                .value(name -> Map.of("a", 2.0, "b", 3.0, "e", 5.0, "zero", 0.0).get(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3           | 7
            (1 + 2) * 3         | 9
            8 / 4 / 2           | 1
            8 - 4 - 2           | 2
            -2^2                | -4
            2^3^2               | 512
            2^-1                | 0.5
            a * -b              | -6
            − a                 | -2
            1e-2 * e            | 0.05
            2e1-e               | 15
            .5 + 1.             | 1.5
            log(exp(b))         | 3
            sqrt(16)            | 4
            min(b, a, e)        | 2
            max(-a, -b)         | -2
            hill(a, b, 2)       | 0.3076923076923077
            hill(zero, b, 1.5)  | 0
            hill(a, a, 1000)    | 0.5
            hill(1e200, 1, 9)   | 1
            zero^zero           | 1
            """)
    void itIsArithmetic(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a / zero        | divides by zero at position 3
            zero^-1         | divides by zero at position 5
            log(zero)       | no finite value for log(0) at position 1
            1 + sqrt(-a)    | no finite value for sqrt(-2) at position 5
            hill(-1, 1, 1)  | no finite value for hill(-1, 1, 1)
            (-a)^0.5        | power of a negative number at position 5
            1e308 * 10      | overflows at position 7
            1e999           | too large a number
            1.2.3           | which is no number
            2 a             | 'a' at position 3 of '2 a'; one of + - * / ^ is missing
            a ** b          | write ^ for a power
            0,5             | not a decimal comma
            a +             | ends too soon at position 4
            (a              | never closed at position 1
            a)              | closes no bracket
            hill(a, b)      | gives hill 2 numbers at position 1 of 'hill(a, b)'; it takes 3
            min(a)          | it takes 2 or more
            ln(a)           | unknown function 'ln'
            a.getClass()    | '.' at position 2
            """)
    void aFaultHasItsPositionAndItsCause(String text, String message) {
        assertThatThrownBy(() -> value(text))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lengthAndDepthHaveTheirLimits() {
        assertThat(value("1+".repeat(499) + "10")).isEqualTo(509);
        assertThat(value("(".repeat(49) + "a" + ")".repeat(49))).isEqualTo(2);
        assertThatThrownBy(() -> value("1+".repeat(500) + "1")).hasMessageContaining("1000 characters");
        for (String nesting : List.of("(", "-", "2^", "exp(")) {
            assertThatThrownBy(() -> value(nesting.repeat(50) + "1")).hasMessageContaining("50 levels");
        }
    }

    @Test
    void itKnowsWhereEachNameFirstStands() {
        assertThat(Formula.parse("b * exp(a) / b").names()).containsExactly(Map.entry("b", 1), Map.entry("a", 9));
    }

    @Property(seed = "1", tries = 3000)
    void anyTextGivesAFiniteNumberOrARefusal(@ForAll long seed) {
        List<String> pieces = List.of(
                "1", "2.5", "e", "E", ".", "a", "+", "-", "*", "/", "^", "(", ")", ",", " ", "exp(", "hill(", "min(",
                "\0", "é", "\uD835");
        String text = new Random(seed)
                .ints(1 + Math.floorMod(seed, 9), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        try {
            assertThat(Formula.parse(text).value(name -> 2)).isFinite();
        } catch (ParameterException refused) {
            assertThat(refused.reason()).containsPattern("at position \\d+ of");
        }
    }
}
