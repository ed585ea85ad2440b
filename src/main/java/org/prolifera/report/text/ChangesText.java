package org.prolifera.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.prolifera.output.Groups;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.CheckWords;
import org.prolifera.verify.Status;
import org.prolifera.verify.WorkPrecision;
import org.prolifera.verify.baseline.Drift;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.FinishedReport.Check;
import org.prolifera.verify.change.ScenarioChange;

/** What a change did, in sentences and lists. */
public final class ChangesText {
    /** Items under a heading. */
    public record Listing(String title, List<String> items) {}

    private ChangesText() {}

    public static String heading(Changes changes) {
        return changes.before().isPresent() ? "What moved since the previous run" : "What moved since the baselines";
    }

    public static boolean hasRatios(List<ScenarioChange> scenarios) {
        return scenarios.stream()
                .anyMatch(change -> !Double.isNaN(change.errorRatio()) || !Double.isNaN(change.workRatio()));
    }

    /** As in: 26 of 27 scenarios less accurate, by up to 135 times; work unchanged. A scenario that is no longer solved has no ratio, so it is named. */
    public static String sentence(List<ScenarioChange> scenarios) {
        List<String> lost = scenarios.stream()
                .filter(ScenarioChange::hasLostError)
                .map(ScenarioChange::scenario)
                .toList();
        return ratios(scenarios) + (lost.isEmpty() ? "" : " No longer solved: " + Words.some(lost) + ".");
    }

    private static String ratios(List<ScenarioChange> scenarios) {
        if (!hasRatios(scenarios)) {
            return "No scenario's error or work could be compared.";
        }
        double[] errors = known(scenarios, ScenarioChange::errorRatio);
        double[] work = known(scenarios, ScenarioChange::workRatio);
        String accuracy = shifts(errors, (count, isUp) -> count + (isUp ? " less" : " more") + " accurate")
                .orElse("Accuracy " + steady(errors)
                        + (errors.length == 0 ? "" : " in " + Numbers.count(errors.length, "scenario")));
        String effort = shifts(work, (count, isUp) -> (isUp ? "more" : "less") + " work in " + count)
                .orElse("work " + steady(work)
                        + (work.length == errors.length || work.length == 0 ? "" : " in " + work.length));
        return accuracy + "; " + effort + ".";
    }

    private static double[] known(List<ScenarioChange> scenarios, ToDoubleFunction<ScenarioChange> ratio) {
        return scenarios.stream()
                .mapToDouble(ratio)
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }

    private static Optional<String> shifts(double[] ratios, BiFunction<String, Boolean, String> phrase) {
        List<String> parts = new ArrayList<>();
        for (boolean isUp : List.of(true, false)) {
            DoubleSummaryStatistics factors = Arrays.stream(ratios)
                    .map(ratio -> isUp ? ratio : 1 / ratio)
                    .filter(factor -> factor > ScenarioChange.NOTABLE)
                    .summaryStatistics();
            if (factors.getCount() > 0) {
                String count =
                        factors.getCount() + (parts.isEmpty() ? " of " + Numbers.count(ratios.length, "scenario") : "");
                parts.add(phrase.apply(count, isUp) + ", by " + (factors.getCount() > 1 ? "up to " : "")
                        + ratio(factors.getMax()) + " times");
            }
        }
        return parts.stream().reduce((worse, better) -> worse + ", and " + better);
    }

