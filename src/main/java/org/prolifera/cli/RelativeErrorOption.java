package org.prolifera.cli;

import org.jspecify.annotations.Nullable;
import org.prolifera.verify.ErrorLimit;
import picocli.CommandLine.Option;

/** The option that limits the error beside the tumour's own size. */
final class RelativeErrorOption {
    static final String NAME = "--max-relative-error";

    @Option(
            names = NAME,
            paramLabel = "X",
            description = "The largest error that passes, as a fraction of the true total at that time (default 0.1).")
    @Nullable
    Double given;

    double limit() {
        return Terminal.positive(NAME, given).orElse(ErrorLimit.USUAL_RELATIVE);
    }
}
