package org.prolifera.run;

import java.util.List;
import java.util.Set;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/**
 * What an earlier site's results say.
 *
 * @param runs the oldest first
 */
public record PreviousRun(Set<String> redChecks, List<Trend.Entry> runs) {
    private static final int MOST_RUNS = 20;

    Trend against(List<Verdict> verdicts) {
        return new Trend(
                verdicts.stream()
                        .filter(verdict -> verdict.status().isRed() && !redChecks.contains(verdict.id()))
                        .toList(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() == Status.PASSED && redChecks.contains(verdict.id()))
                        .toList(),
                runs.subList(Math.max(0, runs.size() + 1 - MOST_RUNS), runs.size()));
    }
}
