package org.prolifera.verify;

import java.util.List;

/** Something to show beside a claim's verdicts. It says what to show, and nothing of how. */
public sealed interface Exhibit permits Plot, Exhibit.Figures, Exhibit.FaultMatrix {
    /** A small table of computed figures. */
    record Figures(String caption, List<String> headers, List<List<String>> rows) implements Exhibit {}

    /** Each planted fault, with the claims that failed on it. */
    record FaultMatrix(List<Catch> rows) implements Exhibit {}

    /** One row of the fault matrix. */
    record Catch(String fault, List<String> claims) {}
}
