package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.WholeFile;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.calibration.CalibrationChecks;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.ScenarioChange;
import org.prolifera.verify.check.Agreement;

/**
 * What accepting would do to one scenario's baseline. This is the only code that writes one.
 *
 * @param change of a scenario, against its baseline
 * @param objections the failed checks that forbid it
 * @param replacement the new file's text; empty if the baseline stands, or if there are objections
 */
public record Acceptance(
        String id,
        Path file,
        Regression regression,
        Optional<ScenarioChange> change,
        List<Verdict> objections,
        boolean isDeclined,
        Optional<String> replacement) {

    /** With {@code refresh}, a baseline that has not moved is rewritten too, if it has another error or work, or none. */
    public static List<Acceptance> plan(
            Catalogue catalogue, Candidate candidate, String reason, boolean refresh, Workers workers) {
        Supplier<List<CalibrationRun>> calibrations = catalogue.calibrate(candidate, false, workers);
        Supplier<List<Acceptance>> scenarios =
                workers.startAll(catalogue.scenarios(), file -> plan(catalogue, file, candidate, reason, refresh));
        List<Acceptance> plan = new ArrayList<>(scenarios.get());
        calibrations.get().forEach(run -> plan.add(plan(catalogue, run, candidate, reason)));
        return plan;
    }

    private static Acceptance plan(Catalogue catalogue, CalibrationRun run, Candidate candidate, String reason) {
        List<Verdict> objections =
                run.verdicts().stream().filter(Acceptance::isObjection).toList();
        Regression regression = run.regression().orElseThrow();
        Optional<String> text = run.result()
                .filter(any -> objections.isEmpty() && regression.outcome() != Regression.Outcome.UNCHANGED)
                .map(result ->
                        CalibrationBaseline.of(run.file(), result, run.comparison(), candidate.description(), reason))
                .map(CalibrationBaseline::text);
        Path target = catalogue.baselineFile(run.file());
        return new Acceptance(run.name(), target, regression, Optional.empty(), objections, false, text);
    }

    private static Acceptance plan(
            Catalogue catalogue, ScenarioFile file, Candidate candidate, String reason, boolean refresh) {
        Candidate.Checked checked = catalogue.check(file, candidate);
        List<Verdict> objections =
                checked.verdicts().stream().filter(Acceptance::isObjection).toList();
        Regression regression = catalogue.compare(checked, false);
        ScenarioChange change = ScenarioChange.of(
                file.id(),
                Optional.ofNullable(catalogue.baselines().get(file.id())).map(FinishedReport.Solve::of),
                checked.solve());
        boolean isUnchanged = regression.outcome() == Regression.Outcome.UNCHANGED;
        Optional<String> text = Optional.empty();
        if (!checked.isDeclined() && objections.isEmpty() && (!isUnchanged || (refresh && isStale(change)))) {
            Baseline now = Baseline.of(checked.tested(), reason).with(change.now());
            if (isUnchanged) {
                now = now.keepingValuesOf(regression.drift().orElseThrow().old());
            }
            text = Optional.of(BaselineFile.write(now));
        }
        Path target = catalogue.baselineFile(file.id());
        return new Acceptance(
                file.id(), target, regression, Optional.of(change), objections, checked.isDeclined(), text);
    }

    /** A poor fit to data, or a poor prediction, is a fact about the model and no reason to distrust the solution. */
    public static boolean isObjection(Verdict verdict) {
        return verdict.isRed()
                && !List.of(Agreement.OBSERVATIONS.claim(), CalibrationChecks.PREDICTION, Regression.CLAIM)
                        .contains(verdict.claim());
    }

    private static boolean isStale(ScenarioChange change) {
        return change.errorRatio() != 1
                || !change.old().work().equals(change.now().work());
    }

    /** Whether the baseline stands, though its error or its work is missing or is not today's. */
    public boolean needsRefresh() {
        return replacement.isEmpty()
                && objections.isEmpty()
                && !isDeclined
                && change.filter(Acceptance::isStale).isPresent();
    }

    public void carryOut() throws IOException {
        if (replacement.isPresent()) {
            WholeFile.write(file, out -> out.write(replacement.get()));
        }
    }
}
