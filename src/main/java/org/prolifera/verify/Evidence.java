package org.prolifera.verify;

import java.util.List;
import org.prolifera.plot.Plot;

/** Something to show beside a claim's verdicts. It says what to show, and nothing of how. */
public sealed interface Evidence {
    record Chart(Plot plot) implements Evidence {}

    /** A small table of computed figures. */
    record Figures(String caption, List<String> headers, List<List<String>> rows) implements Evidence {}

    /** Each planted fault, with the claims that failed on it. */
    record FaultMatrix(List<Catch> rows) implements Evidence {}

    /** One row of the fault matrix. */
    record Catch(String fault, List<String> claims) {}
}
