package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.Optional;

/**
 * Levenberg–Marquardt steps within a trust region and the box of places. Hipparchus's optimiser has no bounds, and
 * clamping its steps stalls where the optimum lies on one; here a place that meets its bound is held, and the rest solved again.
 *
 * @param enough the gain, in units of the noise's variance, below which a step is the last
 */
record Descent(Objective objective, double enough, boolean isSecondOrder) {
    static final int NONE_HELD = -1;

    private static final int MOST_ITERATIONS = 80;

    /** A longer step could leap to a plateau, such as a tumour that is full from the first hour. */
    private static final double LONGEST_STEP = 0.3;

    /** A direction that moves the residuals by less than this share of the data is lost in the differences' error. */
    private static final double UNSEEN = 1e-6;

    /** Goes downhill from a point, with one coordinate held if that is not {@link #NONE_HELD}. */
    Point from(Point start, int held) {
        Point here = start;
        double radius = LONGEST_STEP;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Quadratic model = quadratic(here, held);
            double least = enough * objective.variance(here.rss());
            double damping = Math.pow(UNSEEN * objective.scale, 2);
            double[] target = model.minimum(damping);
            boolean isLast = model.gain(target) <= least;
            while (true) {
                while (model.distance(target) > radius) {
                    damping *= 3;
                    target = model.minimum(damping);
                }
                double promised = model.gain(target);
                Optional<Point> next = promised > 0 ? objective.point(target) : Optional.empty();
                double kept = next.isPresent() ? (here.rss() - next.get().rss()) / promised : -1;
                radius = kept < 0.25
                        ? model.distance(target) / 3
                        : kept > 0.7 ? Math.min(LONGEST_STEP, Math.max(radius, 2.5 * model.distance(target))) : radius;
                if (kept > 0) {
                    here = next.orElseThrow();
                    break;
                }
                if (!(promised > least / 10)) {
                    return here;
                }
            }
            if (isLast) {
                break;
            }
        }
        return here;
    }

    private Quadratic quadratic(Point at, int held) {
        int size = at.places().length;
        double[][] columns = new double[size][];
        Arrays.setAll(
                columns, i -> i == held ? new double[at.residuals().length] : objective.column(at, i, isSecondOrder));
        double[][] curvature = new double[size][size];
        double[] gradient = new double[size];
        for (int i = 0; i < size; i++) {
            gradient[i] = Objective.dot(columns[i], at.residuals());
            for (int j = 0; j <= i; j++) {
                curvature[i][j] = curvature[j][i] = Objective.dot(columns[i], columns[j]);
            }
        }
        return new Quadratic(at.places(), gradient, curvature);
    }
}
