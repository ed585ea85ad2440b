package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** One step of the second method: collocation at Chebyshev's points but the first, solved by Newton's method in full. */
final class ChebyshevStep {
    private static final int POINTS = Chebyshev.DEGREE;
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MOST_ITERATIONS = 25;

    /** No point lies before 1% of the step, so the equations are also tested here, in case a kink hides there. */
    private static final double PROBE = 1e-7;

    /** Row i gives the rise to point i + 1, from the derivative at the points. */
    private static final double[][] INTEGRATION = MatrixUtils.inverse(MatrixUtils.createRealMatrix(
                    IntStream.rangeClosed(1, POINTS)
                            .mapToObj(i -> IntStream.rangeClosed(1, POINTS)
                                    .mapToDouble(j -> Chebyshev.derivative(i, j))
                                    .toArray())
                            .toArray(double[][]::new)))
            .getData();

    private final WrittenModel model;
    private final Regime regime;
    private final double start;
    private final double end;
    private final double length;

    // By population and then by point, where point 0 stands for the probe in all but the values.
    private final double[][] values = new double[2][POINTS + 1];
    private final double[][] rates = new double[2][POINTS + 1];
    private final double[][] earlier = new double[2][POINTS + 1];
    private final double[][][] weights = new double[2][POINTS + 1][POINTS + 1];
    /** Where rates vary: the constant rate of loss that the weights allow for, the integral of the true one's excess over it, and exp of that. */
    private final double[] typicalLoss = new double[2];

    private final double[][] excess = new double[2][POINTS + 1];
    private final double[][] gains = new double[2][POINTS + 1];
    private final Regime typical;

    private final double[] largestPast = new double[2];
    private double stiffness;

    ChebyshevStep(WrittenModel model, List<WeightedPast> pasts, double[] state, double start, double end) {
        this.model = model;
        this.regime = model.regimes().get(model.regimeBefore(start + (end - start) / 2));
        this.start = start;
        this.end = end;
        this.length = end - start;
        typical = model.at(regime, start + length / 2, state);
        for (int kind = 0; kind < 2; kind++) {
            Arrays.fill(values[kind], state[kind]);
            Arrays.fill(gains[kind], 1);
            typicalLoss[kind] = model.lossRate(kind, typical) > 0 ? model.lossRate(kind, typical) : 0;
            weigh(kind, pasts.get(kind));
        }
    }

    /** Parts the delay integral at each point into what is known and what is linear in this step's values. */
    private void weigh(int kind, WeightedPast past) {
        Piece pending = new Piece(start, end, time -> 0, 0);
        past.pieces.add(pending);
        if (model.varies()) {
            past.hazard.add(start, typicalLoss[kind]);
        }
        for (int i = 0; i <= POINTS; i++) {
            double[] row = weights[kind][i];
            WeightedPast.Sum known = new WeightedPast.Sum();
            past.weigh(start + length * (i == 0 ? PROBE : Chebyshev.POINTS[i]), (piece, time, mass, survival) -> {
                if (piece.start() == start) {
                    Chebyshev.addWeights((time - start) / length, mass * survival, row);
                } else {
                    known.add(piece, time, mass, survival);
                }
            });
            earlier[kind][i] = known.value;
            largestPast[kind] = Math.max(
                    largestPast[kind], Math.max(Math.abs(known.value), Math.min(known.largest, model.capacity())));
        }
        past.pieces.remove(past.pieces.size() - 1);
        if (model.varies()) {
            past.hazard.spans.remove(past.hazard.spans.size() - 1);
        }
    }

    /** At each point, from the start, of a function that is given at the points. */
    static double[] integral(double[] function, double length) {
        double[] integral = new double[POINTS + 1];
        for (int i = 0; i < POINTS * POINTS; i++) {
            integral[i / POINTS + 1] += length * INTEGRATION[i / POINTS][i % POINTS] * function[i % POINTS + 1];
        }
        return integral;
    }

    private Regime ratesAt(int point, double[] state) {
        return model.at(regime, start + length * (point == 0 ? PROBE : Chebyshev.POINTS[point]), state);
    }

