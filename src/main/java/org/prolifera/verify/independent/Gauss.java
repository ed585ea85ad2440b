package org.prolifera.verify.independent;

import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** A Gauss–Legendre rule on [0, 1]. */
record Gauss(double[] points, double[] weights) {
    static final Gauss FOUR = of(4);
    static final Gauss EIGHT = of(8);
    static final Gauss TWELVE = of(12);

    private static Gauss of(int count) {
        GaussIntegrator rule = new GaussIntegrator(new LegendreRuleFactory().getRule(count));
        return new Gauss(
                IntStream.range(0, count)
                        .mapToDouble(i -> (1 + rule.getPoint(i)) / 2)
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(i -> rule.getWeight(i) / 2)
                        .toArray());
    }
}
