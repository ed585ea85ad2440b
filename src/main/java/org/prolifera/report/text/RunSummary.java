package org.prolifera.report.text;

import java.util.stream.Collectors;
import org.prolifera.run.OutsideRun;
import org.prolifera.run.RunResult;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** What a run has shown, counted in claims, or for a solver from outside in cases. Most checks are repeated for each scenario, so their number says little. */
public final class RunSummary {
    private RunSummary() {}

    public static String title(RunResult result) {
        if (result.passed()) {
            return result.headline();
        }
        long red = claims(result, Status.FAILED) + claims(result, Status.ERROR);
        String judged = result.outside()
                .filter(run -> !run.declined().isEmpty())
                .map(run -> ", and judged on " + (run.cases() - run.declined().size()) + " of "
                        + Numbers.count(run.cases(), "case"))
                .orElse("");
        return "Failed, on "
                + result.outside()
                        .filter(run -> !run.failing().isEmpty())
                        .map(run -> run.failing().size() + " of " + Numbers.count(run.cases(), "case"))
                        .orElseGet(() ->
                                red + " of " + Numbers.count(red + claims(result, Status.PASSED), "claim") + judged);
    }

    public static String lead(RunResult result) {
        if (result.outside().isPresent()) {
            OutsideRun run = result.outside().get();
            return "Your solver passes "
                    + (run.cases() - run.failing().size() - run.declined().size()) + " of "
                    + Numbers.count(run.cases(), "case")
                    + (run.failing().isEmpty()
                            ? ""
                            : (run.declined().isEmpty() ? " and" : ",") + " fails "
                                    + run.failing().size())
                    + (run.declined().isEmpty()
                            ? "."
                            : " and declines " + run.declined().size() + ".");
        }
        long held = claims(result, Status.PASSED);
        long failed = claims(result, Status.FAILED);
        long inError = claims(result, Status.ERROR);
        long open = result.claims().size() - held - failed - inError;
        return Numbers.count(held, "claim") + (held == 1 ? " holds" : " hold")
                + (failed == 0 ? "" : " and " + failed + (failed == 1 ? " does" : " do") + " not") + ", on "
                + Numbers.count(result.scenarios().size(), "scenario") + "."
                + (inError == 0 ? "" : " An error kept " + inError + " from being checked in full.")
                + (open == 0 ? "" : " This run has no evidence on " + open + " more.");
    }

    public static String checks(RunResult result) {
        long different = result.verdicts().stream()
                .filter(Verdict::isEvidence)
                .map(Verdict::check)
                .distinct()
                .count();
        long chosen = result.verdicts().stream()
                .filter(verdict -> verdict.status() == Status.PASSED && !verdict.isEvidence())
                .count();
        return Numbers.count(different, "different check") + ", with repeats: "
                + result.tally() + "."
                + (chosen == 0 ? "" : " " + chosen + " of the passes hold by construction.");
    }

    private static long claims(RunResult result, Status status) {
        return result.verdicts().stream()
                .filter(Verdict::isEvidence)
                .collect(Collectors.groupingBy(Verdict::claim))
                .values()
                .stream()
                .filter(verdicts -> Status.of(verdicts) == status)
                .count();
    }
}
