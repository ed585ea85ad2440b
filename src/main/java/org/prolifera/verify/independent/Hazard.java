package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The rate at which one population's cells leave their cycle undivided, through time. Where rates vary, its owner adds to it as a solution grows. */
final class Hazard {
    private static final int MOST_HALVINGS = 8;

    /**
     * From a time until the next span.
     *
     * @param rate the rate, or the largest if it varies
     * @param integral of a rate that varies
     */
    record Span(double start, double rate, Optional<Piece> integral) {
        /** Over a duration that ends at a time. */
        double lost(double time, double duration) {
            return integral.isEmpty()
                    ? rate * duration
                    : integral.get().at(time) - integral.get().at(time - duration);
        }
    }

    final List<Span> spans = new ArrayList<>();

    Hazard(WrittenModel model, int kind) {
        (model.varies() ? model.regimes().subList(0, 1) : model.regimes())
                .forEach(regime -> add(regime.start(), model.lossRate(kind, regime)));
    }

    void add(double start, double rate) {
        spans.add(new Span(start, rate, Optional.empty()));
    }

    /** A rate that varies between two times, which are halved until a polynomial follows its integral. */
    void add(double from, double to, DoubleUnaryOperator rate, int halvings) {
        double[] rates = Chebyshev.sample(rate, from, to - from);
        double[] series = Chebyshev.series(ChebyshevStep.integral(rates, to - from));
        double largest = Chebyshev.size(rates);
        if (Chebyshev.tail(series) > 1e-14 * (1 + largest * (to - from)) && halvings < MOST_HALVINGS) {
            add(from, (from + to) / 2, rate, halvings + 1);
            add((from + to) / 2, to, rate, halvings + 1);
        } else if (Arrays.stream(rates).allMatch(one -> one == rates[0])) {
            add(from, rates[0]);
        } else {
            Piece integral = new Piece(from, to, time -> Chebyshev.value(series, (time - from) / (to - from)), 0);
            spans.add(new Span(from, largest, Optional.of(integral)));
        }
    }

    /** The index of the span in force just before a time. */
    int before(double time) {
        return Math.max(0, Piece.firstOf(spans.size(), i -> !(spans.get(i).start < time)) - 1);
    }

    /** Its integral over a duration that ends now. */
    double within(double now, double duration) {
        double sum = 0;
        double done = 0;
        for (int index = before(now); done < duration; index--) {
            double back = Math.min(duration, now - spans.get(index).start);
            sum += spans.get(index).lost(now - done, back - done);
            done = back;
        }
        return sum;
    }
}
