package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/**
 * The search for the least sum of squares, from many starts.
 *
 * @param rough the objective by a solver that is good enough to find a valley
 * @param ends where each start that could be solved came to rest, the best first
 */
record Search(Objective rough, int starts, List<Point> ends) {
    private static final Solver ROUGH = Solver.adaptive(1e-6);

    /** A scale is too coarse if one unit of it changes the curves by so many times their size. */
    private static final double TOO_SENSITIVE = 100;

    private static final int MOST_RESCALINGS = 8;

    /**
     * @param known values from which to start too, by the names of their estimates
     * @param progress is told of each share of the work, from any thread
     */
    static Search of(
            List<Experiment> fitted,
            List<Unknown> unknowns,
            NoiseScale noise,
            int starts,
            Map<String, Double> known,
            DoubleConsumer progress) {
        Objective objective = Objective.of(fitted, unknowns, noise, ROUGH);
        Search search = from(objective, starts, known, progress);
        for (int round = 0; round < MOST_RESCALINGS; round++) {
            List<Coordinate> finer = search.finerScales();
            if (finer.equals(search.rough.coordinates)) {
                break;
            }
            search = from(objective.rescaled(finer), starts, known, share -> {});
        }
        return search;
    }

    private static Search from(Objective objective, int count, Map<String, Double> known, DoubleConsumer progress) {
        List<double[]> starts = new ArrayList<>(Starts.of(
                objective,
                UsualSizes.of(
                        objective.arms.stream().map(Objective.Arm::experiment).toList()),
                count));
        if (!known.isEmpty()) {
            starts.add(objective.coordinates.stream()
                    .mapToDouble(one -> one.scaled(
                            known.getOrDefault(one.name(), one.unknown().from())))
                    .toArray());
        }
        LevenbergMarquardt descent = new LevenbergMarquardt(objective, 1e-2, false);
        List<Point> ends = starts.parallelStream()
                .flatMap(start -> {
                    Optional<Point> end =
                            objective.point(start).map(point -> descent.from(point, LevenbergMarquardt.NONE_HELD));
                    progress.accept(1.0 / starts.size());
                    return end.stream();
                })
                .sorted(Comparator.comparingDouble(Point::rss))
                .toList();
        if (ends.isEmpty()) {
            throw new SolverException("none of the " + count
                    + " starts gives a finite sum of squares; check that the ranges mean something together. At the first, "
                    + objective.failureAt(starts.get(0)));
        }
        return new Search(objective, count, ends);
    }

    /** A number may turn out to matter far below its knee, as a concentration in moles does. Its knee then moves down. */
    private List<Coordinate> finerScales() {
        Point best = ends.get(0);
        double[][] curvature = rough.curvature(rough.jacobian(best, LevenbergMarquardt.NONE_HELD, false));
        return IntStream.range(0, curvature.length)
                .mapToObj(i -> {
                    Coordinate old = rough.coordinates.get(i);
                    double value = old.value(best.scaled()[i]);
                    Coordinate finer =
                            old.withKnee(Math.max(Math.abs(value), 1e-4 * Math.min(old.knee(), old.slope(0))));
                    boolean helps = finer.slope(finer.scaled(value)) < old.slope(best.scaled()[i]) / 10;
                    return helps && Math.sqrt(curvature[i][i]) > TOO_SENSITIVE * rough.scale ? finer : old;
                })
                .toList();
    }

    /** The floor of a valley, by the solver that was asked for. */
    static Point polished(Objective objective, double[] start) {
        double[] scaled = new double[start.length];
        Arrays.setAll(scaled, i -> objective.coordinates.get(i).nearest(start[i]));
        return new LevenbergMarquardt(objective, 1e-9, true)
                .from(
                        objective
                                .point(scaled)
                                .orElseThrow(() -> new SolverException(
                                        "the best fit cannot be solved by the solver that was asked for")),
                        LevenbergMarquardt.NONE_HELD);
    }

    CalibrationResult.Search summary(Point best, int restarts) {
        // Judged by the rough solver, whose error is far below the last term.
        double lowest = rough.point(best.scaled()).orElse(ends.get(0)).rss();
        double reached = lowest + 0.1 * rough.variance(lowest) + Math.pow(1e-5 * rough.scale, 2);
        return new CalibrationResult.Search(
                starts,
                (int) ends.stream().filter(end -> end.rss() <= reached).count(),
                starts - ends.size(),
                restarts);
    }
}
