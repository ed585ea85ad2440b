package org.prolifera.verify.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.verify.Reading;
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
        Predicate<Trial> concerns,
        Function<Trial, Reading> measure) {

    static Check of(String claim, String name, Function<Trial, Reading> measure, Hypothesis... hypotheses) {
        return new Check(claim, name, List.of(hypotheses), trial -> true, measure);
    }

    Check onlyWhen(Predicate<Trial> condition) {
        return new Check(claim, name, hypotheses, condition, measure);
    }

    /** Never throws: a crash is a verdict too. */
    public Verdict run(Trial trial) {
        return new Verdict(claim, trial.scenario().id(), name, read(trial));
    }

    /** The reading of a model that breaks a hypothesis, if this one does. */
    public Optional<Reading> breach(Model model) {
        return hypotheses.stream()
                .flatMap(hypothesis -> hypothesis.breach(model).stream())
                .reduce((first, second) -> first + "; " + second)
                .map(Reading::notApplicable);
    }

    private Reading read(Trial trial) {
        try {
            return breach(trial.model()).orElseGet(() -> measure.apply(trial));
        } catch (RuntimeException e) {
            return Reading.error(e);
        }
    }
}