    /** Adds the step to a population's past. */
    void extend(int kind, WeightedPast past) {
        past.pieces.add(piece(kind));
        if (model.varies()) {
            past.hazard.add(start, end, model.lossRate(kind, regime, piece(0), piece(1)), 0);
        }
    }

    /** Solves the step, and returns its error as a share of a relative tolerance; infinite if it cannot be solved. */
    double solve(double tolerance, double[] floors) {
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] noise = {noise(0) + floors[0], noise(1) + floors[1]};
            double change = iterate(noise);
            if (change <= 1) {
                return Math.max(error(0, tolerance, noise[0]), error(1, tolerance, noise[1]));
            }
            if (!Double.isFinite(change)) {
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** What the rounding of the births leaves undetermined in a population. */
    private double noise(int kind) {
        Rates other = typical.of(1 - kind);
        double feeding = other.otherBirths() + (regime.feedsByFormula(1 - kind) ? other.growth() : 0);
        double births = Math.abs(typical.of(kind).ownBirths()) * (largestPast[kind] + size(kind))
                + feeding * (largestPast[1 - kind] + size(1 - kind));
        double relaxation = Math.max(
                Math.max(typical.slow().growth(), typical.fast().growth()),
                model.isCrowded() ? births / model.capacity() : 0);
        return 4 * EPSILON * births * Math.min(length, 1 / relaxation);
    }

    private double size(int kind) {
        return Chebyshev.size(values[kind]);
    }

    /** Returns the size of the correction, as a share of what rounding allows. */
    private double iterate(double[] noise) {
        double[][] slopes = new double[2 * POINTS][];
        Regime[] now = IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> ratesAt(i, new double[] {values[0][i], values[1][i]}))
                .toArray(Regime[]::new);
        for (int kind = 0; kind < 2 && regime.varies(); kind++) {
            double[] losses = new double[POINTS + 1];
            for (int i = 1; i <= POINTS; i++) {
                losses[i] = model.lossRate(kind, now[i]) - typicalLoss[kind];
            }
            excess[kind] = integral(losses, length);
            gains[kind] = Arrays.stream(excess[kind])
                    .map(lost -> Math.abs(lost) < 2 ? Math.exp(lost) : Double.NaN)
                    .toArray();
        }
        for (int i = 1; i <= POINTS; i++) {
            double[] state = {values[0][i], values[1][i]};
            double[] delayed = {delayed(0, i), delayed(1, i)};
            for (int kind = 0; kind < 2; kind++) {
                rates[kind][i] = model.rate(kind, now[i], state, delayed);
                slopes[kind * POINTS + i - 1] = slopes(kind, i, now[i], state, delayed);
            }
        }
        double[] residuals = new double[2 * POINTS];
        // Each population is measured in its own size, so that pivoting cannot drown a trace of cells.
        double[] scales = {size(0) + noise[0], size(1) + noise[1]};
        double[][] rises = {integral(rates[0], length), integral(rates[1], length)};
        for (int row = 0; row < 2 * POINTS; row++) {
            int kind = row / POINTS;
            int point = row % POINTS + 1;
            residuals[row] = rises[kind][point] - (values[kind][point] - values[kind][0]);
            scales[kind] = Math.max(scales[kind], Math.abs(residuals[row]) / (1 + length * stiffness));
        }
        DecompositionSolver newton = new LUDecomposition(matrix(slopes, scales), 0).getSolver();
        if (!newton.isNonSingular()) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(residuals, row -> residuals[row] / scales[row / POINTS]);
        double[] corrections =
                newton.solve(new ArrayRealVector(residuals, false)).toArray();
        double change = 0;
        for (int row = 0; row < 2 * POINTS; row++) {
            int kind = row / POINTS;
            double correction = corrections[row] * scales[kind];
            values[kind][row % POINTS + 1] += correction;
            // At constant rates convergence is quadratic, so a correction of 1e-10 leaves only rounding.
            double allowed = (regime.varies() ? 2e-14 : 1e-10) * size(kind) + 100 * noise[kind];
            change = Math.max(change, Math.abs(correction) / allowed);
        }
        return change;
    }

