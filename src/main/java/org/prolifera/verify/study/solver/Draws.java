package org.prolifera.verify.study.solver;

import java.util.SplittableRandom;

/** The draws that the writers of random scenarios share. They come out the same on every machine. */
interface Draws {
    SplittableRandom random();

    default boolean chance(double probability) {
        return random().nextDouble() < probability;
    }

    /** Uniform in the logarithm. */
    default double spread(double low, double high) {
        return low * StrictMath.pow(high / low, random().nextDouble());
    }

    default String pick(String... choices) {
        return choices[random().nextInt(choices.length)];
    }

    default double pick(double... choices) {
        return choices[random().nextInt(choices.length)];
    }
}
