package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.parameter.FirstMeasurements;

/**
 * A start that is the mean of an arm's first measurements. The fit takes it as exact, though its noise moves the whole curve.
 *
 * @param effect the derivative of the curve's level at each sample by the logarithm of the start
 */
record MeasuredStart(String path, double[] effect) {
    private static final double STEP = 1e-5;

    static List<String> paths(Experiment fitted) {
        return FirstMeasurements.takenFrom(
                fitted.observations(), fitted.template().numbers());
    }

    static List<MeasuredStart> ofFit(Objective objective, Point best, int index) {
        Objective.Arm arm = objective.arms.get(index);
        return of(
                objective.solver,
                arm.experiment(),
                arm.data(),
                objective.binding.values(arm.reaching(), best.scaled()),
                objective.meanResiduals(best, index));
    }

    /** Takes the estimates, and the samples' residuals at them. */
    static List<MeasuredStart> of(
            BoundedSolver solver,
            Experiment experiment,
            ObservationModel data,
            Map<String, Double> values,
            double[] residuals) {
        List<MeasuredStart> starts = new ArrayList<>();
        double end = Math.max(Double.MIN_NORMAL, experiment.times().getMax());
        for (String path : FirstMeasurements.PATHS) {
            double start = experiment.template().numbers().getOrDefault(path, 0.0);
            Map<String, Double> moved = new HashMap<>(values);
            if (start != 0 && moved.putIfAbsent(path, (1 + STEP) * start) == null) {
                solver.solve(experiment, moved, end)
                        .map(solution -> Vectors.plus(residuals, -1, Misfit.residuals(data, data.levels(solution))))
                        .ifPresent(change -> starts.add(new MeasuredStart(path, Vectors.times(1 / STEP, change))));
            }
        }
        return starts;
    }

    /** By what share of itself the start would differ had one well not been measured. */
    double changeWithout(String well, Experiment fitted) {
        if (!paths(fitted).contains(path)) {
            return 0;
        }
        Quantity quantity = FirstMeasurements.quantity(path);
        List<Observations.Point> all = fitted.observations().points();
        double first = FirstMeasurements.mean(all, quantity).orElseThrow();
        // A later count cannot stand in for a well that alone was counted first.
        Map<Quantity, Double> earliest = all.stream()
                .collect(Collectors.toMap(Observations.Point::quantity, Observations.Point::time, Math::min));
        List<Observations.Point> others = all.stream()
                .filter(point -> point.time() == earliest.getOrDefault(point.quantity(), 0.0)
                        && !point.well().equals(well))
                .toList();
        return FirstMeasurements.mean(others, quantity).orElse(first) / first - 1;
    }
}
