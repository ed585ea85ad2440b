package org.prolifera.verify.change;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The limits on how much worse than before a scenario may be, each as a ratio. */
public record Gates(OptionalDouble errorRatio, OptionalDouble workRatio) {
    public static final String CLAIM = "changes";
    public static final Gates NONE = new Gates(OptionalDouble.empty(), OptionalDouble.empty());

    /** None if no limit is set. */
    public List<Verdict> judge(Changes changes) {
        List<Verdict> verdicts = new ArrayList<>();
        errorRatio.ifPresent(limit ->
                verdicts.add(ratio("error", limit, changes, ScenarioChange::errorRatio, ScenarioChange::hasLostError)));
        workRatio.ifPresent(limit ->
                verdicts.add(ratio("work", limit, changes, ScenarioChange::workRatio, ScenarioChange::hasLostWork)));
        if (!verdicts.isEmpty() && changes.before().isPresent()) {
            List<String> where = changes.goneFailing().stream()
                    .map(FinishedReport.Check::about)
                    .distinct()
                    .toList();
            verdicts.add(new Verdict(
                    CLAIM,
                    null,
                    "No check that was failing is gone",
                    Measurement.atMost(
                            changes.goneFailing().size(),
                            0,
                            where.isEmpty() ? "against the previous run" : "gone from " + Words.some(where))));
        }
        return verdicts;
    }

    private static Verdict ratio(
            String figure,
            double limit,
            Changes changes,
            ToDoubleFunction<ScenarioChange> ratio,
            Predicate<ScenarioChange> isLost) {
        List<String> lost = changes.scenarios().stream()
                .filter(isLost)
                .map(ScenarioChange::scenario)
                .toList();
        List<ScenarioChange> compared = changes.scenarios().stream()
                .filter(change -> !Double.isNaN(ratio.applyAsDouble(change)))
                .toList();
        Measurement measurement = compared.stream()
                .max(Comparator.comparingDouble(ratio))
                .map(worst -> Measurement.atMost(
                        ratio.applyAsDouble(worst),
                        limit,
                        compared.stream()
                                        .filter(change -> ratio.applyAsDouble(change) > limit)
                                        .count() + " of " + Numbers.count(compared.size(), "scenario") + " above it"
                                + (ratio.applyAsDouble(worst) > 1
                                        ? ", and " + worst.scenario() + " has the largest ratio"
                                        : "")
                                + (compared.size() < changes.scenarios().size()
                                        ? "; " + (changes.scenarios().size() - compared.size())
                                                + " more could not be compared"
                                        : "")))
                .orElse(Measurement.unmeasured(
                        Status.FAILED,
                        "no scenario has its " + figure + " both before and after, so nothing was compared"));
        return new Verdict(
                CLAIM,
                null,
                "No scenario's " + figure + " grows more than --max-" + figure + "-ratio allows",
                lost.isEmpty()
                        ? measurement
                        : measurement.and(Measurement.unmeasured(
                                Status.FAILED,
                                "the " + figure + " of " + Words.some(lost) + " was known before, and is not now")));
    }
}
