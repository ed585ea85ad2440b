package org.prolifera.verify.baseline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prolifera.output.Json;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.ScenarioUnderTest;

/** What came of comparing a scenario with its baseline. */
public record Regression(Outcome outcome, Verdict verdict, Optional<Drift> drift, List<ChangedInput> changedInputs) {
    public static final String CLAIM = "baseline";
    public static final String CHECK = "The result matches its baseline";

    /** The outcomes that are kept apart. */
    public enum Outcome {
        MOVED,
        NOT_COMPARABLE,
        NOT_SOLVED,
        NO_BASELINE,
        NO_SCENARIO,
        UNCHANGED;

        public String key() {
            return Json.word(this);
        }

        /** Whether {@code accept} is what settles it. */
        public boolean awaitsAcceptance() {
            return this == MOVED || this == NOT_COMPARABLE || this == NO_BASELINE;
        }

        /** Fit to follow a count. */
        public String phrase() {
            return this == NO_BASELINE || this == NO_SCENARIO ? "with " + label() : label();
        }

        public String label() {
            return key().replace('-', ' ');
        }
    }

    /** A key of the scenario whose value is not the one that was accepted. */
    public record ChangedInput(String key, String old, String now) {}

    /** With {@code strict}, a missing baseline is a failure and not a notice. */
    public static Regression of(
            ScenarioUnderTest tested, Optional<Baseline> baseline, Tolerance tolerance, boolean strict) {
        String id = tested.scenario().id();
        if (baseline.isEmpty()) {
            return withoutBaseline(id, strict);
        }
        return ofChangedInputs(id, baseline.get().inputs(), tested.file().inputs())
                .orElseGet(() -> ofDrift(id, baseline.get(), tested, tolerance));
    }

    private static Regression ofDrift(String id, Baseline old, ScenarioUnderTest tested, Tolerance tolerance) {
        try {
            Drift drift = Drift.of(old, tested, tolerance);
            Regression plain = ofMeasurement(id, drift.measurement(tested.scenario()));
            return new Regression(plain.outcome, plain.verdict, Optional.of(drift), List.of());
        } catch (RuntimeException e) {
            return ofMeasurement(id, Measurement.error(e));
        }
    }

    /** Empty if the inputs are those that were accepted. */
    public static Optional<Regression> ofChangedInputs(String id, Map<String, String> old, Map<String, String> now) {
        List<ChangedInput> changed = Stream.concat(now.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(key -> new ChangedInput(key, old.getOrDefault(key, "nothing"), now.getOrDefault(key, "nothing")))
                .filter(input -> !input.old().equals(input.now()))
                .toList();
        return changed.stream()
                .map(input -> input.key() + " from " + input.old() + " to " + input.now())
                .reduce((first, second) -> first + ", " + second)
                .map(which -> verdict(id, Measurement.failed("not comparable, since the inputs changed: " + which)))
                .map(verdict -> new Regression(Outcome.NOT_COMPARABLE, verdict, Optional.empty(), changed));
    }

    /** From the share of the tolerance that a change uses, or the crash that kept it from being measured. */
    public static Regression ofMeasurement(String id, Measurement measurement) {
        Outcome outcome = measurement.status() == Status.PASSED
                ? Outcome.UNCHANGED
                : measurement.status() == Status.ERROR ? Outcome.NOT_SOLVED : Outcome.MOVED;
        return new Regression(outcome, verdict(id, measurement), Optional.empty(), List.of());
    }

    /** Judges the largest change. Its share is a multiple of the tolerance and no density, so a move says that too. */
    public static Measurement judge(double share, String change) {
        if (share <= 1) {
            return Measurement.atMost(share, 1, share == 0 ? "identical" : "largest change: " + change);
        }
        String size =
                Double.isFinite(share) ? ", which is " + Numbers.rounded(share, 3) + " times the change allowed" : "";
        return Measurement.atMost(share, 1, "moved: " + change + size);
    }

    public static Regression withoutBaseline(String id, boolean strict) {
        return notice(Outcome.NO_BASELINE, id, "no baseline yet; record one with accept", strict);
    }

    public static Regression withoutScenario(String id, boolean strict) {
        return notice(Outcome.NO_SCENARIO, id, "this baseline has no scenario; delete or rename its file", strict);
    }

    /** A solver may decline a case that it has never answered, even under {@code --strict}. */
    public static Regression declined(String id, boolean hasBaseline, boolean strict) {
        return hasBaseline
                ? notice(Outcome.NOT_SOLVED, id, "the solver declines this case, though it has a baseline", strict)
                : notice(Outcome.NO_BASELINE, id, "the solver declines this case", false);
    }

    private static Regression notice(Outcome outcome, String id, String text, boolean strict) {
        Measurement measurement = Measurement.unmeasured(strict ? Status.FAILED : Status.NOT_APPLICABLE, text);
        return new Regression(outcome, verdict(id, measurement), Optional.empty(), List.of());
    }

    private static Verdict verdict(String id, Measurement measurement) {
        return new Verdict(CLAIM, id, CHECK, measurement);
    }
}
