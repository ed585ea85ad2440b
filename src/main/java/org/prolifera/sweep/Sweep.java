package org.prolifera.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.prolifera.model.Hypothesis;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;
import org.prolifera.parameter.Parameter;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** A scenario solved at every point of a grid. The last axis varies fastest. */
public record Sweep(Scenario scenario, List<Axis> axes, Solver solver) {

    /** One point's values, with its milestones or the reason why it has none. */
    public record Point(double[] values, Optional<Milestones> milestones, String failure) {
        /** NaN where the point failed, or the event never happens. */
        public double measure(Measure measure) {
            return milestones.map(measure::of).orElse(Double.NaN);
        }
    }

    public long size() {
        return axes.stream().mapToLong(Axis::count).reduce(1, (a, b) -> a * b);
    }

    /** The hypotheses that the scenario meets, but that an end of some axis breaks. */
    public List<String> breaches() {
        Set<String> found = new LinkedHashSet<>();
        for (Axis axis : axes) {
            for (double value : new double[] {axis.value(0), axis.value(axis.count() - 1)}) {
                try {
                    Model model = Parameter.replaced(scenario, Map.of(axis.key(), value))
                            .model();
                    Arrays.stream(Hypothesis.values())
                            .filter(hypothesis -> hypothesis.holds(scenario.model()))
                            .forEach(hypothesis -> hypothesis.breach(model).ifPresent(found::add));
                } catch (IllegalArgumentException reportedInItsRow) {
                    // That point fails, and its row says why.
                }
            }
        }
        return List.copyOf(found);
    }

    public List<Point> all() {
        return LongStream.range(0, size()).parallel().mapToObj(this::point).toList();
    }

    public Point point(long index) {
        double[] values = new double[axes.size()];
        Map<String, Double> changes = new HashMap<>();
        long rest = index;
        for (int i = axes.size() - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            values[i] = axis.value((int) (rest % axis.count()));
            changes.put(axis.key(), values[i]);
            rest /= axis.count();
        }
        try {
            Scenario varied = Parameter.replaced(scenario, changes);
            return new Point(
                    values,
                    Optional.of(Milestones.of(
                            solver, Problem.of(varied.model(), varied.timeline().end()))),
                    "");
        } catch (SolverException | IllegalArgumentException e) {
            return new Point(values, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }
}
