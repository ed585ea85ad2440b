package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.WholeFile;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.check.Agreement;

/**
 * What accepting would do to one scenario's baseline. This is the only code that writes one.
 *
 * @param objections the failed checks that forbid it
 * @param replacement empty if the baseline stands, or if there are objections
 */
public record Acceptance(
        String id,
        Path file,
        Regression regression,
        List<Verdict> objections,
        boolean isDeclined,
        Optional<Baseline> replacement) {

    public static List<Acceptance> plan(Catalogue catalogue, Candidate candidate, String reason, Workers workers) {
        return workers.startAll(catalogue.scenarios(), file -> plan(catalogue, file, candidate, reason))
                .get();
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
                stands ? Optional.empty() : Optional.of(Baseline.of(checked.tested(), reason)));
    }

    public void carryOut() throws IOException {
        if (replacement.isPresent()) {
            WholeFile.write(file, out -> out.write(BaselineFile.write(replacement.get())));
        }
    }
}
