package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hipparchus.random.SobolSequenceGenerator;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/**
 * The search for the least sum of squares, from many starts.
 *
 * @param rough the objective by a solver that is good enough to find a valley
 * @param ends where each start that could be solved came to rest, the best first
 */
record Search(Objective rough, int starts, List<Point> ends) {
    /** A scale is too coarse if one unit of it changes the curves by so many times their size. */
    private static final double TOO_SENSITIVE = 100;

    private static final int MOST_RESCALINGS = 8;

    /** So many points are looked at for each start. */
    private static final int LOOKS_PER_START = 4;

    /** One point in so many ranges over implausible values too, however many decades of them there are. */
    private static final int BOLD = 4;

    /**
     * @param known values from which to start too, by the names of their estimates
     * @param progress is told of each share of the work, from any thread
     */
    static Search of(Objective objective, int starts, Map<String, Double> known, DoubleConsumer progress) {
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
        List<double[]> starts = new ArrayList<>(spreadStarts(objective, count));
        if (!known.isEmpty()) {
            starts.add(objective.coordinates.stream()
                    .mapToDouble(one -> one.scaled(
                            known.getOrDefault(one.name(), one.unknown().from())))
                    .toArray());
        }
        LevenbergMarquardt descent = new LevenbergMarquardt(objective, 1e-2, false);
        List<Point> ends = starts.parallelStream()
                .flatMap(start -> {
                    Optional<Point> end = descent.from(start, LevenbergMarquardt.NONE_HELD);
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

    /**
     * Points spread evenly over the ranges, the same on every run. Half are the first points of Sobol's sequence, whatever their
     * fit. The others are the best of its further points. All the groups of one unknown start from one value.
     */
    private static List<double[]> spreadStarts(Objective objective, int count) {
        UsualSizes usual = objective.binding.usual();
        List<Coordinate> coordinates = objective.coordinates;
        List<Unknown> unknowns = objective.binding.unknowns();
        if (unknowns.isEmpty()) {
            return List.of(new double[0]);
        }
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(unknowns.size());
        sobol.nextVector();
        List<double[]> spread = new ArrayList<>();
        for (int look = 1; look <= LOOKS_PER_START * count; look++) {
            double[] shares = sobol.nextVector();
            double[] start = new double[coordinates.size()];
            for (int i = 0; i < start.length; i++) {
                Coordinate one = coordinates.get(i);
                double[] ends = look % BOLD == 0 ? new double[] {one.low(), one.high()} : usual.plausiblePart(one);
                start[i] = ends[0] + shares[unknowns.indexOf(one.unknown())] * (ends[1] - ends[0]);
            }
            spread.add(start);
        }
        List<double[]> starts = new ArrayList<>(spread.subList(0, count / 2));
        spread.subList(count / 2, spread.size()).parallelStream()
                .map(start ->
                        Map.entry(start, objective.point(start).map(Point::rss).orElse(Double.POSITIVE_INFINITY)))
                .sorted(Map.Entry.comparingByValue())
                .forEachOrdered(one -> starts.add(one.getKey()));
        return starts.subList(0, count);
    }

    /** A number may turn out to matter far below its knee, as a concentration in moles does. Its knee then moves down. */
    private List<Coordinate> finerScales() {
        Point best = ends.get(0);
        double[][] curvature = new Quadratic(rough, best, LevenbergMarquardt.NONE_HELD, false).curvature;
        List<Coordinate> scales = new ArrayList<>();
        for (int i = 0; i < curvature.length; i++) {
            Coordinate old = rough.coordinates.get(i);
            double value = old.value(best.scaled()[i]);
            Coordinate finer = old.withKnee(Math.max(Math.abs(value), 1e-4 * Math.min(old.knee(), old.slope(0))));
            boolean helps = finer.slope(finer.scaled(value)) < old.slope(best.scaled()[i]) / 10;
            scales.add(helps && Math.sqrt(curvature[i][i]) > TOO_SENSITIVE * rough.scale ? finer : old);
        }
        return scales;
    }

    /** The floor of the best valley, by the solver that was asked for. */
    Optimum optimum(Solver solver) {
        double[] start = ends.get(0).scaled();
        return new Optimum(rough.with(solver, start), start);
    }

    CalibrationResult.Search summary(Point best, int restarts) {
        // Judged by the rough solver, whose error is far below the last term.
        double lowest = rough.point(best.scaled()).orElse(ends.get(0)).rss();
        double reached = lowest + 0.1 * rough.variance(lowest) + Math.pow(1e-5 * rough.scale, 2);
        long reachedBest = ends.stream().filter(end -> end.rss() <= reached).count();
        return new CalibrationResult.Search(starts, (int) reachedBest, starts - ends.size(), restarts);
    }
}
