package org.prolifera.cli;

import org.jspecify.annotations.Nullable;
import org.prolifera.verify.change.Gates;
import picocli.CommandLine.Option;

/** The options that fail a change for making things worse. */
final class GateOptions {
    @Option(
            names = "--max-error-ratio",
            paramLabel = "X",
            description = "Fail if a scenario's error is over X times what it was, or if a failing check is gone.")
    private @Nullable Double errorRatio;

    @Option(names = "--max-work-ratio", paramLabel = "X", description = "The same for its work.")
    private @Nullable Double workRatio;

    Gates gates() {
        return new Gates(
                Terminal.positive("--max-error-ratio", errorRatio), Terminal.positive("--max-work-ratio", workRatio));
    }
}
