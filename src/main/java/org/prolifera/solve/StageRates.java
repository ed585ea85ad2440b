package org.prolifera.solve;

import org.prolifera.model.Equations;

/** The right-hand side within one regime, as the collocation of a step needs it. */
sealed interface StageRates permits ConstantRates, VaryingRates {
    /** Sets both populations' rates at the start of a step. */
    void start(double time);

    /** A first guess at the step: the time over which the fastest process changes things by a factor e. */
    double timeScale();

    /** The larger rate of division. */
    double fastestGrowth();

    /** Before the populations begin a step. */
    default void begin(double start, double end) {}

    /** Sets both populations' rates at the nodes, from their slopes. */
    void evaluate();

    /** The right-hand side at the middle node. */
    Equations atMiddle();

    /** What rounding leaves undetermined in dS/dt and in dF/dt. */
    double[] rounding();

    /** Once the iteration has converged, and before the step's error is estimated. */
    default void settle() {}

    /** Takes an estimate of the step's error that assumes smooth rates. */
    default double allowingForCorners(double error) {
        return error;
    }

    /** Refuses an accepted step on which a rate means nothing. */
    default void check(Step step) {}
}
