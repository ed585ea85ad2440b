package org.prolifera.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimum and all that was learnt round it.
 *
 * @param sides the lower and then the upper side of each coordinate's profile
 */
record Findings(Objective objective, Point best, Sensitivity sensitivity, List<Profiler.Side> sides) {

    List<Estimate> estimates() {
        return IntStream.range(0, best.places().length).mapToObj(this::estimate).toList();
    }

    Estimate estimate(int index) {
        Coordinate coordinate = objective.coordinates.get(index);
        double place = best.places()[index];
        OptionalDouble lower = end(index, 0);
        OptionalDouble upper = end(index, 1);
        // Two ends of a number that others can undo come from their ranges, and would pass for a measurement.
        boolean isBorrowed = sensitivity.isConfounded[index] && lower.isPresent() && upper.isPresent();
        return new Estimate(
                coordinate.unknown(),
                coordinate.scenario(),
                coordinate.value(place),
                sensitivity.isSingular(index)
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(coordinate.slope(place)
                                * Math.sqrt(best.rss()
                                        / objective.degreesOfFreedom()
                                        * sensitivity.covariance(index, index))),
                isBorrowed ? OptionalDouble.empty() : lower,
                isBorrowed ? OptionalDouble.empty() : upper,
                sensitivity.isConfounded[index],
                Stream.concat(sides.get(2 * index).points().stream(), sides.get(2 * index + 1).points().stream())
                        .distinct()
                        .sorted(Comparator.comparingDouble(point -> point.places()[index]))
                        .map(point -> new Estimate.ProfilePoint(
                                coordinate.value(point.places()[index]), point.rss(), values(point)))
                        .toList());
    }

    private List<Double> values(Point point) {
        return IntStream.range(0, point.places().length)
                .mapToObj(i -> objective.coordinates.get(i).value(point.places()[i]))
                .toList();
    }

    private OptionalDouble end(int index, int side) {
        return sides.get(2 * index + side).end().stream()
                .mapToDouble(point -> objective.coordinates.get(index).value(point.places()[index]))
                .findAny();
    }
}
