package org.prolifera.calibrate;

/** The scale on which the noise is even: the count itself, or ln(count + offset). A count on that scale is called its level. */
record NoiseScale(Noise noise, double offset) {
    static final NoiseScale PLAIN = new NoiseScale(Noise.NORMAL, 0);

    boolean isLogarithmic() {
        return noise == Noise.LOGNORMAL;
    }

    /** A count that has no logarithm goes to minus infinity. */
    double level(double count) {
        return isLogarithmic() ? Math.log(Math.max(0, count + offset)) : count;
    }

    double count(double level) {
        return isLogarithmic() ? Math.exp(level) - offset : level;
    }
}
