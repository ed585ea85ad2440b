package org.prolifera.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prolifera.numeric.Grid;

/**
 * The time to pass through exponential phases in turn.
 *
 * <p>The textbook sum of exponentials cancels ruinously when rates are close. Here the density is an entry of the
 * exponential of the chain's bidiagonal generator, built by repeated squaring from sums of non-negative terms only.
 */
final class HypoexponentialKernel extends ContinuousKernel {
    private static final int MOST_PHASES = 200;
    private static final double WIDEST_SPREAD = 1e15;
    /** The series of e^x reaches rounding within this many terms for x ≤ 1. */
    private static final int SERIES_TERMS = 19;

    private final double[] rates;
    private final double slowest;
    private final double fastest;
    /** Entry k holds the transitions over a time 2^k / fastest, without the slowest decay, which would underflow. */
    private final List<double[][]> transitions = new ArrayList<>();

    HypoexponentialKernel(double[] rates, double min, double max) {
        super(min, max);
        int phases = rates.length;
        Require.that(phases >= 1 && phases <= MOST_PHASES, "rates", "1 to " + MOST_PHASES + " in number", phases);
        this.rates = Grid.map(rates, rate -> Require.positive("rates", rate));
        this.slowest = Arrays.stream(rates).min().orElseThrow();
        this.fastest = Arrays.stream(rates).max().orElseThrow();
        Require.that(fastest * max <= WIDEST_SPREAD, "rates", "at most 1e15 / max", fastest);
        double[][] transition = new double[phases][];
        Arrays.setAll(transition, phase -> briefly(phase, 1));
        for (double time = 1 / fastest; time <= 2 * max; time *= 2) {
            for (int phase = 0; phase < phases; phase++) {
                // Squaring would double the relative error of the diagonal each time.
                transition[phase][phase] = Math.exp((slowest - rates[phase]) * time);
            }
            transitions.add(transition);
            double[][] factor = transition;
            transition = Arrays.stream(factor).map(row -> times(row, factor)).toArray(double[][]::new);
        }
    }

    @Override
    protected double logShape(double z) {
        long whole = (long) (z * fastest);
        double[] occupancy = briefly(0, z * fastest - (double) whole);
        for (int bit = 0; whole >> bit != 0; bit++) {
            if ((whole >> bit & 1) == 1) {
                occupancy = times(occupancy, transitions.get(bit));
            }
        }
        return Math.log(occupancy[rates.length - 1]) - slowest * z;
    }

    /** The occupancy of each phase a time {@code span / fastest} after starting in one, for a span of at most 1. */
    private double[] briefly(int start, double span) {
        int phases = rates.length;
        double[] term = new double[phases];
        term[start] = Math.exp((slowest / fastest - 1) * span);
        double[] sum = term.clone();
        for (int n = 1; n < phases - start + SERIES_TERMS; n++) {
            double factor = span / (n * fastest);
            for (int j = Math.min(phases - 1, start + n); j >= Math.max(start, start + n - SERIES_TERMS); j--) {
                double inflow = j > start ? term[j - 1] * rates[j - 1] : 0;
                term[j] = (term[j] * (fastest - rates[j]) + inflow) * factor;
                sum[j] += term[j];
            }
        }
        return sum;
    }

    private static double[] times(double[] row, double[][] upperTriangular) {
        double[] product = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            double[] from = upperTriangular[i];
            for (int j = i; j < row.length && row[i] != 0; j++) {
                product[j] += row[i] * from[j];
            }
        }
        return product;
    }

    @Override
    protected double peak() {
        return Arrays.stream(rates).map(rate -> 1 / rate).sum();
    }

    @Override
    public Definition definition() {
        return withEnds(Definition.of("hypoexponential").with("rates", rates));
    }

    @Override
    Kernel stretched(double factor) {
        return new HypoexponentialKernel(Grid.map(rates, rate -> rate / factor), min() * factor, max() * factor);
    }
}
