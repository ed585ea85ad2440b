package org.prolifera.run.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.prolifera.calibrate.Uncertainty;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.Calibrated;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.solve.Trajectory;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Asks a calibrated scenario about other doses and times, with the uncertainty of its fit. */
public final class WhatIf {
    /** The ends of the 95% band of some outputs. NaN where there is none. */
    public record Band(double[] low, double[] high) {}

    /** An end is often rounded up from the last observation. */
    private static final double SLACK = 0.02;

    private static final String BEYOND = "this goes beyond what was fitted: ";

    private final ScenarioFile file;
    private final List<Axis> axes;
    private final Calibrated fit;
    private final Uncertainty uncertainty;
    private final List<String> held;

    /** Takes one arm of a calibrated scenario, and the axes along which it is varied. */
    public WhatIf(ScenarioFile file, List<Axis> axes) {
        this.file = file;
        this.axes = axes;
        fit = file.calibrated().orElseThrow();
        Map<String, Double> own = new HashMap<>(file.written().numbers());
        axes.forEach(axis -> own.remove(axis.key()));
        Uncertainty whole = fit.of(file.arm().values()).orElse(new Uncertainty(Map.of(), List.of(), List.of()));
        Map<String, Double> best = whole.best();
        held = best.keySet().stream()
                .filter(path -> !Objects.equals(best.get(path), own.get(path)))
                .toList();
        uncertainty = new Uncertainty(
                free(best),
                whole.halfAxes().stream().map(this::free).toList(),
                whole.profilePoints().stream().map(this::free).toList());
    }

    private Map<String, Double> free(Map<String, Double> values) {
        Map<String, Double> free = new LinkedHashMap<>(values);
        held.forEach(free::remove);
        return free;
    }

    /** Where the question goes beyond the doses and times that were fitted. */
    public List<String> extrapolations() {
        Map<String, double[]> used = new LinkedHashMap<>();
        for (Axis axis : axes) {
            double last = axis.value(axis.count() - 1);
            used.put(axis.key(), new double[] {Math.min(axis.value(0), last), Math.max(axis.value(0), last)});
        }
        WrittenScenario written = file.written();
        written.numbers().forEach((path, value) -> used.putIfAbsent(path, new double[] {value, value}));
        List<String> found = new ArrayList<>();
        used.forEach((path, range) -> {
            boolean isEnd = Key.at(path).equals(Key.END);
            List<Double> fitted = isEnd
                    ? List.of(0.0, fit.lastTime() * (1 + SLACK))
                    : fit.ranges().getOrDefault(path, List.of(range[0], range[1]));
            if (range[0] < fitted.get(0) || range[1] > fitted.get(1)) {
                String from = Numbers.brief(fitted.get(0));
                String span = fitted.get(0).equals(fitted.get(1))
                        ? "all have " + from
                        : "run from " + from + " to " + Numbers.brief(fitted.get(1));
                found.add(BEYOND + path + (range[0] == range[1] ? " is " : " reaches ")
                        + Numbers.brief(range[1] > fitted.get(1) ? range[1] : range[0]) + ", and the fitted data "
                        + (isEnd ? "end at " + Numbers.brief(fit.lastTime()) : span));
            }
        });
        written.outline().treatments().stream()
                .filter(name -> written.formulas().keySet().stream()
                        .anyMatch(path -> path.startsWith(WrittenScenario.prefixOf(name))
                                && !fit.ranges().containsKey(path)))
                .forEach(name -> found.add(BEYOND + "no fitted arm had the treatment " + name + " in this form"));
        return found;
    }

    /** What a reader of a band should know. It refuses an arm that has none. */
    public List<String> caveats() {
        if (uncertainty.best().isEmpty()) {
            throw new InputException(
                    file.path(), "has no estimate left in this arm as its calibration gave it, so there is no band");
        }
        List<String> caveats = new ArrayList<>();
        if (!held.isEmpty()) {
            caveats.add("the band takes " + Words.some(held) + " as exact, since the estimate was replaced");
        }
        fit.doubts().forEach(doubt -> caveats.add("the band may be too narrow: " + doubt));
        return caveats;
    }

