package org.prolifera.solve;

import org.prolifera.model.Equations;
import org.prolifera.model.Model;
import org.prolifera.numeric.Rounding;

/** A regime whose rates are numbers. */
record ConstantRates(Model model, Equations atMiddle, PopulationState slow, PopulationState fast)
        implements StageRates {
    private static final double ROUNDING = 4 * Rounding.EPSILON;

    @Override
    public void start(double time) {
        slow.lossRate = model.cycleLossRate(model.slow());
        fast.lossRate = model.cycleLossRate(model.fast());
        slow.rate = atMiddle.slowRate(slow.density, fast.density, slow.delayedDensity, fast.delayedDensity);
        fast.rate = atMiddle.fastRate(slow.density, fast.density, slow.delayedDensity, fast.delayedDensity);
    }

    @Override
    public double timeScale() {
        double fullness = (slow.density + fast.density) / model.carryingCapacity();
        double departure = Math.max(model.slow().departureRate(), model.fast().departureRate());
        return 1 / (fastestGrowth() + Math.abs(model.netSwitchingRate()) * fullness + departure);
    }

    @Override
    public double fastestGrowth() {
        return Math.max(model.slow().growthRate(), model.fast().growthRate());
    }

    @Override
    public void evaluate() {
        for (int i = 0; i < Radau.STAGES; i++) {
            double s = slow.at(i);
            double f = fast.at(i);
            double delayedS = slow.stages.at(i, slow.slopes);
            double delayedF = fast.stages.at(i, fast.slopes);
            slow.rates[i] = atMiddle.slowRate(s, f, delayedS, delayedF);
            fast.rates[i] = atMiddle.fastRate(s, f, delayedS, delayedF);
        }
    }

    /** The room left in the tumour and the delay integrals are known only to rounding: a few roundings of each birth rate times the largest density that its integral looked at. */
    @Override
    public double[] rounding() {
        return new double[] {
            births(model.slow().renewalRate(), model.fast().crossoverRate()),
            births(model.slow().crossoverRate(), model.fast().renewalRate())
        };
    }

    private double births(double perSlow, double perFast) {
        return ROUNDING
                * (Math.abs(perSlow) * slow.stages.largestSeen() + Math.abs(perFast) * fast.stages.largestSeen());
    }
}
