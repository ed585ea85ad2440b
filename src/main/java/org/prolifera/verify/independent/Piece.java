package org.prolifera.verify.independent;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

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
        return firstOf(pieces.size() - 1, i -> pieces.get(i).end >= time);
    }

    /** By bisection, the first of so many indices from which a condition holds; that count if it never does. */
    static int firstOf(int count, IntPredicate holds) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
