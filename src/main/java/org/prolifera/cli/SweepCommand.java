package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.AxisReader;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.report.export.Csv;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.run.Workers;
import org.prolifera.run.calibration.WhatIf;
import org.prolifera.solve.Problem;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(description = "Solves a scenario over a grid of parameters, and prints a CSV row for each point.")
final class SweepCommand extends Subcommand {
    private static final long MOST_POINTS = 10_000_000;

    @Mixin
    private ScenarioOptions scenarioOptions;

    @Mixin
    private BandOption band;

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

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = scenarioOptions.read(
                terminal, any -> axes(any).stream().map(Axis::key).toList());
        Sweep sweep = new Sweep(file.written(), axes(file), solverOptions.solver());
        Optional<WhatIf> whatIf = band.of(file, sweep.axes(), terminal);
        Scenario scenario = file.scenario();
        List<Measure> measures = Measure.of(scenario.model());
        new Overwriting(Product.SWEEP, file.filesRead()).requireFile(out);
        Problem problem = Problem.of(scenario.model(), scenario.timeline().end());
        sweep.solver().warnings(problem).forEach(terminal::warn);
        sweep.breaches().forEach(reason -> terminal.warn("the sweep leaves the theorems' hypotheses: " + reason));
        AtomicLong failed = new AtomicLong();
        AtomicLong closeCalls = new AtomicLong();
        try (Workers workers = threads.workers();
                Progress progress =
                        new Progress(terminal.err(), sweep.size(), "point", Progress.besideRows(out != null))) {
            terminal.write(out, writer -> {
                writer.write(Csv.sweepHeader(sweep.axes(), measures, whatIf.isPresent()));
                LongFunction<String> row = index -> {
                    Sweep.Point point = sweep.point(index);
                    failed.addAndGet(point.milestones().isEmpty() ? 1 : 0);
                    closeCalls.addAndGet(point.hasCloseCall() ? 1 : 0);
                    return whatIf.map(fit -> Csv.row(point, measures, fit.measures(sweep, point, measures)))
                            .orElseGet(() -> Csv.row(point, measures));
                };
                workers.stream(sweep.size(), row, batch -> {
                    writer.write(String.join("", batch));
                    writer.flush();
                    progress.advance(batch.size());
                });
            });
        }
        if (closeCalls.get() > 0) {
            terminal.warn("at " + Numbers.count(closeCalls.get(), "point")
                    + " a dosing decision is too close for the solver to call");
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
                    .orElseThrow(() -> new InputException(file.path(), "declares no sweep, so --vary is needed"))
                    .axes();
        }
        try {
            return AxisReader.read(ranges, file.written(), MOST_POINTS);
        } catch (InputException e) {
            throw new InputException("--vary " + e.getMessage());
        }
    }
}
