package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.prolifera.model.Definition;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Population;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.parameter.Parameter;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** The residuals of the fitted experiments, by one solver, as a function of the places of the coordinates. */
final class Objective {
    private static final long MOST_STEPS_IN_ALL = 50_000_000;

    /** A solve that needs more steps than these allow has stalled, as one that is about to blow up does. */
    private static final int STEPS_PER_SOLVE = 3_000;

    private static final int STEPS_PER_WINDOW = 100;

    /** Of a place. It keeps the differences' own error, and the solver's divided by it, both near 1e-7. */
    private static final double NUDGE = 1e-5;

    final List<Coordinate> coordinates;
    final Noise noise;

    /** The size of the data on the scale of the residuals, which makes a residual relative. */
    final double scale;

    private final List<Experiment> experiments;
    private final int[] offsets;
    private final double[] levels;
    private final Solver solver;
    private final long extraSteps;
    private final AtomicLong stepsInAll;

    Objective(Calibration calibration, Solver solver) {
        this(
                Coordinate.all(calibration.unknowns(), calibration.fitted()),
                calibration.noise(),
                calibration.fitted().stream()
                        .map(one -> withFreeShapes(one, calibration.unknowns()))
                        .toList(),
                solver,
                0,
                new AtomicLong());
    }

    private Objective(
            List<Coordinate> coordinates,
            Noise noise,
            List<Experiment> experiments,
            Solver solver,
            long extraSteps,
            AtomicLong stepsInAll) {
        this.coordinates = coordinates;
        this.noise = noise;
        this.experiments = experiments;
        this.solver = solver;
        this.extraSteps = extraSteps;
        this.stepsInAll = stepsInAll;
        offsets = new int[experiments.size() + 1];
        Arrays.setAll(
                offsets,
                e -> e == 0
                        ? 0
                        : offsets[e - 1]
                                + experiments.get(e - 1).observations().points().size());
        levels = experiments.stream()
                .flatMap(one -> one.observations().points().stream())
                .mapToDouble(point -> noise.level(point.value()))
                .toArray();
        scale = Math.sqrt(noise == Noise.NORMAL ? dot(levels, levels) : levels.length) + Double.MIN_NORMAL;
    }

    /** With another solver, which may take many times the steps that it needs at a place. */
    Objective with(Solver other, double[] places) {
        long steps = experiments.stream()
                .map(one -> at(one, places).scenario())
                .mapToLong(scenario -> other.integrate(
                                Problem.of(scenario.model(), scenario.timeline().end()), step -> {})
                        .steps())
                .max()
                .orElseThrow();
        return new Objective(coordinates, noise, experiments, other, 10 * steps, stepsInAll);
    }

    /** An Erlang kernel whose shape is unknown becomes a gamma kernel, whose shape need not be whole. */
    static Experiment withFreeShapes(Experiment experiment, List<Unknown> unknowns) {
        BiFunction<String, Population, Population> freed = (name, cells) -> {
            Definition kernel = cells.kernel().definition();
            return kernel.type().equals("erlang")
                            && unknowns.stream()
                                    .anyMatch(unknown -> unknown.key().equals(name + ".kernel.shape"))
                    ? cells.withKernel(Kernel.gamma(
                            kernel.number("shape"), kernel.number("rate"), kernel.number("min"), kernel.number("max")))
                    : cells;
        };
        Scenario old = experiment.scenario();
        return new Experiment(
                new Scenario(
                        old.id(),
                        old.timeUnit(),
                        old.model()
                                .withSlow(cells -> freed.apply("slow", cells))
                                .withFast(cells -> freed.apply("fast", cells)),
                        old.timeline()),
                experiment.observations());
    }

    int observations() {
        return levels.length;
    }

    int degreesOfFreedom() {
        return levels.length - coordinates.size();
    }

    /** The variance of the noise that a sum of squares implies, but no less than the solvers can resolve. */
    double variance(double rss) {
        return Math.max(rss, Math.pow(1e-8 * scale, 2)) / degreesOfFreedom();
    }

    /** An experiment with the values of some places. A scenario that is not fitted gets only the shared ones. */
    Experiment at(Experiment experiment, double[] places) {
        return new Experiment(scenarioAt(experiment, places), experiment.observations());
    }

