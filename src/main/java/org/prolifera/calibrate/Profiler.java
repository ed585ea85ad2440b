package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.FDistribution;

/** Follows the least sum of squares outwards from the optimum, with one coordinate held at each value in turn. */
final class Profiler {
    /** A point is better than the optimum if it is lower by this share of the noise's variance. */
    private static final double BETTER = 1e-3;

    /** Each stride aims to raise {@link #tau} by this much, so that the second ends just past the threshold. */
    private static final double RISE = 0.52;

    /** As a share of a coordinate's range. */
    private static final double LONGEST_STRIDE = 0.08;

    /** An end is found to about this share of its distance from the optimum. */
    private static final double PRECISION = 3e-4;

    private static final int MOST_POINTS = 120;

    /** The other arms are first taken as linear if there are so many of them for each that a coordinate reaches. */
    private static final int MANY_ARMS = 10;

    /**
     * One side of one profile.
     *
     * @param sign 1 for the upper side, and −1 for the lower
     * @param end where it reaches the threshold; empty if it does not within the range
     * @param isCutShort whether it stopped at values that cannot be solved
     */
    record Side(int coordinate, int sign, List<Point> points, Optional<Point> end, boolean isCutShort) {}

    private final Objective objective;
    private final LevenbergMarquardt descent;
    private final Point best;
    private final Optimum optimum;
    private final double variance;

    /** F(0.95; 1, n − p). */
    private final double quantile;

    Profiler(Optimum optimum) {
        this(optimum, optimum.objective);
    }

    private Profiler(Optimum optimum, Objective objective) {
        this.objective = objective;
        this.descent = new LevenbergMarquardt(objective, 3e-3, false);
        this.best = optimum.best;
        this.optimum = optimum;
        this.variance = objective.variance(best.rss());
        this.quantile = new FDistribution(1, objective.degreesOfFreedom()).inverseCumulativeProbability(0.95);
    }

    double threshold() {
        return best.rss() + quantile * variance;
    }

    private boolean isBetter(Point point) {
        return point.rss() < best.rss() - BETTER * variance;
    }

    /** The lowest of their points, if it is better than the optimum. */
    Optional<Point> better(List<Side> sides) {
        return points(sides).filter(this::isBetter).min(Comparator.comparingDouble(Point::rss));
    }

    private static Stream<Point> points(List<Side> sides) {
        return sides.stream().flatMap(side -> side.points.stream());
    }

    /**
     * The lower and then the upper side of each coordinate. A profile can only overstate the least sum of squares, so
     * wherever a start or another profile has found a good fit beyond one's end, it is taken up again from there.
     */
    List<Side> sides(List<Point> searchEnds, Runnable afterEachSide) {
        List<Side> sides = IntStream.range(0, 2 * best.scaled().length)
                .parallel()
                .mapToObj(side -> {
                    Side walked = side(side / 2, side % 2 == 0 ? -1 : 1);
                    afterEachSide.run();
                    return walked;
                })
                .toList();
        List<Point> others = searchEnds.parallelStream()
                .flatMap(end -> objective.point(end.scaled()).stream())
                .toList();
        for (int round = 0; round < 3 && better(sides).isEmpty(); round++) {
            List<Point> good = Stream.concat(others.stream(), points(sides))
                    .filter(point -> point.rss() < threshold() - 0.02 * (threshold() - best.rss()))
                    .toList();
            sides = sides.parallelStream().map(side -> extended(side, good)).toList();
        }
        return sides;
    }

    private Side extended(Side old, List<Point> good) {
        int index = old.coordinate;
        ToDoubleFunction<Point> outwards =
                point -> old.sign * optimum.coordinate(index).nearest(point.scaled()[index]);
        Optional<Point> beyond = good.stream().max(Comparator.comparingDouble(one -> old.sign * one.scaled()[index]));
        if (old.end.isEmpty()
                || beyond.isEmpty()
                || outwards.applyAsDouble(beyond.get()) <= outwards.applyAsDouble(old.end.get())) {
            return old;
        }
        Side further = walk(beyond.get(), index, old.sign);
        return new Side(index, old.sign, points(List.of(old, further)).toList(), further.end, further.isCutShort);
    }

    /** The profile t statistic over its critical value: 0 at the optimum, 1 at the threshold, and straight for a linear model. */
    private double tau(Point point) {
        return Math.sqrt(Math.max(0, point.rss() - best.rss()) / (quantile * variance));
    }

    /**
     * From the optimum, upwards if the sign is 1. One well's own number hardly moves the other wells, so solving them all at
     * every stride would make the work go as the square of their number. They are solved once, to confirm the end.
     */
    private Side side(int coordinate, int sign) {
        if (objective.arms.size() > MANY_ARMS * objective.armsReached[coordinate]) {
            Side quick = new Profiler(optimum, objective.linearBeyond(coordinate, optimum.quadratic))
                    .walk(best, coordinate, sign);
            Optional<Point> end = quick.end.flatMap(rough -> objective.point(rough.scaled()));
            if (end.isPresent() && Math.abs(tau(end.get()) - 1) <= 10 * PRECISION) {
                return quick;
            }
        }
        return walk(best, coordinate, sign);
    }

