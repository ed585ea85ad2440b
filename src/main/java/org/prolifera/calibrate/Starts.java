package org.prolifera.calibrate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/** Where the search begins: points spread evenly over the ranges, the same on every run. */
final class Starts {
    /** So many points are looked at for each start. */
    private static final int LOOKS_PER_START = 4;

    /** One point in so many ranges over implausible values too, however many decades of them there are. */
    private static final int BOLD = 4;

    private Starts() {}

    /**
     * Half are the first points of Sobol's sequence, whatever their fit. The others are the best of its further points. All the
     * groups of one unknown start from one value.
     */
    static List<double[]> of(Objective objective, UsualSizes usual, int count) {
        List<Coordinate> coordinates = objective.coordinates;
        List<Unknown> unknowns =
                coordinates.stream().map(Coordinate::unknown).distinct().toList();
        if (unknowns.isEmpty()) {
            return List.of(new double[0]);
        }
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(unknowns.size());
        sobol.nextVector();
        List<double[]> spread = new ArrayList<>();
        for (int look = 1; look <= LOOKS_PER_START * count; look++) {
            double[] shares = sobol.nextVector();
            double[] start = new double[coordinates.size()];
            for (int i = 0; i < start.length; i++) {
                Coordinate one = coordinates.get(i);
                double[] ends = look % BOLD == 0 ? new double[] {one.low(), one.high()} : usual.plausiblePart(one);
                start[i] = ends[0] + shares[unknowns.indexOf(one.unknown())] * (ends[1] - ends[0]);
            }
            spread.add(start);
        }
        double[] rss = spread.parallelStream()
                .skip(count / 2)
                .mapToDouble(start -> objective.point(start).map(Point::rss).orElse(Double.POSITIVE_INFINITY))
                .toArray();
        Stream<double[]> best = IntStream.range(0, rss.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rss[i]))
                .map(i -> spread.get(count / 2 + i));
        return Stream.concat(spread.stream().limit(count / 2), best)
                .limit(count)
                .toList();
    }
}
