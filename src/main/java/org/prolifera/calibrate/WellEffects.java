package org.prolifera.calibrate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.model.Quantity;

/**
 * Whether a well that is high at one time is high at the others, by an analysis of variance of wells against times. It
 * needs no model, since the wells of an arm are compared only with each other.
 *
 * @param byArm in the order of the fitted experiments
 */
record WellEffects(List<Anova> byArm, Anova pooled) {
    /** The chance of a false alarm from the pooled test, and again from all the arms' own. */
    private static final double FALSE_ALARMS = 0.008;

    /** @param readings the sum over the degrees of freedom between wells of the measurements in a well */
    record Anova(double between, double betweenFreedom, double within, double withinFreedom, double readings) {
        static final Anova NONE = new Anova(0, 0, 0, 0, 0);

        Anova plus(Anova other) {
            return new Anova(
                    between + other.between,
                    betweenFreedom + other.betweenFreedom,
                    within + other.within,
                    withinFreedom + other.withinFreedom,
                    readings + other.readings);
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

        /** The variance of a well's lasting offset. */
        double wellVariance() {
            return isTestable()
                    ? Math.max(0, between / betweenFreedom - within / withinFreedom) * betweenFreedom / readings
                    : 0;
        }

        /** The intraclass correlation: that of two measurements of one well. */
        double correlation() {
            return isTestable() ? wellVariance() / (wellVariance() + within / withinFreedom) : 0;
        }
    }

    static WellEffects of(List<ObservationModel> arms) {
        List<Anova> byArm = arms.stream()
                .map(arm -> Arrays.stream(Quantity.values())
                        .map(quantity -> anova(arm, quantity))
                        .reduce(Anova.NONE, Anova::plus))
                .toList();
        return new WellEffects(byArm, byArm.stream().reduce(Anova.NONE, Anova::plus));
    }

    private static Anova anova(ObservationModel arm, Quantity quantity) {
        Map<String, DoubleSummaryStatistics> deviations = new LinkedHashMap<>();
        double total = 0;
        int freedom = 0;
        for (ObservationModel.Sample sample : arm.samples) {
            if (sample.quantity() == quantity
                    && sample.size() > 1
                    && !sample.wells().contains("")) {
                for (int i = 0; i < sample.size(); i++) {
                    deviations
                            .computeIfAbsent(sample.wells().get(i), well -> new DoubleSummaryStatistics())
                            .accept(sample.levels()[i] - sample.mean());
                }
                total += sample.pureError();
                freedom += sample.size() - 1;
            }
        }
        int wells = deviations.size();
        if (wells < 2 || freedom <= wells - 1) {
            return Anova.NONE;
        }
        double between = deviations.values().stream()
                .mapToDouble(well -> well.getSum() * well.getAverage())
                .sum();
        return new Anova(between, wells - 1, Math.max(0, total - between), freedom - (wells - 1), freedom);
    }

    boolean differ() {
        long tests = byArm.stream().filter(Anova::isTestable).count();
        return pooled.pValue() < FALSE_ALARMS
                || byArm.stream().anyMatch(arm -> arm.isTestable() && arm.pValue() * (double) tests < FALSE_ALARMS);
    }
}
