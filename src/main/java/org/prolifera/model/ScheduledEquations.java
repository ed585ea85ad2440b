package org.prolifera.model;

import java.util.function.DoubleFunction;

/** Dynamics that are given by a function of time. */
record ScheduledEquations(double[] times, DoubleFunction<Equations> inForce) implements Dynamics {
    @Override
    public Equations at(double time) {
        return inForce.apply(time);
    }

    @Override
    public double[] jumps() {
        return times.clone();
    }
}
