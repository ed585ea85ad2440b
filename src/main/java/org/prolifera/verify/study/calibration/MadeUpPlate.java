package org.prolifera.verify.study.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.numeric.Grid;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Solver;
import org.prolifera.verify.check.ScenarioUnderTest;

/**
 * Three arms of logistic growth, in closed form, from different starts. The number of a plate decides its design and its noise.
 *
 * @param seeding the standard deviation of the logarithm of a well's start
 */
record MadeUpPlate(int number, int leastWells, double seeding) {
    private static final int[] WELLS = {1, 2, 3, 6};
    private static final int[] TIMES = {5, 12, 30};

    /** Of each arm's start, against the first's. The last arm is held out. */
    private static final double[] STARTS = {1, 3, 2};

    private static final String SCENARIO = """
            parameters: {seeded: 5, times: 1}
            carryingCapacity: 100
            fast: {growthRate: 0.1, kernel: {type: discrete, delay: 0}, history: {type: constant, value: seeded * times}}
            time: {end: 80}
            """;

    private static final WrittenScenario WRITTEN =
            ScenarioFile.parse(Path.of("plate.yaml"), SCENARIO).written();

    public int wells() {
        return Math.max(leastWells, WELLS[number % WELLS.length]);
    }

    /** Estimates K, r and the start, in the order of {@link LogisticCounts#truth}. One arm's counts may be distorted. */
    public CalibrationResult calibrated(Solver solver, int distorted, DoubleUnaryOperator factorAtTime) {
        Random random = new Random(new SplittableRandom(ScenarioUnderTest.SEED + number).nextLong());
        Noise noise = number / (WELLS.length * TIMES.length) % 2 == 0 ? Noise.NORMAL : Noise.LOGNORMAL;
        List<Experiment> arms = new ArrayList<>();
        for (int arm = 0; arm < STARTS.length; arm++) {
            List<Observations.Point> points = new ArrayList<>();
            for (int well = 1; well <= wells(); well++) {
                double[] truth = LogisticCounts.truth();
                truth[2] *= STARTS[arm] * Math.exp(seeding * random.nextGaussian());
                for (double time : Grid.even(0, 80, TIMES[number / WELLS.length % TIMES.length] - 1)) {
                    double count = LogisticCounts.value(truth, time)
                            * (arm == distorted ? factorAtTime.applyAsDouble(time) : 1);
                    double error = random.nextGaussian();
                    double seen = noise == Noise.NORMAL ? count + 2 * error : count * Math.exp(0.05 * error);
                    points.add(new Observations.Point(Quantity.TOTAL, time, seen, "well " + well));
                }
            }
            WrittenScenario written = WRITTEN.with(Map.of("parameters.times", STARTS[arm]));
            Observations counts = new Observations(points, OptionalDouble.empty());
            arms.add(new Experiment(written.resolve(Map.of()), counts, Map.of("row", String.valueOf(arm)), written));
        }
        List<Unknown> unknowns = List.of(
                Unknown.shared("carryingCapacity", 20, 500),
                Unknown.shared("fast.growthRate", 0.02, 0.5),
                Unknown.shared("parameters.seeded", 1, 25));
        return new Calibration(arms.subList(0, 2), arms.subList(2, 3), unknowns, noise, 1).run(solver, share -> {});
    }

    public CalibrationResult calibrated(Solver solver) {
        return calibrated(solver, -1, time -> 1);
    }
}
