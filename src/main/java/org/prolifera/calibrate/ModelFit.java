package org.prolifera.calibrate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prolifera.solve.Solver;

/**
 * The best fit of one model, to compare with that of others to the same data.
 *
 * @param verdict the worst on any of its experiments
 * @param idle the names of a variant's unknowns that have no effect in it, and yet count
 */
public record ModelFit(int unknowns, double rss, double logLikelihood, Judgement.Verdict verdict, List<String> idle) {
    /** Akaike's criterion, with the noise's spread as one more unknown, as R has it. The lower the better. */
    public double aic() {
        return 2 * (unknowns + 1) - 2 * logLikelihood;
    }

    /**
     * Searches as a calibration does, and from its estimates too, but finds no intervals.
     *
     * @param fitted the calibration's data under other scenarios
     * @param unknowns those of its unknowns that are left, which may be none
     */
    public static ModelFit ofVariant(
            Calibration full,
            CalibrationResult result,
            List<Experiment> fitted,
            List<Unknown> unknowns,
            Solver solver) {
        Map<String, Double> known = result.estimates().stream()
                .collect(Collectors.toMap(Estimate::name, Estimate::value, (first, same) -> first));
        Objective rough = Objective.rough(fitted, unknowns, full.scale());
        Optimum optimum = Search.of(rough, full.starts(), known, share -> {}).optimum(solver);
        Verdicts verdicts = new Verdicts(Misfit.ofFits(optimum), List.of());
        Judgement.Verdict worst =
                Judgement.worst(IntStream.range(0, fitted.size()).mapToObj(verdicts::on));
        int count = optimum.best.scaled().length;
        List<String> idle = IntStream.range(0, count)
                .filter(optimum::hasNoEffect)
                .mapToObj(i -> optimum.coordinate(i).name())
                .toList();
        double rss = optimum.best.rss();
        return new ModelFit(count, rss, optimum.objective.logLikelihood(rss), worst, idle);
    }
}
