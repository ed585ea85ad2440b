package org.prolifera.verify.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Status;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Verdict;

class ChecksTest {
    private static final Subject SOUND = Subject.of(Solver.adaptive());

    private static List<Verdict> check(String yaml) {
        return Checks.run(Checks.ALL, Trial.of(Examples.parse(yaml), SOUND));
    }

    /** Valid but awkward scenarios, on which no check may raise a false alarm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            end: 200, outputStep: 2                       | end: 1e-3
            end: 200, outputStep: 2                       | end: 1e7
            value: 10                                     | value: 1e-12
            value: 10                                     | value: 0
            value: 10                                     | value: 900
            growthRate: 0.03                              | growthRate: 0
            growthRate: 0.08                              | growthRate: 0
            growthRate: 0.03                              | growthRate: 0.5
            switchingRate: 0.02                           | switchingRate: 1e4
            switchingRate: 0.02                           | switchingRate: 1e-6
            symmetricDivision: 0.9                        | symmetricDivision: 0.3
            carryingCapacity: 500                         | carryingCapacity: 1e15
            erlang, shape: 8, rate: 0.2, max: 120         | gamma, shape: 0.4, rate: 0.01, max: 300
            erlang, shape: 8, rate: 0.2, max: 120         | gamma, shape: 4e9, rate: 1e8, max: 50
            erlang, shape: 8, rate: 0.2, max: 120         | erlang, shape: 12000, rate: 20, max: 200
            uniform, min: 10, max: 25                     | discrete, delay: 1e-5
            """)
    void aSoundSolverPassesOnAwkwardScenarios(String usual, String awkward) {
        assertThat(check(Examples.SMALL.replace(usual, awkward)))
                .noneMatch(verdict -> verdict.status().isRed())
                .anyMatch(verdict -> verdict.status() == Status.PASSED);
    }

    @Test
    void aBrokenHypothesisMakesItsClaimsNotApplicableWithTheReason() {
        assertThat(check(Examples.SMALL.replace("0.9", "0.3")))
                .filteredOn(verdict -> Set.of("non-negativity", "boundedness", "long-run", "origin-root")
                        .contains(verdict.claim()))
                .hasSize(4)
                .allMatch(verdict -> verdict.status() == Status.NOT_APPLICABLE
                        && verdict.reading().detail().contains("below 1/2"));
    }

    @Test
    void aRunTooShortToTellNeitherPassesNorFails() {
        Verdict verdict = LongRun.CHECK.run(Trial.of(Examples.parse(Examples.SMALL.replace("0.02", "1e-13")), SOUND));
        assertThat(verdict.status()).isEqualTo(Status.NOT_APPLICABLE);
    }

    @Test
    void aSolverThatGivesUpIsAnErrorAndNoPass() {
        Trial trial = Trial.of(Examples.parse(Examples.SMALL), Subject.of(Solver.adaptive(1e-15)));
        assertThat(Bounds.NON_NEGATIVITY.run(trial).status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aReferenceThatStopsEarlyFails() {
        Scenario scenario = Examples.scenario("figure-3e");
        Reference half = new Reference(
                "half",
                Examples.reference("figure-3e").rows(IntStream.range(0, 100).toArray()));
        assertThat(Agreement.REFERENCE
                        .run(new Trial(scenario, SOUND, Optional.of(half), Optional.empty()))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"3.6,PASSED", "3.5,FAILED"})
    void observationsAreJudgedByTheirRmse(double limit, Status status) {
        // Residuals of 3 and −4 at time 0 have an RMSE of 3.536.
        Observations observations = new Observations(
                List.of(new Observations.Point(Quantity.SLOW, 0, 13), new Observations.Point(Quantity.TOTAL, 0, 36)),
                OptionalDouble.of(limit));
        Verdict verdict = Agreement.OBSERVATIONS.run(
                new Trial(Examples.parse(Examples.SMALL), SOUND, Optional.empty(), Optional.of(observations)));
        assertThat(verdict.reading().measured()).isCloseTo(Math.sqrt(12.5), within(1e-12));
        assertThat(verdict.status()).isEqualTo(status);
    }
}
