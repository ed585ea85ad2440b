package org.prolifera.verify.independent;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** A Gauss–Legendre rule on [0, 1]. */
record Gauss(double[] points, double[] weights) {
    static final Gauss FOUR = of(4);
    static final Gauss EIGHT = of(8);
    static final Gauss TWELVE = of(12);

    private static Gauss of(int count) {
        GaussIntegrator rule = new GaussIntegrator(new LegendreRuleFactory().getRule(count));
        Gauss unit = new Gauss(new double[count], new double[count]);
        Arrays.setAll(unit.points, i -> (1 + rule.getPoint(i)) / 2);
        Arrays.setAll(unit.weights, i -> rule.getWeight(i) / 2);
        return unit;
    }
}
