package org.prolifera.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;

class ModelTest {
    private static final Model MODEL = Examples.parse(Examples.SMALL).model();

    @Test
    void theEquationsMatchAWorkedExample() {
        // Room is 0.4; the births are 0.03 × 50 and 0.08 × 150; switching moves 0.02 × 100 × 200 / 500 to slow.
        assertThat(MODEL.equations().slowRate(100, 200, 50, 150))
                .isCloseTo((0.8 * 1.5 + 0.6 * 12) * 0.4 + 0.8, within(1e-14));
        assertThat(MODEL.equations().fastRate(100, 200, 50, 150))
                .isCloseTo((0.2 * 1.5 + 0.4 * 12) * 0.4 - 0.8, within(1e-14));
    }

    @Test
    void withoutContactInhibitionSwitchingStillUsesTheCapacity() {
        Equations free = new Model(500, false, MODEL.slow(), MODEL.fast()).equations();
        assertThat(free.slowRate(100, 200, 50, 150)).isCloseTo(0.8 * 1.5 + 0.6 * 12 + 0.8, within(1e-14));
    }

    @Test
    void theDimensionlessFormHasThePapersRAndBeta() {
        Model scaled = MODEL.dimensionless();
        assertThat(scaled.slow().growthRate()).isEqualTo(0.375);
        assertThat(scaled.netSwitchingRate()).isEqualTo(-0.25);
        assertThat(scaled.fast().kernel().mean()).isCloseTo(17.5 * 0.08, within(1e-14));
    }

    static Stream<Arguments> breaches() {
        return Stream.of(
                arguments(Hypothesis.POSITIVE_RATES, MODEL.withSlow(cells -> cells.withGrowthRate(0))),
                arguments(Hypothesis.ORDERED_RATES, MODEL.withSlow(cells -> cells.withGrowthRate(1))),
                arguments(Hypothesis.SELF_RENEWAL, MODEL.withFast(cells -> cells.withSymmetricDivision(0.49))),
                arguments(Hypothesis.ORDERED_CYCLES, MODEL.withSlow(cells -> cells.withKernel(Kernel.discrete(1)))),
                arguments(Hypothesis.POSITIVE_HISTORY, MODEL.withSlow(cells -> cells.withHistory(History.constant(0)))),
                arguments(
                        Hypothesis.BELOW_CAPACITY,
                        MODEL.withSlow(cells -> cells.withHistory(History.exponential(10, -0.1)))),
                arguments(Hypothesis.CONTACT_INHIBITION, new Model(500, false, MODEL.slow(), MODEL.fast())));
    }

    @ParameterizedTest
    @MethodSource("breaches")
    void eachHypothesisIsBrokenAlone(Hypothesis hypothesis, Model model) {
        assertThat(Arrays.stream(Hypothesis.values())
                        .filter(any -> any.breach(model).isPresent()))
                .containsExactly(hypothesis);
    }

    @Test
    void outputTimesAreDecimalAndIncludeTheEnd() {
        assertThat(new Timeline(0.35, 0.1).outputTimes()).containsExactly(0, 0.1, 0.2, 0.3, 0.35);
    }

    @ParameterizedTest
    @CsvSource({"-12,300,1,500", "-11,1,470,670", "-12,1,470,670"})
    void theLargestPastTotalMayBeAtTheReachACornerOrBeforeAJump(
            double fallen, double first, double second, String total) {
        Model model = MODEL.withBoth(cells -> cells.withKernel(Kernel.discrete(20)))
                .withHistories(
                        History.constant(200),
                        History.tabulated(new double[] {-20, -12, fallen, 0}, new double[] {first, second, 1, 1}));

        assertThat(Hypothesis.BELOW_CAPACITY.breach(model).orElseThrow()).contains("add up to " + total);
    }

    @Test
    void theHypothesesAllowEquality() {
        Population cells = MODEL.fast().withSymmetricDivision(0.5);

        assertThat(Hypothesis.values()).allMatch(hypothesis -> hypothesis.holds(new Model(500, true, cells, cells)));
        assertThat(Hypothesis.POSITIVE_RATES.holds(MODEL.withFast(fast -> fast.withGrowthRate(0))))
                .isFalse();
    }

    @Test
    void rAndBetaAreInUnitsOfTheFastGrowthRate() {
        assertThat(new double[] {
                    MODEL.r(),
                    MODEL.beta(),
                    MODEL.dimensionless().fast().history().at(0)
                })
                .containsExactly(new double[] {0.375, -0.25, 0.06}, within(1e-16));
    }

    @Test
    void aQuantityIsOnePopulationOrTheirSum() {
        assertThat(Quantity.values())
                .extracting(quantity -> quantity.symbol() + quantity.of(2, 3))
                .containsExactly("S2.0", "F3.0", "P5.0");
    }

    @Test
    void aScenarioSpeaksInItsOwnUnitAndFingerprintsARequiredRateOfZero() {
        Scenario scenario = Examples.parse(Examples.SMALL + "timeUnit: d");

        assertThat(scenario.describeTime(2.5)).isEqualTo("2.5 d");
        assertThat(scenario.inputs()).containsEntry("slow.switchingRate", "0").doesNotContainKey("slow.deathRate");
        assertThat(Kernel.discrete(3).min()).isEqualTo(3);
        assertThat(new Timeline(0.9, 0.3).outputTimes()).containsExactly(0, 0.3, 0.6, 0.9);
    }
}
