package org.prolifera.verify.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.ScenarioFile;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.run.Catalogue;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Step;
import org.prolifera.verify.Status;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.Check;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.Trial;

/** Shows that the checks and studies can fail. */
class SuiteBitesTest {
    private static final Catalogue CATALOGUE = Catalogue.read(Examples.CATALOGUE, null, notice -> {});
    private static final Lab LAB = new Lab(
            Subject.of(Solver.adaptive()),
            CATALOGUE.scenarios().stream().collect(Collectors.toMap(ScenarioFile::id, ScenarioFile::scenario)),
            CATALOGUE.references());

    private static Subject fault(String words) {
        return Fault.ALL.stream()
                .filter(fault -> fault.name().contains(words))
                .findFirst()
                .orElseThrow()
                .subject();
    }

    private static Subject spoiling(BiFunction<Problem, Step, Step> change) {
        return new Subject(
                Model::equations, Solver.adaptive(), solver -> new FaultySolver(solver, model -> model, change));
    }

    @Test
    void everyCheckFailsOnSomeFault() {
        Set<String> failed = Fault.ALL.stream()
                .flatMap(fault ->
                        Stream.of("hard-truncation", "balanced-switching").map(LAB.with(fault.subject())::trial))
                .flatMap(trial -> Checks.run(Checks.ALL, trial).stream())
                .filter(verdict -> verdict.status() == Status.FAILED)
                .map(Verdict::check)
                .collect(Collectors.toSet());
        assertThat(failed)
                .containsAll(Checks.ALL.stream()
                        .filter(check -> !check.equals(Agreement.OBSERVATIONS))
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
        Study study = Study.all().stream()
                .filter(any -> any.claim().equals(claim))
                .findFirst()
                .orElseThrow();
        assertThat(Status.of(study.run(LAB).verdicts())).isEqualTo(Status.PASSED);
        assertThat(Status.of(study.run(LAB.with(fault(fault))).verdicts())).isEqualTo(Status.FAILED);
    }

    @Test
    void aFaultThatSurvivesFailsTheBuild() {
        Dossier dossier = new Dossier("planted-faults");
        PlantedFaults.run(LAB, List.of(new Fault("Harmless", LAB.subject())), dossier);
        assertThat(dossier.verdicts()).extracting(Verdict::status).containsExactly(Status.PASSED, Status.FAILED);
    }

    @Test
    void aDipBetweenOutputTimesIsSeen() {
        Subject dipping = spoiling((problem, step) ->
                FaultySteps.mapped(step, (time, density) -> time > 10.3 && time < 11.7 ? -1 : density));
        assertThat(Bounds.NON_NEGATIVITY
                        .run(Trial.of(Examples.parse(Examples.SMALL), dipping))
                        .status())
                .isEqualTo(Status.FAILED);
    }

    @Test
    void solutionsThatJumpApartBreakTheGronwallBound() {
        Subject touchy = spoiling((problem, step) -> FaultySteps.mapped(
                step,
                (time, density) ->
                        density + 1e3 * problem.model().slow().history().at(0)));
        assertThat(Checks.run(Checks.ALL, Trial.of(Examples.parse(Examples.SMALL), touchy)))
                .anyMatch(verdict -> verdict.claim().equals("continuous-dependence")
                        && verdict.reading().measured() > 1);
    }

    @Test
    void aRandomFailurePrintsAFileThatReproducesIt() {
        Subject faulty = fault("capacity is off");
        Dossier dossier = new Dossier("random-scenarios");
        RandomScenarios.run(faulty, 20, dossier);
        Verdict failure = dossier.verdicts().stream()
                .filter(verdict -> verdict.check().equals(Bounds.BOUNDEDNESS.name()))
                .findFirst()
                .orElseThrow();
        Scenario printed = Examples.parse(failure.reading().detail().split("\n", 2)[1]);
        assertThat(failure.status()).isEqualTo(Status.FAILED);
        assertThat(Bounds.BOUNDEDNESS.run(Trial.of(printed, faulty)).reading().measured())
                .isEqualTo(failure.reading().measured());
    }

    @Test
    void randomScenariosMeetTheHypothesesAndReachTheirEdges() {
        List<Model> models = IntStream.range(0, RandomScenarios.COUNT)
                .mapToObj(number -> ScenarioDice.roll(number).model())
                .toList();
        assertThat(models)
                .allMatch(model -> Arrays.stream(Hypothesis.values()).allMatch(hypothesis -> hypothesis.holds(model)));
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
    void aStudyWithoutItsScenarioIsAnError() {
        assertThat(Status.of(Bifurcation.STUDY
                        .run(new Lab(LAB.subject(), Map.of(), Map.of()))
                        .verdicts()))
                .isEqualTo(Status.ERROR);
    }
}
