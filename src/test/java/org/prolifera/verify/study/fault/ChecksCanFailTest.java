package org.prolifera.verify.study.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.run.Catalogue;
import org.prolifera.run.Studies;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.Check;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;
import org.prolifera.verify.study.calibration.Coverage;
import org.prolifera.verify.study.calibration.VerdictRates;
import org.prolifera.verify.study.solver.Precision;
import org.prolifera.verify.study.solver.RandomScenarioWriter;
import org.prolifera.verify.study.solver.RandomScenarios;

/** Shows that the checks and studies can fail. */
class ChecksCanFailTest {
    private static final Catalogue CATALOGUE = Examples.catalogue(Examples.CATALOGUE);
    private static final StudyInputs INPUTS = new StudyInputs(
            CodeUnderTest.of(Solver.adaptive()),
            CATALOGUE.scenarios().stream().collect(Collectors.toMap(ScenarioFile::id, file -> file)),
            CATALOGUE.references());

    private static CodeUnderTest fault(String words) {
        return Fault.ALL.stream()
                .filter(fault -> fault.name().contains(words))
                .findFirst()
                .orElseThrow()
                .code();
    }

    private static CodeUnderTest spoiling(BiFunction<Problem, Step, Step> change) {
        return Fault.ofSteps("Spoiled steps", change).code();
    }

    @Test
    void everyCheckFailsOnSomeFault() {
        Set<String> failed = Fault.ALL.stream()
                .flatMap(fault -> Stream.of("hard-truncation", "balanced-switching", "weekly-dose", "dosing-adaptive")
                        .map(INPUTS.with(fault.code())::tested))
                .flatMap(tested -> Checks.run(Checks.ALL, tested).stream())
                .filter(verdict -> verdict.status() == Status.FAILED)
                .map(Verdict::check)
                .collect(Collectors.toSet());
        assertThat(failed)
                .containsAll(Checks.ALL.stream()
                        // Faults in the equations and the solvers cannot reach these, which have tests of their own.
                        .filter(check -> !Set.of("observations", "sweep", "mixed-equilibrium")
                                        .contains(check.claim())
                                && !check.name().startsWith("r, β"))
                        .map(Check::name)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "one-solution,NaN",
        "tolerance,single precision",
        "work-precision,swapped",
        "order,loses an order",
        "logistic,0.1%",
        "method-of-steps,one step",
        "exponential-growth,history",
        "linear-chain,crowding",
        "treated-chain,Dead cells",
        "treated-chain,pulse is skipped",
        "treated-chain,window too few",
        "death-shift,Dead cells",
        "mixed-equilibrium,Dead cells",
        "extinction,Dead cells",
        "null-treatment,pulse is skipped",
        "dosing-study,window too few",
        "calibration-recovery,history",
        "bifurcation,flipped",
        "figure-3-readings,flipped",
        "without-delays,NaN",
        "linear-rates,swapped",
        "counter-examples,NaN",
        "finding-parameters,flipped",
        "finding-grid,history",
        "finding-balanced-switching,added",
        "finding-self-renewal,NaN"
    })
    void aStudyFailsOnAFault(String claim, String fault) {
        Study study = Studies.all().stream()
                .filter(any -> any.claim().equals(claim))
                .findFirst()
                .orElseThrow();
        assertThat(Status.of(study.run(INPUTS).verdicts())).isEqualTo(Status.PASSED);
        assertThat(Status.of(study.run(INPUTS.with(fault(fault))).verdicts())).isEqualTo(Status.FAILED);
    }

    @Test
    void aFaultThatSurvivesFailsTheBuild() {
        StudyResult result = new StudyResult("planted-faults");
        PlantedFaults.run(INPUTS, List.of(new Fault("Harmless", INPUTS.code())), result);
        assertThat(result.verdicts()).extracting(Verdict::status).containsExactly(Status.PASSED, Status.FAILED);
    }

