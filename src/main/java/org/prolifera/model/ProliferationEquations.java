package org.prolifera.model;

/** The paper's two equations. Every solver integrates these, and every spectrum at capacity linearises them. */
final class ProliferationEquations implements Equations {
    private final double capacity;
    private final double perCapacity;
    private final boolean contactInhibition;
    private final double slowFromSlow;
    private final double slowFromFast;
    private final double fastFromSlow;
    private final double fastFromFast;
    private final double netSwitchingRate;

    ProliferationEquations(Model model) {
        capacity = model.carryingCapacity();
        perCapacity = 1 / capacity;
        contactInhibition = model.contactInhibition();
        slowFromSlow = model.slow().renewalRate();
        fastFromSlow = model.slow().crossoverRate();
        slowFromFast = model.fast().crossoverRate();
        fastFromFast = model.fast().renewalRate();
        netSwitchingRate = model.netSwitchingRate();
    }

    @Override
    public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return (slowFromSlow * delayedSlow + slowFromFast * delayedFast) * room(slow, fast) - switching(slow, fast);
    }

    @Override
    public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return (fastFromSlow * delayedSlow + fastFromFast * delayedFast) * room(slow, fast) + switching(slow, fast);
    }

    private double room(double slow, double fast) {
        // Subtracting first makes this exactly zero at capacity, whatever the rounding of 1 / K.
        return contactInhibition ? (capacity - (slow + fast)) * perCapacity : 1;
    }

    private double switching(double slow, double fast) {
        return netSwitchingRate * slow * (fast * perCapacity);
    }
}
