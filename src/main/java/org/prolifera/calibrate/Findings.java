package org.prolifera.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimum and all that was learnt round it.
 *
 * @param sides the lower and then the upper side of each coordinate's profile
 * @param threshold the sum of squares at which an interval ends
 */
record Findings(Optimum optimum, List<Profiler.Side> sides, double threshold) {
    /** A standard error contradicts its interval if it implies one that is so many times wider or narrower on both sides. */
    private static final double CONTRADICTION = 2;

    /** t · s: the 95% half-width of the noise, on the scale of the residuals. */
    double noiseHalfWidth() {
        return Math.sqrt(threshold - optimum.best.rss());
    }

    Profiler.Side below(int coordinate) {
        return sides.get(2 * coordinate);
    }

    Profiler.Side above(int coordinate) {
        return sides.get(2 * coordinate + 1);
    }

    List<Estimate> estimates(ClusterJackknife acrossWells) {
        return IntStream.range(0, optimum.best.scaled().length)
                .mapToObj(i -> estimate(i, acrossWells.interval(i)))
                .toList();
    }

    private Estimate estimate(int index, Optional<Estimate.Interval> acrossWells) {
        Coordinate coordinate = optimum.coordinate(index);
        ToDoubleFunction<Point> value = point -> coordinate.value(point.scaled()[index]);
        OptionalDouble lower = below(index).end().stream().mapToDouble(value).findAny();
        OptionalDouble upper = above(index).end().stream().mapToDouble(value).findAny();
        // Two ends of a number that others can undo come from their ranges, and would pass for a measurement.
        boolean endsComeFromRanges = optimum.isConfounded[index] && lower.isPresent() && upper.isPresent();
        return new Estimate(
                coordinate.unknown(),
                coordinate.scenario(),
                optimum.value(index),
                standardError(index, lower, upper),
                endsComeFromRanges ? OptionalDouble.empty() : lower,
                endsComeFromRanges ? OptionalDouble.empty() : upper,
                optimum.isConfounded[index],
                Stream.concat(below(index).points().stream(), above(index).points().stream())
                        .distinct()
                        .sorted(Comparator.comparingDouble(point -> point.scaled()[index]))
                        .map(point -> new Estimate.ProfilePoint(value.applyAsDouble(point), point.rss(), values(point)))
                        .toList(),
                coordinate.group(),
                acrossWells.filter(any -> lower.isPresent() || upper.isPresent()));
    }

    private OptionalDouble standardError(int index, OptionalDouble lower, OptionalDouble upper) {
        if (optimum.isSingular(index) || optimum.isOnBound(index)) {
            return OptionalDouble.empty();
        }
        double spread = optimum.slope(index) * Math.sqrt(optimum.covariance[index][index]);
        if (lower.isPresent() && upper.isPresent()) {
            double below = optimum.value(index) - lower.getAsDouble();
            double above = upper.getAsDouble() - optimum.value(index);
            double implied = noiseHalfWidth() * spread;
            if (implied > CONTRADICTION * Math.max(below, above) || CONTRADICTION * implied < Math.min(below, above)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(spread * Math.sqrt(optimum.best.rss() / optimum.objective.degreesOfFreedom()));
    }

    private List<Double> values(Point point) {
        return IntStream.range(0, point.scaled().length)
                .mapToObj(i -> optimum.coordinate(i).value(point.scaled()[i]))
                .toList();
    }
}
