package org.prolifera.parameter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.prolifera.model.Observations;
import org.prolifera.model.Observations.Point;
import org.prolifera.model.Quantity;

/** The parameters that stand for the mean of an arm's earliest measurements. */
public final class FirstMeasurements {
    public static final List<String> NAMES = List.of("firstSlow", "firstFast", "firstTotal");
    public static final List<String> PATHS =
            NAMES.stream().map(WrittenScenario.PARAMETERS::concat).toList();

    private FirstMeasurements() {}

    /** Takes a path or a name. */
    public static Quantity quantity(String path) {
        return Quantity.valueOf(path.replaceFirst(".*first", "").toUpperCase(Locale.ROOT));
    }

    /** Those among a scenario's numbers that came from these observations, and not from a parameter of the same name. */
    public static List<String> takenFrom(Observations observations, Map<String, Double> numbers) {
        return PATHS.stream()
                .filter(path -> numbers.containsKey(path)
                        && mean(observations.points(), quantity(path)).equals(Optional.of(numbers.get(path))))
                .toList();
    }

    /** Empty if it was not measured. A total may be measured as its two parts. */
    public static Optional<Double> mean(List<Point> all, Quantity quantity) {
        List<Point> points =
                all.stream().filter(point -> point.quantity() == quantity).toList();
        if (points.isEmpty()) {
            return quantity != Quantity.TOTAL
                    ? Optional.empty()
                    : mean(all, Quantity.SLOW)
                            .flatMap(slow -> mean(all, Quantity.FAST).map(fast -> slow + fast));
        }
        double first = points.stream().mapToDouble(Point::time).min().orElseThrow();
        return Optional.of(points.stream()
                .filter(point -> point.time() == first)
                .mapToDouble(Point::value)
                .average()
                .orElseThrow());
    }
}
