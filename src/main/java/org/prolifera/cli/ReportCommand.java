package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.Report;
import org.prolifera.report.console.Summary;
import org.prolifera.report.export.ResultsJson;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.Candidate;
import org.prolifera.run.Catalogue;
import org.prolifera.run.GitState;
import org.prolifera.run.PreviousRun;
import org.prolifera.run.Provenance;
import org.prolifera.run.RunResult;
import org.prolifera.run.Runner;
import org.prolifera.run.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Runs a catalogue and writes the site. Without a catalogue at hand, runs the one inside the jar.")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private CatalogueOptions selection;

    @Mixin
    private JudgedSolverOptions solverOptions;

    @Mixin
    private ThreadOption threads;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write the site (default: target/site).")
    private @Nullable Path out;

    @Option(
            names = "--previous",
            paramLabel = "DIR",
            description = "An earlier site, to show what is newly failing or fixed.")
    private @Nullable Path previous;

    @Option(
            names = "--strict",
            description =
                    "Fail on a scenario with no baseline, a baseline with no scenario, or a declined case that has a baseline.")
    private boolean strict;

    @Option(names = "--quiet", description = "Do not say what was read from each table. Warnings are still printed.")
    private boolean isQuiet;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {

        Path site = out == null ? FileNames.ofArgument("target/site") : out;
        try (SiteFolder folder = SiteFolder.claim(site);
                Workers workers = threads.workers()) {
            Catalogue catalogue =
                    selection.read(solverOptions::baselines, isQuiet ? terminal.warningsOnly() : terminal);
            Optional<PreviousRun> earlier =
                    Optional.ofNullable(previous).flatMap(old -> ResultsJson.read(old, terminal::warn));
            GitState git = GitState.of(catalogue, previous == null ? List.of(site) : List.of(site, previous), terminal);
            RunResult.Invocation invocation = new RunResult.Invocation(
                    selection.folder().map(Path::toString).orElse(""),
                    solverOptions.solverArguments(),
                    solverOptions.reportArguments(),
                    selection.only());
            RunResult result;
            int cases = catalogue.scenarios().size()
                    + (solverOptions.isOutside() ? catalogue.probes().size() : 0);
            try (Progress progress = Progress.always(terminal.err(), cases, "case")) {
                Candidate candidate = solverOptions.candidate(() -> progress.advance(1));
                Provenance provenance = Provenance.of(
                        git, candidate.description(), terminal.environment().get("SOURCE_DATE_EPOCH"));
                result = new Runner(catalogue, candidate, strict, workers).run(provenance, invocation, earlier);
            }
            terminal.warnOnce(result.scenarios().stream()
                    .flatMap(scenario -> scenario.warnings().stream()
                            .filter(warning ->
                                    !(scenario.file().isCounterExample() && warning.contains(ScenarioFile.OUTSIDE)))));
            terminal.out().write(Summary.console(result, Report.write(result, folder, workers)));
            return result.passed() ? Exit.PASSED : Exit.FAILED;
        }
    }
}
