package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.prolifera.model.Scenario;
import org.prolifera.report.Csv;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Solves a scenario, and prints t, S, F and P as CSV.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path path;

    @Mixin
    private SolverOptions solverOptions;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private @Nullable Path out;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Solver solver = solverOptions.solver();
        Scenario scenario = terminal.readScenario(path).scenario();
        Terminal.requireWritable(out, path);
        Problem problem = Problem.of(scenario.model(), scenario.timeline().end());
        solver.warnings(problem).forEach(terminal::warn);
        Trajectory trajectory = solver.sample(problem, scenario.timeline().outputTimes());
        terminal.write(out, writer -> Csv.write(trajectory, writer));
        return Exit.PASSED;
    }
}
