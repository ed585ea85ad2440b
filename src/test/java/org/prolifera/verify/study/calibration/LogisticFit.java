package org.prolifera.verify.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.prolifera.calibrate.Experiment;
import org.prolifera.numeric.Grid;

/** Logistic growth fitted in closed form by Hipparchus, with exact derivatives. It shares no code with a calibration. */
@SuppressWarnings("ArrayRecordComponent") // Two fits are never compared.
public record LogisticFit(double[] times, double[] counts) {
    public static final List<String> KEYS = LogisticCounts.KEYS;
    public static final String SCENARIO = LogisticCounts.SCENARIO;

    public static LogisticFit madeUp(double[] times, double noise, long seed) {
        return new LogisticFit(times, LogisticCounts.madeUp(times, noise, seed).counts());
    }

    public static double value(double[] at, double time) {
        return LogisticCounts.value(at, time);
    }

    public static double[] gradient(double[] at, double time) {
        double decay = Math.exp(-at[1] * time);
        double square = Math.pow(at[2] + (at[0] - at[2]) * decay, 2);
        return new double[] {
            at[2] * at[2] * (1 - decay) / square,
            at[0] * at[2] * (at[0] - at[2]) * time * decay / square,
            at[0] * at[0] * decay / square
        };
    }

    public double rss(double[] at) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.pow(counts[i] - value(at, times[i]), 2))
                .sum();
    }

    public double[] best() {
        return best(-1, 0);
    }

    /** With one number held at a value. */
    public double[] best(int held, double value) {
        UnaryOperator<double[]> whole = free -> IntStream.range(0, 3)
                .mapToDouble(i -> i == held ? value : free[i])
                .toArray();
        return whole.apply(new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-15)
                .withParameterRelativeTolerance(1e-13)
                .optimize(new LeastSquaresBuilder()
                        .model(
                                free -> Grid.map(times, time -> value(whole.apply(free), time)),
                                free -> jacobian(whole.apply(free), held))
                        .target(counts)
                        .start(LogisticCounts.truth())
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build())
                .getPoint()
                .toArray());
    }

    private double[][] jacobian(double[] at, int held) {
        double[][] rows = new double[times.length][];
        Arrays.setAll(rows, i -> gradient(at, times[i]));
        for (int i = 0; held >= 0 && i < rows.length; i++) {
            rows[i][held] = 0;
        }
        return rows;
    }

    /** s²(JᵀJ)⁻¹. */
    public RealMatrix covariance(double[] at) {
        RealMatrix jacobian = new Array2DRowRealMatrix(jacobian(at, -1));
        return MatrixUtils.inverse(jacobian.transposeMultiply(jacobian)).scalarMultiply(rss(at) / (times.length - 3));
    }

    /** Student's t for 95%. */
    public double quantile() {
        return new TDistribution(times.length - 3).inverseCumulativeProbability(0.975);
    }

    /** Where one number's profile meets the threshold, below it if the sign is −1. */
    public double end(int index, int sign) {
        double[] best = best();
        double threshold = rss(best) * (1 + quantile() * quantile() / (times.length - 3));
        double far =
                best[index] + sign * 2 * quantile() * Math.sqrt(covariance(best).getEntry(index, index));
        UnivariateFunction excess = value -> rss(best(index, value)) - threshold;
        return new BrentSolver(1e-12, 0, 0).solve(200, excess, Math.min(best[index], far), Math.max(best[index], far));
    }

    public Experiment experiment(String id) {
        return new LogisticCounts(times, counts).experiment(id);
    }
}
