package org.prolifera.verify.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prolifera.text.Glob;
import org.prolifera.verify.Status;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.Regression;

/**
 * What a change did: a report beside an earlier one, or beside its baselines.
 *
 * @param before empty against the baselines
 * @param scenarios the worst first
 * @param gone the earlier checks that are no longer carried out
 * @param reaccepted the names of the baselines that are not those of the earlier report
 */
public record Changes(
        Optional<FinishedReport> before,
        FinishedReport after,
        List<ScenarioChange> scenarios,
        List<FinishedReport.Check> newlyFailing,
        List<FinishedReport.Check> newlyFixed,
        List<FinishedReport.Check> added,
        List<FinishedReport.Check> gone,
        List<String> reaccepted) {

    public static Changes sinceAccepted(Map<String, Baseline> baselines, FinishedReport after) {
        List<ScenarioChange> scenarios = after.solves().entrySet().stream()
                .map(solve -> ScenarioChange.of(
                        solve.getKey(),
                        Optional.ofNullable(baselines.get(solve.getKey())).map(FinishedReport.Solve::of),
                        solve.getValue()))
                .sorted(ScenarioChange.WORST_FIRST)
                .toList();
        return new Changes(Optional.empty(), after, scenarios, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public static Changes between(FinishedReport before, FinishedReport after) {
        Map<String, FinishedReport.Check> old = before.comparedChecks();
        Map<String, FinishedReport.Check> now = after.comparedChecks();
        List<FinishedReport.Check> added = now.values().stream()
                .filter(check -> !old.containsKey(check.id()))
                .toList();
        // A crash stands in for the checks that it kept from running, and goes when they run.
        Set<List<String>> resumed = added.stream()
                .filter(Changes::isJudged)
                .map(check -> List.of(check.claim(), check.about()))
                .collect(Collectors.toSet());
        Predicate<String> isLeftOutNow = leftOut(after, before);
        List<FinishedReport.Check> fixed = new ArrayList<>();
        List<FinishedReport.Check> gone = new ArrayList<>();
        for (FinishedReport.Check check : old.values()) {
            FinishedReport.Check later = now.get(check.id());
            if (later == null
                    ? check.status() == Status.ERROR && resumed.contains(List.of(check.claim(), check.about()))
                    : check.isRed() && later.status() == Status.PASSED) {
                fixed.add(check);
            } else if (later == null
                    ? check.isRed() || !isLeftOutNow.test(check.about())
                    : isJudged(check) && !isJudged(later)) {
                gone.add(check);
            }
        }
        List<ScenarioChange> scenarios = Stream.concat(
                        before.solves().keySet().stream(), after.solves().keySet().stream())
                .distinct()
                .map(id -> new ScenarioChange(id, pairing(id, before, after), before.solve(id), after.solve(id)))
                .sorted(ScenarioChange.WORST_FIRST)
                .toList();
        List<FinishedReport.Check> failing = now.values().stream()
                .filter(check -> check.isRed()
                        && !(old.containsKey(check.id()) && old.get(check.id()).isRed()))
                .toList();
        List<FinishedReport.Check> selected = added.stream()
                .filter(check -> !leftOut(before, after).test(check.about()))
                .toList();
        List<String> reaccepted = after.baselines().keySet().stream()
                .filter(name -> differ(digest(before, name), digest(after, name)))
                .toList();
        return new Changes(
                Optional.of(before),
                after,
                scenarios,
                failing,
                List.copyOf(fixed),
                selected,
                List.copyOf(gone),
                reaccepted);
    }

    private static boolean isJudged(FinishedReport.Check check) {
        return check.status() != Status.NOT_APPLICABLE;
    }

    /** Whether a run's own selection explains why it has nothing on a scenario or a claim. */
    private static Predicate<String> leftOut(FinishedReport run, FinishedReport other) {
        return run.only().isEmpty() || run.only().equals(other.only())
                ? any -> false
                : about ->
                        !run.solves().containsKey(about) && !Glob.of(run.only()).test(about);
    }

    private static ScenarioChange.Pairing pairing(String id, FinishedReport before, FinishedReport after) {
        FinishedReport.Solve old = before.solves().get(id);
        FinishedReport.Solve now = after.solves().get(id);
        if (old == null || now == null) {
            Predicate<String> isLeftOut = old == null ? leftOut(before, after) : leftOut(after, before);
            ScenarioChange.Pairing change = old == null ? ScenarioChange.Pairing.ADDED : ScenarioChange.Pairing.REMOVED;
            return isLeftOut.test(id) ? ScenarioChange.Pairing.NOT_SELECTED : change;
        }
        // An earlier release stored no inputs, so a baseline that only one of the runs can be compared with has to
        // tell.
        boolean hasChanged = (old.inputs().isPresent() && now.inputs().isPresent())
                ? differ(old.inputs(), now.inputs())
                : hasOtherInputs(before, id) != hasOtherInputs(after, id);
        return hasChanged ? ScenarioChange.Pairing.OTHER_INPUTS : ScenarioChange.Pairing.SAME_INPUTS;
    }

    private static boolean hasOtherInputs(FinishedReport run, String id) {
        return run.baselines().containsKey(id)
                && run.baselines().get(id).outcome() == Regression.Outcome.NOT_COMPARABLE;
    }

    private static Optional<String> digest(FinishedReport run, String name) {
        return Optional.ofNullable(run.baselines().get(name)).flatMap(FinishedReport.UsedBaseline::digest);
    }

    private static boolean differ(Optional<String> one, Optional<String> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    public List<FinishedReport.Check> goneFailing() {
        return gone.stream().filter(FinishedReport.Check::isRed).toList();
    }

    public Optional<ScenarioChange> of(String scenario) {
        return scenarios.stream()
                .filter(change -> change.scenario().equals(scenario))
                .findFirst();
    }

    /** How a scenario lies against its baseline in the later report. */
    public Optional<Regression.Outcome> outcome(String scenario) {
        return Optional.ofNullable(after.baselines().get(scenario)).map(FinishedReport.UsedBaseline::outcome);
    }
}
