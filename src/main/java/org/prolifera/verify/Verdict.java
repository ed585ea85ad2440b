package org.prolifera.verify;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of one check of one claim.
 *
 * @param scenario null for a check of no single scenario
 * @param check its name, which holds no computed figure, so that runs can be compared
 * @param seconds how long it took; work that several checks share counts for the first
 */
public record Verdict(String claim, @Nullable String scenario, String check, Measurement measurement, double seconds) {
    /** Failures first, then by the share of the tolerance used. */
    public static final Comparator<Verdict> WORST_FIRST =
            Comparator.comparing(Verdict::status).thenComparingDouble(Verdict::slack);

    public Verdict(String claim, @Nullable String scenario, String check, Measurement measurement) {
        this(claim, scenario, check, measurement, 0);
    }

    /** With the time that has passed since a reading of {@link System#nanoTime}. */
    public Verdict startedAt(long nanoseconds) {
        return new Verdict(claim, scenario, check, measurement, (System.nanoTime() - nanoseconds) / 1e9);
    }

    /** One crash puts many of a scenario's checks in error. This keeps the first of them. */
    public static List<Verdict> withoutRepeatedErrors(List<Verdict> verdicts) {
        Set<List<String>> causes = new HashSet<>();
        return verdicts.stream()
                .filter(verdict -> verdict.status() != Status.ERROR
                        || causes.add(List.of(
                                verdict.about(),
                                verdict.measurement
                                        .detail()
                                        .replaceFirst("(?s)^(the scenario was not solved: )?([^\n]*).*", "$2"))))
                .toList();
    }

    public Status status() {
        return measurement.status();
    }

    /** The same in every run, and different for every check. */
    public String id() {
        return claim + "/" + (scenario == null ? "" : scenario) + "/" + check;
    }

    /** The scenario, or the claim where there is none. */
    public String about() {
        return scenario == null ? claim : scenario;
    }

    /** What was checked and what came of it, in one line. */
    public String describe() {
        return about() + ": " + check + ": " + measurement.describe();
    }

    private double slack() {
        return Double.isNaN(measurement.share()) ? 0 : -measurement.share();
    }
}
