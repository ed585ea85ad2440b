package org.prolifera.verify.baseline;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.prolifera.model.Scenario;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Worst;

/** Whether another program's output covers enough of a run to be judged. */
final class Completeness {
    private static final int LEAST_TIMES = 10;

    /** A time that was printed to five digits, or summed step by step, may miss the end by this share. */
    static final double TIME_SLACK = 1e-4;

    private Completeness() {}

    /** By the name of each check. */
    static Map<String, Reading> of(double[] times, int unreadRows, Scenario scenario) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        readings.put(
                "Every row holds numbers",
                Reading.atMost(
                        unreadRows, 0, Numbers.count(unreadRows, "row") + " with a NaN, infinite or missing value"));
        readings.put("The run reaches the end", reach(times, scenario));
        readings.put("There are enough points to judge", points(times));
        readings.put("No long stretch is left out", longestGap(times, scenario));
        return readings;
    }

    private static Reading reach(double[] times, Scenario scenario) {
        double last = times.length == 0 ? 0 : times[times.length - 1];
        double end = scenario.timeline().end();
        boolean early = last < end * (1 - TIME_SLACK);
        return Reading.atLeast(
                last / end,
                1 - TIME_SLACK,
                (early ? "it stops early, at " : "it ends at ") + scenario.describeTime(last) + " of "
                        + scenario.describeTime(end));
    }

    private static Reading points(double[] times) {
        long count = Arrays.stream(times).distinct().count();
        return Reading.atLeast(
                (double) count,
                LEAST_TIMES,
                (count < LEAST_TIMES ? "too few points: " : "") + Numbers.count(count, "different time"));
    }

    private static Reading longestGap(double[] times, Scenario scenario) {
        Worst gap = new Worst();
        for (int i = 0; i < times.length; i++) {
            gap.see(
                    (times[i] - (i == 0 ? 0 : times[i - 1]))
                            / scenario.timeline().end(),
                    times[i]);
        }
        return Reading.atMost(
                gap.value(),
                0.5,
                "the longest gap, as a share of the run, ends at t = " + scenario.describeTime(gap.place()));
    }
}
