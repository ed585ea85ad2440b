package org.prolifera.verify.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;

/**
 * One measurement that can be taken of any scenario.
 *
 * @param hypotheses without these the check is not applicable
 * @param concerns false leaves the check out, as when a scenario has no observations
 */
public record Check(
        String claim,
        String name,
        List<Hypothesis> hypotheses,
        Predicate<ScenarioUnderTest> concerns,
        Function<ScenarioUnderTest, Measurement> measure) {

    static Check of(
            String claim, String name, Function<ScenarioUnderTest, Measurement> measure, Hypothesis... hypotheses) {
        return new Check(claim, name, List.of(hypotheses), tested -> true, measure);
    }

    Check onlyWhen(Predicate<ScenarioUnderTest> condition) {
        return new Check(claim, name, hypotheses, condition, measure);
    }

    /** Never throws: a crash is a verdict too. */
    public Verdict run(ScenarioUnderTest tested) {
        return new Verdict(claim, tested.scenario().id(), name, read(tested));
    }

    /** The measurement of a model that breaks a hypothesis, if this one does. */
    public Optional<Measurement> breach(Model model) {
        return hypotheses.stream()
                .flatMap(hypothesis -> hypothesis.breach(model).stream())
                .reduce((first, second) -> first + "; " + second)
                .map(Measurement::notApplicable);
    }

    private Measurement read(ScenarioUnderTest tested) {
        try {
            return breach(tested.model()).orElseGet(() -> measure.apply(tested));
        } catch (RuntimeException e) {
            return Measurement.error(e);
        }
    }
}
