package org.prolifera.cli;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a solver, and the limit that it is judged by. */
final class JudgedSolverOptions {
    @Mixin
    private SolverOptions solver;

    @Option(
            names = "--max-error",
            paramLabel = "X",
            description =
                    "The largest error that passes, as a fraction of the capacity (default: the solver's own bound, at most 0.02).")
    private @Nullable Double maxError;

    CodeUnderTest code() {
        if (maxError != null && !(maxError > 0 && Double.isFinite(maxError))) {
            throw new InputException("--max-error must be positive, but is " + Numbers.exact(maxError));
        }
        return CodeUnderTest.of(
                solver.solver(), maxError == null ? OptionalDouble.empty() : OptionalDouble.of(maxError));
    }

    /** As they would be typed again. */
    List<String> solverArguments() {
        return solver.asArguments();
    }

    List<String> limitArguments() {
        return maxError == null ? List.of() : List.of("--max-error " + Numbers.exact(maxError));
    }
}
