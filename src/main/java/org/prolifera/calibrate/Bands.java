package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Schedule;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Solution;
import org.prolifera.solve.SolverException;

/**
 * Solves an experiment at the estimates, with a band. The doubt in the curve is the larger of two: the linear one, and
 * the envelope of the curves along the profiles, which holds where the data leave a number open. The noise is added to it.
 */
final class Bands {
    private static final int INTERVALS = 200;

    /** Past this share of a range a direction is not taken as linear, and is left to the profiles. */
    private static final double LINEAR_REACH = 0.25;

    private static final double NUDGE = 1e-5;

    private final Objective objective;
    private final double[] best;

    /** The noise's 95% half-width, on the scale of the residuals. */
    private final double noise;

    private final List<double[]> axes;
    private final List<double[]> alongProfiles = new ArrayList<>();

    Bands(Findings findings, double threshold) {
        objective = findings.objective();
        best = findings.best().places();
        // The threshold lies t² s² above the optimum.
        noise = Math.sqrt(threshold - findings.best().rss());
        axes = findings.sensitivity().axes.stream()
                .filter(axis -> noise * Math.sqrt(Objective.dot(axis, axis)) < LINEAR_REACH)
                .toList();
        for (Profiler.Side side : findings.sides()) {
            List<Point> inside = side.points().stream()
                    .filter(point -> point.rss() <= threshold
                            || side.end().filter(point::equals).isPresent())
                    .toList();
            // The last is the furthest. A long, flat profile needs some on the way too.
            for (int i = inside.size() - 1; i > 0; i -= 4) {
                alongProfiles.add(inside.get(i).places());
            }
        }
    }

    Curve curve(Experiment experiment) {
        double end = experiment.scenario().timeline().end();
        List<Observations.Point> points = experiment.observations().points();
        Solution centre = objective
                .solve(experiment, best, end)
                .orElseThrow(() -> new SolverException(experiment.id() + " cannot be solved with the estimates"));
        Experiment calibrated = objective.at(experiment, best);
        double[] times = Stream.of(
                        Arrays.stream(Grid.even(0, end, INTERVALS)),
                        points.stream().mapToDouble(Observations.Point::time),
                        Arrays.stream(new Schedule(calibrated.scenario().model()).jumps())
                                .filter(time -> time < end))
                .flatMapToDouble(some -> some)
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
        List<Solution> envelope = alongProfiles.stream()
                .flatMap(places -> objective.solve(experiment, places, end).stream())
                .toList();
        List<Optional<Solution>> nudged = IntStream.range(0, best.length)
                .mapToObj(i -> objective.solve(experiment, Objective.moved(best, i, nudge(i)), end))
                .toList();
        Map<Quantity, Curve.Band> bands = new EnumMap<>(Quantity.class);
        double[] residuals = new double[points.size()];
        int inBand = 0;
        for (int i = 0; i < residuals.length; i++) {
            Observations.Point point = points.get(i);
            Curve.Band band = bands.computeIfAbsent(
                    point.quantity(), quantity -> band(quantity, times, centre, envelope, nudged));
            int row = Arrays.binarySearch(times, point.time() + 0.0);
            residuals[i] = point.value() - Objective.value(centre, point.quantity(), point.time());
            inBand += point.value() >= band.low()[row] && point.value() <= band.high()[row] ? 1 : 0;
        }
        return new Curve(
                calibrated,
                centre.at(times),
                List.copyOf(bands.values()),
                residuals,
                (double) inBand / residuals.length);
    }

    private double nudge(int coordinate) {
        return best[coordinate] < 0.5 ? NUDGE : -NUDGE;
    }

    private Curve.Band band(
            Quantity quantity,
            double[] times,
            Solution centre,
            List<Solution> envelope,
            List<Optional<Solution>> nudged) {
        Curve.Band band = new Curve.Band(quantity, new double[times.length], new double[times.length]);
        double[] gradient = new double[best.length];
        for (int row = 0; row < times.length; row++) {
            double time = times[row];
            ToDoubleFunction<Solution> level =
                    solution -> objective.noise.level(Objective.value(solution, quantity, time));
            double middle = level.applyAsDouble(centre);
            Arrays.setAll(
                    gradient,
                    i -> nudged.get(i)
                            .map(solution -> (level.applyAsDouble(solution) - middle) / nudge(i))
                            .orElse(0.0));
            double squares = 0;
            for (double[] axis : axes) {
                squares += Math.pow(noise * Objective.dot(gradient, axis), 2);
            }
            double down = Math.sqrt(squares);
            double up = down;
            for (Solution other : envelope) {
                double change = level.applyAsDouble(other) - middle;
                down = Math.max(down, -change);
                up = Double.isNaN(change) ? up : Math.max(up, change);
            }
            // A density of zero has no logarithm, and no scatter either.
            band.low()[row] =
                    Double.isFinite(middle - down) ? objective.noise.density(middle - Math.hypot(down, noise)) : 0;
            band.high()[row] =
                    Double.isFinite(middle + up) ? objective.noise.density(middle + Math.hypot(up, noise)) : 0;
        }
        return band;
    }
}
