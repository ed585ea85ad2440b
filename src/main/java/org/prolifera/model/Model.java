package org.prolifera.model;

import java.util.function.UnaryOperator;

/**
 * Two populations and the space that they share.
 *
 * @param carryingCapacity the paper's K
 * @param contactInhibition false drops the factor 1 − P/K from growth, and keeps K in switching
 * @param slow the slow-dividing cells
 * @param fast the fast-dividing cells
 */
public record Model(double carryingCapacity, boolean contactInhibition, Population slow, Population fast) {
    /** Refuses a capacity that is not positive with a {@link ParameterException}. */
    public Model {
        Require.positive("carryingCapacity", carryingCapacity);
    }

    /** The right-hand side of the paper's two equations. */
    public Equations equations() {
        return new ProliferationEquations(this);
    }

    /** β_S − β_F: positive when switching favours the fast cells. */
    public double netSwitchingRate() {
        return slow.switchingRate() - fast.switchingRate();
    }

    /** The paper's dimensionless r = r_S / r_F. */
    public double r() {
        return slow.growthRate() / fast.growthRate();
    }

    /** The paper's dimensionless β = (β_S − β_F) / r_F. */
    public double beta() {
        return netSwitchingRate() / fast.growthRate();
    }

    /** The same model with densities in units of K and time in units of 1 / r_F, which must be finite. */
    public Model dimensionless() {
        double rate = Require.positive("growthRate", fast.growthRate());
        return new Model(
                1, contactInhibition, slow.inUnits(rate, carryingCapacity), fast.inUnits(rate, carryingCapacity));
    }

    /** A copy with changed slow cells. */
    public Model withSlow(UnaryOperator<Population> change) {
        return new Model(carryingCapacity, contactInhibition, change.apply(slow), fast);
    }

    /** A copy with changed fast cells. */
    public Model withFast(UnaryOperator<Population> change) {
        return new Model(carryingCapacity, contactInhibition, slow, change.apply(fast));
    }

    /** A copy with the same change made to both populations. */
    public Model withBoth(UnaryOperator<Population> change) {
        return withSlow(change).withFast(change);
    }

    /** A copy with other histories. */
    public Model withHistories(History slowHistory, History fastHistory) {
        return new Model(
                carryingCapacity, contactInhibition, slow.withHistory(slowHistory), fast.withHistory(fastHistory));
    }
}
