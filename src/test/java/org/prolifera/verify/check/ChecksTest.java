package org.prolifera.verify.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Reference;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.independent.Modes;

class ChecksTest {
    private static final CodeUnderTest SOUND = CodeUnderTest.of(Solver.adaptive());

    private static List<Verdict> check(String yaml) {
        return Checks.run(Checks.ALL, ScenarioUnderTest.of(Examples.parseFile(yaml), SOUND));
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
            erlang, shape: 8, rate: 0.2, max: 120         | gamma, shape: 0.05, rate: 0.001, max: 3000
            erlang, shape: 8, rate: 0.2, max: 120         | gamma, shape: 1e20, rate: 2.5e18, max: 50
            erlang, shape: 8, rate: 0.2, max: 120         | lognormal, mu: 3, sigma: 2.5, min: 30, max: 2e3
            erlang, shape: 8, rate: 0.2, max: 120         | hypoexponential, rates: [1e7, 0.1, 0.1, 0.05], max: 400
            exponential, value: 30, rate: 0.05            | exponential, value: 30, rate: 1e6
            exponential, value: 30, rate: 0.05            | tabulated, points: [[-30, 0], [-12, 0], [-11, 90], [3, 2]]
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
                        && verdict.measurement().detail().contains("below 1/2"));
    }

    @Test
    void aRoundedTimeIsNoFaultWhereDensitiesPlunge() {
        for (String effect : List.of("deathRate: 0.04 * P / K", "switchingRate: 2000")) {
            ScenarioFile overgrown = Examples.parseFile("""
                    carryingCapacity: 1000
                    contactInhibition: false
                    slow: {growthRate: 0.02, kernel: none, history: 20}
                    fast: {growthRate: 0.05, kernel: none, history: 100}
                    treatments:
                      - {name: drug, windows: [[301.7, 480]], fast: {%s}}
                    time: {end: 720}
                    """.formatted(effect));
            Measurement found = Invariances.DIMENSIONLESS
                    .run(ScenarioUnderTest.of(overgrown, SOUND))
                    .measurement();

            assertThat(found.status()).as(effect + ": " + found.describe()).isEqualTo(Status.PASSED);
        }
    }

    @Test
    void aSweepIsCheckedWhereADrugIsGivenWithoutATreatment() {
        ScenarioFile injected =
                Examples.parseFile(Examples.SMALL.replace("fast:\n", "fast:\n  deathRate: 0.05 * level\n") + """
                drugs:
                  - {name: level, halfLife: 10, start: 20, every: 48, times: 2, amount: 4}
                sweep:
                  vary: ['slow.growthRate=0.02:0.03:2']
                """);
        assertThat(SweepPoints.CHECK.run(ScenarioUnderTest.of(injected, SOUND)).status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void ratesTooFarApartForOneRunAreSettledInTwoOrAreAnError() {
        Function<String, Status> status = yaml -> LongRun.CHECK
                .run(ScenarioUnderTest.of(Examples.parseFile(yaml), SOUND))
                .status();
        assertThat(status.apply(Examples.SMALL.replace("0.02", "1e-13"))).isEqualTo(Status.PASSED);
        assertThat(status.apply(Examples.SMALL.replace("0.03", "1e-15").replace("0.08", "1e-15")))
                .isEqualTo(Status.ERROR);
    }

    @ParameterizedTest
    @CsvSource({"0.1,3", "4,500"})
    void aSolverCannotRaiseItsOwnLimit(double step, int intervals) {
        Solver coarse = Solver.paper(step, intervals);
        Measurement measurement = Agreement.TIGHT_SOLVE
                .run(ScenarioUnderTest.of(Examples.read("figure-3j"), CodeUnderTest.of(coarse)))
                .measurement();
        assertThat(measurement.status()).isEqualTo(Status.FAILED);
        assertThat(measurement.limit()).isEqualTo(0.02);
        assertThat(Agreement.TIGHT_SOLVE
                        .run(ScenarioUnderTest.of(
                                Examples.read("figure-3j"), CodeUnderTest.of(coarse, OptionalDouble.of(1.5), 0.1)))
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void aScenarioTooSensitiveForATightSolveIsStillJudged() {
        ScenarioFile trace = Examples.parseFile(Examples.SMALL
                .replace("value: 10", "value: 499.9999")
                .replace("exponential, value: 30, rate: 0.05", "constant, value: 1e-12")
                .replace("switchingRate: 0\n", "switchingRate: 0.1\n")
                .replace("end: 200", "end: 600"));
        assertThat(Checks.run(Checks.ALL, ScenarioUnderTest.of(trace, CodeUnderTest.of(Solver.adaptive(1e-7)))))
                .filteredOn(verdict -> verdict.status() != Status.PASSED)
                .extracting(Verdict::claim)
                .containsExactly("line");
        assertThat(Agreement.TIGHT_SOLVE
                        .run(ScenarioUnderTest.of(trace, CodeUnderTest.of(Solver.paper(5, 500))))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-11, 1e-13})
    void aSolveIsNeverComparedWithItself(double tolerance) {
        Measurement measurement = Agreement.TIGHT_SOLVE
                .run(ScenarioUnderTest.of(
                        Examples.parseFile(Examples.SMALL), CodeUnderTest.of(Solver.adaptive(tolerance))))
                .measurement();
        assertThat(measurement.detail()).contains("second method");
        assertThat(measurement.measured()).isPositive().isLessThan(1e-12);
    }

    @Test
    void rootsTooManyToCountAreAnError() {
        ScenarioUnderTest tested = ScenarioUnderTest.of(
                Examples.parseFile(Examples.SMALL.replace("min: 10, max: 25", "min: 10, max: 1e8")), SOUND);
        assertThat(OriginRoots.COUNT.run(tested).status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aRootThatIsNotTheRightmostFails() {
        ScenarioUnderTest tested = ScenarioUnderTest.of(Examples.read("figure-3b"), SOUND);
        Modes modes = Modes.atOrigin(tested.written());
        assertThat(OriginRoots.rightmost(modes, tested.unstableRoots().get(0)).status())
                .isEqualTo(Status.PASSED);
        assertThat(OriginRoots.rightmost(modes, tested.unstableRoots().get(1)).status())
                .isEqualTo(Status.FAILED);
        assertThat(OriginRoots.rightmost(modes, tested.dominantRoot().times(1.0001))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void eachWrongMilestoneFails() {
        ScenarioUnderTest tested = ScenarioUnderTest.of(Examples.read("figure-3e"), SOUND);
        Milestones right = Milestones.of(tested.solution(), 500);
        OptionalDouble full = right.timeToCapacity();
        OptionalDouble takeover = right.takeoverTime();
        assertThat(Stream.of(
                        new Milestones(right.endSlow(), 1, full, takeover),
                        new Milestones(right.endSlow(), right.endFast(), OptionalDouble.empty(), takeover),
                        new Milestones(
                                right.endSlow(),
                                right.endFast(),
                                OptionalDouble.of(full.getAsDouble() - 1e-4),
                                takeover),
                        new Milestones(right.endSlow(), right.endFast(), full, OptionalDouble.empty()),
                        new Milestones(
                                right.endSlow(),
                                right.endFast(),
                                full,
                                OptionalDouble.of(takeover.getAsDouble() + 1e-4))))
                .allMatch(wrong -> MilestoneTimes.judge(wrong, tested.solution(), tested.scenario())
                                .status()
                        == Status.FAILED);
    }

    @Test
    void aSolverThatGivesUpIsAnErrorAndNoPass() {
        ScenarioUnderTest tested =
                ScenarioUnderTest.of(Examples.parseFile(Examples.SMALL), CodeUnderTest.of(Solver.adaptive(1e-15)));
        assertThat(Bounds.NON_NEGATIVITY.run(tested).status()).isEqualTo(Status.ERROR);
    }

    @Test
    void aReferenceThatStopsEarlyFails() {

        Reference half = new Reference(
                "half",
                Examples.reference("figure-3e").rows(IntStream.range(0, 100).toArray()));
        assertThat(Agreement.REFERENCE
                        .run(new ScenarioUnderTest(Examples.read("figure-3e"), SOUND, Optional.of(half)))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @CsvSource({"3.6,PASSED", "3.5,FAILED"})
    void observationsAreJudgedByTheirRmse(double limit, Status status, @TempDir Path folder) {
        // Residuals of 3 and −4 at time 0 have an RMSE of 3.536.
        Examples.write(folder.resolve("counts.csv"), "t,S,P\n0,13,36\n");
        String yaml =
                Examples.SMALL + "observations: {file: counts.csv, time: t, slow: S, total: P, maxRmse: " + limit + "}";
        Verdict verdict = Agreement.OBSERVATIONS.run(
                ScenarioUnderTest.of(ScenarioFile.parse(folder.resolve("s.yaml"), yaml), SOUND));
        assertThat(verdict.measurement().measured()).isCloseTo(Math.sqrt(12.5), within(1e-12));
        assertThat(verdict.status()).isEqualTo(status);
    }
}
