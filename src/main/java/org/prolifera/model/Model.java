package org.prolifera.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Two populations and the space that they share.
 *
 * @param carryingCapacity the paper's K
 * @param contactInhibition false drops the factor 1 − P/K from growth, and keeps K in switching
 * @param slow the slow-dividing cells
 * @param fast the fast-dividing cells
 * @param treatments what replaces their rates, and when
 * @param switchingRestartsCycle whether a cell that switches spontaneously leaves its cycle, as one that dies does
 * @param drugs those whose levels its formulas use
 */
public record Model(
        double carryingCapacity,
        boolean contactInhibition,
        Population slow,
        Population fast,
        List<Treatment> treatments,
        boolean switchingRestartsCycle,
        List<Drug> drugs) {
    /** The names in a formula that vary, beside those of the drugs: the time, the two densities and their total. */
    public static final List<String> VARIABLES = List.of("t", "S", "F", "P");

    /** Refuses a capacity that is not positive, and treatments that clash, with a {@link ParameterException}. */
    public Model {
        Require.positive("carryingCapacity", carryingCapacity);
        treatments = List.copyOf(treatments);
        if (treatments.size() > 1) {
            Windows.of(treatments);
        }
        drugs = List.copyOf(drugs);
    }

    /** A model without drug levels. */
    public Model(
            double carryingCapacity,
            boolean contactInhibition,
            Population slow,
            Population fast,
            List<Treatment> treatments,
            boolean switchingRestartsCycle) {
        this(carryingCapacity, contactInhibition, slow, fast, treatments, switchingRestartsCycle, List.of());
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

    /** The right-hand side of the two equations. With treatments it is a {@link Dynamics}, and so it is with formulas: one that gives {@link VaryingEquations}. */
    public Equations equations() {
        if (varies()) {
            return ScheduledEquations.of(
                    this,
                    phase -> phase.varies() ? FormulaEquations.of(phase) : time -> new ProliferationEquations(phase));
        }
        return treatments.isEmpty() ? new ProliferationEquations(this) : Dynamics.of(this, ProliferationEquations::new);
    }

    /** Whether any rate, or crowding, has a formula. The numbers of its populations then hold only before time 0. */
    public boolean varies() {
        return !slow.formulas().isEmpty()
                || !fast.formulas().isEmpty()
                || treatments.stream().anyMatch(one -> !one.formulas().isEmpty());
    }

    /** When the first window opens or the first dose is given; infinite if there is none. */
    public double firstDose() {
        DoubleStream doses = doses().filter(dose -> dose[1] > 0).mapToDouble(dose -> dose[0]);
        DoubleStream windows = treatments.stream().mapToDouble(Treatment::start);
        return DoubleStream.concat(windows, doses).min().orElse(Double.POSITIVE_INFINITY);
    }

    Stream<double[]> doses() {
        return drugs.stream().flatMap(drug -> drug.doses().stream());
    }

    /** A copy with other drugs. */
    public Model withDrugs(List<Drug> others) {
        return new Model(carryingCapacity, contactInhibition, slow, fast, treatments, switchingRestartsCycle, others);
    }

    /** Whether it has anything that the paper's model has not: death, spontaneous switching, a treatment or a formula. */
    public boolean isExtended() {
        return !treatments.isEmpty() || slow.isExtended() || fast.isExtended();
    }

    /** False if its slow cells are {@link Population#NONE} and, at the untreated rates, no fast cell becomes one. */
    public boolean hasSlowCells() {
        return !slow.equals(Population.NONE)
                || fast.crossoverRate() > 0
                || fast.spontaneousSwitchingRate() > 0
                || fast.formulas().containsKey(Rate.SYMMETRIC_DIVISION.key())
                || fast.formulas().containsKey(Rate.SPONTANEOUS_SWITCHING.key());
    }

    /** A model without treatments, in which one treatment's rates hold at all times. */
    public Model under(Treatment treatment) {
        return with(
                slow.with(treatment.slow(), treatment.formulasOf("slow.")),
                fast.with(treatment.fast(), treatment.formulasOf("fast.")),
                List.of());
    }

    /** A copy with other treatments. */
    public Model withTreatments(List<Treatment> others) {
        return with(slow, fast, others);
    }

    /** A copy in which spontaneous switching does, or does not, restart a cell's cycle. */
    public Model withSwitchingRestartsCycle(boolean restarts) {
        return new Model(carryingCapacity, contactInhibition, slow, fast, treatments, restarts, drugs);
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
                treatments.stream()
                        .map(treatment -> treatment.inUnits(rate, carryingCapacity))
                        .toList(),
                switchingRestartsCycle,
                drugs.stream().map(drug -> drug.inUnits(rate)).toList());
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
        return new Model(
                carryingCapacity, contactInhibition, otherSlow, otherFast, others, switchingRestartsCycle, drugs);
    }
}
