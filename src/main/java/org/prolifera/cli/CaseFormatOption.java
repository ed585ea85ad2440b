package org.prolifera.cli;

import org.jspecify.annotations.Nullable;
import org.prolifera.input.InputException;
import org.prolifera.run.Catalogue;
import picocli.CommandLine.Option;

/** Which cases a solver from outside can read. One that was written for format 1 is never sent another. */
final class CaseFormatOption {
    @Option(
            names = "--case-format",
            paramLabel = "N",
            description = "2 if your solver reads rates that vary. With the default, 1, it is not asked those cases.")
    @Nullable
    Integer format;

    Catalogue asked(Catalogue whole) {
        if (format != null && format != 1 && format != 2) {
            throw new InputException("--case-format must be 1 or 2, but is " + format);
        }
        return (format == null || format == 1) ? whole.withoutVarying() : whole;
    }
}
