package org.prolifera.solve;

import java.util.OptionalDouble;

/**
 * How a tumour answered its treatments, from the first dose on.
 *
 * @param firstDose when the first window opens, or the first dose of a drug is given
 * @param totalAtFirstDose P at that time
 * @param lowestTotal the least P from then on
 * @param lowestTime when that is; the first dose itself if the tumour never shrinks
 * @param regrowthTime the first time after that at which P is back to its size at the first dose, if it shrank and ever is
 * @param timeOnDrug for how long some treatment is on, up to the end
 * @param timeToProgression from the first dose until P is first above 1.2 times its size then, if it ever is
 */
public record Response(
        double firstDose,
        double totalAtFirstDose,
        double lowestTotal,
        double lowestTime,
        OptionalDouble regrowthTime,
        double timeOnDrug,
        OptionalDouble timeToProgression) {
    /** One whose time on drug (NaN) and progression are not known. */
    public Response(
            double firstDose,
            double totalAtFirstDose,
            double lowestTotal,
            double lowestTime,
            OptionalDouble regrowthTime) {
        this(firstDose, totalAtFirstDose, lowestTotal, lowestTime, regrowthTime, Double.NaN, OptionalDouble.empty());
    }

    /** Whether the tumour ever fell below its size at the first dose. */
    public boolean hasShrunk() {
        return lowestTime > firstDose;
    }
}
