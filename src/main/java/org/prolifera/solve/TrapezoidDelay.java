package org.prolifera.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Population;

/**
 * One delay integral of the paper's scheme. On a uniform grid each node of the rule falls the same number of steps into
 * the past every time, so its interpolation weights are computed once.
 */
final class TrapezoidDelay {
    private static final int MOST_REMEMBERED = 4_000_000;

    private final History history;
    private final double step;
    private final double[] delays;
    private final Mortality mortality;
    private final double[] fullWeights;

    /** Without the cells that have died. */
    private final double[] weights;
    /** A node lies between this many steps back and one more. */
    private final int[] lags;

    private final double[] fractions;
    /** Empty unless the history is an exponential that does not fall, and no cell dies. */
    private final double[] tailWeights;

    private final boolean onGrid;
    private final int remembered;
    private final double[] past;
    /** The steady death rate that the weights are thinned for; NaN if there is none. */
    private double thinnedFor;

    private int newest = -1;
    private int steps;
    private int nodesInSolution;

    TrapezoidDelay(Population population, Mortality mortality, double step, int intervals, double totalSteps) {
        Kernel kernel = population.kernel();
        this.history = population.history();
        this.mortality = mortality;
        this.step = step;
        double[] all = weights(kernel, intervals);
        if (!Double.isFinite(all[0])) {
            throw new SolverException("the trapezoid rule needs the density at zero, where this kernel is infinite;"
                    + " give the kernel a min or use the adaptive solver");
        }
        // Nodes that cannot reach the last digit of the sum are skipped.
        double negligible = 1e-30 * Math.min(1, history.at(0) / (history.largest(-kernel.max(), 0) + Double.MIN_VALUE));
        int[] kept =
                IntStream.range(0, all.length).filter(i -> all[i] > negligible).toArray();
        delays =
                Arrays.stream(kept).mapToDouble(i -> node(kernel, i, intervals)).toArray();
        weights = Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        fullWeights = weights.clone();
        double rate = mortality.isAlwaysZero() ? history.exponentialRate().orElse(-1) : -1;
        tailWeights = rate >= 0 ? tailWeights(weights, delays, rate) : new double[0];
        lags = new int[kept.length];
        fractions = new double[kept.length];
        for (int j = 0; j < kept.length; j++) {
            double lag = Math.min(delays[j] / step, totalSteps + 1);
            lag = Math.abs(lag - Math.rint(lag)) < 1e-14 * lag ? Math.rint(lag) : lag;
            lags[j] = (int) lag;
            fractions[j] = lag - Math.floor(lag);
        }
        onGrid = Arrays.stream(fractions).allMatch(fraction -> fraction == 0);
        int longest = Arrays.stream(lags).max().orElse(0);
        if (longest > MOST_REMEMBERED) {
            throw new SolverException("a delay of more than " + MOST_REMEMBERED
                    + " steps is past the work limit; use a larger step or the adaptive solver");
        }
        remembered = longest + 2;
        past = new double[2 * remembered];
    }

    /** The rule's weights, not normalised: the paper's scheme uses them as they are. */
    static double[] weights(Kernel kernel, int intervals) {
        if (!(kernel instanceof ContinuousKernel continuous)) {
            return new double[] {1};
        }
        double width = (kernel.max() - kernel.min()) / intervals;
        double[] weights = new double[intervals + 1];
        Arrays.setAll(
                weights,
                i -> (i % intervals == 0 ? width / 2 : width) * continuous.density(node(kernel, i, intervals)));
        return weights;
    }

    private static double node(Kernel kernel, int index, int intervals) {
        return Math.min(kernel.max(), kernel.min() + (kernel.max() - kernel.min()) * index / intervals);
    }

    int terms() {
        return weights.length;
    }

    /** Takes the density at the next grid time, and returns the delay integral there. */
    double next(double density) {
        if (++newest == past.length) {
            System.arraycopy(past, remembered, past, 0, remembered);
            newest = remembered;
        }
        past[newest] = density;
        while (nodesInSolution < lags.length && lags[nodesInSolution] < steps) {
            nodesInSolution++;
        }
        double deathRate = mortality.steadyRate(steps * step, delays.length == 0 ? 0 : delays[delays.length - 1]);
        if (deathRate != thinnedFor) {
            mortality.thin(fullWeights, delays, steps * step, weights);
            thinnedFor = deathRate;
        }
        double sum = onGrid ? sumOnGrid() : sumBetweenGridTimes();
        sum += sumOverHistory();
        steps++;
        return sum;
    }

    private double sumOverHistory() {
        double sum = 0;
        for (int j = nodesInSolution; j < weights.length; j++) {
            double density = history.at(Math.min(0, steps * step - delays[j]));
            if (tailWeights.length > 0) {
                return tailWeights[j] * density;
            }
            sum += weights[j] * density;
        }
        return sum;
    }

    /** A growing exponential looks the same from every time, so one weight can stand for a node and all beyond it. */
    private static double[] tailWeights(double[] weights, double[] delays, double rate) {
        double[] tail = weights.clone();
        for (int j = tail.length - 2; j >= 0; j--) {
            tail[j] += tail[j + 1] * Math.exp(rate * (delays[j] - delays[j + 1]));
        }
        return tail;
    }

    private double sumOnGrid() {
        double even = 0;
        double odd = 0;
        int j = 0;
        for (; j + 1 < nodesInSolution; j += 2) {
            even += weights[j] * past[newest - lags[j]];
            odd += weights[j + 1] * past[newest - lags[j + 1]];
        }
        return even + odd + (j < nodesInSolution ? weights[j] * past[newest - lags[j]] : 0);
    }

    private double sumBetweenGridTimes() {
        double sum = 0;
        for (int j = 0; j < nodesInSolution; j++) {
            double later = past[newest - lags[j]];
            sum += weights[j] * (later + fractions[j] * (past[newest - lags[j] - 1] - later));
        }
        return sum;
    }
}
