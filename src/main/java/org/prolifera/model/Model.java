package org.prolifera.model;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Two populations and the space that they share.
 *
 * @param carryingCapacity the paper's K
 * @param contactInhibition false drops the factor 1 − P/K from growth, and keeps K in switching
 * @param slow the slow-dividing cells
 * @param fast the fast-dividing cells
 * @param treatments what replaces their rates, and when
 * @param switchingRestartsCycle whether a cell that switches spontaneously leaves its cycle, as one that dies does
 */
public record Model(
        double carryingCapacity,
        boolean contactInhibition,
        Population slow,
        Population fast,
        List<Treatment> treatments,
        boolean switchingRestartsCycle) {

    /** Refuses a capacity that is not positive, and treatments that clash, with a {@link ParameterException}. */
    public Model {
        Require.positive("carryingCapacity", carryingCapacity);
        treatments = List.copyOf(treatments);
        if (treatments.size() > 1) {
            Windows.of(treatments);
        }
    }

    /** A model in which switching leaves a cell's cycle running, as in the paper. */
    public Model(
            double carryingCapacity,
            boolean contactInhibition,
            Population slow,
            Population fast,
            List<Treatment> treatments) {
        this(carryingCapacity, contactInhibition, slow, fast, treatments, false);
    }

    /** A model that is never treated. */
    public Model(double carryingCapacity, boolean contactInhibition, Population slow, Population fast) {
        this(carryingCapacity, contactInhibition, slow, fast, List.of());
    }

    /** The right-hand side of the two equations. With treatments it is a {@link Dynamics}. */
    public Equations equations() {
        return treatments.isEmpty() ? new ProliferationEquations(this) : Dynamics.of(this, ProliferationEquations::new);
    }

    /** Whether it has anything that the paper's model has not: death, spontaneous switching or a treatment. */
    public boolean isExtended() {
        return !treatments.isEmpty() || slow.isExtended() || fast.isExtended();
    }

    /** False if its slow cells are {@link Population#NONE} and, at the untreated rates, no fast cell becomes one. */
    public boolean hasSlowCells() {
        return !slow.equals(Population.NONE) || fast.crossoverRate() > 0 || fast.spontaneousSwitchingRate() > 0;
    }

    /** A model without treatments, in which one treatment's rates hold at all times. */
    public Model under(Treatment treatment) {
        return with(slow.with(treatment.slow()), fast.with(treatment.fast()), List.of());
    }

    /** A copy with other treatments. */
    public Model withTreatments(List<Treatment> others) {
        return with(slow, fast, others);
    }

    /** A copy in which spontaneous switching does, or does not, restart a cell's cycle. */
    public Model withSwitchingRestartsCycle(boolean restarts) {
        return new Model(carryingCapacity, contactInhibition, slow, fast, treatments, restarts);
    }

    /** The rate at which one of its populations loses cells from their cycle, so that they do not divide: δ, or δ + γ. */
    public double cycleLossRate(Population cells) {
        return switchingRestartsCycle ? cells.departureRate() : cells.deathRate();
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
                1,
                contactInhibition,
                slow.inUnits(rate, carryingCapacity),
                fast.inUnits(rate, carryingCapacity),
                treatments.stream().map(treatment -> treatment.inUnits(rate)).toList(),
                switchingRestartsCycle);
    }

    /** A copy with changed slow cells. */
    public Model withSlow(UnaryOperator<Population> change) {
        return with(change.apply(slow), fast, treatments);
    }

    /** A copy with changed fast cells. */
    public Model withFast(UnaryOperator<Population> change) {
        return with(slow, change.apply(fast), treatments);
    }

    /** A copy with the same change made to both populations. */
    public Model withBoth(UnaryOperator<Population> change) {
        return withSlow(change).withFast(change);
    }

    /** A copy with other histories. */
    public Model withHistories(History slowHistory, History fastHistory) {
        return with(slow.withHistory(slowHistory), fast.withHistory(fastHistory), treatments);
    }

    private Model with(Population otherSlow, Population otherFast, List<Treatment> others) {
        return new Model(carryingCapacity, contactInhibition, otherSlow, otherFast, others, switchingRestartsCycle);
    }
}
