package org.prolifera.report.chart;

import java.awt.geom.Line2D;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the points of a series that are worth drawing. No point of the result moves, and extremes always stay. */
final class Thinning {
    /** About a quarter of a pixel, as a share of the plot. */
    private static final double INVISIBLE = 7e-4;

    private Thinning() {}

    /** For a line, given as shares of the plot's width and height. NaN stays, as a break. */
    static int[] line(double[] x, double[] y) {
        BitSet kept = new BitSet();
        int start = 0;
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length || Double.isNaN(x[i] + y[i])) {
                if (i > start) {
                    simplify(x, y, columnExtremes(x, y, start, i), kept);
                    kept.set(i, Math.min(x.length, i + 1));
                }
                start = i + 1;
            }
        }
        return kept.stream().toArray();
    }

    /** For symbols: one of those that would be drawn within a pixel or two of each other. */
    static int[] dots(double[] x, double[] y) {
        double cell = x.length > 2000 ? 0.012 : 0.002;
        Set<List<Long>> taken = new HashSet<>();
        return IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i] + y[i])
                        && taken.add(List.of(Math.round(x[i] / cell), Math.round(y[i] / cell))))
                .toArray();
    }

    /** The ends, the lowest and the highest of each run of points in one column. It bounds the cost of what follows. */
    private static int[] columnExtremes(double[] x, double[] y, int from, int to) {
        BitSet kept = new BitSet();
        for (int first = from, i = from; first < to; first = i) {
            int lowest = first;
            int highest = first;
            for (; i < to && Math.abs(x[i] - x[first]) <= INVISIBLE; i++) {
                lowest = y[i] < y[lowest] ? i : lowest;
                highest = y[i] > y[highest] ? i : highest;
            }
            kept.set(first);
            kept.set(lowest);
            kept.set(highest);
            kept.set(i - 1);
        }
        return kept.stream().toArray();
    }

    /** Douglas and Peucker's method, started from the ends and the two extremes. */
    private static void simplify(double[] x, double[] y, int[] points, BitSet kept) {
        BitSet chosen = new BitSet();
        int lowest = 0;
        int highest = 0;
        for (int i = 0; i < points.length; i++) {
            lowest = y[points[i]] < y[points[lowest]] ? i : lowest;
            highest = y[points[i]] > y[points[highest]] ? i : highest;
        }
        IntStream.of(0, lowest, highest, points.length - 1).forEach(chosen::set);
        for (int from = 0; from < points.length - 1; ) {
            int to = chosen.nextSetBit(from + 1);
            int furthest = from;
            double reach = INVISIBLE * INVISIBLE;
            for (int i = from + 1; i < to; i++) {
                double distance = Line2D.ptSegDistSq(
                        x[points[from]], y[points[from]], x[points[to]], y[points[to]], x[points[i]], y[points[i]]);
                furthest = distance > reach ? i : furthest;
                reach = Math.max(reach, distance);
            }
            chosen.set(furthest);
            from = furthest == from ? to : from;
        }
        chosen.stream().forEach(i -> kept.set(points[i]));
    }
}
