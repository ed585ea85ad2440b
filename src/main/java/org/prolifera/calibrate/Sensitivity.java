package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** What the Jacobian J at the optimum says: which numbers the data cannot see or tell apart, and how the rest co-vary. */
final class Sensitivity {
    /** A change across a whole range that moves the residuals by less than this share of the data is none: J is good to a tenth of it. */
    private static final double UNSEEN = 1e-6;

    /** A number takes part in a blind direction if it gives this share of what the largest part does. */
    private static final double TAKES_PART = 0.01;

    final double[][] columns;

    /** Whether it has no effect at all, and whether others can undo its effect. */
    final boolean[] isIdle;

    final boolean[] isConfounded;

    /** The directions that the data see, each scaled to move the residuals by a length of 1. */
    final List<double[]> axes = new ArrayList<>();

    Sensitivity(Objective objective, Point at) {
        int size = at.places().length;
        double unseen = UNSEEN * objective.scale;
        columns = IntStream.range(0, size)
                .parallel()
                .mapToObj(i -> objective.column(at, i, true))
                .toArray(double[][]::new);
        isIdle = new boolean[size];
        isConfounded = new boolean[size];
        IntStream.range(0, size).forEach(i -> isIdle[i] = length(i) < unseen);
        int[] active = IntStream.range(0, size).filter(i -> !isIdle[i]).toArray();
        if (active.length == 0) {
            return;
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(
                        Arrays.stream(active).mapToObj(i -> columns[i]).toArray(double[][]::new), false)
                .transpose());
        for (int k = 0; k < active.length; k++) {
            double strength = svd.getSingularValues()[k];
            double[] direction = new double[size];
            for (int j = 0; j < active.length; j++) {
                direction[active[j]] = svd.getV().getEntry(j, k);
            }
            if (strength >= unseen) {
                axes.add(Arrays.stream(direction).map(part -> part / strength).toArray());
            } else {
                double largest = IntStream.range(0, size)
                        .mapToDouble(i -> Math.abs(direction[i]) * length(i))
                        .max()
                        .orElseThrow();
                IntStream.range(0, size)
                        .forEach(i -> isConfounded[i] |= Math.abs(direction[i]) * length(i) > TAKES_PART * largest);
            }
        }
    }

    double length(int coordinate) {
        return Math.sqrt(Objective.dot(columns[coordinate], columns[coordinate]));
    }

    boolean isSingular(int coordinate) {
        return isIdle[coordinate] || isConfounded[coordinate];
    }

    /** An entry of (JᵀJ)⁻¹, over the directions that the data see. */
    double covariance(int one, int other) {
        return axes.stream().mapToDouble(axis -> axis[one] * axis[other]).sum();
    }
}
