package org.prolifera.verify.grade;

import org.prolifera.verify.ErrorLimit;

/**
 * The largest errors that pass in a solver from outside.
 *
 * @param error as a share of the capacity
 * @param relativeError as a share of the tumour
 */
public record Limits(double error, double relativeError) {
    /** Values that are printed to five digits pass. */
    public static final Limits USUAL = new Limits(1e-4, ErrorLimit.USUAL_RELATIVE);
}
