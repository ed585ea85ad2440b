package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.prolifera.parameter.WrittenScenario;

/**
 * How one experiment's samples lie against its curve, on the scale of the noise. Each array has a number for each sample.
 *
 * @param residuals the sample's mean less the curve
 * @param doubts the 95% half-width of the curve, on the side of the sample; zero for a fit, which has followed its data
 * @param leverages the share of the sample that the fit has spent on following it; zero for a prediction
 * @param startEffects how the curve would change with each start that was taken from a noisy first measurement
 */
record Misfit(
        Experiment experiment,
        ObservationModel data,
        boolean isPrediction,
        double[] residuals,
        double[] doubts,
        double[] leverages,
        List<double[]> startEffects) {
    /** A curve that has no cells where some were counted is taken as so many e-folds off. */
    private static final double FURTHEST = 700;

    private static final double START_STEP = 1e-5;

    static Misfit ofFit(Objective objective, Point best, Sensitivity sensitivity, int index) {
        Objective.Arm arm = objective.arms.get(index);
        double[] residuals = new double[arm.data().samples.size()];
        Arrays.setAll(
                residuals,
                i -> best.residuals()[index][i]
                        / Math.sqrt(arm.data().samples.get(i).size()));
        return new Misfit(
                arm.experiment(),
                arm.data(),
                false,
                residuals,
                new double[residuals.length],
                sensitivity.leverages(objective, index),
                startEffects(
                        objective.solver,
                        arm.experiment(),
                        arm.data(),
                        objective.binding.values(arm.reaching(), best.scaled()),
                        residuals));
    }

    static double[] residuals(ObservationModel data, double[] levels) {
        double[] residuals = new double[levels.length];
        Arrays.setAll(
                residuals, i -> Double.isFinite(levels[i]) ? data.samples.get(i).mean() - levels[i] : FURTHEST);
        return residuals;
    }

    /** The paths of the first measurements that a scenario's formulas use. */
    static List<String> startsFromData(Experiment experiment) {
        return experiment.template().numbers().keySet().stream()
                .filter(WrittenScenario.FIRST_MEASUREMENTS::contains)
                .toList();
    }

    static List<double[]> startEffects(
            BoundedSolver solver,
            Experiment experiment,
            ObservationModel data,
            Map<String, Double> values,
            double[] residuals) {
        List<double[]> effects = new ArrayList<>();
        for (String path : startsFromData(experiment)) {
            Map<String, Double> moved = new HashMap<>(values);
            if (moved.putIfAbsent(
                            path,
                            (1 + START_STEP)
                                    * Objects.requireNonNull(
                                            experiment.template().numbers().get(path)))
                    == null) {
                solver.solve(
                                experiment,
                                moved,
                                Math.max(Double.MIN_NORMAL, experiment.times().getMax()))
                        .ifPresent(solution ->
                                effects.add(Vectors.plus(residuals, -1, residuals(data, data.levels(solution)))));
            }
        }
        return effects;
    }

    /** One for each quantity that was measured, since S and F may scatter differently. */
    List<Series> series() {
        return data.samples.stream()
                .map(ObservationModel.Sample::quantity)
                .distinct()
                .map(quantity -> new Series(
                        this,
                        IntStream.range(0, residuals.length)
                                .filter(i -> data.samples.get(i).quantity() == quantity)
                                .toArray()))
                .toList();
    }

    /** The root of the mean squared residual of the measurements themselves. */
    double rootMeanSquare() {
        double squares = IntStream.range(0, residuals.length)
                .mapToDouble(i -> data.samples.get(i).size() * residuals[i] * residuals[i])
                .sum();
        return Math.sqrt((squares + data.pureError()) / data.size());
    }

    /** What makes a residual relative: 1 for logarithms, and else the root mean square of the counts. */
    double unit() {
        return Math.sqrt(data.squaredSize() / data.size());
    }
}
