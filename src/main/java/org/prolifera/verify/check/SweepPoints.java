package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;

/** A sweep against the scenario's file, edited to each point and solved afresh. */
public final class SweepPoints {
    static final Check CHECK = Check.of("sweep", "Each point equals a solve of the edited file", SweepPoints::measure)
            .onlyWhen(tested -> tested.file().sweep().isPresent());

    /** The same numbers go into the same solver, so only the last digit of a grid value can differ. */
    private static final double LIMIT = 1e-12;

    /** A larger sweep is solved again at so many points, spread from its first to its last. */
    private static final int MOST_SOLVED = 40;

    private SweepPoints() {}

    private static Measurement measure(ScenarioUnderTest tested) {
        List<Axis> axes = tested.file().sweep().orElseThrow().axes();
        List<Sweep.Point> points = tested.sweep();
        List<double[]> grid = List.of(new double[0]);
        for (Axis axis : axes) {
            grid = extended(grid, axis.from().doubleValue(), axis.to().doubleValue(), axis.count());
        }
        if (!isGrid(points.stream().map(Sweep.Point::values).toList(), grid)) {
            return Measurement.unmeasured(Status.FAILED, "the points are not the whole grid in order");
        }
        int count = Math.min(MOST_SOLVED, points.size());
        Maximum worst = new Maximum();
        Maximum error = new Maximum();
        Maximum relativeError = new Maximum();
        for (int i = 0; i < count; i++) {
            int index = i * (points.size() - 1) / Math.max(1, count - 1);
            Sweep.Point point = points.get(index);
            Optional<ScenarioUnderTest> edited =
                    solved(tested, axes.stream().map(Axis::key).toList(), point.values());
            double[] shown = Measure.of(tested.model()).stream()
                    .mapToDouble(point::measure)
                    .toArray();
            worst.see(mismatch(shown, edited), index + 1);
            error.see(
                    edited.map(one -> error(one, ErrorScale.ofCapacity(one.capacity())))
                            .orElse(0.0),
                    index + 1);
            relativeError.see(
                    edited.map(one -> error(one, ErrorScale.ofTumour(one.model())))
                            .orElse(0.0),
                    index + 1);
        }
        return Measurement.atMost(
                        worst.value(),
                        LIMIT,
                        count + " of " + points.size() + " solved again; worst at point " + (int) worst.place())
                .and(Measurement.atMost(
                        error.value(),
                        tested.code().maxError().orElse(ErrorLimit.CEILING),
                        "the solver's error at point " + (int) error.place()))
                .and(Measurement.atMost(
                        relativeError.value(),
                        tested.code().maxRelativeError(),
                        "the solver's relative error at point " + (int) relativeError.place()));
    }

    /** Each row with every value of one more axis. */
    public static List<double[]> extended(List<double[]> grid, double from, double to, int count) {
        return grid.stream()
                .flatMap(row -> Arrays.stream(Grid.even(from, to, count - 1))
                        .mapToObj(value -> DoubleStream.concat(Arrays.stream(row), DoubleStream.of(value))
                                .toArray()))
                .toList();
    }

    /** Values are compared on the scale of their axis, since one that should be zero may miss it by rounding. */
    private static boolean isGrid(List<double[]> rows, List<double[]> grid) {
        double[] first = grid.get(0);
        double[] last = grid.get(grid.size() - 1);
        return rows.size() == grid.size()
                && IntStream.range(0, grid.size())
                        .allMatch(row -> IntStream.range(0, first.length)
                                .allMatch(i -> Math.abs(rows.get(row)[i] - grid.get(row)[i])
                                        <= LIMIT * (Math.abs(first[i]) + Math.abs(last[i]))));
    }

    /** Empty if the edited file is refused, or the solver gives up on it. */
    private static Optional<ScenarioUnderTest> solved(ScenarioUnderTest tested, List<String> keys, double[] values) {
        Map<String, Double> changes = new HashMap<>();
        IntStream.range(0, keys.size()).forEach(i -> changes.put(keys.get(i), values[i]));
        try {
            ScenarioUnderTest edited = ScenarioUnderTest.of(tested.file().edited(changes), tested.code());
            edited.solution();
            return Optional.of(edited);
        } catch (InputException | SolverException refused) {
            return Optional.empty();
        }
    }

    /** The largest relative difference in a row of S, F, P, the slow share, the two times and any response. NaN stands for a blank. */
    private static double mismatch(double[] row, Optional<ScenarioUnderTest> edited) {
        double[] expected = new double[row.length];
        Arrays.fill(expected, Double.NaN);
        edited.ifPresent(tested -> {
            Solution solution = tested.solution();
            Milestones milestones = Milestones.of(solution, tested.model());
            expected[0] = solution.slow(tested.end());
            expected[1] = solution.fast(tested.end());
            expected[2] = expected[0] + expected[1];
            expected[3] = expected[0] / expected[2];
            expected[4] = milestones.timeToCapacity().orElse(Double.NaN);
            expected[5] = milestones.takeoverTime().orElse(Double.NaN);
            milestones.response().ifPresent(response -> {
                expected[6] = response.lowestTotal();
                expected[7] = response.lowestTime();
                expected[8] = response.regrowthTime().orElse(Double.NaN);
                expected[9] = response.timeOnDrug();
                expected[10] = response.timeToProgression().orElse(Double.NaN);
            });
        });
        return IntStream.range(0, row.length)
                .mapToDouble(i -> Distance.relative(row[i], expected[i]))
                .reduce(0, Math::max);
    }

    private static double error(ScenarioUnderTest edited, ErrorScale scale) {
        double[] times = Grid.even(0, edited.end(), 50);
        return Distance.between(
                        edited.solution().at(times), edited.precise().solution().at(times), scale)
                .value();
    }
}
