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
        String judged = result.outside()
                .filter(run -> !run.declined().isEmpty())
                .map(run -> ", and judged on " + (run.cases() - run.declined().size()) + " of "
                        + Numbers.count(run.cases(), "case"))
                .orElse("");
        return "Failed, on "
                + result.outside()
                        .filter(run -> !run.failing().isEmpty())
                        .map(run -> run.failing().size() + " of " + Numbers.count(run.cases(), "case"))
                        .orElseGet(() -> claims(result, true) + " of "
                                + Numbers.count(claims(result, true) + claims(result, false), "claim") + judged);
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
        long held = claims(result, false);
        long red = claims(result, true);
        long open = result.claims().size() - held - red;
        return Numbers.count(held, "claim") + (held == 1 ? " holds" : " hold")
                + (red == 0 ? "" : " and " + red + (red == 1 ? " does" : " do") + " not") + ", on "
                + Numbers.count(result.scenarios().size(), "scenario") + "."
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

    private static long claims(RunResult result, boolean areRed) {
        return result.verdicts().stream()
                .filter(Verdict::isEvidence)
                .collect(Collectors.groupingBy(Verdict::claim))
                .values()
                .stream()
                .filter(verdicts -> Status.of(verdicts).isRed() == areRed)
                .count();
    }
}
