package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;

class PopulationStateTest {
    private static PopulationState of(double density, boolean mayShrink) {
        Population cells = new Population(1, 1, 0, Kernel.discrete(1), History.constant(density));
        Population other = cells.with(Rate.DEATH, mayShrink ? 1 : 0);
        return new PopulationState(new Model(100, true, cells, other), cells, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"4,8", "-2,4", "76,10", "-4,0.5"})
    void errorsAreMeasuredAgainstTheSmallerEndWithinReason(double halfRise, double size) {
        PopulationState state = of(8, true);
        state.slopes[0] = halfRise;
        state.noise = 0.25;

        assertThat(state.allowed(0.1)).isCloseTo(0.1 * size + 0.25, within(1e-15));
    }

    @Test
    void onlyWhereCellsCanDieIsARemnantFollowedToAnyDepth() {
        PopulationState mortal = of(8, true);
        PopulationState immortal = of(8, false);
        mortal.density = 1e-100;
        immortal.density = 1e-100;

        assertThat(mortal.size()).isEqualTo(1e-100);
        assertThat(immortal.size()).isCloseTo(8e-30, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5})
    void theTruncationOfAGeometricSeriesIsAQuarterOfItsTail(double ratio) {
        PopulationState state = of(8, false);
        Arrays.setAll(state.slopes, k -> Math.pow(ratio, k));
        double tail = Math.pow(ratio, Radau.STAGES) / (1 - ratio);

        assertThat(state.truncationShare(1e-3)).isCloseTo(tail / 4 / 8e-3, withinPercentage(1e-6));
        state.noise = 8e-3 / 32;
        assertThat(state.truncationShare(1e-3)).isCloseTo(tail / 8 / 8e-3, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"7e-9,false", "9e-9,true"})
    void roundingAboveTheToleranceIsRemembered(double noise, boolean fellBelow) {
        PopulationState state = of(8, true);
        state.begin(0, 1);
        state.noise = noise;

        state.finish(0, 1);

        assertThat(state.fellBelowRounding).isEqualTo(fellBelow);
        assertThat(state.hasUnderflowed).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0,false,0", "1e-285,true,1e-285", "1e-295,true,0"})
    void underflowIsRememberedOnlyOfCellsThatOnceWere(double density, boolean hasUnderflowed, double after) {
        PopulationState state = of(density, true);
        state.begin(0, 1);

        assertThat(state.finish(0, 1)[0]).isEqualTo(after);
        assertThat(state.density).isEqualTo(after);
        assertThat(state.hasUnderflowed).isEqualTo(hasUnderflowed);
    }
}
