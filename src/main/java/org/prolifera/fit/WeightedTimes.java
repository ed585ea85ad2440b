package org.prolifera.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Durations with weights, to sum a function over. */
record WeightedTimes(double[] times, double[] weights) {
    /** Up to this many different durations, nothing is gained by condensing them. */
    private static final int FEW = 500;

    private static final int NODES = 8;

    /** Films have a frame rate, so equal durations are common, and each is kept once. */
    static WeightedTimes of(double[] sorted) {
        double[] times = new double[sorted.length];
        double[] weights = new double[sorted.length];
        int count = 0;
        for (double time : sorted) {
            count += count > 0 && times[count - 1] == time ? 0 : 1;
            times[count - 1] = time;
            weights[count - 1]++;
        }
        return new WeightedTimes(Arrays.copyOf(times, count), Arrays.copyOf(weights, count));
    }

    double sum(DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < times.length; i++) {
            sum += weights[i] * term.applyAsDouble(times[i]);
        }
        return sum;
    }

    /**
     * Fewer durations with the same sum for any function that a polynomial of degree 7 follows over each span of a given
     * width in the logarithm. The durations of a span hand their weights to its Chebyshev points.
     */
    WeightedTimes condensed(double width) {
        if (times.length <= FEW) {
            return this;
        }
        DoubleStream.Builder newTimes = DoubleStream.builder();
        DoubleStream.Builder newWeights = DoubleStream.builder();
        for (int first = 0, end = 0; first < times.length; first = end) {
            do {
                end++;
            } while (end < times.length && times[end] <= times[first] * Math.exp(width));
            WeightedTimes span =
                    new WeightedTimes(Arrays.copyOfRange(times, first, end), Arrays.copyOfRange(weights, first, end));
            WeightedTimes kept = end - first <= NODES ? span : span.onNodes();
            Arrays.stream(kept.times).forEach(newTimes);
            Arrays.stream(kept.weights).forEach(newWeights);
        }
        return new WeightedTimes(newTimes.build().toArray(), newWeights.build().toArray());
    }

    private WeightedTimes onNodes() {
        double[] nodes = new double[NODES];
        double half = (times[times.length - 1] - times[0]) / 2;
        Arrays.setAll(nodes, j -> times[0] + half * (1 - Math.cos(Math.PI * (j + 0.5) / NODES)));
        double[] shares = new double[NODES];
        Arrays.setAll(
                shares,
                j -> sum(time -> {
                    double lagrange = 1;
                    for (int k = 0; k < NODES; k++) {
                        lagrange *= k == j ? 1 : (time - nodes[k]) / (nodes[j] - nodes[k]);
                    }
                    return lagrange;
                }));
        return new WeightedTimes(nodes, shares);
    }
}
