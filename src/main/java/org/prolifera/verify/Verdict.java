package org.prolifera.verify;

import java.util.Collection;
import java.util.Collections;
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
 * @param isByConstruction whether it only records a choice of ours, so that passing it is no evidence
 */
public record Verdict(
        String claim,
        @Nullable String scenario,
        String check,
        Measurement measurement,
        double seconds,
        boolean isByConstruction) {
    /** Failures first, then by the share of the tolerance used. */
    public static final Comparator<Verdict> WORST_FIRST =
            Comparator.comparing(Verdict::status).thenComparingDouble(Verdict::slack);

    public Verdict(String claim, @Nullable String scenario, String check, Measurement measurement) {
        this(claim, scenario, check, measurement, 0, false);
    }

    /** With the time that has passed since a reading of {@link System#nanoTime}. */
    public Verdict startedAt(long nanoseconds) {
        return new Verdict(
                claim, scenario, check, measurement, (System.nanoTime() - nanoseconds) / 1e9, isByConstruction);
    }

    /** One crash puts many of a scenario's checks in error. This keeps the first of them. */
    public static List<Verdict> withoutRepeatedErrors(List<Verdict> verdicts) {
        Set<List<String>> causes = new HashSet<>();
        return verdicts.stream()
                .filter(verdict ->
                        verdict.status() != Status.ERROR || causes.add(List.of(verdict.about(), verdict.cause())))
                .toList();
    }

    private String cause() {
        return measurement.detail().replaceFirst("(?s)^(the scenario was not solved: )?([^\n]*).*", "$2");
    }

    public static Verdict worst(Collection<Verdict> verdicts) {
        return Collections.min(verdicts, WORST_FIRST);
    }

    public boolean isRed() {
        return status().isRed();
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

    /** Its name, or where it did not pass, what was found instead. */
    public String finding() {
        return CheckWords.of(check, status());
    }

    /** Whether it says anything for or against its claim. */
    public boolean isEvidence() {
        return isRed() || (status() == Status.PASSED && !isByConstruction);
    }

    /** The share of its limit that it used; NaN where there is none, or that share says nothing. */
    public double share() {
        return isEvidence() ? measurement.share() : Double.NaN;
    }

    private double slack() {
        return Double.isNaN(share()) ? 0 : -share();
    }
}
