package org.prolifera.model;

import java.util.function.Function;

/** A right-hand side that changes at known times. As plain {@link Equations} it gives the rates from before time 0. */
public interface Dynamics extends Equations {

    /** The right-hand side in force at a time; at a jump, the one after it. */
    Equations at(double time);

    /** The times at which it changes, in order. */
    double[] jumps();

    @Override
    default double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return at(Double.NEGATIVE_INFINITY).slowRate(slow, fast, delayedSlow, delayedFast);
    }

    @Override
    default double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return at(Double.NEGATIVE_INFINITY).fastRate(slow, fast, delayedSlow, delayedFast);
    }

    /** The equations themselves if they are dynamics, and else the same equations at all times. */
    static Dynamics of(Equations equations) {
        return equations instanceof Dynamics dynamics
                ? dynamics
                : new ScheduledEquations(new double[0], time -> equations);
    }

    /** Follows a model's treatments, with a right-hand side that is made from the rates in force. */
    static Dynamics of(Model model, Function<Model, Equations> equations) {
        return ScheduledEquations.of(model, equations.andThen(steady -> time -> steady));
    }
}
