package org.prolifera.verify.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.text.Glob;
import org.prolifera.verify.Status;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.Regression.Outcome;
import org.prolifera.verify.change.FinishedReport.Check;
import org.prolifera.verify.change.FinishedReport.Solve;
import org.prolifera.verify.change.ScenarioChange.Pairing;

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
        List<Check> newlyFailing,
        List<Check> newlyFixed,
        List<Check> added,
        List<Check> gone,
        List<String> reaccepted) {

    public static Changes sinceAccepted(Map<String, Baseline> baselines, FinishedReport after) {
        List<ScenarioChange> scenarios = new ArrayList<>();
        after.solves().forEach((id, now) -> {
            Optional<Solve> accepted = Optional.ofNullable(baselines.get(id)).map(Solve::of);
            scenarios.add(ScenarioChange.of(id, accepted, now));
        });
        scenarios.sort(ScenarioChange.WORST_FIRST);
        return new Changes(Optional.empty(), after, scenarios, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public static Changes between(FinishedReport before, FinishedReport after) {
        Map<String, Check> old = before.comparedChecks();
        Map<String, Check> now = after.comparedChecks();
        List<Check> failing = new ArrayList<>();
        List<Check> added = new ArrayList<>();
        // A crash stands in for the checks that it kept from running, and goes when they run.
        Set<List<String>> resumed = new HashSet<>();
        for (Check check : now.values()) {
            Check earlier = old.get(check.id());
            if (check.isRed() && (earlier == null || !earlier.isRed())) {
                failing.add(check);
            }
            if (earlier == null && !isLeftOut(check.about(), before, after)) {
                added.add(check);
            }
            if (earlier == null && isJudged(check)) {
                resumed.add(List.of(check.claim(), check.about()));
            }
        }
        List<Check> fixed = new ArrayList<>();
        List<Check> gone = new ArrayList<>();
        for (Check check : old.values()) {
            Check later = now.get(check.id());
            if (later == null
                    ? check.status() == Status.ERROR && resumed.contains(List.of(check.claim(), check.about()))
                    : check.isRed() && later.status() == Status.PASSED) {
                fixed.add(check);
            } else if (later == null
                    ? check.isRed() || !isLeftOut(check.about(), after, before)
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
        List<String> reaccepted = after.baselines().keySet().stream()
                .filter(name -> differ(digest(before, name), digest(after, name)))
                .toList();
        return new Changes(Optional.of(before), after, scenarios, failing, fixed, added, gone, reaccepted);
    }

    private static boolean isJudged(Check check) {
        return check.status() != Status.NOT_APPLICABLE;
    }

    /** Whether a run's own selection explains why it has nothing on a scenario or a claim. */
    private static boolean isLeftOut(String about, FinishedReport run, FinishedReport other) {
        boolean hasOwnSelection = !run.only().isEmpty() && !run.only().equals(other.only());
        return hasOwnSelection
                && !run.solves().containsKey(about)
                && !Glob.of(run.only()).test(about);
    }

    private static Pairing pairing(String id, FinishedReport before, FinishedReport after) {
        Solve old = before.solves().get(id);
        Solve now = after.solves().get(id);
        if (old == null) {
            return isLeftOut(id, before, after) ? Pairing.NOT_SELECTED : Pairing.ADDED;
        } else if (now == null) {
            return isLeftOut(id, after, before) ? Pairing.NOT_SELECTED : Pairing.REMOVED;
        }
        // An earlier release stored no inputs, so a baseline that only one of the runs can be compared with has to
        // tell.
        boolean hasChanged = (old.inputs().isPresent() && now.inputs().isPresent())
                ? differ(old.inputs(), now.inputs())
                : (before.outcome(id) == Outcome.NOT_COMPARABLE) != (after.outcome(id) == Outcome.NOT_COMPARABLE);
        return hasChanged ? Pairing.OTHER_INPUTS : Pairing.SAME_INPUTS;
    }

    private static Optional<String> digest(FinishedReport run, String name) {
        return Optional.ofNullable(run.baselines().get(name)).flatMap(FinishedReport.UsedBaseline::digest);
    }

    private static boolean differ(Optional<String> one, Optional<String> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    public List<Check> goneFailing() {
        return gone.stream().filter(Check::isRed).toList();
    }

    public Optional<ScenarioChange> of(String scenario) {
        return scenarios.stream()
                .filter(change -> change.scenario().equals(scenario))
                .findFirst();
    }
}
