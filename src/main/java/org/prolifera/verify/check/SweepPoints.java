package org.prolifera.verify.check;

import java.util.EnumMap;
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
            Optional<ScenarioUnderTest> edited = solved(tested, axes, point.values());
            worst.see(mismatch(point, Measure.of(tested.model()), edited), index + 1);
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
    private static Optional<ScenarioUnderTest> solved(ScenarioUnderTest tested, List<Axis> axes, double[] values) {
        Map<String, Double> changes = new HashMap<>();
        IntStream.range(0, axes.size()).forEach(i -> changes.put(axes.get(i).key(), values[i]));
        try {
            ScenarioUnderTest edited = ScenarioUnderTest.of(tested.file().edited(changes), tested.code());
            edited.solution();
            return Optional.of(edited);
        } catch (InputException | SolverException refused) {
            return Optional.empty();
        }
    }

    /** The largest relative difference in what is shown of a point. NaN stands for a blank. */
    private static double mismatch(Sweep.Point point, List<Measure> shown, Optional<ScenarioUnderTest> edited) {
        Map<Measure, Double> expected = edited.map(SweepPoints::measures).orElse(Map.of());
        return shown.stream()
                .mapToDouble(one -> Distance.relative(point.measure(one), expected.getOrDefault(one, Double.NaN)))
                .reduce(0, Math::max);
    }

    private static Map<Measure, Double> measures(ScenarioUnderTest tested) {
        double slow = tested.solution().slow(tested.end());
        double fast = tested.solution().fast(tested.end());
        Milestones milestones = tested.milestones();
        Map<Measure, Double> measures = new EnumMap<>(Measure.class);
        measures.put(Measure.SLOW, slow);
        measures.put(Measure.FAST, fast);
        measures.put(Measure.TOTAL, slow + fast);
        measures.put(Measure.SLOW_SHARE, slow / (slow + fast));
        measures.put(Measure.TIME_TO_CAPACITY, milestones.timeToCapacity().orElse(Double.NaN));
        measures.put(Measure.TAKEOVER_TIME, milestones.takeoverTime().orElse(Double.NaN));
        milestones.response().ifPresent(response -> {
            measures.put(Measure.LOWEST_TOTAL, response.lowestTotal());
            measures.put(Measure.LOWEST_TIME, response.lowestTime());
            measures.put(Measure.REGROWTH_TIME, response.regrowthTime().orElse(Double.NaN));
            measures.put(Measure.TIME_ON_DRUG, response.timeOnDrug());
            measures.put(
                    Measure.TIME_TO_PROGRESSION, response.timeToProgression().orElse(Double.NaN));
        });
        return measures;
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