    private RealMatrix matrix(double[][] slopes, double[] scales) {
        double[][] matrix = new double[2 * POINTS][2 * POINTS];
        for (int row = 0; row < 2 * POINTS; row++) {
            for (int j = 0; j < POINTS; j++) {
                double weight = length * INTEGRATION[row % POINTS][j];
                double[] slope = slopes[row / POINTS * POINTS + j];
                for (int column = 0; column < 2 * POINTS; column++) {
                    matrix[row][column] -= weight * slope[column];
                }
            }
            for (int column = 0; column < 2 * POINTS; column++) {
                matrix[row][column] = matrix[row][column] * scales[column / POINTS] / scales[row / POINTS];
            }
            matrix[row][row] += 1;
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    /** The derivatives of one rate at one point, with respect to every unknown value. */
    private double[] slopes(int kind, int point, Regime now, double[] state, double[] delayed) {
        double[] slopes = new double[2 * POINTS];
        for (int by = 0; by < 2; by++) {
            double throughDelay = model.delayedSlope(kind, by, now, state);
            for (int j = 1; j <= POINTS; j++) {
                slopes[by * POINTS + j - 1] = throughDelay * weights[by][point][j] * gains[by][j] / gains[by][point];
            }
            double[] moved = state.clone();
            moved[by] +=
                    1e-7 * Math.abs(state[by]) + 1e-12 * (Math.abs(state[0]) + Math.abs(state[1])) + Double.MIN_NORMAL;
            slopes[by * POINTS + point - 1] += regime.varies()
                    ? (model.rate(kind, ratesAt(point, moved), moved, delayed) - rates[kind][point])
                            / (moved[by] - state[by])
                    : model.presentSlope(kind, by, now, state, delayed);
        }
        stiffness = Math.max(stiffness, Math.abs(slopes[kind * POINTS + point - 1]));
        return slopes;
    }

    private double delayed(int kind, int point) {
        double sum = earlier[kind][point];
        for (int j = 0; j <= POINTS; j++) {
            sum += weights[kind][point][j] * values[kind][j] * gains[kind][j];
        }
        return (point > 0 || !regime.varies())
                ? sum / gains[kind][point]
                : sum * Math.exp(-Chebyshev.value(Chebyshev.series(excess[kind]), PROBE));
    }

    private double error(int kind, double tolerance, double noise) {
        double[] series = series(kind);
        double[] state = {Chebyshev.value(series(0), PROBE), Chebyshev.value(series(1), PROBE)};
        double rate = model.rate(kind, ratesAt(0, state), state, new double[] {delayed(0, 0), delayed(1, 0)});
        double rise = 0;
        for (int k = 1; k <= POINTS; k++) {
            // The first three terms of the derivative of T_k(1 − 2x) at x near 0.
            double square = (double) k * k;
            rise -= series[k] * 2 * square * (1 - PROBE * (square - 1) * (2.0 / 3 - PROBE * (square - 4) * 2 / 15));
        }
        // A miss in the slope acts over 1% of the step at most, and rounding makes one 1000 times its own size.
        double hidden = Math.abs(length * rate - rise) / (1000 * (1 + length * stiffness));
        double speed = Math.abs(rate);
        if (regime.varies()) {
            double[] weighed = IntStream.rangeClosed(0, POINTS)
                    .mapToDouble(i -> values[kind][i] * gains[kind][i] - values[kind][0])
                    .toArray();
            hidden = Math.max(hidden, Chebyshev.tail(Chebyshev.series(weighed)));
            speed = Chebyshev.size(rates[kind]);
        }
        double clock = 4 * Math.ulp(end) * speed;
        return Math.max(Chebyshev.tail(series), hidden) / (tolerance * size(kind) + noise + clock);
    }

    private double[] series(int kind) {
        double[] rises = new double[POINTS + 1];
        Arrays.setAll(rises, i -> values[kind][i] - values[kind][0]);
        double[] series = Chebyshev.series(rises);
        series[0] += values[kind][0];
        return series;
    }

    double last(int kind) {
        return values[kind][POINTS];
    }

    private Piece piece(int kind) {
        double[] series = series(kind);
        double from = start;
        double span = length;
        double first = values[kind][0];
        return new Piece(start, end, time -> time == from ? first : Chebyshev.value(series, (time - from) / span), 0);
    }
}
