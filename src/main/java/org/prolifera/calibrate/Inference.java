package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;

/** One run of a calibration: the search, the profiles, the curves and the verdicts. */
final class Inference {
    private static final int MOST_RESTARTS = 20;

    /** The share of the work that the search is taken to be, for showing progress. */
    private static final double SEARCH_SHARE = 0.6;

    private final Calibration calibration;
    private final DoubleConsumer progress;
    private double done;

    Inference(Calibration calibration, DoubleConsumer progress) {
        this.calibration = calibration;
        this.progress = progress;
    }

    private synchronized void advance(double share) {
        done = Math.min(1, done + share);
        progress.accept(done);
    }

    CalibrationResult result(Solver solver) {
        Objective rough = Objective.rough(calibration.fitted(), calibration.unknowns(), calibration.scale());
        Search search = Search.of(rough, calibration.starts(), Map.of(), share -> advance(SEARCH_SHARE * share));
        Optimum optimum = search.optimum(solver);
        int sideCount = 2 * optimum.best.scaled().length;
        for (int restarts = 0; ; restarts++) {
            Profiler profiler = new Profiler(optimum);
            List<Profiler.Side> sides = profiler.sides(search.ends(), () -> advance((1 - SEARCH_SHARE) / sideCount));
            Optional<Point> better = profiler.better(sides);
            if (better.isEmpty()) {
                return assembled(
                        new Findings(optimum, sides, profiler.threshold()), search.summary(optimum.best, restarts));
            }
            if (restarts == MOST_RESTARTS) {
                throw new SolverException("the profiles found a better optimum " + MOST_RESTARTS
                        + " times over; narrow the ranges, or estimate fewer numbers");
            }
            optimum = new Optimum(optimum.objective, better.get().scaled());
        }
    }

    private CalibrationResult assembled(Findings findings, CalibrationResult.Search search) {
        Optimum optimum = findings.optimum();
        Objective objective = optimum.objective;
        int fitted = objective.arms.size();
        List<Misfit> misfits = Misfit.ofFits(optimum);
        ClusterJackknife acrossWells = new ClusterJackknife(optimum, misfits);
        WellEffects wells = WellEffects.of(misfits);
        Bands bands = new Bands(findings, acrossWells, wells);
        List<Objective.Arm> arms = new ArrayList<>(objective.arms);
        calibration.predicted().forEach(one -> arms.add(Objective.Arm.of(one, objective.binding, calibration.scale())));
        List<Bands.Solved> solved = arms.parallelStream().map(bands::solve).toList();
        List<Misfit> heldOut = solved.subList(fitted, solved.size()).parallelStream()
                .map(one -> one.asPrediction().get())
                .toList();
        Verdicts verdicts = new Verdicts(misfits, heldOut);
        List<Curve> curves = IntStream.range(0, solved.size())
                .mapToObj(i -> solved.get(i).curve().apply(verdicts.on(i)))
                .toList();
        List<Curve> fits = curves.subList(0, fitted);
        List<Curve> predictions = curves.subList(fitted, curves.size());
        List<Estimate> estimates = findings.estimates(acrossWells);
        List<Diagnostic> diagnostics =
                new Diagnostics(calibration, fits, predictions, estimates).all(verdicts.heteroscedasticity, wells);
        List<String> remarks = new ArrayList<>();
        diagnostics.stream().filter(Diagnostic::isCaution).forEach(caution -> remarks.add(caution.sentence()));
        Identifiability.of(findings, estimates).forEach(remark -> remarks.add(Wording.of(remark)));
        if (search.reachedBest() <= 1 && search.starts() > 1) {
            remarks.add(Wording.FEW_REACHED_BEST);
        }
        if (calibration.fitted().stream()
                .anyMatch(one -> !MeasuredStart.paths(one).isEmpty())) {
            Wording.measuredStart(estimates).ifPresent(remarks::add);
        }
        return new CalibrationResult(
                optimum.best.rss(),
                objective.observations,
                findings.threshold(),
                estimates,
                fits,
                predictions,
                search,
                List.copyOf(remarks),
                objective.logLikelihood(optimum.best.rss()),
                diagnostics);
    }
}
