package org.prolifera.statistics;

/** A one-way analysis of variance: the sums of squares between and within groups, and their degrees of freedom. */
public record Anova(double between, double betweenDegrees, double within, double withinDegrees) {
    public static final Anova NONE = new Anova(0, 0, 0, 0);

    public Anova plus(Anova other) {
        return new Anova(
                between + other.between,
                betweenDegrees + other.betweenDegrees,
                within + other.within,
                withinDegrees + other.withinDegrees);
    }

    public boolean isTestable() {
        return betweenDegrees > 0 && withinDegrees > 0 && between + within > 0;
    }

    public double pValue() {
        return FTest.pValue((between / betweenDegrees) / (within / withinDegrees), betweenDegrees, withinDegrees);
    }

    /** The variance that the groups' own effects add to a measurement. */
    public double groupVariance() {
        return isTestable()
                ? Math.max(0, between / betweenDegrees - within / withinDegrees)
                        * betweenDegrees
                        / (betweenDegrees + withinDegrees)
                : 0;
    }

    /** The intraclass correlation: that of two measurements of one group. */
    public double correlation() {
        return isTestable() ? groupVariance() / (groupVariance() + within / withinDegrees) : 0;
    }
}
