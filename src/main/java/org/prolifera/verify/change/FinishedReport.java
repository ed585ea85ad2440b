package org.prolifera.verify.change;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.prolifera.text.Digest;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.grade.ResultSource;

/**
 * What a comparison needs of a report, of this release or an earlier one.
 *
 * @param only its selection of scenarios, or empty
 * @param solves by scenario
 * @param baselines by scenario or calibration
 * @param runs the oldest first, and its own last
 */
public record FinishedReport(
        String solver,
        String only,
        List<Check> checks,
        Map<String, Solve> solves,
        Map<String, UsedBaseline> baselines,
        List<Run> runs) {
    /** A verdict as it is stored. What it is about is its scenario, or its claim where it has none. */
    public record Check(
            String id, String claim, String about, String name, Status status, double measured, String detail) {
        public static Check of(Verdict verdict) {
            return new Check(
                    verdict.id(),
                    verdict.claim(),
                    verdict.about(),
                    verdict.check(),
                    verdict.status(),
                    verdict.measurement().measured(),
                    verdict.measurement().detail());
        }

        public boolean isRed() {
            return status.isRed();
        }
    }

    /**
     * One scenario as a solver did it.
     *
     * @param inputs their fingerprint; an earlier release stored none
     * @param order NaN if it was not observed
     */
    public record Solve(Optional<String> inputs, String solver, WorkPrecision workPrecision, double order) {
        public static Solve of(Baseline baseline) {
            return new Solve(
                    Optional.of(baseline.fingerprint()), baseline.solver(), baseline.workPrecision(), Double.NaN);
        }

        boolean isFromOutside() {
            return solver.startsWith(ResultSource.OUTSIDE);
        }
    }

    /** The digest is that of its file. It is empty if there is none, and in the report of an earlier release. */
    public record UsedBaseline(Regression.Outcome outcome, Optional<String> digest, String reason) {}

    /**
     * One run in brief. An earlier release stored only the first five.
     *
     * @param time for a reader
     * @param commit for a reader
     */
    public record Run(
            String time, String commit, long passed, long failed, long errors, Origin origin, Totals totals) {}

    /** Where a run came from, for programs. */
    public record Origin(
            @Nullable String timestamp,
            @Nullable String commitHash,
            @Nullable Boolean dirty,
            @Nullable String solverDigest) {}

    /**
     * The worst error and the total work of a run's scenarios.
     *
     * @param cases a digest of those scenarios and their inputs, without which two runs' totals cannot be compared
     */
    public record Totals(double worstError, OptionalLong work, Optional<String> cases) {
        public static Totals of(Map<String, Solve> solves) {
            Map<String, Solve> solved = new TreeMap<>(solves);
            solved.values().removeIf(solve -> !solve.workPrecision.hasError());
            List<WorkPrecision> all =
                    solved.values().stream().map(Solve::workPrecision).toList();
            long[] works =
                    all.stream().flatMapToLong(one -> one.work().stream()).toArray();
            StringJoiner cases = new StringJoiner("\n");
            solved.forEach((id, solve) -> cases.add(id + " " + solve.inputs.orElse("") + " " + solve.isFromOutside()));
            return new Totals(
                    all.stream().mapToDouble(WorkPrecision::error).max().orElse(Double.NaN),
                    works.length < all.size()
                            ? OptionalLong.empty()
                            : Arrays.stream(works).reduce(Long::sum),
                    Optional.of(Digest.of(cases.toString())));
        }
    }

    public Run run() {
        return runs.get(runs.size() - 1);
    }

    /** How a scenario lies against its baseline; unchanged if the report does not say. */
    public Regression.Outcome outcome(String scenario) {
        UsedBaseline used = baselines.get(scenario);
        return used == null ? Regression.Outcome.UNCHANGED : used.outcome;
    }

    Optional<Solve> solve(String scenario) {
        return Optional.ofNullable(solves.get(scenario));
    }

    /** The gates judge a comparison, and so are no part of the next one. */
    Map<String, Check> comparedChecks() {
        Map<String, Check> byId = new LinkedHashMap<>();
        checks.stream().filter(check -> !check.claim.equals(Gates.CLAIM)).forEach(check -> byId.put(check.id, check));
        return byId;
    }
}
