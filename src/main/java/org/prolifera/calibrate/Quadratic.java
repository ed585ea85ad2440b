package org.prolifera.calibrate;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** The sum of squares near some places, as far as the Jacobian J tells: the gradient is Jᵀr, and the curvature JᵀJ. */
record Quadratic(double[] places, double[] gradient, double[][] curvature) {

    /** By how much it falls on the way to other places. */
    double gain(double[] target) {
        double[] step = step(target);
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
            gain -= step[i] * (2 * gradient[i] + Objective.dot(curvature[i], step));
        }
        return gain;
    }

    double distance(double[] target) {
        double[] step = step(target);
        return Math.sqrt(Objective.dot(step, step));
    }

    private double[] step(double[] target) {
        double[] step = new double[places.length];
        Arrays.setAll(step, i -> target[i] - places[i]);
        return step;
    }

    /** The least of it plus a damping times the squared distance, within the box. An active-set method: every move is downhill. */
    double[] minimum(double damping) {
        double[] target = places.clone();
        boolean[] isHeld = new boolean[places.length];
        for (int round = 0; round < 4 * places.length; round++) {
            if (!advance(target, newtonStep(slope(target, damping), isHeld, damping), isHeld)
                    && !release(target, isHeld, damping)) {
                break;
            }
        }
        return target;
    }

    /** Half the gradient of the damped sum, at other places. */
    private double[] slope(double[] target, double damping) {
        double[] step = step(target);
        double[] slope = new double[places.length];
        Arrays.setAll(slope, i -> gradient[i] + Objective.dot(curvature[i], step) + damping * step[i]);
        return slope;
    }

    private double[] newtonStep(double[] slope, boolean[] isHeld, double damping) {
        int size = places.length;
        double[][] matrix = new double[size][size];
        double[] right = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = isHeld[i] || isHeld[j] ? 0 : curvature[i][j];
            }
            // The last term keeps the matrix positive where rounding would not.
            matrix[i][i] += damping + 1e-13 * matrix[i][i] + Double.MIN_NORMAL;
            right[i] = isHeld[i] ? 0 : -slope[i];
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1, 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    /** Moves as far as the box allows, and says whether a bound stopped it. That place is then held. */
    private static boolean advance(double[] target, double[] move, boolean[] isHeld) {
        double share = 1;
        int blocked = -1;
        for (int i = 0; i < move.length; i++) {
            double room = (move[i] > 0 ? 1 - target[i] : -target[i]) / move[i];
            if (move[i] != 0 && room < share) {
                share = room;
                blocked = i;
            }
        }
        for (int i = 0; i < move.length; i++) {
            target[i] = i == blocked ? (move[i] > 0 ? 1 : 0) : Math.max(0, Math.min(1, target[i] + share * move[i]));
            isHeld[i] |= i == blocked;
        }
        return blocked >= 0;
    }

    /** Lets go of a held place that is now pulled inwards, and says whether there was one. */
    private boolean release(double[] target, boolean[] isHeld, double damping) {
        double[] slope = slope(target, damping);
        for (int i = 0; i < target.length; i++) {
            if (isHeld[i] && (target[i] == 0 ? slope[i] < 0 : slope[i] > 0)) {
                isHeld[i] = false;
                return true;
            }
        }
        return false;
    }
}
