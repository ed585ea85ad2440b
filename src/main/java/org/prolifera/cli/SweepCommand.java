package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.AxisReader;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.report.export.Csv;
import org.prolifera.run.Workers;
import org.prolifera.solve.Problem;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solves a scenario over a grid of parameters, and prints a CSV row for each point.")
final class SweepCommand implements Callable<Integer> {
    private static final long MOST_POINTS = 10_000_000;

    private final Terminal terminal;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path path;

    @Option(
            names = "--vary",
            parameterConsumer = Ranges.class,
            paramLabel = "KEY=FROM:TO:COUNT",
            description =
                    "A key and its range, such as fast.kernel.rate=0.5:2:16. The last varies fastest. Default: the scenario's own sweep.")
    private List<String> ranges = new ArrayList<>();

    @Mixin
    private SolverOptions solverOptions;

    @Mixin
    private ThreadOption threads;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private @Nullable Path out;

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = terminal.readScenario(path);
        Sweep sweep = new Sweep(file.scenario(), axes(file), solverOptions.solver());
        Terminal.requireWritable(out, path);
        sweep.solver()
                .warnings(Problem.of(
                        file.scenario().model(), file.scenario().timeline().end()))
                .forEach(terminal::warn);
        sweep.breaches().forEach(reason -> terminal.warn("the sweep leaves the theorems' hypotheses: " + reason));
        AtomicLong failed = new AtomicLong();
        try (Workers workers = threads.workers();
                Progress progress =
                        new Progress(terminal.err(), sweep.size(), "point", Progress.besideRows(out != null))) {
            terminal.write(out, writer -> {
                writer.write(Csv.sweepHeader(sweep.axes(), file.scenario().model()));
                workers.stream(sweep.size(), sweep::point, batch -> {
                    for (Sweep.Point point : batch) {
                        writer.write(Csv.row(point, file.scenario().model()));
                        failed.addAndGet(point.milestones().isEmpty() ? 1 : 0);
                    }
                    writer.flush();
                    progress.advance(batch.size());
                });
            });
        }
        if (failed.get() > 0) {
            terminal.warn(
                    failed + " of " + Numbers.count(sweep.size(), "point") + " failed; the status column says why");
        }
        return failed.get() == 0 ? Exit.PASSED : Exit.FAILED;
    }

    /** Lets several ranges follow one option, without swallowing the scenario's name. */
    static final class Ranges implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> rest, CommandLine.Model.ArgSpec option, CommandSpec command) {
            if (rest.isEmpty()) {
                throw new CommandLine.ParameterException(
                        command.commandLine(),
                        ((CommandLine.Model.OptionSpec) option).longestName() + " needs " + option.paramLabel());
            }
            List<String> ranges = option.getValue();
            do {
                ranges.add(rest.pop());
            } while (!rest.isEmpty() && rest.peek().matches("[^-].*=.*:.*"));
        }
    }

    private List<Axis> axes(ScenarioFile file) {
        if (ranges.isEmpty()) {
            return file.sweep()
                    .orElseThrow(() -> new InputException(path, "declares no sweep, so --vary is needed"))
                    .axes();
        }
        try {
            return AxisReader.read(ranges, file.scenario(), MOST_POINTS);
        } catch (InputException e) {
            throw new InputException("--vary " + e.getMessage());
        }
    }
}