    @Test
    void aDipBetweenOutputTimesIsSeen() {
        CodeUnderTest dipping = spoiling((problem, step) ->
                FaultySteps.mapped(step, (time, density) -> time > 10.3 && time < 11.7 ? -1 : density));
        assertThat(Bounds.NON_NEGATIVITY
                        .run(ScenarioUnderTest.of(Examples.parseFile(Examples.SMALL), dipping))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void solutionsThatJumpApartBreakTheGronwallBound() {
        CodeUnderTest touchy = spoiling((problem, step) -> FaultySteps.mapped(
                step,
                (time, density) ->
                        density + 1e3 * problem.model().slow().history().at(0)));
        assertThat(Checks.run(Checks.ALL, ScenarioUnderTest.of(Examples.parseFile(Examples.SMALL), touchy)))
                .anyMatch(verdict -> verdict.claim().equals("continuous-dependence")
                        && verdict.measurement().measured() > 1);
    }

    @Test
    void aRandomFailurePrintsAFileThatReproducesIt() {
        CodeUnderTest faulty = fault("capacity is off");
        StudyResult result = new StudyResult("random-scenarios");
        RandomScenarios.run(faulty, 20, result);
        Verdict failure = result.verdicts().stream()
                .filter(verdict -> verdict.check().equals(Bounds.BOUNDEDNESS.name()))
                .findFirst()
                .orElseThrow();
        ScenarioFile printed = Examples.parseFile(failure.measurement().detail().split("\n", 2)[1]);
        assertThat(failure.status()).isEqualTo(Status.FAILED);
        assertThat(Bounds.BOUNDEDNESS
                        .run(ScenarioUnderTest.of(printed, faulty))
                        .measurement()
                        .measured())
                .isEqualTo(failure.measurement().measured());
    }

    @Test
    void randomScenariosReachEveryKindAndEdge() {
        List<Model> models = IntStream.range(0, RandomScenarios.COUNT)
                .mapToObj(
                        number -> RandomScenarioWriter.write(number).scenario().model())
                .toList();
        assertThat(models)
                .filteredOn(model -> Arrays.stream(Hypothesis.values()).allMatch(hypothesis -> hypothesis.holds(model)))
                .hasSizeGreaterThan(700);
        List<String> kernels =
                models.stream().map(model -> model.fast().kernel().toString()).toList();
        for (String kind : List.of(
                "discrete",
                "uniform",
                "tabulated",
                "gamma, shape: 0\\.",
                "erlang.*min",
                "gamma.*min",
                "lognormal.*min",
                "hypo.*min")) {
            assertThat(kernels)
                    .filteredOn(kernel -> kernel.matches(".*" + kind + ".*"))
                    .hasSizeGreaterThan(10);
        }
        assertThat(models)
                .extracting(model -> model.fast().history().toString())
                .anyMatch(history -> history.contains("rate: -"))
                .anyMatch(history -> history.contains("tabulated"));
        assertThat(models).anyMatch(model -> model.fast().symmetricDivision() < 0.1);
        assertThat(models).extracting(Paper::proofCase).contains(1, 2, 3);
        assertThat(models).extracting(model -> model.slow().symmetricDivision()).contains(0.5, 1.0);
        assertThat(models).extracting(model -> model.fast().kernel().max()).contains(0.0);
        assertThat(models)
                .extracting(Model::beta)
                .contains(0.0)
                .anyMatch(beta -> beta > 500)
                .anyMatch(beta -> beta < -500);
    }

    @Test
    void aStudyTakesWhatItsCatalogueLacksFromTheJar() {
        StudyInputs bare = new StudyInputs(INPUTS.code(), Map.of(), Map.of());

        assertThat(Precision.WORK.run(bare).verdicts())
                .usingRecursiveComparison()
                .ignoringFields("seconds")
                .isEqualTo(Precision.WORK.run(INPUTS).verdicts());
        assertThat(Status.of(new Study("claim", (inputs, result) -> inputs.file("nowhere"))
                        .run(bare)
                        .verdicts()))
                .isEqualTo(Status.ERROR);
    }

    @Test
    void aDeclaredSweepFailsWhenItsPointsAreNotThoseOfTheFile() {
        ScenarioFile file = Examples.parseFile(Examples.SMALL + "sweep: {vary: ['fast.growthRate=0.05:0.1:3']}");
        Function<CodeUnderTest, Status> status =
                code -> Status.of(Checks.run(Checks.ALL, ScenarioUnderTest.of(file, code)).stream()
                        .filter(verdict -> verdict.claim().equals("sweep"))
                        .toList());
        assertThat(status.apply(INPUTS.code())).isEqualTo(Status.PASSED);
        assertThat(status.apply(fault("off by 0.1%"))).isEqualTo(Status.FAILED);
        assertThat(status.apply(CodeUnderTest.of(Solver.paper(12, 500)))).isEqualTo(Status.FAILED);
    }

    @Test
    void intervalsFromABiasedSolverMissTheTruth() {
        CodeUnderTest biased = spoiling((problem, step) -> FaultySteps.mapped(step, (time, density) -> 1.1 * density));

        assertThat(Status.of(Coverage.STUDY.run(INPUTS.with(biased)).verdicts()))
                .isEqualTo(Status.FAILED);
    }

    @Test
    void verdictsFromABiasedSolverAreWrongTooOften() {
        CodeUnderTest biased = spoiling((problem, step) ->
                FaultySteps.mapped(step, (time, density) -> density * (1 + 0.2 * Math.sin(time / 7))));

        assertThat(VerdictRates.STUDY.run(INPUTS.with(biased)).verdicts())
                .filteredOn(verdict -> verdict.status() == Status.FAILED)
                .extracting(Verdict::check)
                .contains(
                        "A right model is rarely told that it misses",
                        "With replicates, a right model usually meets all its data");
    }

    /** The error is a millionth of a tumour of under one cell, and so 1e-15 of the capacity at most. */
    @Test
    void theCertificateSeesAnErrorAtTheBottomOfADeepKill() {
        CodeUnderTest spoiled = spoiling((problem, step) ->
                FaultySteps.mapped(step, (time, density) -> time > 9 && time < 12 ? density * (1 + 1e-6) : density));

        assertThat(Checks.run(Checks.ALL, INPUTS.with(spoiled).tested("deep-kill")))
                .filteredOn(verdict -> verdict.status() == Status.FAILED)
                .extracting(Verdict::claim)
                .contains("integral-form", "total", "dimensionless");
    }
}
