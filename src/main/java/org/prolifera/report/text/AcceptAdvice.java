package org.prolifera.report.text;

import java.util.List;
import java.util.Optional;
import org.prolifera.run.Acceptance;
import org.prolifera.run.Invocation;
import org.prolifera.run.RunResult;
import org.prolifera.text.Glob;
import org.prolifera.text.Words;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression.Outcome;
import org.prolifera.verify.change.Gates;

/** The command that makes a run's results the baselines, with a sentence to lead to it. */
public record AcceptAdvice(String lead, String command) {
    /** For the whole run. Empty if there is nothing to accept. */
    public static Optional<AcceptAdvice> of(RunResult result) {
        boolean failsGate = result.failures().stream().map(Verdict::claim).anyMatch(Gates.CLAIM::equals);
        boolean hasUnchanged = result.regressions().stream().anyMatch(one -> one.outcome() == Outcome.UNCHANGED);
        boolean refresh = result.changes().before().isEmpty() && failsGate && hasUnchanged;
        return of(result, result.awaitingAcceptance(), result.invocation().only(), refresh);
    }

    /** For one scenario or calibration. */
    public static Optional<AcceptAdvice> of(RunResult result, String name) {
        List<String> names = result.awaitingAcceptance().contains(name) ? List.of(name) : List.of();
        return of(result, names, Glob.literal(name), false);
    }

    private static Optional<AcceptAdvice> of(RunResult result, List<String> names, String selection, boolean refresh) {
        if (names.isEmpty() && !refresh) {
            return Optional.empty();
        }
        Invocation invocation = result.invocation();
        List<String> refused = result.failures().stream()
                .filter(Acceptance::isObjection)
                .map(Verdict::about)
                .filter(names::contains)
                .distinct()
                .toList();
        String what = refused.isEmpty()
                ? "To record today's results"
                : "A result that fails a check cannot be accepted, as for " + Words.some(refused)
                        + ". To record what passes";
        String later =
                invocation.keepsBaselines() ? "" : ", and from then on give report " + invocation.suggestedBaselines();
        String lead = what + " as the baselines, put in your reason and run this" + later + ":";
        return Optional.of(new AcceptAdvice(lead, invocation.accept(selection, refresh)));
    }
}
