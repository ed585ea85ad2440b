package org.prolifera.solve;

/** The solution over one step of a solver. Immutable. */
public interface Step {
    /** The time at which the step starts. */
    double start();

    /** The time at which the step ends. */
    double end();

    /** S at a time within the step. */
    double slow(double time);

    /** F at a time within the step. */
    double fast(double time);
}
