package org.prolifera.model;

/** A right-hand side: the rates of change, given the present densities and their kernel-weighted pasts. */
public interface Equations {
    /** dS/dt. */
    double slowRate(double slow, double fast, double delayedSlow, double delayedFast);

    /** dF/dt. */
    double fastRate(double slow, double fast, double delayedSlow, double delayedFast);
}
