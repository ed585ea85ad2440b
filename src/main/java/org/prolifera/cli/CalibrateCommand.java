package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.InputException;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.console.CalibrationText;
import org.prolifera.report.export.CalibrationJson;
import org.prolifera.report.page.CalibrationPage;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.Calibrations;
import org.prolifera.run.Workers;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Estimates a scenario's numbers from observations, with intervals, and predicts data held out.")
final class CalibrateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "A file in a catalogue's calibrations/, or a scenario with --estimate.")
    private Path path;

    @Option(
            names = "--estimate",
            parameterConsumer = SweepCommand.Ranges.class,
            paramLabel = "KEY=FROM:TO",
            description = "A number of the scenario, and the range in which to look for it.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--noise", paramLabel = "KIND", description = "With --estimate: normal (default) or lognormal.")
    private @Nullable String noise;

    @Option(
            names = "--noise-offset",
            paramLabel = "NUMBER",
            description = "With --noise lognormal: add this to each count before its logarithm is taken.")
    private @Nullable Double offset;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a page, and the calibrated scenarios.")
    private @Nullable Path out;

    @Mixin
    private ThreadOption threads;

    CalibrateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CalibrationFile file = read();
        try (SiteFolder folder = out == null
                        ? null
                        : SiteFolder.claim(
                                out,
                                new Overwriting(
                                        Product.CALIBRATION,
                                        Stream.concat(
                                                        Stream.of(path),
                                                        file.scenarios().stream()
                                                                .flatMap(scenario -> scenario.filesRead().stream()))
                                                .toList()));
                Workers workers = threads.workers()) {
            CalibrationRun run;
            try (Progress progress = Progress.ofLongWork(terminal.err())) {
                run = workers.start(() -> CalibrationRun.alone(file, progress::reach))
                        .get();
            }
            terminal.out().write(json ? CalibrationJson.of(run) : CalibrationText.of(run));
            List<Verdict> failures = run.verdicts().stream()
                    .filter(verdict -> verdict.status().isRed())
                    .toList();
            for (Verdict failure : failures) {
                (json ? terminal.err() : terminal.out())
                        .write("FAILED " + failure.check() + ": "
                                + failure.measurement().describe() + "\n");
            }
            terminal.out().flush();
            if (folder != null) {
                terminal.err().println("Open " + CalibrationPage.writeAlone(run, folder, workers));
            }
            return failures.isEmpty() ? Exit.PASSED : Exit.FAILED;
        } finally {
            // The result comes first. A fit rests on none of the theorems, so their hypotheses go unmentioned.
            terminal.usedOnce(file.scenarios().stream().flatMap(scenario -> scenario.tables().stream()));
            terminal.warnOnce(file.scenarios().stream().flatMap(scenario -> scenario.notices().stream()));
            terminal.err().flush();
        }
    }

    private CalibrationFile read() {
        if (CalibrationFile.isScenario(path)) {
            if (ranges.isEmpty()) {
                throw new InputException(
                        path, "is a scenario, so say what to estimate, as in --estimate fast.growthRate=0.01:1");
            }
            return CalibrationFile.of(
                    ScenarioFile.read(path),
                    ranges,
                    noise == null
                            ? Noise.NORMAL
                            : Terminal.choice("--noise", noise, List.of(Noise.values()), CalibrationFile::word),
                    offset == null ? 0 : offset);
        }
        if (!ranges.isEmpty() || noise != null || offset != null) {
            throw new InputException(
                    path,
                    "is no scenario; --estimate, --noise and --noise-offset are for one, and a calibration file has keys of its own for them");
        }
        return Calibrations.readOne(path);
    }
}
