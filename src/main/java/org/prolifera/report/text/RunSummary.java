package org.prolifera.report.text;

import java.util.stream.Stream;
import org.prolifera.output.Groups;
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
        if (result.outside().isPresent() && !result.outside().get().failing().isEmpty()) {
            OutsideRun run = result.outside().get();
            return "Failed, on " + run.ofCases(run.failing().size());
        }
        long red = claims(result, Status.FAILED) + claims(result, Status.ERROR);
        return "Failed, on " + red + " of " + Numbers.count(red + claims(result, Status.PASSED), "claim")
                + result.ifSomeDeclined(", and judged");
    }

    public static String lead(RunResult result) {
        if (result.outside().isPresent()) {
            OutsideRun run = result.outside().get();
            int failing = run.failing().size();
            int declined = run.declined().size();
            return "Your solver passes " + run.ofCases(run.cases() - failing - declined)
                    + (failing == 0 ? "" : (declined == 0 ? " and" : ",") + " fails " + failing)
                    + (declined == 0 ? "." : " and declines " + declined + ".");
        }
        long held = claims(result, Status.PASSED);
        long failed = claims(result, Status.FAILED);
        long inError = claims(result, Status.ERROR);
        long open = result.claims().size() - held - failed - inError;
        return Numbers.count(held, "claim") + (held == 1 ? " holds" : " hold")
                + (failed == 0 ? "" : " and " + failed + (failed == 1 ? " does" : " do") + " not") + ", on "
                + Numbers.count(result.scenarios().size(), "scenario") + "."
                + (inError == 0 ? "" : " An error kept " + inError + " from being checked in full.")
                + (open == 0 ? "" : " This run has no evidence on " + Numbers.count(open, "more claim") + ".");
    }

    public static String checks(RunResult result) {
        long different = differentChecks(result.verdicts().stream().filter(Verdict::isEvidence));
        long chosen = result.verdicts().stream()
                .filter(verdict -> verdict.status() == Status.PASSED && !verdict.isEvidence())
                .count();
        return Numbers.count(different, "different check") + ", with repeats: " + result.tally() + "."
                + (chosen == 0 ? "" : " " + chosen + " of the passes hold by construction.");
    }

    public static long differentChecks(Stream<Verdict> verdicts) {
        return verdicts.map(Verdict::check).distinct().count();
    }

    private static long claims(RunResult result, Status status) {
        return Groups.of(result.verdicts().stream().filter(Verdict::isEvidence), Verdict::claim).values().stream()
                .filter(verdicts -> Status.of(verdicts) == status)
                .count();
    }
}
