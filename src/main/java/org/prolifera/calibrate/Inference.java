package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** One run of a calibration: the search, the profiles, and the curves. */
final class Inference {
    /** Enough to find a valley; its floor is then found by the solver that was asked for. */
    private static final Solver ROUGH = Solver.adaptive(1e-6);

    private static final int MOST_RESTARTS = 20;

    /** The share of the work that the search is taken to be, for showing progress. */
    private static final double SEARCH_SHARE = 0.6;

    private final Calibration calibration;
    private final Solver solver;
    private final DoubleConsumer progress;
    private final Objective rough;
    private double done;

    Inference(Calibration calibration, Solver solver, DoubleConsumer progress) {
        this.calibration = calibration;
        this.solver = solver;
        this.progress = progress;
        this.rough = new Objective(calibration, ROUGH);
    }

    private synchronized void advance(double share) {
        done = Math.min(1, done + share);
        progress.accept(done);
    }

    CalibrationResult result() {
        List<Point> ends = search();
        double[] start = ends.get(0).places();
        Objective objective = rough.with(solver, start);
        for (int restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
            Point best = polished(objective, start);
            Sensitivity sensitivity = new Sensitivity(objective, best);
            Profiler profiler = new Profiler(objective, best, sensitivity);
            List<Profiler.Side> sides = profiles(objective, profiler, best, ends);
            Optional<Point> better =
                    points(sides).filter(profiler::isBetter).min(Comparator.comparingDouble(Point::rss));
            if (better.isEmpty()) {
                return assembled(
                        new Findings(objective, best, sensitivity, sides), profiler.threshold(), ends, restarts);
            }
            start = better.get().places();
        }
        throw new SolverException("the profiles found a better optimum " + MOST_RESTARTS
                + " times over; narrow the ranges, or estimate fewer numbers");
    }

    /** Where each start that could be solved came to rest, the best first. */
    private List<Point> search() {
        Descent descent = new Descent(rough, 1e-2, false);
        List<Point> ends = Starts.of(rough, calibration.starts()).parallelStream()
                .flatMap(places -> {
                    Optional<Point> end = rough.point(places).map(start -> descent.from(start, Descent.NONE_HELD));
                    advance(SEARCH_SHARE / calibration.starts());
                    return end.stream();
                })
                .sorted(Comparator.comparingDouble(Point::rss))
                .toList();
        if (ends.isEmpty()) {
            throw new SolverException("none of the " + calibration.starts()
                    + " starts gives a finite sum of squares; check that the ranges mean something together"
                    + (calibration.noise() == Noise.LOGNORMAL
                            ? ", and that the model has cells wherever they were counted"
                            : ""));
        }
        return ends;
    }

    private Point polished(Objective objective, double[] start) {
        double[] places = new double[start.length];
        Arrays.setAll(places, i -> objective.coordinates.get(i).nearest(start[i]));
        return new Descent(objective, 1e-9, true)
                .from(
                        objective
                                .point(places)
                                .orElseThrow(() -> new SolverException(
                                        "the best fit cannot be solved by the solver that was asked for")),
                        Descent.NONE_HELD);
    }

    /**
     * The lower and then the upper side of each coordinate. A profile can only overstate the least sum of squares, so
     * wherever a start or another profile has found a good fit beyond one's end, it is taken up again from there.
     */
    private List<Profiler.Side> profiles(Objective objective, Profiler profiler, Point best, List<Point> ends) {
        int count = 2 * best.places().length;
        List<Profiler.Side> sides = IntStream.range(0, count)
                .parallel()
                .mapToObj(side -> {
                    Profiler.Side walked = profiler.walk(best, side / 2, sign(side));
                    advance((1 - SEARCH_SHARE) / count);
                    return walked;
                })
                .toList();
        List<Point> others = ends.parallelStream()
                .flatMap(end -> objective.point(end.places()).stream())
                .toList();
        for (int round = 0; round < 3 && points(sides).noneMatch(profiler::isBetter); round++) {
            List<Profiler.Side> known = sides;
            List<Point> good = Stream.concat(others.stream(), points(known))
                    .filter(point -> point.rss() < profiler.threshold() - 0.02 * (profiler.threshold() - best.rss()))
                    .toList();
            sides = IntStream.range(0, count)
                    .parallel()
                    .mapToObj(side -> extended(known.get(side), side, good, objective, profiler))
                    .toList();
        }
        return sides;
    }

    private static Profiler.Side extended(
            Profiler.Side old, int side, List<Point> good, Objective objective, Profiler profiler) {
        ToDoubleFunction<Point> outwards =
                point -> sign(side) * objective.coordinates.get(side / 2).value(point.places()[side / 2]);
        Optional<Point> beyond = good.stream()
                .max(Comparator.comparingDouble(outwards))
                .filter(point -> old.end().isPresent()
                        && outwards.applyAsDouble(point)
                                > outwards.applyAsDouble(old.end().get()));
        if (beyond.isEmpty()) {
            return old;
        }
        Profiler.Side further = profiler.walk(beyond.get(), side / 2, sign(side));
        return new Profiler.Side(
                Stream.concat(old.points().stream(), further.points().stream()).toList(),
                further.end(),
                further.isCutShort());
    }

    private static int sign(int side) {
        return side % 2 == 0 ? -1 : 1;
    }

    private static Stream<Point> points(List<Profiler.Side> sides) {
        return sides.stream().flatMap(side -> side.points().stream());
    }

    private CalibrationResult assembled(Findings findings, double threshold, List<Point> ends, int restarts) {
        Point best = findings.best();
        // Judged by the rough solver, whose error is far below the last term.
        double lowest = rough.point(best.places()).orElse(ends.get(0)).rss();
        double reached = lowest + 0.1 * rough.variance(lowest) + Math.pow(1e-5 * rough.scale, 2);
        CalibrationResult.Search search = new CalibrationResult.Search(
                calibration.starts(),
                (int) ends.stream().filter(end -> end.rss() <= reached).count(),
                calibration.starts() - ends.size(),
                restarts);
        Bands bands = new Bands(findings, threshold);
        Function<List<Experiment>, List<Curve>> curves = experiments -> experiments.parallelStream()
                .map(one -> bands.curve(Objective.withFreeShapes(one, calibration.unknowns())))
                .toList();
        List<Curve> fits = curves.apply(calibration.fitted());
        return new CalibrationResult(
                best.rss(),
                rough.observations(),
                threshold,
                findings.estimates(),
                fits,
                curves.apply(calibration.predicted()),
                search,
                new Remarks(findings).all(calibration, fits, search));
    }
}
