package org.prolifera.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Equations;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.numeric.Grid;
import org.prolifera.verify.Status;
import org.prolifera.verify.check.MixedStates;
import org.prolifera.verify.check.OriginRoots;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.independent.Modes;
import org.prolifera.verify.independent.WrittenModel;
import org.prolifera.verify.study.solver.RandomScenarioWriter;

class SteadyStateTest {
    private static final Population CELLS =
            new Population(0.08, 1, 0, Kernel.erlang(6, 0.3, 0, 400), History.constant(30));

    private static double survival(double rate) {
        return Math.pow(0.3 / (0.3 + rate), 6);
    }

    @Test
    void thePapersModelHasItsCornersOrItsLine() {
        Model model = new Model(500, true, CELLS.withSwitchingRate(0.01), CELLS);

        assertThat(SteadyState.of(model))
                .containsExactly(
                        new SteadyState(500, 0, SteadyState.Kind.UNSTABLE),
                        new SteadyState(0, 500, SteadyState.Kind.STABLE));
        assertThat(SteadyState.formLine(model)).isFalse();
        assertThat(SteadyState.formLine(new Model(500, true, CELLS, CELLS))).isTrue();
        assertThat(SteadyState.of(new Model(500, true, CELLS, CELLS)))
                .extracting(SteadyState::kind)
                .containsOnly(SteadyState.Kind.NEUTRAL);
        assertThat(SteadyState.of(new Model(500, false, CELLS, CELLS))).isEmpty();
    }

    @Test
    void deathAloneLeavesOneKindBelowCapacity() {
        Model model = new Model(500, true, CELLS.with(Rate.DEATH, 0.02), CELLS.with(Rate.DEATH, 0.01));

        List<SteadyState> states = SteadyState.of(model);

        assertThat(states)
                .extracting(SteadyState::kind)
                .containsExactly(SteadyState.Kind.UNSTABLE, SteadyState.Kind.STABLE);
        assertThat(states.get(0).slow()).isCloseTo(500 * (1 - 0.02 / 0.08 / survival(0.02)), within(1e-9));
        assertThat(states.get(1).fast()).isCloseTo(500 * (1 - 0.01 / 0.08 / survival(0.01)), within(1e-9));
        assertThat(Equilibrium.corners(model)).isEmpty();
    }

    @Test
    void equalDeathLeavesALineUntilItClearsTheTumour() {
        Function<Double, Model> dying =
                death -> new Model(500, true, CELLS, CELLS).withBoth(cells -> cells.with(Rate.DEATH, death));

        assertThat(SteadyState.formLine(dying.apply(0.01))).isTrue();
        assertThat(SteadyState.of(dying.apply(0.01)))
                .extracting(SteadyState::kind)
                .containsExactly(SteadyState.Kind.NEUTRAL, SteadyState.Kind.NEUTRAL);
        assertThat(SteadyState.formLine(dying.apply(0.1))).isFalse();
        assertThat(SteadyState.of(dying.apply(0.1))).isEmpty();
    }

    @Test
    void inducedSwitchingCanMakeAThreshold() {
        Model model = new Model(
                500,
                true,
                CELLS.withGrowthRate(0.01).withSwitchingRate(2).with(Rate.DEATH, 0.2),
                CELLS.with(Rate.SPONTANEOUS_SWITCHING, 0.1));

        assertThat(Origin.of(model).dominantRoot().real()).isNegative();
        assertThat(SteadyState.of(model))
                .extracting(SteadyState::kind)
                .containsExactly(SteadyState.Kind.UNSTABLE, SteadyState.Kind.STABLE);
    }

    @Property(tries = 150, seed = "14")
    void otherCodeAgreesOnEveryStateAndOnTheDominantRoot(@ForAll @IntRange(min = 1000, max = 100_000) int draw) {
        ScenarioFile file = RandomScenarioWriter.write(3 * draw + 2);
        WrittenModel written = ScenarioUnderTest.asWritten(file);
        Model model = file.scenario().model();

        List<SteadyState> states = SteadyState.of(model);

        assertThat(List.of(
                        MixedStates.drift(written, written.untreated(), states),
                        MixedStates.spectra(written, written.untreated(), states),
                        MixedStates.missed(written, written.untreated(), states, SteadyState.formLine(model)),
                        OriginRoots.rightmost(
                                Modes.atOrigin(written), Origin.of(model).dominantRoot())))
                .allMatch(measurement -> measurement.status() == Status.PASSED);
    }

    /** Few models have three, and those are the ones in which two may be lost together. */
    @Test
    void everyMixedStateIsFoundWhereThereAreThree() {
        Random random = new Random(3);
        DoubleSupplier rate = () -> Math.pow(10, -3 * random.nextDouble());
        Supplier<Population> cells = () -> new Population(
                rate.getAsDouble(),
                1 - rate.getAsDouble() / 2,
                rate.getAsDouble(),
                Kernel.discrete(0),
                History.constant(1),
                rate.getAsDouble() / 100,
                rate.getAsDouble());
        int found = 0;
        for (int draw = 0; draw < 60_000 && found < 40; draw++) {
            Model model = new Model(1, true, cells.get(), cells.get());
            Equations equations = model.equations();
            // Along the curve on which the total rests, S rests where its rate changes sign.
            double[] drifts = Grid.map(Grid.even(-9, 9, 120), odds -> {
                double s = 1 / (1 + Math.exp(-odds));
                double total = 1
                        - (model.slow().deathRate() * s + model.fast().deathRate() * (1 - s))
                                / (model.slow().growthRate() * s + model.fast().growthRate() * (1 - s));
                return total > 0
                        ? equations.slowRate(s * total, (1 - s) * total, s * total, (1 - s) * total)
                        : Double.NaN;
            });
            if (IntStream.range(1, drifts.length)
                            .filter(i -> drifts[i - 1] * drifts[i] < 0)
                            .count()
                    == 3) {
                found++;
                assertThat(new Balance(model).states()).as(model.toString()).hasSize(3);
            }
        }
        assertThat(found).isGreaterThan(10);
    }

