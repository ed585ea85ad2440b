package org.prolifera.fit;

import org.prolifera.model.ContinuousKernel;

/** A distribution of durations before it is cut to a kernel. */
interface Lifetime {
    double logDensity(double duration);

    double survival(double duration);

    double mean();

    ContinuousKernel kernel(double max);
}
