package org.prolifera.verify.grade;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.prolifera.model.Scenario;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Verdict;

/** Whether another program's output covers enough of a run to be judged. */
final class Completeness {
    static final int LEAST_TIMES = 10;

    /** A time that was printed to five digits, or summed step by step, may miss the end by this share. */
    static final double TIME_SLACK = 1e-4;

    private Completeness() {}

    static List<Verdict> of(double[] times, int unreadRows, Scenario scenario) {
        BiFunction<String, Measurement, Verdict> verdict =
                (check, measurement) -> new Verdict(Examination.COMPLETENESS, scenario.id(), check, measurement);
        String unread = Numbers.count(unreadRows, "row") + " with a NaN, infinite or missing value";
        return List.of(
                verdict.apply("Every row holds numbers", Measurement.atMost(unreadRows, 0, unread)),
                verdict.apply("The run reaches the end", reach(times, scenario)),
                verdict.apply("There are enough points to judge", points(times)),
                verdict.apply("No long stretch is left out", longestGap(times, scenario)));
    }

    private static Measurement reach(double[] times, Scenario scenario) {
        double last = times.length == 0 ? 0 : times[times.length - 1];
        double end = scenario.timeline().end();
        String stop = last < end * (1 - TIME_SLACK) ? "it stops early, at " : "it ends at ";
        String detail = stop + scenario.describeTime(last) + " of " + scenario.describeTime(end);
        return Measurement.atLeast(last / end, 1 - TIME_SLACK, detail);
    }

    private static Measurement points(double[] times) {
        long count = Arrays.stream(times).distinct().count();
        String detail = (count < LEAST_TIMES ? "too few points: " : "") + Numbers.count(count, "different time");
        return Measurement.atLeast((double) count, LEAST_TIMES, detail);
    }

    private static Measurement longestGap(double[] times, Scenario scenario) {
        double end = scenario.timeline().end();
        Maximum gap = Maximum.ofRows(times, i -> (times[i] - (i == 0 ? 0 : times[i - 1])) / end);
        String where = "the longest gap, as a share of the run, ends at t = " + scenario.describeTime(gap.place());
        return Measurement.atMost(gap.value(), 0.5, where);
    }
}
