package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.hipparchus.distribution.continuous.TDistribution;
import org.prolifera.calibrate.ObservationModel.Reading;
import org.prolifera.calibrate.ObservationModel.Sample;
import org.prolifera.model.Quantity;
import org.prolifera.statistics.Anova;
import org.prolifera.statistics.Holm;

/**
 * Whether wells differ lastingly, in level or in growth, by an analysis of variance that gives each well a line of its own
 * about the wells' mean. It needs no model, since the wells of an arm are compared only with each other.
 *
 * @param byArm in the order of the experiments
 */
record WellEffects(List<Lines> byArm, Lines pooled) {
    /** The chance of a false alarm from the pooled test of levels, and again from all the arms' own. */
    private static final double FALSE_ALARMS = 0.008;

    /** The slopes are tested within what the levels leave, and are allowed half as many false alarms. */
    record Lines(Anova levels, Anova slopes) {
        static final Lines NONE = new Lines(Anova.NONE, Anova.NONE);

        Lines plus(Lines other) {
            return new Lines(levels.plus(other.levels), slopes.plus(other.slopes));
        }

        boolean isTestable() {
            return levels.isTestable();
        }

        double pValue() {
            return Math.min(levels.pValue(), 2 * slopes.pValue());
        }

        /** The typical lasting departure of a well from the mean. */
        double spread() {
            return Math.sqrt(levels.groupVariance() + slopes.groupVariance());
        }
    }

    static WellEffects of(List<Misfit> arms) {
        List<Lines> byArm = arms.stream()
                .map(arm -> Arrays.stream(Quantity.values())
                        .map(quantity -> lines(arm.data(), quantity))
                        .reduce(Lines.NONE, Lines::plus))
                .toList();
        return new WellEffects(byArm, byArm.stream().reduce(Lines.NONE, Lines::plus));
    }

    private static Lines lines(ObservationModel arm, Quantity quantity) {
        Predicate<Sample> isCompared =
                sample -> sample.quantity() == quantity && sample.size() > 1 && sample.areWellsKnown();
        double total = 0;
        int degrees = 0;
        for (Sample sample : arm.samples) {
            if (isCompared.test(sample)) {
                total += sample.pureError();
                degrees += sample.size() - 1;
            }
        }
        Collection<List<Reading>> wells = arm.byWell(isCompared).values();
        int between = wells.size() - 1;
        if (between < 1 || degrees <= between) {
            return Lines.NONE;
        }
        double levels = wells.stream()
                .mapToDouble(well -> squaresAlong(well, time -> 1))
                .sum();
        double slopes = wells.stream().mapToDouble(WellEffects::squaresOfSlope).sum();
        return new Lines(
                new Anova(levels, between, Math.max(0, total - levels), degrees - between),
                degrees > 2 * between
                        ? new Anova(slopes, between, Math.max(0, total - levels - slopes), degrees - 2 * between)
                        : Anova.NONE);
    }

    private static double squaresOfSlope(List<Reading> well) {
        double middle = well.stream().mapToDouble(Reading::time).average().orElseThrow();
        return squaresAlong(well, time -> time - middle);
    }

    /** The sum of squares that a multiple of a pattern in time explains. */
    private static double squaresAlong(List<Reading> well, DoubleUnaryOperator pattern) {
        double[] along = well.stream().mapToDouble(Reading::time).map(pattern).toArray();
        double length = Vectors.length(along);
        double[] deviations =
                well.stream().mapToDouble(one -> one.level() - one.mean()).toArray();
        return length > 0 ? Math.pow(Vectors.dot(along, deviations) / length, 2) : 0;
    }

    /** Of two readings of one well in an arm: the larger of its own estimate and that of all arms. */
    double correlation(int arm) {
        return Math.max(pooled.levels.correlation(), byArm.get(arm).levels.correlation());
    }

    /**
     * A new well may lie far from a few that are alike by chance. This adds to the 95% half-width of a reading what Student's t
     * has more for the number of wells than for that of readings, on the part of the variance that runs through a whole well.
     */
    double widened(double halfWidth, int degreesOfFreedom) {
        Anova levels = pooled.levels;
        if (!levels.isTestable()) {
            return halfWidth;
        }
        DoubleUnaryOperator squaredT =
                degrees -> Math.pow(new TDistribution(degrees).inverseCumulativeProbability(0.975), 2);
        double variance = levels.between() / (levels.betweenDegrees() + levels.withinDegrees());
        double more = squaredT.applyAsDouble(levels.betweenDegrees()) - squaredT.applyAsDouble(degreesOfFreedom);
        return Math.sqrt(halfWidth * halfWidth + variance * Math.max(0, more));
    }

    boolean differ() {
        double[] own = byArm.stream()
                .filter(Lines::isTestable)
                .mapToDouble(Lines::pValue)
                .toArray();
        return pooled.pValue() < FALSE_ALARMS || Holm.cutOff(own, FALSE_ALARMS) >= 0;
    }
}
