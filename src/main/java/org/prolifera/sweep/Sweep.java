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
import org.prolifera.parameter.Resolution;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** A scenario solved at every point of a grid. The last axis varies fastest. */
public record Sweep(WrittenScenario scenario, List<Axis> axes, Solver solver) {

    /** One point's values, with its milestones or the reason why it has none. */
    public record Point(double[] values, Optional<Milestones> milestones, String failure, boolean hasCloseCall) {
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
        Model own = scenario.resolve(Map.of()).model();
        Set<String> found = new LinkedHashSet<>();
        for (Axis axis : axes) {
            for (double value : new double[] {axis.value(0), axis.value(axis.count() - 1)}) {
                try {
                    Model model = scenario.resolve(Map.of(axis.key(), value)).model();
                    Arrays.stream(Hypothesis.values())
                            .filter(hypothesis -> hypothesis.holds(own))
                            .forEach(hypothesis -> hypothesis.breach(model).ifPresent(found::add));
                } catch (IllegalArgumentException | SolverException reportedInItsRow) {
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
        long rest = index;
        for (int i = axes.size() - 1; i >= 0; i--) {
            values[i] = axes.get(i).value((int) (rest % axes.get(i).count()));
            rest /= axes.get(i).count();
        }
        return at(values, Map.of());
    }

    /** A point of the grid, with some further numbers changed. */
    public Point at(double[] values, Map<String, Double> further) {
        Map<String, Double> changes = new HashMap<>(further);
        for (int i = 0; i < values.length; i++) {
            changes.put(axes.get(i).key(), values[i]);
        }
        try {
            Resolution resolved = scenario.resolution(changes);
            Scenario varied = resolved.scenario();
            Problem problem = Problem.of(varied.model(), varied.timeline().end());
            return new Point(values, Optional.of(Milestones.of(solver, problem)), "", resolved.hasCloseCall());
        } catch (SolverException | IllegalArgumentException e) {
            return new Point(values, Optional.empty(), String.valueOf(e.getMessage()), false);
        }
    }
}
