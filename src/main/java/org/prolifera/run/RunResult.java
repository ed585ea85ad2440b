package org.prolifera.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Evidence;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Regression;

/**
 * The one result from which every page and file of a report is made.
 *
 * @param claims those with a verdict
 * @param hasOwnClaims whether the catalogue states its claims, as Prolifera's does and a user's seldom does
 * @param regressions one for each scenario and calibration, and one for each baseline without a scenario
 * @param evidence by claim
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
        Optional<Trend> trend) {

    /**
     * What a reader needs to run the same again.
     *
     * @param catalogue its folder as the user named it; empty for the catalogue in the jar
     * @param solverOptions the options that chose the solver
     * @param reportOptions those that only a report takes
     * @param only the selection, or empty
     */
    public record Invocation(String catalogue, List<String> solverOptions, List<String> reportOptions, String only) {}

    public long count(Status status) {
        return status.countIn(verdicts);
    }

    public List<Verdict> failures() {
        return verdicts.stream()
                .filter(verdict -> verdict.status().isRed())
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

    /** The earlier runs that are known, and then this one. */
    public List<Trend.Entry> runs() {
        Trend.Entry now = new Trend.Entry(
                provenance.readableTime(),
                provenance.commit().map(GitState.Commit::describe).orElse(""),
                count(Status.PASSED),
                count(Status.FAILED),
                count(Status.ERROR));
        return Stream.concat(trend.stream().flatMap(known -> known.earlier().stream()), Stream.of(now))
                .toList();
    }

    /** The verdict, with how much of the run it rests on. */
    public String headline() {
        String answered = outside.filter(run -> !run.declined().isEmpty())
                .map(run ->
                        " on " + (run.cases() - run.declined().size()) + " of " + Numbers.count(run.cases(), "case"))
                .orElse("");
        return passed()
                ? "Passed" + answered
                : "Failed, on " + failures().size() + " of " + Numbers.count(verdicts.size(), "check")
                        + (answered.isEmpty() ? "" : ", and judged" + answered);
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
