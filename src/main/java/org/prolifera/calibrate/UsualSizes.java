package org.prolifera.calibrate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.prolifera.model.Observations;
import org.prolifera.parameter.Key;

/** The sizes that the data suggest for a time, a rate and a density. They guide the search, and limit no result. */
record UsualSizes(double lastTime, double leastCount, double largestCount) {
    /** A number is plausible within this factor of its usual size. A pure number has no such size, and gets more room. */
    private static final double PLAUSIBLE = 1e3;

    static UsualSizes of(List<Experiment> experiments) {
        List<Observations.Point> points =
                experiments.stream().flatMap(one -> one.points().stream()).toList();
        double last =
                points.stream().mapToDouble(Observations.Point::time).max().orElse(0);
        DoubleSummaryStatistics counts = points.stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .filter(count -> count > 0)
                .summaryStatistics();
        boolean hasCounts = counts.getCount() > 0;
        return new UsualSizes(last > 0 ? last : 1, hasCounts ? counts.getMin() : 1, hasCounts ? counts.getMax() : 1);
    }

    double of(Key.Unit unit) {
        return switch (unit) {
            case TIME -> lastTime;
            case PER_TIME -> 1 / lastTime;
            case DENSITY -> leastCount;
            case NONE -> 1;
        };
    }

    /** The scaled ends of the plausible part of a range, or of all of it if it has no such part. */
    double[] plausiblePart(Coordinate coordinate) {
        Key.Unit unit = coordinate.key().unit();
        double room = unit == Key.Unit.NONE ? 100 * PLAUSIBLE : PLAUSIBLE;
        double top = unit == Key.Unit.TIME ? 2 * lastTime : room * (unit == Key.Unit.DENSITY ? largestCount : of(unit));
        double low = Math.max(
                coordinate.low(), coordinate.scaled(coordinate.unknown().from() < 0 ? -top : of(unit) / room));
        double high = Math.min(coordinate.high(), coordinate.scaled(top));
        return low < high ? new double[] {low, high} : new double[] {coordinate.low(), coordinate.high()};
    }
}
