package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prolifera.solve.SolverException;

/** The best fit, and what the Jacobian J there says: which numbers the data cannot see or tell apart, and how the rest co-vary. */
final class Optimum {
    /** A scaled change of 1 that moves the residuals by less than this share of the data is none: J is good to a tenth of it. */
    static final double UNSEEN = 1e-6;

    /** Columns of length 1 that cancel to this are alike, as far as the rounding of JᵀJ can tell. */
    private static final double CANCELLED = 1e-7;

    /** A number takes part in a blind direction if it gives this share of what the largest part does. */
    private static final double TAKES_PART = 0.01;

    final Objective objective;
    final Point best;
    final Quadratic quadratic;

    /** Whether others can undo its effect. */
    final boolean[] isConfounded;

    /** The directions that the data see, with any number on its bound held, each scaled to move the residuals by a length of 1. */
    final List<double[]> axes;

    /** (JᵀJ)⁻¹ over those directions. */
    final double[][] covariance;

    /** The same with no number held. Other wells could have moved one off its bound. */
    final double[][] freeCovariance;

    private final double unseen;

    /** Goes down to the floor of the valley in which a start lies. */
    Optimum(Objective objective, double[] start) {
        this.objective = objective;
        int size = start.length;
        best = new LevenbergMarquardt(objective, 1e-9, true)
                .from(Vectors.of(size, i -> coordinate(i).nearest(start[i])), LevenbergMarquardt.NONE_HELD)
                .orElseThrow(
                        () -> new SolverException("the best fit cannot be solved by the solver that was asked for"));
        unseen = UNSEEN * objective.scale;
        quadratic = new Quadratic(objective, best, LevenbergMarquardt.NONE_HELD, true);
        isConfounded = new boolean[size];
        int[] active = IntStream.range(0, size).filter(i -> !isIdle(i)).toArray();
        int[] free = Arrays.stream(active).filter(i -> !isOnBound(i)).toArray();
        List<double[]> all = seenDirections(active);
        axes = free.length == active.length ? all : seenDirections(free);
        covariance = covariance(axes, size);
        freeCovariance = covariance(all, size);
    }

    /** Marks the members of each direction that is not seen. */
    private List<double[]> seenDirections(int[] among) {
        double[][] cosines = Vectors.part(quadratic.curvature, among);
        for (int i = 0; i < among.length; i++) {
            for (int j = 0; j < among.length; j++) {
                cosines[i][j] /= length(among[i]) * length(among[j]);
            }
        }
        List<double[]> seen = new ArrayList<>();
        for (Vectors.Eigenpair pair : Vectors.eigenpairs(cosines)) {
            double effect = Math.sqrt(pair.value());
            double[] direction = new double[isConfounded.length];
            IntStream.range(0, among.length).forEach(i -> direction[among[i]] = pair.vector()[i] / length(among[i]));
            if (effect >= Math.max(CANCELLED, unseen * Vectors.length(direction))) {
                seen.add(Vectors.times(1 / effect, direction));
            } else {
                double largest = Vectors.largest(pair.vector());
                IntStream.range(0, among.length)
                        .forEach(i -> isConfounded[among[i]] |= Math.abs(pair.vector()[i]) > TAKES_PART * largest);
            }
        }
        return seen;
    }

    /** The sum of the outer products of some axes. */
    static double[][] covariance(List<double[]> axes, int size) {
        double[][] sum = new double[size][size];
        for (double[] axis : axes) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    sum[i][j] += axis[i] * axis[j];
                }
            }
        }
        return sum;
    }

    Coordinate coordinate(int index) {
        return objective.coordinates.get(index);
    }

    double value(int coordinate) {
        return coordinate(coordinate).value(best.scaled()[coordinate]);
    }

    /** The derivative of that value with respect to the scaled one. */
    double slope(int coordinate) {
        return coordinate(coordinate).slope(best.scaled()[coordinate]);
    }

    boolean isOnBound(int coordinate) {
        return coordinate(coordinate).isOnBound(best.scaled()[coordinate]);
    }

    /** Of a column of J. */
    double length(int coordinate) {
        return Math.sqrt(quadratic.curvature[coordinate][coordinate]);
    }

    /** Whether it has no effect at all. */
    private boolean isIdle(int coordinate) {
        return length(coordinate) < unseen;
    }

    /** A whole number has no derivative, so J says nothing of its effect. */
    boolean hasNoEffect(int coordinate) {
        return isIdle(coordinate) && !coordinate(coordinate).isWhole();
    }

    boolean isSingular(int coordinate) {
        return isIdle(coordinate) || isConfounded[coordinate];
    }

    /** The share of each of an arm's samples that the fit has spent on following it: the diagonal of the hat matrix. */
    double[] leverages(int arm) {
        double[][] block = quadratic.jacobian[arm];
        double[][] own = Vectors.part(covariance, objective.arms.get(arm).reaching());
        double[] leverages = new double[best.residuals()[arm].length];
        for (int k = 0; k < block.length; k++) {
            for (int l = 0; l < block.length; l++) {
                for (int row = 0; row < leverages.length; row++) {
                    leverages[row] += block[k][row] * own[k][l] * block[l][row];
                }
            }
        }
        return leverages;
    }

    /**
     * How a fit answers a change in one arm's samples.
     *
     * @param move of every coordinate: (JᵀJ)⁻¹ Jᵀ times the change
     * @param left the part of the change that the arm's curve does not follow
     */
    record Response(double[] move, double[] left) {}

    /** Takes the covariance that says which numbers may move. */
    Response response(double[][] covariance, int index, double[] change) {
        Objective.Arm arm = objective.arms.get(index);
        double[][] block = quadratic.jacobian[index];
        double[] weights = arm.data().weights;
        double[] weighted = Vectors.of(change.length, row -> weights[row] * change[row]);
        double[] move = new double[covariance.length];
        for (int k = 0; k < block.length; k++) {
            move = Vectors.plus(move, Vectors.dot(block[k], weighted), covariance[arm.reaching()[k]]);
        }
        double[] left = change.clone();
        for (int k = 0; k < block.length; k++) {
            for (int row = 0; row < left.length; row++) {
                left[row] -= block[k][row] * move[arm.reaching()[k]] / weights[row];
            }
        }
        return new Response(move, left);
    }
}
