package org.prolifera.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.FileNames;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Scenario;
import org.prolifera.report.export.Csv;
import org.prolifera.report.publish.Overwriting;
import org.prolifera.report.publish.Product;
import org.prolifera.run.calibration.WhatIf;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solves a scenario, and prints t, S, F and P as CSV.")
final class SolveCommand extends Subcommand {
    /** Estimating the error of a fixed step costs five more solves, which is worth it only for a coarse one. */
    private static final double MOST_ESTIMATED_STEPS = 20_000;

    @Mixin
    private ScenarioOptions scenarioOptions;

    @Mixin
    private BandOption band;

    @Mixin
    private SolverOptions solverOptions;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Solver solver = solverOptions.solver();
        ScenarioFile file = scenarioOptions.read(terminal);
        Scenario scenario = file.scenario();
        Optional<WhatIf> whatIf = band.of(file, List.of(), terminal);
        new Overwriting(Product.SOLUTION, file.filesRead()).requireFile(out);
        Problem problem = Problem.of(scenario.model(), scenario.timeline().end());
        solver.warnings(problem).forEach(terminal::warn);
        double[] times = scenario.timeline().outputTimes();
        Trajectory trajectory;
        try {
            trajectory = solver.sample(problem, times);
        } catch (SolverException e) {
            throw new SolverException(FileNames.shown(file.path()) + ": " + e.getMessage());
        }
        if (solverOptions.steps(problem.end()) <= MOST_ESTIMATED_STEPS) {
            warnOfLargeError(solver, problem, trajectory);
        }
        terminal.write(out, writer -> Csv.write(trajectory, whatIf.map(fit -> fit.densities(solver, times)), writer));
        return Exit.PASSED;
    }

    private void warnOfLargeError(Solver solver, Problem problem, Trajectory rows) {
        try {
            // The bound is twice the estimate.
            double error = solver.errorBound(problem) / 2;
            if (error > ErrorLimit.CEILING) {
                warnOfError(error, "the capacity");
                return;
            }
            Trajectory truth = Solver.adaptive().sample(problem, rows.times());
            double relativeError = Distance.between(rows, truth, ErrorScale.ofTumour(problem.anyModel()))
                    .value();
            if (relativeError > ErrorLimit.USUAL_RELATIVE) {
                warnOfError(relativeError, "the tumour's own size");
            }
        } catch (SolverException e) {
            terminal.warn("the error cannot be estimated: " + e.getMessage());
        }
    }

    private void warnOfError(double share, String scale) {
        terminal.warn("the error is about " + Numbers.percent(share) + " of " + scale
                + "; use a smaller --step, more --intervals or the adaptive solver");
    }
}
