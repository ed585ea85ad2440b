package org.prolifera.verify.independent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Solves a scenario by a method that shares no code with the solvers: far slower, and good to about 1e-13. */
public final class SecondMethod {
    public static final String NAME = "Chebyshev collocation of degree 16 with Newton's method, on densities rebuilt"
            + " from the scenario's numbers";

    private static final int MOST_ATTEMPTS = 100_000;

    /** A jump in a derivative of higher order than this is left for the error estimate to find. */
    private static final int ROUGHEST_IGNORED = 7;

    private static final int MOST_STOPS = 20_000;

    private final WrittenModel model;
    private final List<WeightedPast> pasts;

    /** The times at which steps must end, with the order of the derivative that jumps there. */
    private final NavigableMap<Double, Integer> stops = new TreeMap<>();

    private SecondMethod(WrittenModel model) {
        this.model = model;
        this.pasts = List.of(new WeightedPast(model, 0), new WeightedPast(model, 1));
        model.regimes().forEach(regime -> stops.put(regime.start(), 1));
        for (int kind = 0; kind < 2; kind++) {
            for (Piece piece : model.history(kind).pieces()) {
                carry(piece.end(), 0, kind);
            }
        }
    }

    /**
     * S and F at some times, and an estimate of their error as a fraction of the capacity or of a larger total.
     *
     * @param error the distance between two solves whose steps differ
     * @param relativeError the same as a share of the total, or of a millionth of the first where that is larger
     */
    public record Answer(double[] slow, double[] fast, double error, double relativeError) {}

    public static Answer solve(WrittenModel model, double[] times) {
        double[][] rough = new SecondMethod(model).solve(1e-13, 1.5, times);
        double[][] fine = new SecondMethod(model).solve(4e-15, 1.37, times);
        double least = Math.max(
                Double.MIN_NORMAL,
                1e-6 * (model.history(0).start() + model.history(1).start()));
        double error = 0;
        double relativeError = 0;
        for (int i = 0; i < times.length; i++) {
            double gap = Math.max(Math.abs(rough[0][i] - fine[0][i]), Math.abs(rough[1][i] - fine[1][i]));
            double total = Math.abs(fine[0][i]) + Math.abs(fine[1][i]);
            error = Math.max(error, gap / Math.max(model.capacity(), total));
            relativeError = Math.max(relativeError, gap / Math.max(least, total));
        }
        return new Answer(fine[0], fine[1], error, relativeError);
    }

    private double[][] solve(double tolerance, double growth, double[] times) {
        double[] state = {model.history(0).start(), model.history(1).start()};
        double[] floors = {1e-300, 1e-300};
        double length = model.end() * growth / 100;
        double time = 0;
        double stride = model.longestStride();
        // A pulse in t that is narrower still is met at any time that was asked for.
        Arrays.stream(times)
                .filter(any -> stride < model.end())
                .forEach(asked -> stops.putIfAbsent(asked, ROUGHEST_IGNORED));
        for (int attempts = 0; time < model.end(); attempts++) {
            length = Math.min(length, stride * growth / 1.5);
            int regime = model.regimeBefore(time + 2e-14 * time + Double.MIN_VALUE);
            if (model.regimes().get(regime).start() >= time * (1 - 2e-14)) {
                length = Math.min(length, 10 * model.shortestElimination());
            }
            Map.Entry<Double, Integer> stop = stops.higherEntry(time * (1 + 1e-14));
            double limit = stop == null || stop.getKey() > model.end() * (1 - 1e-14) ? model.end() : stop.getKey();
            double end = limit - time <= 1.1 * length ? limit : time + length;
            if (attempts == MOST_ATTEMPTS || !(end > time)) {
                throw new UnsettledException("the second method cannot get past t = " + (float) time);
            }
            ChebyshevStep step = new ChebyshevStep(model, pasts, state, time, end);
            double error = step.solve(tolerance, floors);
            if (error <= 1) {
                length = Math.max(end == limit ? length : 0, (end - time) * (error < 0.1 ? growth : 1));
                int order = stops.subMap(time, false, end * (1 + 1e-14), true).values().stream()
                        .reduce(ROUGHEST_IGNORED, Math::min);
                time = end;
                for (int kind = 0; kind < 2; kind++) {
                    step.extend(kind, pasts.get(kind));
                    state[kind] = step.last(kind);
                    // Without death or a treatment, a population that has fallen this far never matters again.
                    floors[kind] = Math.max(floors[kind], model.mayRegrow() ? 0 : 1e-40 * Math.abs(state[kind]));
                    carry(time, order, kind);
                }
            } else {
                length = (end - time) / 2;
            }
        }
        return new double[][] {pasts.get(0).densities(times), pasts.get(1).densities(times)};
    }

    /** A kink comes back after a fixed delay, and at each end of a kernel, smoother every time. */
    private void carry(double time, int order, int kind) {
        WrittenKernel kernel = model.kernel(kind);
        int later = order + (kernel.panels().isEmpty() ? 1 : 2);
        if (later < ROUGHEST_IGNORED && stops.size() < MOST_STOPS) {
            for (double edge : new double[] {kernel.min(), kernel.max()}) {
                if (edge > 0) {
                    stops.merge(time + edge, later, Math::min);
                }
            }
        }
    }
}