    private Scenario scenarioAt(Experiment experiment, double[] places) {
        Map<String, Double> values = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            if (coordinates.get(i).belongsTo(experiment)) {
                values.put(
                        coordinates.get(i).unknown().key(), coordinates.get(i).value(places[i]));
            }
        }
        return Parameter.replaced(experiment.scenario(), values);
    }

    /** Empty where the numbers mean nothing together, or the solver gives up. */
    Optional<Solution> solve(Experiment experiment, double[] places, double end) {
        if (stepsInAll.get() > MOST_STEPS_IN_ALL) {
            throw new SolverException("the calibration is past its work limit of " + MOST_STEPS_IN_ALL
                    + " solver steps; estimate fewer numbers, or use fewer starts");
        }
        long[] steps = {0};
        try {
            Model model = scenarioAt(experiment, places).model();
            long most = extraSteps
                    + STEPS_PER_SOLVE
                    + (long) STEPS_PER_WINDOW
                            * model.treatments().stream()
                                    .mapToInt(Treatment::times)
                                    .sum();
            return Optional.of(solver.solve(Problem.of(model, end), step -> {
                if (++steps[0] > most) {
                    throw new SolverException("the solve has stalled");
                }
            }));
        } catch (SolverException | IllegalArgumentException unsolvable) {
            return Optional.empty();
        } finally {
            stepsInAll.addAndGet(steps[0]);
        }
    }

    Optional<Point> point(double[] places) {
        double[] residuals = new double[levels.length];
        for (int e = 0; e < experiments.size(); e++) {
            if (!fill(e, places, residuals)) {
                return Optional.empty();
            }
        }
        return Optional.of(Point.of(places, residuals)).filter(point -> Double.isFinite(point.rss()));
    }

    private boolean fill(int experiment, double[] places, double[] residuals) {
        List<Observations.Point> points =
                experiments.get(experiment).observations().points();
        double last = Double.MIN_NORMAL;
        for (Observations.Point point : points) {
            last = Math.max(last, point.time());
        }
        Optional<Solution> solution = solve(
                experiments.get(experiment),
                places,
                last > Double.MIN_NORMAL
                        ? last
                        : experiments.get(experiment).scenario().timeline().end());
        boolean isFinite = solution.isPresent();
        for (int i = 0; i < points.size() && isFinite; i++) {
            int row = offsets[experiment] + i;
            residuals[row] = levels[row]
                    - noise.level(value(
                            solution.get(),
                            points.get(i).quantity(),
                            points.get(i).time()));
            isFinite = Double.isFinite(residuals[row]);
        }
        return isFinite;
    }

    static double value(Solution solution, Quantity quantity, double time) {
        return quantity.of(solution.slow(time), solution.fast(time));
    }

    /**
     * The derivative of the residuals with respect to one place, by differences of the first or the second order. It is
     * zero for a whole number, and where neither side can be solved.
     */
    double[] column(Point at, int coordinate, boolean isSecondOrder) {
        double[] column = new double[levels.length];
        double[] near = new double[levels.length];
        double[] far = new double[levels.length];
        double inwards = at.places()[coordinate] < 0.5 ? NUDGE : -NUDGE;
        for (int e = 0; e < experiments.size(); e++) {
            for (double nudge :
                    concerns(coordinate, experiments.get(e)) ? new double[] {inwards, -inwards} : new double[0]) {
                if (fill(e, moved(at.places(), coordinate, nudge), near)
                        && (!isSecondOrder || fill(e, moved(at.places(), coordinate, 2 * nudge), far))) {
                    for (int row = offsets[e]; row < offsets[e + 1]; row++) {
                        double change = near[row] - at.residuals()[row];
                        column[row] =
                                (isSecondOrder ? 2 * change - (far[row] - at.residuals()[row]) / 2 : change) / nudge;
                    }
                    break;
                }
            }
        }
        return column;
    }

    private boolean concerns(int coordinate, Experiment experiment) {
        Coordinate one = coordinates.get(coordinate);
        String key = one.unknown().key();
        return !one.isWhole()
                && one.belongsTo(experiment)
                && !(key.startsWith("treatments.")
                        && experiment.scenario().model().treatments().isEmpty());
    }

    static double[] moved(double[] places, int coordinate, double by) {
        double[] moved = places.clone();
        moved[coordinate] += by;
        return moved;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
