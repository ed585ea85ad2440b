package org.prolifera.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimum and all that was learnt round it.
 *
 * @param sides the lower and then the upper side of each coordinate's profile
 * @param threshold the sum of squares at which an interval ends
 */
record Findings(Objective objective, Point best, Sensitivity sensitivity, List<Profiler.Side> sides, double threshold) {
    /** A standard error contradicts its interval if it implies one that is so many times wider or narrower on both sides. */
    private static final double CONTRADICTION = 2;

    /** t · s: the 95% half-width of the noise, on the scale of the residuals. */
    double noiseHalfWidth() {
        return Math.sqrt(threshold - best.rss());
    }

    List<Estimate> estimates(ClusterJackknife acrossWells) {
        return IntStream.range(0, best.scaled().length)
                .mapToObj(i -> estimate(i, acrossWells.interval(i)))
                .toList();
    }

    private Estimate estimate(int index, Optional<Estimate.Interval> acrossWells) {
        Coordinate coordinate = objective.coordinates.get(index);
        OptionalDouble lower = end(index, 0);
        OptionalDouble upper = end(index, 1);
        // Two ends of a number that others can undo come from their ranges, and would pass for a measurement.
        boolean endsComeFromRanges = sensitivity.isConfounded[index] && lower.isPresent() && upper.isPresent();
        return new Estimate(
                coordinate.unknown(),
                coordinate.scenario(),
                coordinate.value(best.scaled()[index]),
                standardError(index, lower, upper),
                endsComeFromRanges ? OptionalDouble.empty() : lower,
                endsComeFromRanges ? OptionalDouble.empty() : upper,
                sensitivity.isConfounded[index],
                Stream.concat(sides.get(2 * index).points().stream(), sides.get(2 * index + 1).points().stream())
                        .distinct()
                        .sorted(Comparator.comparingDouble(point -> point.scaled()[index]))
                        .map(point -> new Estimate.ProfilePoint(
                                coordinate.value(point.scaled()[index]), point.rss(), values(point)))
                        .toList(),
                coordinate.group(),
                acrossWells.filter(any -> lower.isPresent() || upper.isPresent()));
    }

    private OptionalDouble standardError(int index, OptionalDouble lower, OptionalDouble upper) {
        Coordinate coordinate = objective.coordinates.get(index);
        double at = best.scaled()[index];
        if (sensitivity.isSingular(index) || coordinate.isOnBound(at)) {
            return OptionalDouble.empty();
        }
        double spread = coordinate.slope(at) * Math.sqrt(sensitivity.covariance[index][index]);
        if (lower.isPresent() && upper.isPresent()) {
            double below = coordinate.value(at) - lower.getAsDouble();
            double above = upper.getAsDouble() - coordinate.value(at);
            double implied = noiseHalfWidth() * spread;
            if (implied > CONTRADICTION * Math.max(below, above) || CONTRADICTION * implied < Math.min(below, above)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(spread * Math.sqrt(best.rss() / objective.degreesOfFreedom()));
    }

    private List<Double> values(Point point) {
        return IntStream.range(0, point.scaled().length)
                .mapToObj(i -> objective.coordinates.get(i).value(point.scaled()[i]))
                .toList();
    }

    private OptionalDouble end(int index, int side) {
        return sides.get(2 * index + side).end().stream()
                .mapToDouble(point -> objective.coordinates.get(index).value(point.scaled()[index]))
                .findAny();
    }
}
