package org.prolifera.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.model.Dynamics;
import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;
import org.prolifera.model.Schedule;
import org.prolifera.model.Treatment;

class RegimesTest {
    private static final Model DOSED = Examples.parse(Examples.SMALL)
            .model()
            .withTreatments(List.of(
                    Treatment.once("a", 0, 4).withFast(Rate.DEATH, 2),
                    Treatment.once("b", 6, 4).withSlow(Rate.DEATH, 3)));

    @Test
    void theJumpsOfAModelAndOfItsEquationsAreMergedInOrder() {
        Equations other = DOSED.withTreatments(
                        List.of(Treatment.once("c", 1, 5 + 2e-15).withFast(Rate.GROWTH, 0)))
                .equations();
        Regimes regimes = new Regimes(new Problem(DOSED, other, 10 + 2e-15));
        List<String> seen = new ArrayList<>();

        do {
            seen.add(regimes.end() + ": "
                    + (regimes.rates().fast().deathRate()
                            + regimes.rates().slow().deathRate()));
        } while (regimes.pass(regimes.end()));

        assertThat(seen).containsExactly("1.0: 2.0", "4.0: 2.0", "6.0: 0.0", (10 + 2e-15) + ": 3.0");
        assertThat(regimes.count()).isEqualTo(4);
    }

    @Test
    void aPopulationsMortalityIgnoresTheOthersDoses() {
        Mortality fast = new Mortality(new Schedule(DOSED), Model::fast, false);

        assertThat(fast.steadyRate(9, 5)).isZero();
        assertThat(fast.steadyRate(9, 5.1)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"1e-200,5,true", "5,1e-200,false"})
    void shakingAddsARoundingOfTheBirthsToTheRarerCellsAlone(double slow, double fast, boolean isSlowRare) {
        Model model = Examples.parse(Examples.SMALL).model();
        Equations exact = model.equations();
        Equations perturbed = Dynamics.of(new RoundingLoss(true, false, false)
                        .perturbed(Problem.of(model, 1))
                        .equations())
                .at(0);
        double slowBirths = exact.slowRate(0, 0, 7, 9);
        double fastBirths = exact.fastRate(0, 0, 7, 9);

        assertThat((perturbed.slowRate(slow, fast, 7, 9) - exact.slowRate(slow, fast, 7, 9))
                        / slowBirths
                        / Math.ulp(1.0))
                .isCloseTo(isSlowRare ? 8 : 0, within(1.0));
        assertThat((perturbed.fastRate(slow, fast, 7, 9) - exact.fastRate(slow, fast, 7, 9))
                        / fastBirths
                        / Math.ulp(1.0))
                .isCloseTo(isSlowRare ? 0 : 8, within(1.0));
    }

    @Test
    void shakingReseedsOnlyCellsThatUnderflowed() {
        Problem problem = Problem.of(DOSED, 1);
        Equations slow = new RoundingLoss(false, true, false).perturbed(problem).equations();
        Equations fast = new RoundingLoss(false, false, true).perturbed(problem).equations();

        assertThat(new double[] {
                    slow.slowRate(0, 0, 0, 0),
                    slow.fastRate(0, 0, 0, 0),
                    fast.slowRate(0, 0, 0, 0),
                    fast.fastRate(0, 0, 0, 0)
                })
                .containsExactly(RoundingLoss.UNDERFLOW, 0, 0, RoundingLoss.UNDERFLOW);
    }
}
