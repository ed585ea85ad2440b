package org.prolifera.calibrate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.text.Numbers;

/** Refuses a calibration that means nothing, before any work is done. */
final class Soundness {
    private Soundness() {}

    static void require(
            List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, NoiseScale noise, int starts) {
        double offset = noise.offset();
        require(
                offset >= 0 && Double.isFinite(offset),
                "noiseOffset",
                "must be zero or more, but is " + Numbers.exact(offset));
        require(offset == 0 || noise.isLogarithmic(), "noiseOffset", "has a meaning only with noise: lognormal");
        require(!fitted.isEmpty(), "fit", "must name a scenario");
        require(!unknowns.isEmpty(), "estimate", "must name a number to estimate");
        require(
                starts >= 1 && starts <= Calibration.MOST_STARTS,
                "starts",
                "must be from 1 to " + Calibration.MOST_STARTS + ", but is " + starts);
        int arms = fitted.size() + predicted.size();
        require(
                arms <= Calibration.MOST_ARMS,
                "fit",
                "has " + arms + " arms with those predicted, past the limit of " + Calibration.MOST_ARMS);
        Map<String, Double> fittedUntil = new HashMap<>();
        fitted.forEach(one -> require(
                fittedUntil.put(one.name(), one.times().getMax()) == null, "fit", "names " + one.name() + " twice"));
        Set<String> held = new HashSet<>();
        for (Experiment one : predicted) {
            require(
                    one.times().getMin() > fittedUntil.getOrDefault(one.name(), -1.0),
                    "predict",
                    "names " + one.name()
                            + ", which is fitted too; a prediction is a test only on data that the fit never saw");
            require(held.add(one.name()), "predict", "names " + one.name() + " twice");
        }
        Set<String> keys = new HashSet<>();
        unknowns.forEach(unknown -> require(keys.add(unknown.key()), unknown.key(), "is named twice"));
        require(
                unknowns.size() <= Calibration.MOST_ESTIMATES,
                "estimate",
                "names " + unknowns.size() + " keys, past the limit of " + Calibration.MOST_ESTIMATES);
        Binding binding = Binding.of(unknowns, fitted);
        predicted.forEach(binding::reaching);
        int estimates = binding.coordinates().size();
        List<Observations.Point> points =
                fitted.stream().flatMap(one -> one.points().stream()).toList();
        require(
                estimates <= Calibration.MOST_VALUES,
                "estimate",
                "asks for " + estimates + " numbers, past the limit of " + Calibration.MOST_VALUES);
        require(
                estimates < points.size(),
                "estimate",
                "asks for " + Numbers.count(estimates, "unknown") + " from "
                        + Numbers.count(points.size(), "observation")
                        + "; there must be more observations than unknowns");
        require(
                points.stream().anyMatch(point -> point.value() != 0),
                "fit",
                "has observations that are all zero, so there is nothing to estimate from");
        fitted.forEach(one -> requireLevels(one, noise));
    }

    private static void requireLevels(Experiment experiment, NoiseScale noise) {
        for (Observations.Point point : experiment.points()) {
            if (!Double.isFinite(noise.level(point.value()))) {
                throw new ParameterException(
                        "noise",
                        "is lognormal, which takes logarithms, but " + experiment.name() + " has "
                                + point.quantity().symbol() + " = " + Numbers.exact(point.value()) + " at t = "
                                + experiment.scenario().describeTime(point.time())
                                + "; give a noiseOffset, or use normal noise");
            }
        }
    }

    private static void require(boolean holds, String key, String reason) {
        if (!holds) {
            throw new ParameterException(key, reason);
        }
    }
}
