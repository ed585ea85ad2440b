package org.prolifera.verify;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.prolifera.model.Observations;
import org.prolifera.solve.Solution;

/** Observed less computed, for each observation in order. */
public record Residuals(Observations observations, double[] values) {
    public static Residuals of(Observations observations, Solution solution) {
        ToDoubleFunction<Observations.Point> residual =
                point -> point.value() - point.quantity().of(solution.slow(point.time()), solution.fast(point.time()));
        return new Residuals(
                observations,
                observations.points().stream().mapToDouble(residual).toArray());
    }

    public double rmse() {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElse(Double.NaN));
    }
}
