package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.FDistribution;

/** Follows the least sum of squares outwards from the optimum, with one coordinate held at each place in turn. */
final class Profiler {
    /** A point is better than the optimum if it is lower by this share of the noise's variance. */
    private static final double BETTER = 1e-3;

    /** Each stride aims to rise by this share of the way to the threshold, on the scale on which a parabola is straight. */
    private static final double RISE = 0.4;

    private static final double LONGEST_STRIDE = 0.08;

    /** An end is found to about this share of its distance from the optimum. */
    private static final double PRECISION = 3e-4;

    private static final int MOST_POINTS = 120;

    /**
     * One side of one profile.
     *
     * @param end where it reaches the threshold; empty if it does not within the range
     * @param isCutShort whether it stopped at values that cannot be solved
     */
    record Side(List<Point> points, Optional<Point> end, boolean isCutShort) {}

    private final Objective objective;
    private final Descent descent;
    private final Point best;
    private final Sensitivity sensitivity;
    private final double variance;

    /** F(0.95; 1, n − p). */
    private final double quantile;

    Profiler(Objective objective, Point best, Sensitivity sensitivity) {
        this.objective = objective;
        this.descent = new Descent(objective, 3e-3, false);
        this.best = best;
        this.sensitivity = sensitivity;
        this.variance = objective.variance(best.rss());
        this.quantile = new FDistribution(1, objective.degreesOfFreedom()).inverseCumulativeProbability(0.95);
    }

    double threshold() {
        return best.rss() + quantile * variance;
    }

    boolean isBetter(Point point) {
        return point.rss() < best.rss() - BETTER * variance;
    }

    /** 0 at the optimum, and 1 at the threshold. */
    private double height(Point point) {
        return Math.sqrt(Math.max(0, point.rss() - best.rss()) / (quantile * variance));
    }

    /** From a point below the threshold, upwards if the sign is 1. It stops early at a better optimum. */
    Side walk(Point from, int coordinate, int sign) {
        Coordinate held = objective.coordinates.get(coordinate);
        double spread = sensitivity.covariance(coordinate, coordinate);
        double stride = held.isWhole()
                ? 0
                : sensitivity.isSingular(coordinate)
                        ? LONGEST_STRIDE / 2
                        : Math.min(LONGEST_STRIDE / 2, RISE * Math.sqrt(quantile * variance * spread));
        double[] drift = new double[from.places().length];
        Arrays.setAll(
                drift,
                other -> sensitivity.isSingular(coordinate) ? 0 : sensitivity.covariance(other, coordinate) / spread);
        List<Point> points = new ArrayList<>(List.of(from));
        Point inside = from;
        for (int tries = 0; tries < MOST_POINTS; tries++) {
            double place = held.nearest(inside.places()[coordinate] + sign * Math.max(stride, held.finest()));
            double taken = Math.abs(place - inside.places()[coordinate]);
            if (held.value(place) == held.value(inside.places()[coordinate]) && place * (1 - place) == 0) {
                return new Side(points, Optional.empty(), false);
            }
            Optional<Point> next = least(inside, drift, coordinate, place);
            boolean canShorten = taken > Math.max(1e-9, 1.5 * held.finest());
            // A leap far past the threshold may only have lost the valley.
            if (canShorten && (next.isEmpty() || height(next.get()) > 2)) {
                stride = taken / 4;
                continue;
            }
            if (next.isEmpty()) {
                break;
            }
            points.add(next.get());
            if (isBetter(next.get())) {
                return new Side(points, Optional.empty(), false);
            }
            if (height(next.get()) > 1) {
                Point end = crossing(inside, next.get(), coordinate);
                points.add(end);
                return new Side(points, Optional.of(end), false);
            }
            stride = Math.min(
                    LONGEST_STRIDE, taken * Math.min(3, RISE / Math.max(1e-9, height(next.get()) - height(inside))));
            drift = drift(inside, next.get(), coordinate);
            inside = next.get();
        }
        return new Side(points, Optional.empty(), true);
    }

    /** How far each place moves for a unit of the held one. */
    private static double[] drift(Point from, Point to, int coordinate) {
        double[] drift = new double[from.places().length];
        Arrays.setAll(
                drift,
                other -> (to.places()[other] - from.places()[other])
                        / (to.places()[coordinate] - from.places()[coordinate]));
        return drift;
    }

    /** The least with a coordinate held at a place, sought from where the valley was heading, or else from where it was. */
    private Optional<Point> least(Point known, double[] drift, int coordinate, double place) {
        double by = place - known.places()[coordinate];
        double[] ahead = new double[drift.length];
        Arrays.setAll(
                ahead,
                other -> other == coordinate
                        ? place
                        : Math.max(0, Math.min(1, known.places()[other] + by * drift[other])));
        double[] beside = known.places().clone();
        beside[coordinate] = place;
        return objective.point(ahead).or(() -> objective.point(beside)).map(start -> descent.from(start, coordinate));
    }

    /** By false position, with every third try a bisection so that neither end can stick. */
    private Point crossing(Point below, Point above, int coordinate) {
        Coordinate held = objective.coordinates.get(coordinate);
        Point low = below;
        Point high = above;
        for (int tries = 1;
                tries <= 40 && Math.abs(high.places()[coordinate] - low.places()[coordinate]) > 1.5 * held.finest();
                tries++) {
            double share = held.isWhole() || tries % 3 == 0 ? 0.5 : (1 - height(low)) / (height(high) - height(low));
            double place = held.nearest(
                    low.places()[coordinate] + share * (high.places()[coordinate] - low.places()[coordinate]));
            Optional<Point> middle = least(low, drift(low, high, coordinate), coordinate, place);
            if (middle.isEmpty()) {
                break;
            }
            if (Math.abs(height(middle.get()) - 1) <= PRECISION && !held.isWhole()) {
                return middle.get();
            }
            if (height(middle.get()) > 1) {
                high = middle.get();
            } else {
                low = middle.get();
            }
        }
        // A whole number's interval ends at the last value that fits. Otherwise doubt widens it.
        return held.isWhole() ? low : high;
    }
}
