package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * How sure the estimates of one arm are, in a form that carries over to anything that is computed from them. Each map goes by
 * the paths of the estimates.
 *
 * @param halfAxes those of the ellipsoid within which the linear 95% interval of any output lies, as changes to the best values
 * @param profilePoints values along the profiles that fit within the threshold; they hold where the data leave a number open
 */
public record Uncertainty(
        Map<String, Double> best, List<Map<String, Double>> halfAxes, List<Map<String, Double>> profilePoints) {
    static final Uncertainty NONE = new Uncertainty(Map.of(), List.of(), List.of());

    /** The share of an axis over which an output is differenced. */
    private static final double STEP = 1e-3;

    /** Some outputs at the best values, and how far below and above that their 95% intervals reach. */
    public record Spread(double[] centre, double[] below, double[] above) {}

    /**
     * On each side, the larger of the linear half-width and the furthest that a profile point takes an output. One that is NaN
     * at any of those values, such as the time of an event that may never come, has NaN for both.
     *
     * @param outputs gives them for some values, best on a scale on which they are near linear; empty if it cannot
     */
    public Optional<Spread> of(Function<Map<String, Double>, Optional<double[]>> outputs) {
        return outputs.apply(best).map(centre -> {
            double[] linear = new double[centre.length];
            for (Map<String, Double> axis : halfAxes) {
                outputs.apply(along(axis, STEP))
                        .or(() -> outputs.apply(along(axis, -STEP)))
                        .ifPresent(moved ->
                                Arrays.setAll(linear, i -> Math.hypot(linear[i], change(centre[i], moved[i]) / STEP)));
            }
            Spread spread = new Spread(centre, linear, linear.clone());
            for (Map<String, Double> point : profilePoints) {
                outputs.apply(point).ifPresent(moved -> {
                    Arrays.setAll(spread.below, i -> Math.max(spread.below[i], -change(centre[i], moved[i])));
                    Arrays.setAll(spread.above, i -> Math.max(spread.above[i], change(centre[i], moved[i])));
                });
            }
            return spread;
        });
    }

    /** The logarithm of no cells is infinite, and has not changed if it stays so. */
    private static double change(double from, double to) {
        return from == to ? 0 : to - from;
    }

    private Map<String, Double> along(Map<String, Double> axis, double share) {
        Map<String, Double> moved = new HashMap<>(best);
        axis.forEach((path, change) -> moved.merge(path, share * change, Double::sum));
        return moved;
    }
}
