package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/** Puts into words each reason to doubt a calibration. A thing is said once, for all the arms that share it. */
record Diagnostics(Calibration calibration, List<Curve> fits, List<Curve> predictions, List<Estimate> estimates) {
    /** With fewer times, only residuals that are all but equal would pass for a streak. */
    private static final int LEAST_TIMES = 6;

    /** Once wells are known to differ, an arm is named if its own test is below this. */
    private static final double NAMED = 0.05;

    List<Diagnostic> all(Verdicts verdicts, WellEffects wells) {
        List<Diagnostic> all = new ArrayList<>(List.of(streaks(), wells(wells)));
        if (calibration.noise() == Noise.NORMAL) {
            all.add(noise(verdicts.noiseGrowth));
        }
        all.addAll(notEstimated());
        return List.copyOf(all);
    }

    private String names(List<Curve> curves) {
        return curves.size() > 4
                        && curves.size() == fits.size()
                        && curves.get(0).equals(fits.get(0))
                ? "all " + curves.size() + " arms"
                : curves.size() > 3
                        ? curves.size() + " arms such as "
                                + curves.get(0).experiment().name()
                        : Words.listed(curves.stream()
                                .map(curve -> curve.experiment().name())
                                .toList());
    }

    private Diagnostic streaks() {
        List<Curve> streaky = fits.stream().filter(Curve::hasStreaks).toList();
        if (!streaky.isEmpty()) {
            return new Diagnostic(
                    "streaks",
                    Diagnostic.Finding.FOUND,
                    "The residuals of " + names(streaky)
                            + " run in streaks. The model misses something there, or the errors are not independent, so the profile intervals are too narrow."
                            + (estimates.stream()
                                            .anyMatch(estimate ->
                                                    estimate.acrossWells().isPresent())
                                    ? " Those across wells allow for no misfit either."
                                    : ""));
        }
        return fits.stream()
                        .anyMatch(fit -> fit.experiment().observations().points().stream()
                                        .mapToDouble(Observations.Point::time)
                                        .distinct()
                                        .count()
                                >= LEAST_TIMES)
                ? new Diagnostic(
                        "streaks",
                        Diagnostic.Finding.NOT_DETECTED,
                        "No streaks were detected in the residuals. A small one would not show.")
                : new Diagnostic(
                        "streaks",
                        Diagnostic.Finding.UNTESTED,
                        "There are too few times to look for streaks in the residuals.");
    }

    private Diagnostic wells(WellEffects wells) {
        if (!wells.pooled().isTestable()) {
            return new Diagnostic(
                    "wells-differ",
                    Diagnostic.Finding.UNTESTED,
                    "Whether wells differ could not be tested: that needs two wells of one arm, each followed through time. The profile intervals assume that they do not.");
        }
        if (!wells.differ()) {
            return new Diagnostic(
                    "wells-differ",
                    Diagnostic.Finding.NOT_DETECTED,
                    "No lasting difference between wells was detected. A small one would not show.");
        }
        List<Curve> named = IntStream.range(0, fits.size())
                .filter(i -> wells.byArm().get(i).pValue() < NAMED)
                .mapToObj(fits::get)
                .toList();
        double offset = wells.pooled().spread();
        return new Diagnostic(
                "wells-differ",
                Diagnostic.Finding.FOUND,
                "Wells differ" + (named.isEmpty() || fits.size() == 1 ? "" : " in " + names(named))
                        + ": some stay higher or grow faster than others"
                        + (calibration.noise() == Noise.LOGNORMAL && offset > 0
                                ? ", and are typically " + Numbers.rounded(100 * Math.expm1(offset), 2)
                                        + "% off their mean"
                                : "")
                        + ". Their readings are not independent draws, so the profile intervals are too narrow. "
                        + (estimates.stream()
                                        .anyMatch(estimate ->
                                                estimate.acrossWells().isPresent())
                                ? "Use the intervals across wells."
                                : "There are too few known wells for intervals across them."));
    }

    private static Diagnostic noise(NoiseGrowth growth) {
        if (growth.isFound()) {
            return new Diagnostic(
                    "noise-grows",
                    Diagnostic.Finding.FOUND,
                    "The scatter grows with the count: it is about " + Numbers.rounded(growth.ratio(), 2)
                            + " times as large for the largest counts as for the smallest. Normal noise takes it as fixed, so the intervals cannot be trusted. Use lognormal noise.");
        }
        return growth.isTestable()
                ? new Diagnostic(
                        "noise-grows",
                        Diagnostic.Finding.NOT_DETECTED,
                        "No growth of the scatter with the count was detected. A slight one would not show.")
                : new Diagnostic(
                        "noise-grows",
                        Diagnostic.Finding.UNTESTED,
                        "The counts are too few, or too alike, to show whether their scatter grows with them.");
    }

    private List<Diagnostic> notEstimated() {
        Map<String, List<Curve>> byCause = new LinkedHashMap<>();
        for (Curve curve : predictions) {
            Stream.concat(
                            drugsWithoutEstimate(curve).stream()
                                    .map(drug -> "no estimate reached the treatment " + drug
                                            + ", so its numbers are those typed in the file"),
                            calibration.unknowns().stream()
                                    .filter(unknown -> curve.experiment()
                                                    .template()
                                                    .numbers()
                                                    .containsKey(unknown.key())
                                            && !curve.uncertainty().best().containsKey(unknown.key()))
                                    .map(
                                            unknown -> unknown.key()
                                                    + " is estimated for each fitted scenario, so the value in its own file is used"))
                    .forEach(cause -> byCause.computeIfAbsent(cause, any -> new ArrayList<>())
                            .add(curve));
        }
        return byCause.entrySet().stream()
                .map(entry -> new Diagnostic(
                        "not-estimated",
                        Diagnostic.Finding.FOUND,
                        "In the prediction of " + names(entry.getValue()) + ", " + entry.getKey() + "."))
                .toList();
    }

    /** Those that act before the last observation, and whose rates follow no estimate but those that the cells' own rates follow too. */
    private static List<String> drugsWithoutEstimate(Curve curve) {
        Model model = curve.experiment().scenario().model();
        Map<String, Double> best = curve.uncertainty().best();
        Set<String> reached = new HashSet<>();
        for (String path : best.keySet()) {
            Optional<Model> moved = Reach.nudged(curve.experiment(), best, path)
                    .map(Scenario::model)
                    .filter(other -> Reach.untreatedRates(other).equals(Reach.untreatedRates(model)));
            for (Treatment treatment : moved.map(Model::treatments).orElse(List.of())) {
                if (model.treatments().stream()
                        .anyMatch(own -> drug(own).equals(drug(treatment))
                                && !(own.slow().equals(treatment.slow())
                                        && own.fast().equals(treatment.fast())))) {
                    reached.add(drug(treatment));
                }
            }
        }
        return model.treatments().stream()
                .filter(treatment ->
                        treatment.start() < curve.experiment().times().getMax())
                .filter(treatment ->
                        !Reach.untreatedRates(model.under(treatment)).equals(Reach.untreatedRates(model)))
                .map(Diagnostics::drug)
                .filter(drug -> !reached.contains(drug))
                .distinct()
                .toList();
    }

    /** The windows of a list or a rule are one drug. */
    private static String drug(Treatment window) {
        return window.name().replaceFirst(" #\\d+$", "");
    }
}
