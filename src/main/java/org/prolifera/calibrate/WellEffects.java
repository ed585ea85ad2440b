package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.TDistribution;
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

    /** Of one measurement, from the mean of the wells at its time. */
    private record Deviation(double time, double level) {}

    static WellEffects of(List<ObservationModel> arms) {
        List<Lines> byArm = arms.stream()
                .map(arm -> Arrays.stream(Quantity.values())
                        .map(quantity -> lines(arm, quantity))
                        .reduce(Lines.NONE, Lines::plus))
                .toList();
        return new WellEffects(byArm, byArm.stream().reduce(Lines.NONE, Lines::plus));
    }

    private static Lines lines(ObservationModel arm, Quantity quantity) {
        Map<String, List<Deviation>> deviations = new LinkedHashMap<>();
        double total = 0;
        int degrees = 0;
        for (ObservationModel.Sample sample : arm.samples) {
            if (sample.quantity() == quantity
                    && sample.size() > 1
                    && !sample.wells().contains("")) {
                for (int i = 0; i < sample.size(); i++) {
                    deviations
                            .computeIfAbsent(sample.wells().get(i), well -> new ArrayList<>())
                            .add(new Deviation(sample.time(), sample.levels()[i] - sample.mean()));
                }
                total += sample.pureError();
                degrees += sample.size() - 1;
            }
        }
        int wells = deviations.size();
        if (wells < 2 || degrees <= wells - 1) {
            return Lines.NONE;
        }
        double levels = deviations.values().stream()
                .mapToDouble(well -> squaresAlong(well, time -> 1))
                .sum();
        double slopes = deviations.values().stream()
                .mapToDouble(WellEffects::squaresOfSlope)
                .sum();
        int between = wells - 1;
        return new Lines(
                new Anova(levels, between, Math.max(0, total - levels), degrees - between),
                degrees > 2 * between
                        ? new Anova(slopes, between, Math.max(0, total - levels - slopes), degrees - 2 * between)
                        : Anova.NONE);
    }

    private static double squaresOfSlope(List<Deviation> well) {
        double middle = well.stream().mapToDouble(Deviation::time).average().orElseThrow();
        return squaresAlong(well, time -> time - middle);
    }

    /** The sum of squares that a multiple of a pattern in time explains. */
    private static double squaresAlong(List<Deviation> well, DoubleUnaryOperator pattern) {
        double[] along = well.stream().mapToDouble(Deviation::time).map(pattern).toArray();
        double length = Vectors.length(along);
        double[] levels = well.stream().mapToDouble(Deviation::level).toArray();
        return length > 0 ? Math.pow(Vectors.dot(along, levels) / length, 2) : 0;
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
        return Math.sqrt(halfWidth * halfWidth
                + variance
                        * Math.max(
                                0,
                                squaredT.applyAsDouble(levels.betweenDegrees())
                                        - squaredT.applyAsDouble(degreesOfFreedom)));
    }

    boolean differ() {
        double[] own = byArm.stream()
                .filter(Lines::isTestable)
                .mapToDouble(Lines::pValue)
                .toArray();
        return pooled.pValue() < FALSE_ALARMS || Holm.cutOff(own, FALSE_ALARMS) >= 0;
    }
}
