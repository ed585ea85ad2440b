package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.Report;
import org.prolifera.report.console.Summary;
import org.prolifera.report.export.ResultsReader;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.Candidate;
import org.prolifera.run.Catalogue;
import org.prolifera.run.GitState;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.Runner;
import org.prolifera.run.Workers;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.Gates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Runs a catalogue and writes the site. Without a catalogue at hand, runs the one inside the jar.")
final class ReportCommand extends Subcommand {

    @Mixin
    private CatalogueOptions selection;

    @Mixin
    private JudgedSolverOptions solverOptions;

    @Mixin
    private GateOptions gateOptions;

    @Mixin
    private ThreadOption threads;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write the site (default: target/site).")
    private @Nullable Path out;

    @Option(
            names = "--previous",
            paramLabel = "DIR",
            description = "An earlier site, to compare with in place of the baselines' error and work.")
    private @Nullable Path previous;

    @Option(
            names = "--strict",
            description =
                    "Fail on a scenario with no baseline, a baseline with no scenario, or a declined case that has a baseline.")
    private boolean strict;

    @Option(names = "--quiet", description = "Do not say what was read from each table. Warnings are still printed.")
    private boolean isQuiet;

    @Override
    public Integer call() throws IOException {
        try (Workers workers = threads.workers()) {
            return call(workers);
        }
    }

    private int call(Workers workers) throws IOException {
        Report report = new Report(workers);

        Path site = out == null ? FileNames.ofArgument("target/site") : out;
        Catalogue catalogue = solverOptions.asked(
                selection.read(solverOptions::baselines, isQuiet ? terminal.warningsOnly() : terminal));
        List<Path> read = Stream.concat(catalogue.filesRead().stream(), solverOptions.resultFiles(catalogue))
                .toList();
        // The workers stop first, so that none writes into a draft that is being removed.
        try (SiteFolder folder = SiteFolder.claim(site, new Overwriting(Product.REPORT, read));
                workers) {
            Gates gates = gateOptions.gates();
            Optional<FinishedReport> earlier =
                    Optional.ofNullable(previous).flatMap(old -> ResultsReader.readIfThere(old, terminal));
            GitState git = GitState.of(catalogue, previous == null ? List.of(site) : List.of(site, previous), terminal);

            RunResult result;
            int cases = catalogue.scenarios().size()
                    + (solverOptions.isOutside() ? catalogue.probes().size() : 0);
            try (Progress progress = Progress.always(terminal.err(), cases, "case")) {
                Candidate candidate = solverOptions.candidate(() -> progress.advance(1));
                Provenance provenance =
                        Provenance.of(git, candidate, terminal.environment().get("SOURCE_DATE_EPOCH"));
                result = new Runner(catalogue, candidate, strict, gates, workers)
                        .run(provenance, solverOptions.invocation(selection), earlier);
            }
            terminal.warnOnce(result.scenarios().stream()
                    .flatMap(scenario -> scenario.warnings().stream()
                            .filter(warning ->
                                    !(scenario.file().isCounterExample() && warning.contains(ScenarioFile.OUTSIDE)))));
            terminal.out().write(Summary.console(result, report.write(result, folder)));
            return result.passed() ? Exit.PASSED : Exit.FAILED;
        }
    }
}
