package org.prolifera.verify.grade;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.prolifera.model.Scenario;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** Whether another program's output covers enough of a run to be judged. */
final class Completeness {
    static final int LEAST_TIMES = 10;

    /** A time that was printed to five digits, or summed step by step, may miss the end by this share. */
    static final double TIME_SLACK = 1e-4;

    private Completeness() {}

    /** By the name of each check. */
    static Map<String, Measurement> of(double[] times, int unreadRows, Scenario scenario) {
        Map<String, Measurement> measurements = new LinkedHashMap<>();
        measurements.put(
                "Every row holds numbers",
                Measurement.atMost(
                        unreadRows, 0, Numbers.count(unreadRows, "row") + " with a NaN, infinite or missing value"));
        measurements.put("The run reaches the end", reach(times, scenario));
        measurements.put("There are enough points to judge", points(times));
        measurements.put("No long stretch is left out", longestGap(times, scenario));
        return measurements;
    }

    private static Measurement reach(double[] times, Scenario scenario) {
        double last = times.length == 0 ? 0 : times[times.length - 1];
        double end = scenario.timeline().end();
        boolean early = last < end * (1 - TIME_SLACK);
        return Measurement.atLeast(
                last / end,
                1 - TIME_SLACK,
                (early ? "it stops early, at " : "it ends at ") + scenario.describeTime(last) + " of "
                        + scenario.describeTime(end));
    }

    private static Measurement points(double[] times) {
        long count = Arrays.stream(times).distinct().count();
        return Measurement.atLeast(
                (double) count,
                LEAST_TIMES,
                (count < LEAST_TIMES ? "too few points: " : "") + Numbers.count(count, "different time"));
    }

    private static Measurement longestGap(double[] times, Scenario scenario) {
        Maximum gap = new Maximum();
        for (int i = 0; i < times.length; i++) {
            gap.see(
                    (times[i] - (i == 0 ? 0 : times[i - 1]))
                            / scenario.timeline().end(),
                    times[i]);
        }
        return Measurement.atMost(
                gap.value(),
                0.5,
                "the longest gap, as a share of the run, ends at t = " + scenario.describeTime(gap.place()));
    }
}
