package org.prolifera.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.InputException;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.Json;
import org.prolifera.report.console.CalibrationText;
import org.prolifera.report.export.CalibrationJson;
import org.prolifera.report.page.CalibrationPage;
import org.prolifera.report.publish.Product;
import org.prolifera.report.publish.SiteFolder;
import org.prolifera.run.Calibrations;
import org.prolifera.run.Workers;
import org.prolifera.run.calibration.CalibrationRun;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Estimates a scenario's numbers from observations, with intervals, and predicts data held out.")
final class CalibrateCommand extends Subcommand {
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

    @Override
    public Integer call() throws IOException {
        CalibrationFile file = read();
        List<Path> read = new ArrayList<>(List.of(path));
        file.scenarios().forEach(scenario -> read.addAll(scenario.filesRead()));
        try (SiteFolder folder = claim(out, Product.CALIBRATION, read);
                Workers workers = threads.workers()) {
            CalibrationRun run;
            try (Progress progress = Progress.ofLongWork(terminal.err())) {
                run = workers.start(() -> CalibrationRun.alone(file, progress::reach))
                        .get();
            }
            terminal.out().write(json ? CalibrationJson.of(run) : CalibrationText.of(run));
            Writer complaints = json ? terminal.err() : terminal.out();
            for (Verdict verdict : run.verdicts()) {
                if (verdict.isRed()) {
                    complaints.write("FAILED " + verdict.check() + ": "
                            + verdict.measurement().describe() + "\n");
                }
            }
            terminal.out().flush();
            if (folder != null) {
                terminal.err().println("Open " + CalibrationPage.writeAlone(run, folder, workers));
            }
            return Status.of(run.verdicts()).isRed() ? Exit.FAILED : Exit.PASSED;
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
            ScenarioFile scenario = ScenarioFile.read(path);
            Noise kind =
                    Terminal.choice("--noise", noise == null ? "normal" : noise, List.of(Noise.values()), Json::word);
            return CalibrationFile.of(scenario, ranges, kind, offset == null ? 0 : offset);
        }
        if (!ranges.isEmpty() || noise != null || offset != null) {
            throw new InputException(
                    path,
                    "is no scenario; --estimate, --noise and --noise-offset are for one, and a calibration file has keys of its own for them");
        }
        return Calibrations.readOne(path);
    }
}
