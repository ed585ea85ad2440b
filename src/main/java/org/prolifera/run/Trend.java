package org.prolifera.run;

import java.util.List;
import org.prolifera.verify.Verdict;

/**
 * This run beside those before it.
 *
 * @param earlier the oldest first
 */
public record Trend(List<Verdict> newlyFailing, List<Verdict> newlyFixed, List<Entry> earlier) {
    /** One run, in brief. */
    public record Entry(String time, String commit, long passed, long failed, long errors) {}
}
