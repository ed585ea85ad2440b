package org.prolifera.verify.study.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.prolifera.calibrate.Experiment;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;

/** Counts of logistic growth, which is known in closed form and so owes nothing to a solver. */
record LogisticCounts(double[] times, double[] counts) {
    /** K, r and the density at time 0, as a scenario calls them. */
    static final List<String> KEYS = List.of("carryingCapacity", "fast.growthRate", "fast.history.value");

    /** With no delay and no slow cells, the model is logistic. */
    static final String SCENARIO = """
        carryingCapacity: 100
        slow: {growthRate: 0.01, symmetricDivision: 1, switchingRate: 0, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 0}}
        fast: {growthRate: 0.1, symmetricDivision: 1, switchingRate: 0, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 5}}
        time: {end: 80}
        """;

    private static final Scenario PARSED =
            ScenarioFile.parse(Path.of("logistic.yaml"), SCENARIO).scenario();

    /** The truth behind made-up counts, which is also that scenario's. */
    static double[] truth() {
        return new double[] {100, 0.1, 5};
    }

    /** Counts at some times, with normal noise. */
    static LogisticCounts madeUp(double[] times, double noise, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return new LogisticCounts(times, Grid.map(times, time -> value(truth(), time) + noise * random.nextGaussian()));
    }

    static double value(double[] at, double time) {
        return at[0] * at[2] / (at[2] + (at[0] - at[2]) * Math.exp(-at[1] * time));
    }

    Experiment experiment(String id) {
        List<Observations.Point> points = IntStream.range(0, times.length)
                .mapToObj(i -> new Observations.Point(Quantity.TOTAL, times[i], counts[i]))
                .toList();
        Scenario scenario = new Scenario(id, PARSED.timeUnit(), PARSED.model(), PARSED.timeline());
        return new Experiment(scenario, new Observations(points, OptionalDouble.empty()));
    }
}
