package org.prolifera.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.run.outside.ClassSource;
import org.prolifera.solve.Solver;
import org.prolifera.text.Markup;
import org.prolifera.text.Numbers;
import picocli.CommandLine.Option;

/** The options that choose a solver. */
final class SolverOptions {
    private static final List<String> OURS = List.of("adaptive", "paper");

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "adaptive (the default), paper, or a Solver class on the class path.")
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

    /** Whether the name is none of ours, and so must be that of a solver on the class path. */
    boolean isInstalled() {
        return Spelling.match(name, OURS).isEmpty();
    }

    private Solver installed() {
        Map<String, Supplier<Solver>> found = ClassSource.installed();
        List<String> all = Stream.concat(OURS.stream(), found.keySet().stream()).toList();
        String chosen = Terminal.choice("--solver", name.substring(name.lastIndexOf('.') + 1), all, word -> word);
        if (tolerance != null || step != null || intervals != null || !found.containsKey(chosen)) {
            throw new InputException("--tolerance, --step and --intervals are for our own solvers, adaptive and paper");
        }
        return found.get(chosen).get();
    }

    Solver solver() {
        if (isInstalled()) {
            return installed();
        }
        boolean paper = Spelling.match(name, List.of("paper")).isPresent();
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
        List<String> arguments = new ArrayList<>();
        addIfGiven(arguments, "--solver", name.equalsIgnoreCase("adaptive") ? null : isInstalled() ? name : "paper");
        addIfGiven(arguments, "--tolerance", tolerance);
        addIfGiven(arguments, "--step", step);
        addIfGiven(arguments, "--intervals", intervals);
        return arguments;
    }

    static void addIfGiven(List<String> arguments, String option, @Nullable Object value) {
        if (value != null) {
            String text = value instanceof Double number ? Numbers.exact(number) : value.toString();
            arguments.add(option + " " + Markup.shellWord(text));
        }
    }

    /** How many fixed steps a run takes; infinite for a solver that chooses its own. */
    double steps(double end) {
        return Spelling.match(name, List.of("paper")).isPresent()
                ? end / Objects.requireNonNullElse(step, Solver.PAPER_STEP)
                : Double.POSITIVE_INFINITY;
    }
}
