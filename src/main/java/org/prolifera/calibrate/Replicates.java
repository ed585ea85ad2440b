package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;

/** A curve's residuals, gathered by quantity and time. */
final class Replicates {
    /** The normal quantile that leaves 1% below it. */
    private static final double TOO_FEW_RUNS = -2.326;

    private final Map<Quantity, Map<Double, List<Double>>> groups = new EnumMap<>(Quantity.class);

    Replicates(Curve curve) {
        List<Observations.Point> points = curve.experiment().observations().points();
        for (int i = 0; i < points.size(); i++) {
            groups.computeIfAbsent(points.get(i).quantity(), quantity -> new TreeMap<>())
                    .computeIfAbsent(points.get(i).time(), time -> new ArrayList<>())
                    .add(curve.residuals()[i]);
        }
    }

    private Stream<List<Double>> all() {
        return groups.values().stream().flatMap(byTime -> byTime.values().stream());
    }

    /** The measurements beyond the first at each time. */
    int repeats() {
        return all().mapToInt(group -> group.size() - 1).sum();
    }

    OptionalDouble scatter() {
        double squares = all().mapToDouble(group -> {
                    double mean = mean(group);
                    return group.stream()
                            .mapToDouble(residual -> Math.pow(residual - mean, 2))
                            .sum();
                })
                .sum();
        return repeats() == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(squares / repeats()));
    }

    /** Wald and Wolfowitz's test on each time's mean residual, taking either sign as equally likely, so that a curve which lies all to one side counts. */
    boolean haveStreaks() {
        int neighbours = 0;
        int changes = 0;
        for (Map<Double, List<Double>> byTime : groups.values()) {
            double[] signs = byTime.values().stream()
                    .mapToDouble(group -> Math.signum(mean(group)))
                    .filter(sign -> sign != 0)
                    .toArray();
            for (int i = 1; i < signs.length; i++) {
                neighbours++;
                changes += signs[i] == signs[i - 1] ? 0 : 1;
            }
        }
        return (changes + 0.5 - neighbours / 2.0) / Math.sqrt(neighbours / 4.0) < TOO_FEW_RUNS;
    }

    private static double mean(List<Double> group) {
        return group.stream().mapToDouble(residual -> residual).average().orElseThrow();
    }
}
