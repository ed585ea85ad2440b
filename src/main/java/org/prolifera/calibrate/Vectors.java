package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** Arithmetic on plain arrays. */
final class Vectors {
    private Vectors() {}

    static double[] of(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** The largest magnitude of an entry. */
    static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** a + factor · b. */
    static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    /** a + Σ factors[k] · vectors[k]. */
    static double[] plus(double[] a, double[] factors, double[][] vectors) {
        double[] sum = a;
        for (int k = 0; k < factors.length; k++) {
            sum = plus(sum, factors[k], vectors[k]);
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] a) {
        return of(matrix.length, row -> dot(matrix[row], a));
    }

    static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** The rows and columns of a matrix that have these indices. */
    static double[][] part(double[][] matrix, int[] indices) {
        double[][] part = new double[indices.length][indices.length];
        for (int i = 0; i < indices.length; i++) {
            for (int j = 0; j < indices.length; j++) {
                part[i][j] = matrix[indices[i]][indices[j]];
            }
        }
        return part;
    }

    /** An eigenvalue and its unit eigenvector. */
    record Eigenpair(double value, double[] vector) {}

    /** Of a symmetric matrix that has no negative eigenvalue, the largest first. Those are its singular values. */
    static List<Eigenpair> eigenpairs(double[][] matrix) {
        if (matrix.length == 0) {
            return List.of();
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false));
        double[] values = svd.getSingularValues();
        return IntStream.range(0, matrix.length)
                .mapToObj(k -> new Eigenpair(values[k], svd.getV().getColumn(k)))
                .toList();
    }

    /** Vectors whose outer products add up to the covariance of some coordinates: the half-axes of its ellipsoid. */
    static List<double[]> halfAxes(double[][] covariance, int[] indices) {
        return eigenpairs(part(covariance, indices)).stream()
                .filter(pair -> pair.value > 0)
                .map(pair -> times(Math.sqrt(pair.value), pair.vector))
                .toList();
    }
}
