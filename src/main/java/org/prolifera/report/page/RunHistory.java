package org.prolifera.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.plot.Plot;
import org.prolifera.run.Trend;
import org.prolifera.text.Numbers;

/** The last runs, as a chart and as a table. */
final class RunHistory {
    private RunHistory() {}

    static Plot plot(List<Trend.Entry> runs) {
        double[] red = runs.stream()
                .mapToDouble(run -> (double) (run.failed() + run.errors()))
                .toArray();
        return new Plot(
                "Trend",
                "Failures and errors in the last " + Numbers.count(runs.size(), "run") + ", this one last.",
                Plot.Scale.linear("Runs before this one").within(Math.min(-5, 1 - runs.size()), 0),
                Plot.Scale.linear("Checks")
                        .within(0, Math.max(5, Arrays.stream(red).max().orElse(0))),
                List.of(new Plot.Series(
                        "Failed or in error",
                        Plot.Ink.SECOND,
                        Plot.Mark.JOINED,
                        IntStream.rangeClosed(1 - runs.size(), 0)
                                .asDoubleStream()
                                .toArray(),
                        red)));
    }

    static Views.Table table(List<Trend.Entry> runs) {
        return Views.Table.verbatim(
                "The last runs",
                List.of("Time", "Commit", "Passed", "Failed", "Errors"),
                runs.stream()
                        .map(run -> List.of(
                                run.time(),
                                run.commit(),
                                String.valueOf(run.passed()),
                                String.valueOf(run.failed()),
                                String.valueOf(run.errors())))
                        .toList());
    }
}
