package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.prolifera.model.Quantity;

/**
 * Whether wells differ lastingly, in level or in growth, by an analysis of variance that gives each well a line of its own
 * about the wells' mean. It needs no model, since the wells of an arm are compared only with each other.
 *
 * @param byArm in the order of the fitted experiments
 */
record WellEffects(List<Lines> byArm, Lines pooled) {
    /** The chance of a false alarm from the pooled test of levels, and again from all the arms' own. */
    private static final double FALSE_ALARMS = 0.008;

    record Anova(double between, double betweenFreedom, double within, double withinFreedom) {
        static final Anova NONE = new Anova(0, 0, 0, 0);

        Anova plus(Anova other) {
            return new Anova(
                    between + other.between,
                    betweenFreedom + other.betweenFreedom,
                    within + other.within,
                    withinFreedom + other.withinFreedom);
        }

        boolean isTestable() {
            return betweenFreedom > 0 && withinFreedom > 0 && between + within > 0;
        }

        double pValue() {
            return isTestable()
                    ? Tails.ofVarianceRatio(
                            (between / betweenFreedom) / (within / withinFreedom), betweenFreedom, withinFreedom)
                    : 1;
        }

        /** The variance that the wells' own effects add to a measurement. */
        double wellVariance() {
            return isTestable()
                    ? Math.max(0, between / betweenFreedom - within / withinFreedom)
                            * betweenFreedom
                            / (betweenFreedom + withinFreedom)
                    : 0;
        }

        /** The intraclass correlation: that of two measurements of one well. */
        double correlation() {
            return isTestable() ? wellVariance() / (wellVariance() + within / withinFreedom) : 0;
        }
    }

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
            return Math.sqrt(levels.wellVariance() + slopes.wellVariance());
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
        int freedom = 0;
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
                freedom += sample.size() - 1;
            }
        }
        int wells = deviations.size();
        if (wells < 2 || freedom <= wells - 1) {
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
                new Anova(levels, between, Math.max(0, total - levels), freedom - between),
                freedom > 2 * between
                        ? new Anova(slopes, between, Math.max(0, total - levels - slopes), freedom - 2 * between)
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

    boolean differ() {
        long tests = byArm.stream().filter(Lines::isTestable).count();
        return pooled.pValue() < FALSE_ALARMS
                || byArm.stream().anyMatch(arm -> arm.isTestable() && arm.pValue() * (double) tests < FALSE_ALARMS);
    }
}
