package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * A population up to time zero.
 *
 * @param start its density at time zero, after any jump there
 */
record WrittenHistory(List<Piece> pieces, double start) {
    /** So many e-folds down, every double is zero. */
    private static final double UNDERFLOW = 1460;

    static WrittenHistory of(Section history, BiFunction<String, String, double[][]> tables) {
        if (history.word("type").equals("tabulated")) {
            double[][] columns = history.columns(tables);
            return lines(columns[0], columns[1]);
        }
        double value = history.number("value");
        double rate = value == 0 ? 0 : history.number("rate", 0);
        DoubleUnaryOperator density = time -> value * Math.exp(rate * time);
        return new WrittenHistory(
                rate > 0
                        ? List.of(level(-UNDERFLOW / rate, 0), new Piece(-UNDERFLOW / rate, 0, density, rate))
                        : List.of(new Piece(Double.NEGATIVE_INFINITY, 0, density, -rate)),
                value);
    }

    private static WrittenHistory lines(double[] times, double[] densities) {
        List<Piece> pieces = new ArrayList<>(List.of(level(times[0], densities[0])));
        double start = densities[0];
        for (int i = 1; i < times.length && times[i - 1] <= 0; i++) {
            double from = times[i - 1];
            double to = times[i];
            double first = densities[i - 1];
            double last = densities[i];
            DoubleUnaryOperator line = time -> (first * (to - time) + last * (time - from)) / (to - from);
            if (from < Math.min(0, to)) {
                pieces.add(new Piece(from, Math.min(0, to), line, 0));
            }
            start = to <= 0 ? last : line.applyAsDouble(0);
        }
        return new WrittenHistory(pieces, start);
    }

    private static Piece level(double until, double density) {
        return new Piece(Double.NEGATIVE_INFINITY, until, time -> density, 0);
    }

    /** The value after a jump, at the time of one. */
    double at(double time) {
        return time >= 0
                ? start
                : pieces.get(Piece.indexAt(pieces, Math.nextUp(time))).at(time);
    }

    /** The largest density back to a time. Each piece is monotonic. */
    double largest(double reach) {
        double largest = start;
        for (Piece piece : pieces) {
            if (piece.end() >= -reach) {
                largest = Math.max(largest, Math.max(piece.at(Math.max(-reach, piece.start())), piece.at(piece.end())));
            }
        }
        return largest;
    }
}
