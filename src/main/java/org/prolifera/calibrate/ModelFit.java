package org.prolifera.calibrate;

import java.util.Comparator;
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
        Search search = Search.of(fitted, unknowns, full.scale(), full.starts(), known, share -> {});
        double[] start = search.ends().get(0).scaled();
        Objective objective = search.rough().with(solver, start);
        Point best = Search.polished(objective, start);
        Sensitivity sensitivity = new Sensitivity(objective, best);
        Verdicts verdicts = new Verdicts(IntStream.range(0, fitted.size())
                .mapToObj(i -> Misfit.ofFit(objective, best, sensitivity, i, MeasuredStart.ofFit(objective, best, i)))
                .toList());
        return new ModelFit(
                start.length,
                best.rss(),
                objective.logLikelihood(best.rss()),
                IntStream.range(0, fitted.size())
                        .mapToObj(i -> verdicts.on(i).verdict())
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                IntStream.range(0, start.length)
                        .filter(i -> sensitivity.isIdle[i]
                                && !objective.coordinates.get(i).isWhole())
                        .mapToObj(i -> objective.coordinates.get(i).name())
                        .toList());
    }
}
