package org.prolifera.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** One run of a calibration: the search, the profiles, the curves and the verdicts. */
final class Inference {
    private static final int MOST_RESTARTS = 20;

    /** The share of the work that the search is taken to be, for showing progress. */
    private static final double SEARCH_SHARE = 0.6;

    private final Calibration calibration;
    private final Solver solver;
    private final DoubleConsumer progress;
    private double done;

    Inference(Calibration calibration, Solver solver, DoubleConsumer progress) {
        this.calibration = calibration;
        this.solver = solver;
        this.progress = progress;
    }

    private synchronized void advance(double share) {
        done = Math.min(1, done + share);
        progress.accept(done);
    }

    CalibrationResult result() {
        Search search = Search.of(
                calibration.fitted(),
                calibration.unknowns(),
                calibration.scale(),
                calibration.starts(),
                Map.of(),
                share -> advance(SEARCH_SHARE * share));
        double[] start = search.ends().get(0).scaled();
        Objective objective = search.rough().with(solver, start);
        for (int restarts = 0; restarts <= MOST_RESTARTS; restarts++) {
            Point best = Search.polished(objective, start);
            Sensitivity sensitivity = new Sensitivity(objective, best);
            Profiler profiler = new Profiler(objective, best, sensitivity);
            List<Profiler.Side> sides = profiles(objective, profiler, best, search.ends());
            Optional<Point> better =
                    points(sides).filter(profiler::isBetter).min(Comparator.comparingDouble(Point::rss));
            if (better.isEmpty()) {
                return assembled(
                        new Findings(objective, best, sensitivity, sides, profiler.threshold()),
                        search.summary(best, restarts));
            }
            start = better.get().scaled();
        }
        throw new SolverException("the profiles found a better optimum " + MOST_RESTARTS
                + " times over; narrow the ranges, or estimate fewer numbers");
    }

    /**
     * The lower and then the upper side of each coordinate. A profile can only overstate the least sum of squares, so
     * wherever a start or another profile has found a good fit beyond one's end, it is taken up again from there.
     */
    private List<Profiler.Side> profiles(Objective objective, Profiler profiler, Point best, List<Point> ends) {
        int count = 2 * best.scaled().length;
        List<Profiler.Side> sides = IntStream.range(0, count)
                .parallel()
                .mapToObj(side -> {
                    Profiler.Side walked = profiler.side(side / 2, sign(side));
                    advance((1 - SEARCH_SHARE) / count);
                    return walked;
                })
                .toList();
        List<Point> others = ends.parallelStream()
                .flatMap(end -> objective.point(end.scaled()).stream())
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
                point -> sign(side) * objective.coordinates.get(side / 2).nearest(point.scaled()[side / 2]);
        Optional<Point> beyond = good.stream()
                .max(Comparator.comparingDouble(point -> sign(side) * point.scaled()[side / 2]))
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

    private CalibrationResult assembled(Findings findings, CalibrationResult.Search search) {
        Objective objective = findings.objective();
        int fitted = objective.arms.size();
        List<List<MeasuredStart>> starts = IntStream.range(0, fitted)
                .mapToObj(i -> MeasuredStart.ofFit(objective, findings.best(), i))
                .toList();
        ClusterJackknife acrossWells = new ClusterJackknife(findings, starts);
        WellEffects wells =
                WellEffects.of(objective.arms.stream().map(Objective.Arm::data).toList());
        boolean hasMeasuredStart = calibration.fitted().stream()
                .anyMatch(one -> !MeasuredStart.paths(one).isEmpty());
        Bands bands = new Bands(findings, acrossWells, wells);
        List<Bands.Solved> solved =
                Stream.concat(calibration.fitted().stream(), calibration.predicted().stream()).toList().parallelStream()
                        .map(one -> bands.solve(one.withFreeShapes(calibration.unknowns()), calibration.scale()))
                        .toList();
        List<Misfit> misfits = IntStream.range(0, solved.size())
                .mapToObj(i -> i < fitted
                        ? Misfit.ofFit(objective, findings.best(), findings.sensitivity(), i, starts.get(i))
                        : solved.get(i).asPrediction())
                .toList();
        Verdicts verdicts = new Verdicts(misfits);
        List<Curve> curves = IntStream.range(0, solved.size())
                .mapToObj(i -> solved.get(i).curve(verdicts.on(i)))
                .toList();
        List<Curve> fits = curves.subList(0, fitted);
        List<Curve> predictions = curves.subList(fitted, curves.size());
        List<Estimate> estimates = findings.estimates(acrossWells);
        List<Diagnostic> diagnostics =
                new Diagnostics(calibration, fits, predictions, estimates).all(verdicts.heteroscedasticity, wells);
        return new CalibrationResult(
                findings.best().rss(),
                objective.observations,
                findings.threshold(),
                estimates,
                fits,
                predictions,
                search,
                Stream.of(
                                diagnostics.stream()
                                        .filter(Diagnostic::isCaution)
                                        .map(Diagnostic::sentence),
                                Identifiability.of(findings, estimates).stream().map(Wording::of),
                                Wording.search(search).stream(),
                                Wording.measuredStart(estimates).filter(any -> hasMeasuredStart).stream())
                        .flatMap(sentences -> sentences)
                        .toList(),
                objective.logLikelihood(findings.best().rss()),
                diagnostics);
    }
}
