package org.prolifera.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.prolifera.input.ScenarioFile;
import org.prolifera.verify.Subject;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.check.Agreement;
import org.prolifera.verify.check.Checks;
import org.prolifera.verify.check.Trial;

/**
 * What accepting would do to one scenario's baseline. This is the only code that writes one.
 *
 * @param objections the failed checks that forbid it
 * @param replacement empty if the baseline stands, or if there are objections
 */
public record Acceptance(
        String id, Path file, Regression regression, List<Verdict> objections, Optional<Baseline> replacement) {

    public static List<Acceptance> plan(Catalogue catalogue, Subject subject, String reason, Workers workers) {
        return workers.startAll(catalogue.scenarios(), file -> plan(catalogue, file, subject, reason))
                .get();
    }

    private static Acceptance plan(Catalogue catalogue, ScenarioFile file, Subject subject, String reason) {
        Trial trial = catalogue.trial(file, subject);
        // A poor fit to data is a fact about the model, and no reason to distrust the solution.
        List<Verdict> objections = Checks.run(Checks.ALL, trial).stream()
                .filter(verdict -> verdict.status().isRed() && !verdict.claim().equals(Agreement.OBSERVATIONS.claim()))
                .toList();
        Regression regression = catalogue.compare(file, trial, false);
        boolean stands = !objections.isEmpty() || regression.outcome() == Regression.Outcome.UNCHANGED;
        return new Acceptance(
                file.id(),
                catalogue.baselineFile(file.id()),
                regression,
                objections,
                stands ? Optional.empty() : Optional.of(Baseline.of(trial, reason)));
    }

    public void carryOut() throws IOException {
        if (replacement.isPresent()) {
            WholeFile.write(file, out -> out.write(BaselineFile.write(replacement.get())));
        }
    }
}
