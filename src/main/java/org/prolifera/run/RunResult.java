package org.prolifera.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.Changes;

/**
 * The one result from which every page and file of a report is made.
 *
 * @param claims those with a verdict
 * @param hasOwnClaims whether the catalogue states its claims, as Prolifera's does and a user's seldom does
 * @param regressions one for each scenario and calibration, and one for each baseline without a scenario
 * @param evidence by claim
 * @param seconds how long the checks took, by the clock
 */
public record RunResult(
        Provenance provenance,
        Invocation invocation,
        List<Claim> claims,
        boolean hasOwnClaims,
        List<ScenarioResult> scenarios,
        List<CalibrationRun> calibrations,
        List<Regression> regressions,
        List<Verdict> verdicts,
        Map<String, List<Evidence>> evidence,
        Optional<OutsideRun> outside,
        Changes changes,
        double seconds) {

    public OptionalDouble expectedOrder() {
        return outside.map(OutsideRun::expectedOrder).orElse(OptionalDouble.empty());
    }

    public long count(Status status) {
        return status.countIn(verdicts);
    }

    public List<Verdict> failures() {
        return verdicts.stream()
                .filter(Verdict::isRed)
                .sorted(Verdict.WORST_FIRST)
                .toList();
    }

    /** A run in which nothing was checked has not passed. */
    public boolean passed() {
        return Status.of(verdicts) == Status.PASSED;
    }

    public List<Verdict> verdictsOn(Claim claim) {
        return verdicts.stream()
                .filter(verdict -> verdict.claim().equals(claim.id()))
                .toList();
    }

    /** The scenarios and calibrations whose results {@code accept} would have to record. */
    public List<String> awaitingAcceptance() {
        List<String> declined = outside.map(OutsideRun::declined).orElse(List.of());
        return regressions.stream()
                .filter(regression -> regression.outcome().awaitsAcceptance())
                .map(regression -> regression.verdict().about())
                .filter(name -> !declined.contains(name))
                .toList();
    }

    /** The verdict, with how much of the run it rests on. */
    public String headline() {
        return passed()
                ? "Passed" + ifSomeDeclined("")
                : "Failed, on " + failures().size() + " of " + Numbers.count(verdicts.size(), "check")
                        + ifSomeDeclined(", and judged");
    }

    /** Some words, and then on how many of the cases; empty unless a solver from outside declined some. */
    public String ifSomeDeclined(String words) {
        return outside.filter(run -> !run.declined().isEmpty())
                .map(run -> words + " on "
                        + run.ofCases(run.cases() - run.declined().size()))
                .orElse("");
    }

    /** The counts of each status, in words. */
    public String tally() {
        return Status.tally(verdicts);
    }

    /** The counts of each outcome against the baselines, in words. */
    public String baselineTally() {
        return regressions.stream()
                .collect(Collectors.groupingBy(Regression::outcome, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().phrase())
                .collect(Collectors.joining(", "));
    }
}
