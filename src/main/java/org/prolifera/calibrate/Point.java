package org.prolifera.calibrate;

/**
 * A scaled value for each coordinate, and how well they fit.
 *
 * @param residuals for each fitted experiment, as {@link ObservationModel#weightedResiduals} gives them
 */
record Point(double[] scaled, double[][] residuals, double rss) {}
