package org.prolifera.verify.independent;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One population over a span of time in which it is smooth.
 *
 * @param steepness the size of its exponential rate; zero for a polynomial
 */
public record Piece(double start, double end, DoubleUnaryOperator density, double steepness) {
    public double at(double time) {
        return density.applyAsDouble(time);
    }

    /** The first of some pieces, in order of time, that ends at or after a time; else the last. */
    static int indexAt(List<Piece> pieces, double time) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pieces.get(middle).end >= time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
