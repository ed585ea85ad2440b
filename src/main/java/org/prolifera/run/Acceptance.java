package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.WholeFile;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.calibration.CalibrationBaseline;
import org.prolifera.verify.calibration.CalibrationChecks;
import org.prolifera.verify.check.Agreement;

/**
 * What accepting would do to one scenario's baseline. This is the only code that writes one.
 *
 * @param objections the failed checks that forbid it
 * @param replacement the new file's text; empty if the baseline stands, or if there are objections
 */
public record Acceptance(
        String id,
        Path file,
        Regression regression,
        List<Verdict> objections,
        boolean isDeclined,
        Optional<String> replacement) {

    public static List<Acceptance> plan(Catalogue catalogue, Candidate candidate, String reason, Workers workers) {
        Supplier<List<CalibrationRun>> calibrations = catalogue.calibrate(candidate, false, workers);
        return Stream.concat(
                        workers
                                .startAll(catalogue.scenarios(), file -> plan(catalogue, file, candidate, reason))
                                .get()
                                .stream(),
                        calibrations.get().stream().map(run -> plan(catalogue, run, candidate, reason)))
                .toList();
    }

    private static Acceptance plan(Catalogue catalogue, CalibrationRun run, Candidate candidate, String reason) {
        List<Verdict> objections = run.verdicts().stream()
                .filter(verdict -> verdict.status().isRed() && verdict.claim().equals(CalibrationChecks.CLAIM))
                .toList();
        Regression regression = run.regression().orElseThrow();
        return new Acceptance(
                run.name(),
                catalogue.baselineFile(run.file()),
                regression,
                objections,
                false,
                run.result()
                        .filter(any -> objections.isEmpty() && regression.outcome() != Regression.Outcome.UNCHANGED)
                        .map(result -> CalibrationBaseline.of(
                                        run.file(), result, run.comparison(), candidate.description(), reason)
                                .text()));
    }

    private static Acceptance plan(Catalogue catalogue, ScenarioFile file, Candidate candidate, String reason) {
        Candidate.Checked checked = catalogue.check(file, candidate);
        // A poor fit to data is a fact about the model, and no reason to distrust the solution.
        List<Verdict> objections = checked.verdicts().stream()
                .filter(verdict -> verdict.status().isRed() && !verdict.claim().equals(Agreement.OBSERVATIONS.claim()))
                .toList();
        Regression regression = catalogue.compare(checked, false);
        boolean stands =
                checked.isDeclined() || !objections.isEmpty() || regression.outcome() == Regression.Outcome.UNCHANGED;
        return new Acceptance(
                file.id(),
                catalogue.baselineFile(file.id()),
                regression,
                objections,
                checked.isDeclined(),
                stands ? Optional.empty() : Optional.of(BaselineFile.write(Baseline.of(checked.tested(), reason))));
    }

    public void carryOut() throws IOException {
        if (replacement.isPresent()) {
            WholeFile.write(file, out -> out.write(replacement.get()));
        }
    }
}