    private static String steady(double[] ratios) {
        if (ratios.length == 0) {
            return "not compared";
        }
        double furthest =
                Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).reduce(0, Math::max);
        return furthest == 0 ? "unchanged" : "within " + (int) Math.ceil(100 * furthest - 1e-9) + "%";
    }

    static String ratio(double value) {
        return Double.isNaN(value) ? "" : Numbers.rounded(value, 3);
    }

    /** Of one accepted result. The baseline of an earlier release has no error, but its trajectory tells. */
    public static Optional<String> betterOrWorse(ScenarioChange change, Regression regression) {
        if (Double.isNaN(change.errorRatio())) {
            Optional<Drift.Closeness> closeness = regression.drift().flatMap(Drift::closeness);
            return closeness
                    .filter(errors -> errors.newError() != errors.oldError())
                    .map(errors -> (errors.newError() > errors.oldError() ? "Worse" : "Better")
                            + " in accuracy. The old baseline has no work to compare with.");
        }
        String mixed =
                change.errorRatio() > 1 ? "Worse in accuracy, better in work" : "Better in accuracy, worse in work";
        String verdict = change.isWorse()
                ? (change.isBetter() ? mixed : "Worse")
                : change.isBetter() ? "Better" : "About the same";
        return Optional.of(verdict + ": " + ratio(change.errorRatio()) + " times the error"
                + (Double.isNaN(change.workRatio()) ? "" : ", and " + ratio(change.workRatio()) + " times the work")
                + ".");
    }

    /** One scenario's figures after the change. */
    public static String solve(ScenarioChange change) {
        WorkPrecision now = change.now();
        if (!now.hasError()) {
            return "Its error and its work are not known.";
        }
        return "Its error is " + Numbers.typeset(Numbers.scientific(now.error())) + " of the capacity"
                + (now.error() < now.truthError() ? ", which is within the uncertainty of the true solution" : "")
                + (now.work().isPresent()
                        ? ". Its work is " + Numbers.grouped(now.work().getAsLong()) + " operations."
                        : ". The solver does not tell its work.");
    }

    /** What follows the first sentence. */
    public static List<String> further(Changes changes) {
        List<String> lines = new ArrayList<>();
        double[] now = known(changes.scenarios(), ScenarioChange::order);
        double[] old = known(changes.scenarios(), ScenarioChange::oldOrder);
        if (now.length > 0) {
            lines.add("Observed order: " + range(now) + ", in " + Numbers.count(now.length, "scenario")
                    + (old.length == 0 ? "" : "; it was " + range(old)) + ".");
        }
        if (changes.before().isPresent()) {
            lines.add(tally(changes));
        }
        lines.addAll(remarks(changes));
        return lines;
    }

    private static String range(double[] orders) {
        String least = order(Arrays.stream(orders).min().orElseThrow());
        String most = order(Arrays.stream(orders).max().orElseThrow());
        return least.equals(most) ? least : least + " to " + most;
    }

    static String order(double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.2f", value);
    }

    private static String tally(Changes changes) {
        int gone = changes.gone().size();
        int reaccepted = changes.reaccepted().size();
        int failing = changes.goneFailing().size();
        return "Since the previous run: " + changes.newlyFailing().size() + " newly failing, "
                + changes.newlyFixed().size() + " newly fixed."
                + (gone == 0 ? "" : " " + Numbers.count(gone, "check") + " gone, " + failing + " of them failing.")
                + (reaccepted == 0 ? "" : " " + Numbers.count(reaccepted, "baseline") + " re-accepted.");
    }

    /** What differs between the runs, and what was not compared. */
    public static List<String> remarks(Changes changes) {
        List<String> remarks = new ArrayList<>();
        FinishedReport after = changes.after();
        changes.before().ifPresent(before -> {
            String oldBuild = before.run().origin().solverDigest();
            String build = after.run().origin().solverDigest();
            if (!before.solver().equals(after.solver())) {
                remarks.add("The solver was “" + before.solver() + "”, and is “" + after.solver() + "”.");
            } else if (oldBuild != null && build != null && !oldBuild.equals(build)) {
                remarks.add("The solver is another build: " + build + ", after " + oldBuild + ".");
            }
            if (!before.only().equals(after.only())) {
                remarks.add("The runs differ in --only: the earlier had " + selection(before) + ", and the later "
                        + selection(after) + ". Only what both ran is compared.");
            }
            if (Stream.of(before, after)
                    .flatMap(run -> run.solves().values().stream())
                    .anyMatch(solve -> solve.inputs().isEmpty())) {
                remarks.add(
                        "A report of an earlier release records no work, inputs or baselines, so a changed scenario or a re-accepted baseline may go unseen.");
            }
        });
        List<ScenarioChange> scenarios = changes.scenarios();
        List<String> changed = scenarios.stream()
                .filter(change -> change.pairing() == ScenarioChange.Pairing.OTHER_INPUTS)
                .map(ScenarioChange::scenario)
                .toList();
        if (!changed.isEmpty()) {
            remarks.add("The inputs changed in " + Words.some(changed) + ", so there is no ratio.");
        }
        if (scenarios.stream()
                .anyMatch(change ->
                        change.isCountedOtherwise() && change.now().work().isPresent())) {
            remarks.add("Work has no ratio, since a solver from outside counts it in its own way.");
        }
        long bare = scenarios.stream()
                .filter(change -> change.before().isPresent() && !change.old().hasError())
                .count();
        if (changes.before().isEmpty() && bare > 0) {
            remarks.add("No error or work is recorded in " + Numbers.count(bare, "baseline")
                    + " of an earlier release; accept --refresh adds them.");
        }
        return remarks;
    }

    private static String selection(FinishedReport run) {
        return run.only().isEmpty() ? "every scenario" : "“" + run.only() + "”";
    }

    /** What is gone, re-accepted and fixed. A report lists its failures anyway, so only a bare comparison needs the new ones. */
    public static List<Listing> listings(Changes changes, boolean withNewFailures) {
        List<String> gone = new ArrayList<>();
        changes.goneFailing().forEach(check -> gone.add(check.about() + ": " + check.name() + " (was failing)"));
        gone.addAll(grouped(changes.gone().stream().filter(check -> !check.isRed())));
        Stream<Check> failures = changes.newlyFailing().stream()
                .filter(check -> withNewFailures && !ChangesTable.shows(changes, check.claim(), check.about()));
        // One crash puts many of a scenario's checks in error.
        List<String> failing = Groups.of(
                        failures, check -> check.status() == Status.ERROR ? check.about() + check.detail() : check.id())
                .values()
                .stream()
                .map(ChangesText::failure)
                .toList();
        List<String> reaccepted = new ArrayList<>();
        Groups.of(changes.reaccepted().stream(), name -> reason(changes, name))
                .forEach((reason, names) -> reaccepted.add(Words.some(names) + ": “" + reason + "”"));
        return Stream.of(
                        new Listing("Newly failing", failing),
                        new Listing("Checks that are gone", gone),
                        new Listing("Baselines that were re-accepted", reaccepted),
                        new Listing("Newly fixed", grouped(changes.newlyFixed().stream())))
                .filter(listing -> !listing.items.isEmpty())
                .toList();
    }

    private static String failure(List<Check> alike) {
        Check check = alike.get(0);
        String what = alike.size() == 1
                ? CheckWords.of(check.name(), check.status())
                : alike.size() + " checks could not be made";
        return check.about() + ": " + what + ": "
                + check.detail().lines().findFirst().orElse("");
    }

    /** That which was given for a re-accepted baseline. */
    public static String reason(Changes changes, String name) {
        return Objects.requireNonNull(changes.after().baselines().get(name)).reason();
    }

    /** Several checks of one scenario make one line. */
    private static List<String> grouped(Stream<Check> checks) {
        List<String> lines = new ArrayList<>();
        Groups.of(checks, Check::about)
                .forEach((about, alike) -> lines.add(
                        about + ": " + (alike.size() == 1 ? alike.get(0).name() : alike.size() + " checks")));
        return lines;
    }

    /** Whether a reader should look at it before anything that merely passed. */
    public static boolean hasNews(Changes changes) {
        return changes.scenarios().stream().anyMatch(change -> ChangesTable.isNews(changes, change))
                || !listings(changes, true).isEmpty();
    }
}
