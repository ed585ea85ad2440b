package org.prolifera.calibrate;

import java.util.Optional;

/**
 * Levenberg–Marquardt steps within a trust region and the ranges. Hipparchus's optimiser has no bounds, and clamping its
 * steps stalls where the optimum lies on one; here a coordinate that meets its bound is held, and the rest solved again.
 *
 * @param enough the gain, in units of the noise's variance, below which a step is the last
 */
record LevenbergMarquardt(Objective objective, double enough, boolean isSecondOrder) {
    static final int NONE_HELD = -1;

    private static final int MOST_ITERATIONS = 80;

    /** Each shrinks the region to a third, so that so many leave nothing of it. */
    private static final int MOST_REJECTIONS = 30;

    /** Each multiplies the damping by four, so that so many span all doubles. */
    private static final int MOST_DAMPINGS = 1100;

    /** A longer step could leap to a plateau, such as a tumour that is full from the first hour. */
    private static final double LONGEST_STEP = 0.3;

    /** Goes downhill, with one coordinate held if that is not {@link #NONE_HELD}. Empty if the start cannot be solved. */
    Optional<Point> from(double[] start, int held) {
        return objective.point(start).map(first -> from(first, held));
    }

    private Point from(Point start, int held) {
        Point here = start;
        double radius = LONGEST_STEP;
        double leastDamping = Math.pow(Optimum.UNSEEN * objective.scale, 2) + Double.MIN_NORMAL;
        double damping = leastDamping;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Quadratic model = new Quadratic(objective, here, held, isSecondOrder);
            double least = enough * objective.variance(here.rss());
            double[] target = model.minimum(leastDamping);
            boolean isLast = model.gain(target) <= least;
            damping = Math.max(leastDamping, damping / 1000);
            Optional<Point> better = Optional.empty();
            for (int tries = 0; better.isEmpty(); tries++) {
                for (int i = 0; i < MOST_DAMPINGS && model.distance(target) > radius; i++) {
                    damping *= 4;
                    target = model.minimum(damping);
                }
                double promised = model.gain(target);
                Optional<Point> next = promised > 0 ? objective.point(target) : Optional.empty();
                double kept = next.isPresent() ? (here.rss() - next.get().rss()) / promised : -1;
                radius = kept < 0.25
                        ? model.distance(target) / 3
                        : kept > 0.7 ? Math.min(LONGEST_STEP, Math.max(radius, 2.5 * model.distance(target))) : radius;
                better = kept > 0 ? next : Optional.empty();
                if (better.isEmpty() && (!(promised > least / 10) || tries == MOST_REJECTIONS)) {
                    return here;
                }
            }
            here = better.get();
            if (isLast) {
                break;
            }
        }
        return here;
    }
}
