package org.prolifera.run;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.resources.Bundle;
import org.prolifera.verify.check.ScenarioUnderTest;

/** What a result came from. */
public record Provenance(String version, Instant time, GitState git, String java, String solver, long seed) {
    public static Provenance of(GitState git, String solver, @Nullable String sourceDateEpoch) {
        return new Provenance(
                Bundle.version(),
                Instant.ofEpochSecond(
                        sourceDateEpoch == null || sourceDateEpoch.isBlank()
                                ? Instant.now().getEpochSecond()
                                : epoch(sourceDateEpoch.strip())),
                git,
                System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")",
                solver,
                ScenarioUnderTest.SEED);
    }

    public Optional<GitState.Commit> commit() {
        return git.commit();
    }

    public String readableTime() {
        return time.toString().replaceFirst("T(..:..).*", " $1 UTC");
    }

    private static long epoch(String text) {
        if (!text.matches("\\d{1,11}")) {
            throw new InputException("SOURCE_DATE_EPOCH must be a whole number of seconds, but is '" + text + "'");
        }
        return Long.parseLong(text);
    }
}
