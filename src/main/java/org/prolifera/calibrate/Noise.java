package org.prolifera.calibrate;

/** How measurements scatter about the truth. One unknown spread serves for all of them. */
public enum Noise {
    /** By the same amount at every size. */
    NORMAL,
    /** By the same share at every size, so that residuals are those of the logarithms. */
    LOGNORMAL
}
