package org.prolifera.calibrate;

/** How measurements scatter about the truth. One unknown spread serves for all of them. */
public enum Noise {
    /** By the same amount at every size. */
    NORMAL,
    /** By the same share at every size, so that residuals are those of the logarithms. */
    LOGNORMAL;

    /** Onto the scale on which the scatter is even. A density that has no logarithm goes to minus infinity. */
    double level(double density) {
        return this == NORMAL ? density : Math.log(Math.max(0, density));
    }

    double density(double level) {
        return this == NORMAL ? level : Math.exp(level);
    }
}
