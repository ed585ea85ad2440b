package org.prolifera.verify.grade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Schedule;
import org.prolifera.verify.baseline.Baseline;

/**
 * What a solver from outside is asked.
 *
 * @param times increasing, from 0 to the scenario's end
 */
public record Case(ScenarioFile file, double[] times) {
    private static final int MOST_FURTHER_TIMES = 2000;

    /** The times of a baseline, those of the observations, and the edges of treatments, so that no pulse can hide. */
    public static Case of(ScenarioFile file) {
        NavigableSet<Double> times = new TreeSet<>();
        double end = file.scenario().timeline().end();
        Arrays.stream(Baseline.times(end)).forEach(times::add);
        DoubleStream observed = file.observations().stream()
                .flatMap(observations -> observations.points().stream())
                .mapToDouble(Observations.Point::time);
        double[] jumps = new Schedule(file.scenario().model()).jumps();
        DoubleStream.concat(observed, Arrays.stream(jumps).filter(time -> time < end))
                .distinct()
                .limit(MOST_FURTHER_TIMES)
                // Two times must stay apart when they are printed to five digits.
                .filter(time -> times.subSet(time - 3 * slack(time), true, time + 3 * slack(time), true)
                        .isEmpty())
                .forEachOrdered(times::add);
        return new Case(file, times.stream().mapToDouble(time -> time).toArray());
    }

    private static double slack(double time) {
        return Completeness.TIME_SLACK * time;
    }

    public String id() {
        return file.id();
    }

    /** For each time, the row that answers it, or −1. The rows must be in order of time. */
    int[] rowsAnswering(double[] given) {
        return Arrays.stream(times).mapToInt(time -> rowAnswering(time, given)).toArray();
    }

    private static int rowAnswering(double time, double[] given) {
        int found = Arrays.binarySearch(given, time);
        if (found >= 0) {
            return found;
        }
        return Stream.of(-found - 2, -found - 1)
                .filter(row -> row >= 0 && row < given.length && Math.abs(given[row] - time) <= slack(time))
                .min(Comparator.comparingDouble(row -> Math.abs(given[row] - time)))
                .orElse(-1);
    }
}
