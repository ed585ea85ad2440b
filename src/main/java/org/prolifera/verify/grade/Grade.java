package org.prolifera.verify.grade;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;
import org.prolifera.verify.check.Bounds;
import org.prolifera.verify.check.Check;

/**
 * Another program's solution, judged against ours.
 *
 * @param theirs their rows from time 0 to the end
 * @param ours our solution at the same times
 * @param hints likely causes of a failure, and rows that were left out
 */
public record Grade(
        Scenario scenario,
        double tolerance,
        Trajectory theirs,
        Trajectory ours,
        List<Verdict> verdicts,
        List<String> hints) {

    /** Common solvers default to an absolute tolerance of 1e-6, and no rounding makes a density negative. */
    private static final double DIP_LIMIT = 1e-6;

    /** S and F printed to five digits may add up to this much too much. */
    private static final double RISE_LIMIT = 1e-4;

    /** The rows must be in order of time; {@code unreadRows} were left out of them for a NaN or a gap. */
    public static Grade of(Scenario scenario, Trajectory rows, int unreadRows, double tolerance) {
        double end = scenario.timeline().end();
        double capacity = scenario.model().carryingCapacity();
        Trajectory theirs = rows.rows(IntStream.range(0, rows.size())
                .filter(i -> rows.times()[i] >= 0 && rows.times()[i] <= end * (1 + Completeness.TIME_SLACK))
                .toArray());
        Trajectory ours = solve(scenario, theirs.times(), tolerance);
        Measurement error = Distance.between(theirs, ours, capacity).atMost(tolerance, scenario);
        Map<String, Measurement> measurements = new LinkedHashMap<>();
        measurements.put("The error is within the tolerance", error);
        measurements.put(
                Bounds.NON_NEGATIVITY.name(),
                bound(
                        Bounds.NON_NEGATIVITY,
                        scenario,
                        theirs,
                        (s, f) -> Bounds.dip(s, f, capacity),
                        Math.min(tolerance, DIP_LIMIT)));
        measurements.put(
                Bounds.BOUNDEDNESS.name(),
                bound(
                        Bounds.BOUNDEDNESS,
                        scenario,
                        theirs,
                        (s, f) -> Bounds.rise(s, f, capacity),
                        Math.min(tolerance, RISE_LIMIT)));
        measurements.putAll(Completeness.of(theirs.times(), unreadRows, scenario));
        List<Verdict> verdicts = measurements.entrySet().stream()
                .map(check -> new Verdict("grade", scenario.id(), check.getKey(), check.getValue()))
                .sorted(Comparator.comparing(Verdict::status))
                .toList();

        List<String> hints = new ArrayList<>();
        Trajectory swapped = new Trajectory(theirs.times(), /* slow= */ theirs.fast(), /* fast= */ theirs.slow());
        double swappedError = Distance.between(swapped, ours, capacity).value();
        if (error.status() == Status.FAILED && swappedError < error.measured() / 10) {
            hints.add("S and F look swapped: the other way round, the error is " + Numbers.rounded(swappedError, 3)
                    + ".");
        }
        if (theirs.size() < rows.size()) {
            hints.add("Not judged: " + Numbers.count(rows.size() - (long) theirs.size(), "row")
                    + " before time 0 or after the scenario's end.");
        }
        return new Grade(scenario, tolerance, theirs, ours, verdicts, List.copyOf(hints));
    }

    /** The row with the largest error. */
    public int worstRow() {
        return Maximum.rowOf(
                theirs.size(),
                row -> Distance.at(row, theirs, ours, scenario.model().carryingCapacity()));
    }

    public Status status() {
        return Status.of(verdicts);
    }

    /** A thousand times tighter than the tolerance at least, as far as double precision goes. */
    private static Trajectory solve(Scenario scenario, double[] times, double tolerance) {
        if (times.length == 0) {
            return new Trajectory(times, times, times);
        }
        double end = Math.max(scenario.timeline().end(), times[times.length - 1]);
        return Solver.adaptive(Math.max(1e-13, Math.min(1e-10, tolerance / 1000)))
                .sample(Problem.of(scenario.model(), end), times);
    }

    private static Measurement bound(
            Check check, Scenario scenario, Trajectory theirs, DoubleBinaryOperator excess, double limit) {
        Maximum worst = new Maximum();
        for (int i = 0; i < theirs.size(); i++) {
            worst.see(excess.applyAsDouble(theirs.slow()[i], theirs.fast()[i]), theirs.times()[i]);
        }
        return check.breach(scenario.model())
                .orElseGet(() -> Measurement.atMost(
                        Math.max(0, worst.value()),
                        limit,
                        worst.atMost(limit, scenario).detail()));
    }
}
