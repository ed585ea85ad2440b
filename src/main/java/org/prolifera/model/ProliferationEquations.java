package org.prolifera.model;

/** The paper's two equations, with death and spontaneous switching. Every solver and every spectrum uses these. */
final class ProliferationEquations implements Equations {
    private final double capacity;
    private final double perCapacity;
    private final boolean contactInhibition;
    private final double slowFromSlow;
    private final double slowFromFast;
    private final double fastFromSlow;
    private final double fastFromFast;
    private final double netSwitchingRate;
    private final double slowToFast;
    private final double fastToSlow;
    private final double slowDeath;
    private final double fastDeath;

    ProliferationEquations(Model model) {
        capacity = model.carryingCapacity();
        perCapacity = 1 / capacity;
        contactInhibition = model.contactInhibition();
        slowFromSlow = model.slow().renewalRate();
        fastFromSlow = model.slow().crossoverRate();
        slowFromFast = model.fast().crossoverRate();
        fastFromFast = model.fast().renewalRate();
        netSwitchingRate = model.netSwitchingRate();
        slowToFast = model.slow().spontaneousSwitchingRate();
        fastToSlow = model.fast().spontaneousSwitchingRate();
        slowDeath = model.slow().deathRate();
        fastDeath = model.fast().deathRate();
    }

    @Override
    public double slowRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return (slowFromSlow * delayedSlow + slowFromFast * delayedFast) * room(slow, fast)
                - switching(slow, fast)
                - slowDeath * slow;
    }

    @Override
    public double fastRate(double slow, double fast, double delayedSlow, double delayedFast) {
        return (fastFromSlow * delayedSlow + fastFromFast * delayedFast) * room(slow, fast)
                + switching(slow, fast)
                - fastDeath * fast;
    }

    private double room(double slow, double fast) {
        // Subtracting first makes this exactly zero at capacity, whatever the rounding of 1 / K.
        return contactInhibition ? (capacity - (slow + fast)) * perCapacity : 1;
    }

    private double switching(double slow, double fast) {
        return netSwitchingRate * slow * (fast * perCapacity) + (slowToFast * slow - fastToSlow * fast);
    }
}
