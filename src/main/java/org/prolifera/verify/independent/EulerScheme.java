package org.prolifera.verify.independent;

import java.util.stream.IntStream;

/** The scheme of the paper's section 5, written out plainly and slowly, to check the solver that implements it. */
public final class EulerScheme {
    private EulerScheme() {}

    /** S and F at time zero and after each step. */
    public static double[][] solve(WrittenModel model, double step, int steps, int intervals) {
        double[][] values = new double[2][steps + 1];
        fill(values, values, model, step, intervals);
        return values;
    }

    /** What each step should give, from the values that another solver had before it. No error can build up. */
    public static double[][] follow(double[][] theirs, WrittenModel model, double step, int intervals) {
        double[][] values = new double[2][theirs[0].length];
        fill(values, theirs, model, step, intervals);
        return values;
    }

    private static void fill(double[][] values, double[][] known, WrittenModel model, double step, int intervals) {
        double[][] weights = {weights(model.kernel(0), intervals), weights(model.kernel(1), intervals)};
        Hazard[] hazards = {new Hazard(model, 0), new Hazard(model, 1)};
        values[0][0] = model.history(0).start();
        values[1][0] = model.history(1).start();
        for (int n = 0; n + 1 < values[0].length; n++) {
            double[] state = {known[0][n], known[1][n]};
            double[] delayed = {
                delayed(model, 0, hazards[0], weights[0], known[0], step, n),
                delayed(model, 1, hazards[1], weights[1], known[1], step, n)
            };
            for (int kind = 0; kind < 2; kind++) {
                values[kind][n + 1] = state[kind];
                // Each regime acts for its share of the step, with the rates at its start.
                double from = n * step;
                for (int regime = model.regimeBefore(Math.nextUp(from)); from < (n + 1) * step; regime++) {
                    double to = Math.min((n + 1) * step, model.endOf(regime));
                    Regime now = model.at(model.regimes().get(regime), from, state);
                    values[kind][n + 1] += (to - from) * model.rate(kind, now, state, delayed);
                    if (model.varies()) {
                        hazards[kind].add(from, model.lossRate(kind, now));
                    }
                    from = to;
                }
            }
        }
    }

    private static double[] weights(WrittenKernel kernel, int intervals) {
        if (kernel.min() == kernel.max()) {
            return new double[] {1};
        }
        double width = (kernel.max() - kernel.min()) / intervals;
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> (i == 0 || i == intervals ? 0.5 : 1)
                        * width
                        * kernel.density().applyAsDouble(kernel.min() + i * width))
                .toArray();
    }

    private static double delayed(
            WrittenModel model, int kind, Hazard hazard, double[] weights, double[] values, double step, int n) {
        WrittenKernel kernel = model.kernel(kind);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double duration = kernel.min() + (i == 0 ? 0 : (kernel.max() - kernel.min()) * i / (weights.length - 1));
            double place = n - duration / step;
            int before = (int) Math.floor(place);
            double density = place <= 0
                    ? model.history(kind).at(n * step - duration)
                    : values[before] + (place - before) * (values[Math.min(n, before + 1)] - values[before]);
            sum += weights[i] * density * Math.exp(-hazard.within(n * step, duration));
        }
        return sum;
    }
}
