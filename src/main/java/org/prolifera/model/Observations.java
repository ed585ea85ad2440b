package org.prolifera.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Measured densities to compare a solution with.
 *
 * @param maxRmse the largest root-mean-square residual that passes, if the comparison is a check
 */
public record Observations(List<Point> points, OptionalDouble maxRmse) {
    /**
     * One measurement. Replicates may share a time.
     *
     * @param well names the culture that it was taken from, where one is followed through time; else empty
     */
    public record Point(Quantity quantity, double time, double value, String well) {
        /** One whose well is not known. */
        public Point(Quantity quantity, double time, double value) {
            this(quantity, time, value, "");
        }
    }

    /** Copies the points. */
    public Observations {
        points = List.copyOf(points);
    }
}
