package org.prolifera.calibrate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.text.Numbers;

/** Refuses a calibration that means nothing, before any work is done. */
final class Soundness {
    private Soundness() {}

    static void require(
            List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, Noise noise, int starts) {
        require(!fitted.isEmpty(), "fit", "must name a scenario");
        require(!unknowns.isEmpty(), "estimate", "must name a number to estimate");
        require(
                starts >= 1 && starts <= Calibration.MOST_STARTS,
                "starts",
                "must be from 1 to " + Calibration.MOST_STARTS + ", but is " + starts);
        Set<String> ids = new HashSet<>();
        fitted.forEach(one -> require(ids.add(one.id()), "fit", "names " + one.id() + " twice"));
        Set<String> held = new HashSet<>();
        for (Experiment one : predicted) {
            require(
                    !ids.contains(one.id()),
                    "predict",
                    "names " + one.id()
                            + ", which is fitted too; a prediction is a test only on data that the fit never saw");
            require(held.add(one.id()), "predict", "names " + one.id() + " twice");
        }
        Set<String> keys = new HashSet<>();
        unknowns.forEach(unknown -> require(keys.add(unknown.key()), unknown.key(), "is named twice"));
        int estimates = Coordinate.all(unknowns, fitted).size();
        int observations = fitted.stream()
                .mapToInt(one -> one.observations().points().size())
                .sum();
        require(
                estimates <= Calibration.MOST_ESTIMATES,
                "estimate",
                "asks for " + estimates + " numbers, past the limit of " + Calibration.MOST_ESTIMATES);
        require(
                estimates < observations,
                "estimate",
                "asks for " + Numbers.count(estimates, "unknown") + " from "
                        + Numbers.count(observations, "observation")
                        + "; there must be more observations than unknowns");
        fitted.stream().filter(any -> noise == Noise.LOGNORMAL).forEach(Soundness::requirePositive);
    }

    private static void requirePositive(Experiment experiment) {
        for (Observations.Point point : experiment.observations().points()) {
            if (point.value() <= 0) {
                throw new ParameterException(
                        "noise",
                        "is lognormal, which takes logarithms, but " + experiment.id() + " has "
                                + point.quantity().symbol() + " = " + Numbers.exact(point.value()) + " at t = "
                                + experiment.scenario().describeTime(point.time())
                                + "; use normal noise, or leave that count out");
            }
        }
    }

    private static void require(boolean holds, String key, String reason) {
        if (!holds) {
            throw new ParameterException(key, reason);
        }
    }
}
