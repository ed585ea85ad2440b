package org.prolifera.calibrate;

/** A place for each coordinate, with the residuals there and the sum of their squares. */
record Point(double[] places, double[] residuals, double rss) {
    static Point of(double[] places, double[] residuals) {
        return new Point(places, residuals, Objective.dot(residuals, residuals));
    }
}
