package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.parameter.FirstMeasurements;

/**
 * A start that is the mean of an arm's first measurements. The fit takes it as exact, though its noise moves the whole curve.
 *
 * @param effect the derivative of the curve's level at each sample by the logarithm of the start
 * @param left what remains of that once a fit has followed it; all of it for a prediction
 */
record MeasuredStart(String path, double[] effect, double[] left) {
    private static final double STEP = 1e-5;

    static List<String> paths(Experiment fitted) {
        return FirstMeasurements.takenFrom(
                fitted.observations(), fitted.template().numbers());
    }

    /** Takes the samples' residuals at the estimates, and what gives the part of an effect that the fit does not follow. */
    static List<MeasuredStart> of(
            Optimum optimum, Objective.Arm arm, double[] residuals, UnaryOperator<double[]> left) {
        Map<String, Double> values = optimum.objective.binding.values(arm.reaching(), optimum.best.scaled());
        Experiment experiment = arm.experiment();
        List<MeasuredStart> starts = new ArrayList<>();
        double end = Math.max(Double.MIN_NORMAL, experiment.times().getMax());
        for (String path : FirstMeasurements.PATHS) {
            double start = experiment.template().numbers().getOrDefault(path, 0.0);
            Map<String, Double> moved = new HashMap<>(values);
            if (start != 0 && moved.putIfAbsent(path, (1 + STEP) * start) == null) {
                optimum.objective.solver.solve(experiment, moved, end).ifPresent(solution -> {
                    double[] change = Vectors.plus(residuals, -1, arm.data().meanResiduals(solution));
                    double[] effect = Vectors.times(1 / STEP, change);
                    starts.add(new MeasuredStart(path, effect, left.apply(effect)));
                });
            }
        }
        return starts;
    }

    /** For a well's name, how the curve's level at each sample would differ had that well not been measured. */
    static Function<String, double[]> shiftWithout(List<MeasuredStart> starts, Objective.Arm arm) {
        List<String> paths = paths(arm.experiment());
        // A later count cannot stand in for a well that alone was counted first.
        Map<Quantity, Double> earliest = new EnumMap<>(Quantity.class);
        arm.data().samples.forEach(sample -> earliest.putIfAbsent(sample.quantity(), sample.time()));
        List<Observations.Point> firsts = arm.experiment().points().stream()
                .filter(point -> point.time() == earliest.getOrDefault(point.quantity(), 0.0))
                .toList();
        return well -> {
            double[] shift = new double[arm.data().samples.size()];
            for (MeasuredStart start : starts) {
                if (paths.contains(start.path)) {
                    shift = Vectors.plus(shift, start.changeWithout(well, firsts), start.effect);
                }
            }
            return shift;
        };
    }

    /** As a share of the start. */
    private double changeWithout(String well, List<Observations.Point> firsts) {
        Quantity quantity = FirstMeasurements.quantity(path);
        double mean = FirstMeasurements.mean(firsts, quantity).orElseThrow();
        List<Observations.Point> others =
                firsts.stream().filter(point -> !point.well().equals(well)).toList();
        return FirstMeasurements.mean(others, quantity).orElse(mean) / mean - 1;
    }
}