    /** From a point below the threshold. It stops early at a better optimum. */
    private Side walk(Point from, int coordinate, int sign) {
        Coordinate held = objective.coordinates.get(coordinate);
        double[] covariances = optimum.covariance[coordinate];
        boolean hasSpread = !optimum.isSingular(coordinate) && covariances[coordinate] > 0;
        double spread = optimum.isSingular(coordinate)
                ? Double.POSITIVE_INFINITY
                : hasSpread ? Math.sqrt(covariances[coordinate]) : 1 / optimum.length(coordinate);
        double stride =
                held.isWhole() ? 0 : Math.min(LONGEST_STRIDE / 2, RISE * Math.sqrt(quantile * variance) * spread);
        double[] tangent = Vectors.times(hasSpread ? 1 / covariances[coordinate] : 0, covariances);
        List<Point> points = new ArrayList<>(List.of(from));
        Point inside = from;
        for (int tries = 0; tries < MOST_POINTS; tries++) {
            double here = inside.scaled()[coordinate];
            double there = held.nearest(here + sign * Math.max(stride, held.finest()));
            double taken = Math.abs(there - here);
            if (held.value(there) == held.value(here) && held.isOnBound(there)) {
                return new Side(coordinate, sign, points, Optional.empty(), false);
            }
            Optional<Point> next = least(inside, tangent, coordinate, there);
            boolean canShorten = taken > Math.max(1e-9, 1.5 * held.finest());
            // A leap far past the threshold may only have lost the valley.
            if (canShorten && (next.isEmpty() || tau(next.get()) > 2)) {
                stride = taken / 4;
                continue;
            }
            if (next.isEmpty()) {
                break;
            }
            points.add(next.get());
            if (isBetter(next.get())) {
                return new Side(coordinate, sign, points, Optional.empty(), false);
            }
            if (tau(next.get()) > 1) {
                Point end = crossing(inside, next.get(), coordinate);
                points.add(end);
                return new Side(coordinate, sign, points, Optional.of(end), false);
            }
            // Strides lengthen with the distance covered, so that a generous range is crossed in the end.
            double longest = Math.max(LONGEST_STRIDE, Math.abs(there - from.scaled()[coordinate]) / 8);
            double wanted = Math.min(RISE, 2 * RISE - tau(next.get()));
            stride = Math.min(longest, taken * Math.min(3, wanted / Math.max(1e-9, tau(next.get()) - tau(inside))));
            tangent = secant(inside, next.get(), coordinate);
            inside = next.get();
        }
        return new Side(coordinate, sign, points, Optional.empty(), true);
    }

    /** How far each coordinate moves for a unit of the held one. */
    private static double[] secant(Point from, Point to, int coordinate) {
        double[] change = Vectors.plus(to.scaled(), -1, from.scaled());
        return Vectors.times(1 / change[coordinate], change);
    }

    /** The least with a coordinate held, sought from where the valley was heading, or else from where it was. */
    private Optional<Point> least(Point known, double[] tangent, int coordinate, double held) {
        double[] ahead = Vectors.plus(known.scaled(), held - known.scaled()[coordinate], tangent);
        Arrays.setAll(ahead, i -> i == coordinate ? held : objective.withinRange(i, ahead[i]));
        double[] beside = known.scaled().clone();
        beside[coordinate] = held;
        return descent.from(ahead, coordinate).or(() -> descent.from(beside, coordinate));
    }

    /** By false position, with every third try a bisection so that neither end can stick. */
    private Point crossing(Point below, Point above, int coordinate) {
        Coordinate held = objective.coordinates.get(coordinate);
        Point low = below;
        Point high = above;
        for (int tries = 1; tries <= 40; tries++) {
            double gap = high.scaled()[coordinate] - low.scaled()[coordinate];
            if (!(Math.abs(gap) > 1.5 * held.finest())) {
                break;
            }
            double share = held.isWhole() || tries % 3 == 0 ? 0.5 : (1 - tau(low)) / (tau(high) - tau(low));
            double between = held.nearest(low.scaled()[coordinate] + share * gap);
            Optional<Point> middle = least(low, secant(low, high, coordinate), coordinate, between);
            if (middle.isEmpty()) {
                break;
            }
            if (Math.abs(tau(middle.get()) - 1) <= PRECISION && !held.isWhole()) {
                return middle.get();
            }
            if (tau(middle.get()) > 1) {
                high = middle.get();
            } else {
                low = middle.get();
            }
        }
        // A whole number's interval ends at the last value that fits. Any other errs on the wide side.
        return held.isWhole() ? low : high;
    }
}