    /** Of S, then F, then P, each at all the times. */
    public Band densities(Solver solver, double[] times) {
        Function<Map<String, Double>, double[]> densities = values -> {
            Scenario scenario = file.written().resolve(values);
            Trajectory run = solver.sample(
                    Problem.of(scenario.model(), scenario.timeline().end()), times);
            return MathArrays.concatenate(run.slow(), run.fast(), run.total());
        };
        Band band = band(uncertainty, i -> false, whereSolvable(densities)).orElseThrow();
        double most = mostCells(file.written());
        for (int row = 0; row < times.length; row++) {
            int total = 2 * times.length + row;
            limit(band, total, most);
            limit(band, times.length + row, band.high[total]);
            limit(band, row, band.high[total]);
        }
        return band;
    }

    /** The top of the capacity's own band, where no solution can pass the capacity. */
    private double mostCells(WrittenScenario written) {
        Function<Map<String, Double>, double[]> capacity = values -> {
            Model model = written.resolve(values).model();
            boolean isBounded = Hypothesis.CONTACT_INHIBITION.holds(model)
                    && Hypothesis.SELF_RENEWAL.holds(model)
                    && Hypothesis.BELOW_CAPACITY.holds(model);
            return new double[] {isBounded ? model.carryingCapacity() : Double.POSITIVE_INFINITY};
        };
        return band(uncertainty, i -> false, whereSolvable(capacity))
                .map(ends -> ends.high[0])
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The same outputs, but none for values that give no model, or at which the solver gives up. */
    static Function<Map<String, Double>, Optional<double[]>> whereSolvable(
            Function<Map<String, Double>, double[]> outputs) {
        return values -> {
            try {
                return Optional.of(outputs.apply(values));
            } catch (SolverException | IllegalArgumentException unsolvable) {
                return Optional.empty();
            }
        };
    }

    /** The linear part of a band knows nothing of what is possible. A size that may be zero has no top on its own scale. */
    private static void limit(Band band, int index, double most) {
        if (Double.isFinite(most) && !Double.isNaN(band.low[index]) && !(band.high[index] <= most)) {
            band.high[index] = most;
        }
    }

    /** Of each measure at one point of a sweep; empty if it cannot be solved. */
    public Optional<Band> measures(Sweep sweep, Sweep.Point point, List<Measure> measures) {
        Function<Map<String, Double>, Optional<double[]>> outputs = values -> {
            Sweep.Point moved = sweep.at(point.values(), values);
            return moved.milestones()
                    .map(any -> measures.stream().mapToDouble(moved::measure).toArray());
        };
        IntPredicate isShare = i -> measures.get(i) == Measure.SLOW_SHARE;
        return band(uncertainty, isShare, outputs).map(band -> {
            Map<String, Double> at = new HashMap<>();
            IntStream.range(0, axes.size()).forEach(i -> at.put(axes.get(i).key(), point.values()[i]));
            WrittenScenario written = file.written().with(at);
            double end = Objects.requireNonNull(written.numbers().get("time.end"));
            int total = measures.indexOf(Measure.TOTAL);
            limit(band, total, mostCells(written));
            for (int i = 0; i < measures.size(); i++) {
                Measure measure = measures.get(i);
                if (measure == Measure.TIME_ON_DRUG || measure == Measure.LOWEST_TIME) {
                    limit(band, i, end);
                } else if (measure.isTime() && band.high[i] > end) {
                    // The event may not come within the run.
                    band.high[i] = Double.NaN;
                } else if (!measure.isTime()) {
                    limit(band, i, isShare.test(i) ? 1 : band.high[total]);
                }
            }
            return band;
        });
    }

    /** A size or a time is taken by its logarithm and a share by its log-odds, so that no band leaves what can be. */
    static Optional<Band> band(
            Uncertainty uncertainty, IntPredicate isShare, Function<Map<String, Double>, Optional<double[]>> outputs) {
        UnaryOperator<double[]> levels = plain -> IntStream.range(0, plain.length)
                .mapToDouble(i ->
                        Math.log(Math.max(0, plain[i])) - (isShare.test(i) ? Math.log1p(-Math.min(1, plain[i])) : 0))
                .toArray();
        return uncertainty.of(values -> outputs.apply(values).map(levels)).map(spread -> {
            Band band = new Band(new double[spread.centre().length], new double[spread.centre().length]);
            Arrays.setAll(band.low, i -> plain(spread.centre()[i] - spread.below()[i], isShare.test(i)));
            Arrays.setAll(band.high, i -> plain(spread.centre()[i] + spread.above()[i], isShare.test(i)));
            return band;
        });
    }

    private static double plain(double level, boolean isShare) {
        return isShare ? 1 / (1 + Math.exp(-level)) : Math.exp(level);
    }
}
