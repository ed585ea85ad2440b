package org.prolifera.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;

/** Where the search begins: points spread evenly over the box, the same on every run. */
final class Starts {
    /** So many points are looked at for each start. */
    private static final int LOOKS_PER_START = 4;

    private Starts() {}

    /** Half are the first points of Sobol's sequence, whatever their fit. The others are the best of its further points. */
    static List<double[]> of(Objective objective, int count) {
        int size = objective.coordinates.size();
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
        int looks = LOOKS_PER_START * count;
        List<double[]> spread =
                Stream.generate(sobol::nextVector).skip(1).limit(looks).toList();
        double[] rss = spread.parallelStream()
                .skip(count / 2)
                .mapToDouble(places -> objective.point(places).map(Point::rss).orElse(Double.POSITIVE_INFINITY))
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
