package org.prolifera.verify.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.prolifera.input.InputException;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.verify.Distance;
import org.prolifera.verify.ErrorLimit;
import org.prolifera.verify.ErrorScale;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.Measurement;

/** A sweep against the scenario's file, edited to each point and solved afresh. */
final class SweepPoints {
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
        if (!isGrid(points, axes)) {
            return Measurement.failed("the points are not the whole grid in order");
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
            error.see(error(edited, model -> ErrorScale.ofCapacity(model.carryingCapacity())), index + 1);
            relativeError.see(error(edited, ErrorScale::ofTumour), index + 1);
        }
        double maxError = tested.code().maxError().orElse(ErrorLimit.CEILING);
        return atMost(worst, LIMIT, count + " of " + points.size() + " solved again; worst")
                .and(atMost(error, maxError, "the solver's error"))
                .and(atMost(relativeError, tested.code().maxRelativeError(), "the solver's relative error"));
    }

    private static Measurement atMost(Maximum worst, double limit, String what) {
        return Measurement.atMost(worst.value(), limit, what + " at point " + (int) worst.place());
    }

    /** The last axis varies fastest. Values are compared on the scale of their axis, since one that should be zero may miss it by rounding. */
    private static boolean isGrid(List<Sweep.Point> points, List<Axis> axes) {
        int stride = 1;
        for (int i = axes.size() - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            double[] values = Grid.even(axis.from().doubleValue(), axis.to().doubleValue(), axis.count() - 1);
            double allowed = LIMIT * (Math.abs(values[0]) + Math.abs(values[values.length - 1]));
            for (int row = 0; row < points.size(); row++) {
                if (!(Math.abs(points.get(row).values()[i] - values[row / stride % values.length]) <= allowed)) {
                    return false;
                }
            }
            stride *= values.length;
        }
        return points.size() == stride;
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
            Milestones milestones = tested.milestones();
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

    private static double error(Optional<ScenarioUnderTest> edited, Function<Model, ErrorScale> scale) {
        if (edited.isEmpty()) {
            return 0;
        }
        ScenarioUnderTest one = edited.get();
        double[] times = Grid.even(0, one.end(), 50);
        Trajectory truth = one.precise().solution().at(times);
        return Distance.between(one.solution().at(times), truth, scale.apply(one.model()))
                .value();
    }
}
