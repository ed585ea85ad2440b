package org.prolifera.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.parameter.WrittenScenario;

/** Made-up wells of exponential growth, to which a rate and a start are fitted. */
final class GrowingWells {
    private static final WrittenScenario GROWTH =
            ScenarioFile.parse(Path.of("wells.yaml"), """
            carryingCapacity: 1
            contactInhibition: false
            fast: {growthRate: 0.5, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 1}}
            time: {end: 40}
            """).written();

    private GrowingWells() {}

    /** Takes the count, by the well and the time. The wells' numbers centre on 0, as in −1, 0 and 1. */
    static List<Observations.Point> counts(Quantity quantity, int wells, int times, DoubleBinaryOperator count) {
        List<Observations.Point> points = new ArrayList<>();
        for (int well = 0; well < wells; well++) {
            for (int time = 0; time < times; time++) {
                points.add(new Observations.Point(
                        quantity, time, count.applyAsDouble(well - (wells - 1) / 2.0, time), "well " + well));
            }
        }
        return points;
    }

    static Experiment arm(String name, List<Observations.Point> points, OptionalDouble maxRmse) {
        return new Experiment(GROWTH.resolve(Map.of()), new Observations(points, maxRmse), Map.of("row", name), GROWTH);
    }

    static Experiment arm(String name, int wells, int times, DoubleBinaryOperator count) {
        return arm(name, counts(Quantity.TOTAL, wells, times, count), OptionalDouble.empty());
    }

    static CalibrationResult calibrate(Noise noise, List<Experiment> fitted, Experiment... predicted) {
        List<Unknown> line =
                List.of(Unknown.shared("fast.growthRate", 0.01, 1), Unknown.shared("fast.history.value", 1, 1000));
        return new Calibration(fitted, List.of(predicted), line, noise, 2).run();
    }

    static Diagnostic diagnostic(CalibrationResult result, String kind) {
        return result.diagnostics().stream()
                .filter(one -> one.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }
}
