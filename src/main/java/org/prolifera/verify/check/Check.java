package org.prolifera.verify.check;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;

/**
 * One measurement that can be taken of any scenario.
 *
 * @param hypotheses without these the check is not applicable
 * @param scope nor without these
 * @param concerns false leaves the check out, as when a scenario has no observations
 */
public record Check(
        String claim,
        String name,
        List<Hypothesis> hypotheses,
        Set<Scope> scope,
        Predicate<ScenarioUnderTest> concerns,
        Function<ScenarioUnderTest, Measurement> measure) {

    static Check of(String claim, String name, Function<ScenarioUnderTest, Measurement> measure) {
        return new Check(claim, name, List.of(), Set.of(), tested -> true, measure);
    }

    Check assuming(Hypothesis... needed) {
        return new Check(claim, name, List.of(needed), scope, concerns, measure);
    }

    Check onlyWhen(Predicate<ScenarioUnderTest> condition) {
        return new Check(claim, name, hypotheses, scope, condition, measure);
    }

    /** For a theorem about the untreated equations, which must be the paper's. */
    Check ofPapersRates(Hypothesis... needed) {
        Set<Scope> untreated = EnumSet.complementOf(EnumSet.of(Scope.NO_TREATMENT));
        return new Check(claim, name, List.of(needed), untreated, concerns, measure);
    }

    /** For a theorem about whole solutions of the paper's model. */
    Check ofPapersModel(Hypothesis... needed) {
        return new Check(claim, name, List.of(needed), EnumSet.allOf(Scope.class), concerns, measure);
    }

    /** Leaves the check out of a scenario that is all the paper's. */
    Check ofExtension() {
        return onlyWhen(tested -> tested.model().isExtended());
    }

    /** Never throws: a crash is a verdict too. */
    public Verdict run(ScenarioUnderTest tested) {
        long start = System.nanoTime();
        Measurement measurement =
                Measurement.orError(() -> breach(tested.model()).orElseGet(() -> measure.apply(tested)));
        return new Verdict(claim, tested.scenario().id(), name, measurement).startedAt(start);
    }

    /** The measurement of a model that breaks a hypothesis, if this one does. */
    public Optional<Measurement> breach(Model model) {
        Stream<Optional<String>> assumed = hypotheses.stream()
                .filter(hypothesis -> !(isForOneKindToo(model) && hypothesis.needsSlowCells()))
                .map(hypothesis -> hypothesis.breach(model));
        return Stream.concat(assumed, scope.stream().map(limit -> limit.breach(model)))
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + "; " + second)
                .map(Measurement::notApplicable);
    }

    /** The bounds rest on the signs of the terms alone, which leaving the slow cells out does not change. */
    private boolean isForOneKindToo(Model model) {
        return model.slow().equals(Population.NONE)
                && List.of(Bounds.NON_NEGATIVITY.claim, Bounds.BOUNDEDNESS.claim)
                        .contains(claim);
    }
}
