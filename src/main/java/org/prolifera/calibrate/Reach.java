package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.solve.SolverException;

/** Finds which estimates a scenario really depends on, by moving each. A rate of killing does not reach an arm whose dose is 0. */
final class Reach {
    private Reach() {}

    /** The paths, of those that have a value. */
    static List<String> of(Experiment experiment, Map<String, Double> best) {
        Map<String, String> inputs = experiment.scenario().inputs();
        return best.keySet().stream()
                .filter(path -> nudged(experiment, best, path)
                        .map(moved -> !moved.inputs().equals(inputs))
                        .orElse(true))
                .toList();
    }

    /** Empty if the number can be moved neither way, as a whole one cannot. */
    static Optional<Scenario> nudged(Experiment experiment, Map<String, Double> best, String path) {
        double value = Objects.requireNonNull(best.get(path));
        for (double step : new double[] {1e-4, -1e-4}) {
            try {
                Map<String, Double> moved = new HashMap<>(best);
                moved.put(path, value + step * (value == 0 ? 1 : value));
                return Optional.of(experiment.template().resolve(moved));
            } catch (IllegalArgumentException | SolverException meansNothing) {
                // The other way may do.
            }
        }
        return Optional.empty();
    }

    static List<Double> untreatedRates(Model model) {
        return Stream.of(model.slow(), model.fast())
                .flatMap(cells -> Arrays.stream(Rate.values()).map(rate -> rate.of(cells) + 0.0))
                .toList();
    }
}
