package org.prolifera.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import picocli.CommandLine.Option;

/** The options that choose a solver. */
final class SolverOptions {
    @Option(names = "--solver", paramLabel = "NAME", description = "adaptive (the default) or paper.")
    private String name = "adaptive";

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "Error allowed to the adaptive solver, as a fraction of the capacity (default 1e-9).")
    private @Nullable Double tolerance;

    @Option(names = "--step", paramLabel = "H", description = "Time step of the paper solver (default 0.1).")
    private @Nullable Double step;

    @Option(
            names = "--intervals",
            paramLabel = "N",
            description = "Trapezoid subintervals of the paper solver (default 500).")
    private @Nullable Integer intervals;

    Solver solver() {
        boolean paper = Terminal.choice("--solver", name, List.of("adaptive", "paper"), word -> word)
                .equals("paper");
        if (paper ? tolerance != null : step != null || intervals != null) {
            throw new InputException(
                    paper
                            ? "--tolerance is for the adaptive solver; the paper solver takes --step and --intervals"
                            : "--step and --intervals need --solver paper");
        }
        try {
            if (paper) {
                return Solver.paper(
                        Objects.requireNonNullElse(step, Solver.PAPER_STEP),
                        Objects.requireNonNullElse(intervals, Solver.PAPER_INTERVALS));
            }
            return tolerance == null ? Solver.adaptive() : Solver.adaptive(tolerance);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    /** As they would be typed again. */
    List<String> asArguments() {
        return Stream.of(
                        name.equalsIgnoreCase("paper") ? "--solver paper" : "",
                        tolerance == null ? "" : "--tolerance " + Numbers.exact(tolerance),
                        step == null ? "" : "--step " + Numbers.exact(step),
                        intervals == null ? "" : "--intervals " + intervals)
                .filter(option -> !option.isEmpty())
                .toList();
    }

    /** How many fixed steps a run takes; infinite for a solver that chooses its own. */
    double steps(double end) {
        return Spelling.match(name, List.of("paper")).isPresent()
                ? end / Objects.requireNonNullElse(step, Solver.PAPER_STEP)
                : Double.POSITIVE_INFINITY;
    }
}
