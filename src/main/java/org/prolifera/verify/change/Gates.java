package org.prolifera.verify.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.Measurement;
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
            String detail = where.isEmpty() ? "against the previous run" : "gone from " + Words.some(where);
            Measurement gone = Measurement.atMost(changes.goneFailing().size(), 0, detail);
            verdicts.add(new Verdict(CLAIM, null, "No check that was failing is gone", gone));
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
        String name = "No scenario's " + figure + " grows more than --max-" + figure + "-ratio allows";
        if (compared.isEmpty()) {
            String reason = "no scenario has its " + figure + " both before and after, so nothing was compared";
            return new Verdict(CLAIM, null, name, Measurement.failed(reason));
        }
        ScenarioChange worst = Collections.max(compared, Comparator.comparingDouble(ratio));
        long above =
                compared.stream().mapToDouble(ratio).filter(one -> one > limit).count();
        int others = changes.scenarios().size() - compared.size();
        String detail = above + " of " + Numbers.count(compared.size(), "scenario") + " above it"
                + (ratio.applyAsDouble(worst) > 1 ? ", and " + worst.scenario() + " has the largest ratio" : "")
                + (others > 0 ? "; " + others + " more could not be compared" : "");
        Measurement measurement = Measurement.atMost(ratio.applyAsDouble(worst), limit, detail);
        if (!lost.isEmpty()) {
            measurement = measurement.and(Measurement.failed(
                    "the " + figure + " of " + Words.some(lost) + " was known before, and is not now"));
        }
        return new Verdict(CLAIM, null, name, measurement);
    }
}
