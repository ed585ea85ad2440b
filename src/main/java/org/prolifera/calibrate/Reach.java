package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.prolifera.model.Model;
import org.prolifera.model.Rate;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.solve.SolverException;
import org.prolifera.text.Words;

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
    private static Optional<Scenario> nudged(Experiment experiment, Map<String, Double> best, String path) {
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

    /** Those that act before the last observation, and whose rates follow no estimate but those that the cells' own rates follow too. */
    static List<String> drugsWithoutEstimate(Curve curve) {
        Model model = curve.experiment().scenario().model();
        Map<String, Double> best = curve.uncertainty().best();
        Set<String> reached = new HashSet<>();
        for (String path : best.keySet()) {
            Optional<Model> moved = nudged(curve.experiment(), best, path)
                    .map(Scenario::model)
                    .filter(other -> untreatedRates(other).equals(untreatedRates(model)));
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
                .filter(treatment -> !untreatedRates(model.under(treatment)).equals(untreatedRates(model)))
                .map(Reach::drug)
                .filter(drug -> !reached.contains(drug))
                .distinct()
                .toList();
    }

    /** The windows of a list or a rule are one drug. */
    private static String drug(Treatment window) {
        return Words.withoutNumber(window.name(), " #");
    }

    private static List<Double> untreatedRates(Model model) {
        return Stream.of(model.slow(), model.fast())
                .flatMap(cells -> Arrays.stream(Rate.values()).map(rate -> rate.of(cells) + 0.0))
                .toList();
    }
}
