package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The sum of squares near a point, as far as the Jacobian J tells: the gradient is Jᵀr, and the curvature JᵀJ. */
final class Quadratic {
    final double[] origin;
    final double[][][] jacobian;
    final double[][] curvature;
    private final double[] gradient;
    private final double[][] residuals;
    private final Objective objective;

    /** The coordinates that can move, those that reach the fewest arms first. Eliminating those fills in no zeros. */
    private final int[] order;

    Quadratic(Objective objective, Point at, int held, boolean isSecondOrder) {
        this.objective = objective;
        origin = at.scaled();
        residuals = at.residuals();
        jacobian = objective.jacobian(at, held, isSecondOrder);
        gradient = new double[origin.length];
        curvature = new double[origin.length][origin.length];
        for (int a = 0; a < jacobian.length; a++) {
            int[] reaching = objective.arms.get(a).reaching();
            for (int k = 0; k < reaching.length; k++) {
                gradient[reaching[k]] += Vectors.dot(jacobian[a][k], residuals[a]);
                for (int l = 0; l <= k; l++) {
                    curvature[reaching[k]][reaching[l]] += Vectors.dot(jacobian[a][k], jacobian[a][l]);
                    curvature[reaching[l]][reaching[k]] = curvature[reaching[k]][reaching[l]];
                }
            }
        }
        order = IntStream.range(0, origin.length)
                .filter(i -> i != held)
                .boxed()
                .sorted(Comparator.comparingInt(i -> objective.armsReached[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** An arm's residuals at a target, if they are linear. */
    double[] extrapolated(int arm, double[] target) {
        int[] reaching = objective.arms.get(arm).reaching();
        double[] moves = Vectors.of(reaching.length, k -> target[reaching[k]] - origin[reaching[k]]);
        return Vectors.plus(residuals[arm], moves, jacobian[arm]);
    }

    /** By how much it falls on the way to a target. */
    double gain(double[] target) {
        double[] step = Vectors.plus(target, -1, origin);
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
            gain -= step[i] * (2 * gradient[i] + Vectors.dot(curvature[i], step));
        }
        return gain;
    }

    /** The largest change in any coordinate. */
    double distance(double[] target) {
        return Vectors.largest(Vectors.plus(target, -1, origin));
    }

    /** The least of it plus a damping times the squared step, within the ranges. An active-set method: every move is downhill. */
    double[] minimum(double damping) {
        double[] target = origin.clone();
        boolean[] isHeld = new boolean[origin.length];
        for (int round = 0; round < 4 * origin.length; round++) {
            if (!advance(target, newtonStep(slope(target, damping), isHeld, damping), isHeld)
                    && !release(target, isHeld, damping)) {
                break;
            }
        }
        return target;
    }

    /** Half the gradient of the damped sum, at a target. */
    private double[] slope(double[] target, double damping) {
        double[] step = Vectors.plus(target, -1, origin);
        return Vectors.of(step.length, i -> gradient[i] + Vectors.dot(curvature[i], step) + damping * step[i]);
    }

    /**
     * By symmetric Gaussian elimination that passes over zeros, which Hipparchus's does not. With a start for each well of a
     * plate nearly every entry is zero.
     */
    private double[] newtonStep(double[] slope, boolean[] isHeld, double damping) {
        int[] free = Arrays.stream(order).filter(i -> !isHeld[i]).toArray();
        double[][] matrix = Vectors.part(curvature, free);
        double[] right = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            // The middle term keeps the matrix positive where rounding would not.
            matrix[i][i] += damping + 1e-13 * matrix[i][i] + Double.MIN_NORMAL;
            right[i] = -slope[free[i]];
        }
        for (int pivot = 0; pivot < free.length; pivot++) {
            for (int row = pivot + 1; row < free.length; row++) {
                if (matrix[pivot][row] != 0) {
                    double factor = matrix[pivot][row] / matrix[pivot][pivot];
                    for (int column = row; column < free.length; column++) {
                        matrix[row][column] -= factor * matrix[pivot][column];
                    }
                    right[row] -= factor * right[pivot];
                }
            }
        }
        double[] step = new double[origin.length];
        for (int row = free.length - 1; row >= 0; row--) {
            for (int column = row + 1; column < free.length; column++) {
                right[row] -= matrix[row][column] * step[free[column]];
            }
            step[free[row]] = right[row] / matrix[row][row];
        }
        return step;
    }

    /** Moves as far as the ranges allow, and says whether a bound stopped it. That coordinate is then held. */
    private boolean advance(double[] target, double[] move, boolean[] isHeld) {
        double[] bounds = Vectors.of(move.length, i -> move[i] > 0 ? objective.high[i] : objective.low[i]);
        double share = 1;
        int blocked = -1;
        for (int i = 0; i < move.length; i++) {
            double room = (bounds[i] - target[i]) / move[i];
            if (move[i] != 0 && room < share) {
                share = room;
                blocked = i;
            }
        }
        for (int i = 0; i < move.length; i++) {
            target[i] = i == blocked ? bounds[i] : objective.withinRange(i, target[i] + share * move[i]);
            isHeld[i] |= i == blocked;
        }
        return blocked >= 0;
    }

    /** Lets go of a held coordinate that is now pulled inwards, and says whether there was one. */
    private boolean release(double[] target, boolean[] isHeld, double damping) {
        double[] slope = slope(target, damping);
        for (int i = 0; i < target.length; i++) {
            if (isHeld[i] && (target[i] == objective.low[i] ? slope[i] < 0 : slope[i] > 0)) {
                isHeld[i] = false;
                return true;
            }
        }
        return false;
    }
}
