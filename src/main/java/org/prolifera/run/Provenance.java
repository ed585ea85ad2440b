package org.prolifera.run;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.resources.Bundle;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * What a result came from.
 *
 * @param isReproducible whether the time was given, so that a rerun must write the same bytes
 */
public record Provenance(
        String version,
        Instant time,
        GitState git,
        String java,
        String solver,
        SolverBuild build,
        long seed,
        boolean isReproducible) {
    public static Provenance of(GitState git, Candidate candidate, @Nullable String sourceDateEpoch) {
        Optional<Long> given = Optional.ofNullable(sourceDateEpoch)
                .filter(text -> !text.isBlank())
                .map(text -> epoch(text.strip()));
        return new Provenance(
                Bundle.version(),
                Instant.ofEpochSecond(given.orElseGet(() -> Instant.now().getEpochSecond())),
                git,
                System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")",
                candidate.description(),
                SolverBuild.of(candidate.files()),
                ScenarioUnderTest.SEED,
                given.isPresent());
    }

    public Optional<GitState.Commit> commit() {
        return git.commit();
    }

    public String readableTime() {
        return time.toString().replaceFirst("T(..:..).*", " $1 UTC");
    }

    FinishedReport.Run run(List<Verdict> verdicts, Map<String, FinishedReport.Solve> solves) {
        return new FinishedReport.Run(
                readableTime(),
                commit().map(GitState.Commit::describe).orElse(""),
                Status.PASSED.countIn(verdicts),
                Status.FAILED.countIn(verdicts),
                Status.ERROR.countIn(verdicts),
                new FinishedReport.Origin(
                        time.toString(),
                        commit().map(GitState.Commit::hash).orElse(null),
                        commit().map(GitState.Commit::dirty).orElse(null),
                        build.digest().orElse(null)),
                FinishedReport.Totals.of(solves));
    }

    private static long epoch(String text) {
        if (!text.matches("\\d{1,11}")) {
            throw new InputException("SOURCE_DATE_EPOCH must be a whole number of seconds, but is '" + text + "'");
        }
        return Long.parseLong(text);
    }
}
