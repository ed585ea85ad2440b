package org.prolifera.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prolifera.input.InputException;
import org.prolifera.output.WholeFile;
import org.prolifera.report.text.ChangesText;
import org.prolifera.run.Acceptance;
import org.prolifera.run.Candidate;
import org.prolifera.run.Catalogue;
import org.prolifera.run.Workers;
import org.prolifera.text.Numbers;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.ScenarioChange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Makes today's results the baselines.")
final class AcceptCommand extends Subcommand {
    private static final int LONGEST_REASON = 10_000;

    @Mixin
    private CatalogueOptions selection;

    @Mixin
    private JudgedSolverOptions solverOptions;

    @Mixin
    private ThreadOption threads;

    @Option(
            names = "--reason",
            required = true,
            paramLabel = "TEXT",
            description = "Why the new results are right. It is stored with them.")
    private String reason;

    @Option(names = "--dry-run", description = "Say what would change, and write nothing.")
    private boolean dryRun;

    @Option(names = "--refresh", description = "Also record today's error and work in baselines that have not moved.")
    private boolean refresh;

    @Override
    public Integer call() throws IOException {
        if (reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw new InputException(
                    "--reason must say why the new results are right, in at most " + LONGEST_REASON + " characters");
        }
        if (solverOptions.isOutside() && !solverOptions.namesBaselines()) {
            throw new InputException(
                    "a solver from outside keeps its baselines apart from the catalogue's; name their folder with --baselines");
        }
        if (selection.folder().isEmpty() && !solverOptions.namesBaselines()) {
            throw new InputException(
                    "there is no verification/ here, and the catalogue inside the jar cannot be changed; name a catalogue");
        }

        Catalogue catalogue = solverOptions.asked(selection.read(solverOptions::baselines, terminal));
        terminal.warnOnce(catalogue.scenarios().stream().flatMap(file -> file.warnings().stream()));
        catalogue.orphans().forEach(id -> terminal.warn("the baseline " + id + " has no scenario; it is left alone"));
        List<Acceptance> plan;
        Candidate candidate;
        try (Workers workers = threads.workers();
                Progress progress =
                        Progress.always(terminal.err(), catalogue.scenarios().size(), "case")) {
            candidate = solverOptions.candidate(() -> progress.advance(1));
            plan = Acceptance.plan(catalogue, candidate, reason.strip(), refresh, workers);
        }
        if (!dryRun) {
            WholeFile.removeLeftovers(catalogue.baselineFolder().orElseThrow());
        }
        for (Acceptance acceptance : plan) {
            if (!dryRun) {
                acceptance.carryOut();
            }
            terminal.out().write(describe(acceptance));
            terminal.out().flush();
        }
        return summarise(plan, candidate.mostDeclined().orElse(Integer.MAX_VALUE));
    }

    private int summarise(List<Acceptance> plan, int mostDeclined) throws IOException {
        List<Acceptance> written =
                plan.stream().filter(one -> one.replacement().isPresent()).toList();
        List<ScenarioChange> accepted =
                written.stream().flatMap(one -> one.change().stream()).toList();
        if (accepted.size() > 1 && ChangesText.hasRatios(accepted)) {
            terminal.out().write(ChangesText.sentence(accepted) + "\n");
        }
        long stale = plan.stream().filter(Acceptance::needsRefresh).count();
        if (stale > 0) {
            terminal.note("today's error and work are not in " + Numbers.count(stale, "unchanged baseline")
                    + "; add --refresh to record them");
        }
        long refused = plan.stream().filter(one -> !one.objections().isEmpty()).count();
        long declined = plan.stream().filter(Acceptance::isDeclined).count();
        if (declined > mostDeclined) {
            terminal.out().write("FAILED: more cases are declined than --max-declined allows\n");
        }
        String tally = Numbers.count(written.size(), "baseline") + (dryRun ? " would be written, " : " written, ")
                + (plan.size() - written.size() - refused - declined) + " unchanged, " + refused + " refused";
        String judged = ", " + declined + " declined by the solver, which was judged on " + (plan.size() - declined)
                + " of " + Numbers.count(plan.size(), "case");
        terminal.out().write(tally + (declined == 0 ? "" : judged) + ".\n");
        return refused == 0 && declined < plan.size() && declined <= mostDeclined ? Exit.PASSED : Exit.FAILED;
    }

    private String describe(Acceptance acceptance) {
        if (acceptance.replacement().isEmpty()) {
            return acceptance.objections().stream()
                    .map(verdict -> "REFUSED " + verdict.describe() + "\n")
                    .collect(Collectors.joining());
        }
        Regression regression = acceptance.regression();
        String change = regression.outcome() == Regression.Outcome.NO_BASELINE
                ? "new"
                : regression.outcome() == Regression.Outcome.UNCHANGED
                        ? "its error and work"
                        : regression.verdict().measurement().detail();
        Optional<String> effect = acceptance.change().flatMap(known -> ChangesText.betterOrWorse(known, regression));
        return (dryRun ? "Would accept " : "Accepted ") + acceptance.id() + ": " + change + "\n"
                + effect.map(words -> "  " + words + "\n").orElse("");
    }
}
