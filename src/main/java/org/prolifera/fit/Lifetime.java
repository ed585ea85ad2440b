package org.prolifera.fit;

import org.prolifera.model.ContinuousKernel;

/** A distribution of durations before it is cut to a kernel. */
interface Lifetime {
    double logDensity(double duration);

    /** Finite even so far into the tail that the survival itself would underflow. */
    double logSurvival(double duration);

    default double survival(double duration) {
        return Math.exp(logSurvival(duration));
    }

    double mean();

    ContinuousKernel kernel(double max);
}