    @Test
    void thoseChecksFailOnWrongLists() {
        ScenarioFile file = Examples.read("persisters");
        WrittenModel written = ScenarioUnderTest.asWritten(file);
        SteadyState right = SteadyState.of(file.scenario().model()).get(0);

        assertThat(List.of(
                        MixedStates.drift(
                                written,
                                written.untreated(),
                                List.of(new SteadyState(right.slow() * (1 + 1e-8), right.fast(), right.kind()))),
                        MixedStates.spectra(
                                written,
                                written.untreated(),
                                List.of(new SteadyState(right.slow(), right.fast(), SteadyState.Kind.UNSTABLE))),
                        MixedStates.missed(written, written.untreated(), List.of(), false),
                        MixedStates.missed(written, written.untreated(), List.of(right), true)))
                .allMatch(measurement -> measurement.status() == Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"1,0.05", "1,30", "1,1e6", "0.05,0.05", "0.05,2"})
    void equalDeathShiftsTheDominantRootWhetherItIsRealOrNot(double alpha, double death) {
        Model model = new Model(500, true, CELLS, CELLS)
                .withBoth(cells -> cells.withSymmetricDivision(alpha).withKernel(Kernel.uniform(140, 150)));
        Root before = Origin.of(model).dominantRoot();
        Origin after = Origin.of(model.withBoth(cells -> cells.with(Rate.DEATH, death)));

        assertThat(after.dominantRoot().real()).isCloseTo(before.real() - death, within(1e-11 + 1e-14 * death));
        assertThat(Math.abs(after.dominantRoot().imaginary())).isCloseTo(Math.abs(before.imaginary()), within(1e-11));
        assertThat(after.unstableRootCount()).isZero();
    }

    @Test
    void withoutCrowdingInducedSwitchingCanBalanceGrowthAgainstDeath() {
        // These are Lotka and Volterra's equations, with slow cells as the prey.
        Population instant = CELLS.withKernel(Kernel.discrete(0));
        Model model = new Model(500, false, instant.withSwitchingRate(2), instant.with(Rate.DEATH, 0.28));

        assertThat(SteadyState.of(model)).singleElement().satisfies(state -> {
            assertThat(state.slow()).isCloseTo(500 * 0.2 / 2, within(1e-10));
            assertThat(state.fast()).isCloseTo(500 * 0.08 / 2, within(1e-10));
        });
        assertThat(SteadyState.of(model.withSlow(cells -> cells.with(Rate.SPONTANEOUS_SWITCHING, 0.02))))
                .singleElement()
                .satisfies(state -> {
                    assertThat(state.slow()).isCloseTo(37.5, within(1e-10));
                    assertThat(state.fast()).isCloseTo(15, within(1e-10));
                });
    }

    @ParameterizedTest
    @CsvSource({"0,0,true", "0.1,0,false", "0,0.1,false"})
    void cellsThatDoNothingRestAtAnyDensity(double death, double spontaneous, boolean formLine) {
        Population idle = CELLS.withGrowthRate(0).with(Rate.DEATH, death).with(Rate.SPONTANEOUS_SWITCHING, spontaneous);
        Population dying = CELLS.with(Rate.DEATH, 0.01);

        assertThat(SteadyState.formLine(new Model(500, true, idle, dying))).isEqualTo(formLine);
        assertThat(SteadyState.formLine(new Model(500, true, dying, idle))).isEqualTo(formLine);
    }

    @Test
    void ratesThatCancelDoNotMakeCellsIdle() {
        Population instant = CELLS.withKernel(Kernel.discrete(0));
        Population other = CELLS.with(Rate.DEATH, 0.01);

        for (Population cells :
                List.of(instant.with(Rate.DEATH, 0.08), instant.with(Rate.SPONTANEOUS_SWITCHING, 0.08))) {
            assertThat(SteadyState.formLine(new Model(500, true, cells, other))).isFalse();
            assertThat(SteadyState.formLine(new Model(500, true, other, cells))).isFalse();
        }
    }

    @Test
    void statesComeInOrderOfTheirSlowShareAndAFullOneLeavesNoRoom() {
        Model model = new Model(500, true, CELLS.withSwitchingRate(0.3), CELLS.with(Rate.SPONTANEOUS_SWITCHING, 0.1));

        List<SteadyState> states = SteadyState.of(model);

        assertThat(states).extracting(state -> state.slow() + state.fast()).containsExactly(500.0, 500.0);
        assertThat(states.get(0).slow()).isEqualTo(500);
        assertThat(states.get(1).slow()).isCloseTo(500 / 3.0, within(1e-10));
    }
}
