package org.prolifera.calibrate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.prolifera.model.Observations;
import org.prolifera.model.ParameterException;
import org.prolifera.solve.Solver;
import org.prolifera.solve.SolverException;
import org.prolifera.text.Numbers;

/**
 * Which numbers to estimate from which data. The values that the scenarios have for those numbers play no part.
 *
 * @param fitted the experiments whose squared residuals are made least
 * @param predicted those that are solved with the estimates, and never fitted
 * @param starts from how many spread points to search
 * @param noiseOffset under lognormal noise, residuals are those of ln(count + noiseOffset)
 */
public record Calibration(
        List<Experiment> fitted,
        List<Experiment> predicted,
        List<Unknown> unknowns,
        Noise noise,
        int starts,
        double noiseOffset) {
    /** The most unknowns. */
    public static final int MOST_ESTIMATES = 30;

    /** The most values that they may have together, counting each group's own: enough for a start in each of 384 wells. */
    public static final int MOST_VALUES = 400;

    /** The most experiments, fitted and predicted together. */
    public static final int MOST_ARMS = 2000;

    /** The most starts. */
    public static final int MOST_STARTS = 1000;

    /** Enough for a handful of rates. */
    public static final int USUAL_STARTS = 16;

    /** Refuses what means nothing with a {@link ParameterException}, whose key is that of a calibration file. */
    public Calibration {
        fitted = List.copyOf(fitted);
        predicted = List.copyOf(predicted);
        unknowns = List.copyOf(unknowns);
        NoiseScale scale = new NoiseScale(noise, noiseOffset);
        boolean isOffsetSound = noiseOffset >= 0 && Double.isFinite(noiseOffset);
        require(isOffsetSound, "noiseOffset", "must be zero or more, but is " + Numbers.exact(noiseOffset));
        require(noiseOffset == 0 || scale.isLogarithmic(), "noiseOffset", "has a meaning only with noise: lognormal");
        require(!fitted.isEmpty(), "fit", "must name a scenario");
        require(!unknowns.isEmpty(), "estimate", "must name a number to estimate");
        require(
                starts >= 1 && starts <= MOST_STARTS,
                "starts",
                "must be from 1 to " + MOST_STARTS + ", but is " + starts);
        requireArms(fitted, predicted);
        requireEstimable(fitted, predicted, unknowns);
        fitted.forEach(one -> requireLevels(one, scale));
    }

    /** Without an offset. */
    public Calibration(
            List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, Noise noise, int starts) {
        this(fitted, predicted, unknowns, noise, starts, 0);
    }

    /** With the usual number of starts. */
    public Calibration(List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns, Noise noise) {
        this(fitted, predicted, unknowns, noise, USUAL_STARTS);
    }

    /** Runs it with the default solver. */
    public CalibrationResult run() {
        return run(Solver.adaptive(), share -> {});
    }

    /**
     * Searches, profiles and predicts. It uses parallel streams, and its result does not depend on their threads. It
     * throws {@link SolverException} if no start can be solved, or past a limit of 50 million steps in all.
     *
     * @param solver gives every figure in the result; the first rough search is always the adaptive solver's
     * @param progress is told the share of the work that is done, from any thread
     */
    public CalibrationResult run(Solver solver, DoubleConsumer progress) {
        return new Inference(this, progress).result(solver);
    }

    NoiseScale scale() {
        return new NoiseScale(noise, noiseOffset);
    }

    private static void requireArms(List<Experiment> fitted, List<Experiment> predicted) {
        int arms = fitted.size() + predicted.size();
        require(arms <= MOST_ARMS, "fit", "has " + arms + " arms with those predicted, past the limit of " + MOST_ARMS);
        Map<String, Double> fittedUntil = new HashMap<>();
        for (Experiment one : fitted) {
            require(fittedUntil.put(one.name(), one.times().getMax()) == null, "fit", "names " + one.name() + " twice");
        }
        Set<String> held = new HashSet<>();
        for (Experiment one : predicted) {
            require(
                    one.times().getMin() > fittedUntil.getOrDefault(one.name(), -1.0),
                    "predict",
                    "names " + one.name()
                            + ", which is fitted too; a prediction is a test only on data that the fit never saw");
            require(held.add(one.name()), "predict", "names " + one.name() + " twice");
        }
    }

    private static void requireEstimable(List<Experiment> fitted, List<Experiment> predicted, List<Unknown> unknowns) {
        Set<String> keys = new HashSet<>();
        unknowns.forEach(unknown -> require(keys.add(unknown.key()), unknown.key(), "is named twice"));
        int named = unknowns.size();
        require(named <= MOST_ESTIMATES, "estimate", "names " + named + " keys, past the limit of " + MOST_ESTIMATES);
        Binding binding = Binding.of(unknowns, fitted);
        predicted.forEach(binding::reaching);
        int values = binding.coordinates().size();
        require(values <= MOST_VALUES, "estimate", "asks for " + values + " numbers, past the limit of " + MOST_VALUES);
        List<Observations.Point> points =
                fitted.stream().flatMap(one -> one.points().stream()).toList();
        String asked = Numbers.count(values, "unknown") + " from " + Numbers.count(points.size(), "observation");
        require(
                values < points.size(),
                "estimate",
                "asks for " + asked + "; there must be more observations than unknowns");
        boolean hasCounts = points.stream().anyMatch(point -> point.value() != 0);
        require(hasCounts, "fit", "has observations that are all zero, so there is nothing to estimate from");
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
