package org.prolifera.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.prolifera.model.ContinuousKernel;
import org.prolifera.model.Kernel;
import org.prolifera.model.KernelQuadrature;
import org.prolifera.model.Model;
import org.prolifera.model.Population;

/**
 * The times at which the solution is not smooth. The kink at time zero, each edge of a treatment and each corner of a
 * history is carried forward by every fixed delay and kernel edge, and comes out smoother each time.
 *
 * <p>Steps always end on the rough points. The smoother ones are too many for that, so they wait until a step fails
 * across them; one that no step noticed has no descendants worth keeping.
 */
final class BreakingPoints {
    private static final int ROUGH_ORDER = 4;
    /** Past this many, as when two long tables meet, even rough points wait to be noticed. */
    private static final int MOST_ROUGH = 2_000;

    /** The corners of a table longer than this mostly trace a smooth curve, so they too wait to be noticed. */
    private static final int LONG_TABLE = 64;
    /** A step that fails across more points than this is simply too long, and none of them is to blame. */
    private static final int MOST_SUSPECTS = 16;

    private static final int MOST_WAITING = 50_000;
    /** Sums of the same delays in another order differ by rounding. */
    private static final double SAME_TIME = 1e-14;

    /**
     * @param order the lowest derivative that jumps
     * @param blur the width of the narrow kernels that carried the point here; shorter steps need not end on it
     * @param isEcho whether it came from time zero through fixed delays only, which keep even a spike sharp
     * @param isCrowded whether it came from a corner of a long table
     */
    private record Point(int order, double blur, boolean isEcho, boolean isCrowded) {
        Point roughest(Point other) {
            return new Point(
                    Math.min(order, other.order),
                    Math.min(blur, other.blur),
                    isEcho || other.isEcho,
                    isCrowded && other.isCrowded);
        }
    }

    /** A feature of a kernel, and the number of derivatives that a jump gains in passing through it. */
    private record Edge(double delay, int smoothing, double blur, boolean isCrowded) {}

    private final double end;
    private final List<Edge> edges = new ArrayList<>();
    private final NavigableMap<Double, Point> stops = new TreeMap<>();
    private final NavigableMap<Double, Point> waiting = new TreeMap<>();

    BreakingPoints(Model model, double end) {
        this.end = end;
        List<Edge> slowEdges = edgesOf(model.slow().kernel());
        List<Edge> fastEdges = edgesOf(model.fast().kernel());
        edges.addAll(slowEdges);
        edges.addAll(fastEdges);
        carry(0, new Point(1, 0, true, false), edges);
        carryCorners(model.slow(), slowEdges);
        carryCorners(model.fast(), fastEdges);
    }

    private static List<Edge> edgesOf(Kernel kernel) {
        KernelQuadrature quadrature = kernel.quadrature();
        double width = quadrature.to() - quadrature.from();
        List<Edge> edges = new ArrayList<>();
        if (width <= quadrature.from()) {
            edges.add(new Edge(kernel.mean(), 1, width, false));
        }
        if (width > 0 && kernel instanceof ContinuousKernel continuous) {
            for (double z : new double[] {kernel.min(), kernel.max()}) {
                if (z >= quadrature.from() && z <= quadrature.to()) {
                    double jump = continuous.density(z) * width;
                    edges.add(new Edge(z, jump > 1e-6 ? 2 : jump > 0 ? ROUGH_ORDER : 3, 0, false));
                }
            }
            double[] corners = continuous.corners();
            for (double corner : corners) {
                edges.add(new Edge(corner, 3, 0, corners.length > LONG_TABLE));
            }
        }
        return edges;
    }

    private void carryCorners(Population population, List<Edge> through) {
        double[] corners = population.history().corners(population.kernel().max());
        for (double corner : corners) {
            carry(corner, new Point(1, 0, false, corners.length > LONG_TABLE), through);
        }
        for (double jump : population.history().jumps(population.kernel().max())) {
            carry(jump, new Point(0, 0, true, false), through);
        }
    }

    private void carry(double time, Point point, List<Edge> through) {
        for (Edge edge : through) {
            double later = time + edge.delay;
            int order = point.order + edge.smoothing;
            if (later <= Math.max(0, time) * (1 + SAME_TIME) || later >= end * (1 - SAME_TIME) || order > Radau.TERMS) {
                continue;
            }
            Point child = new Point(
                    order,
                    Math.hypot(point.blur, edge.blur),
                    point.isEcho && edge.smoothing == 1,
                    point.isCrowded || edge.isCrowded);
            // Through a fixed delay a history's corner stays too sharp for the error estimate to judge.
            boolean mayWait = order > ROUGH_ORDER || (child.isCrowded && order > 2);
            if (child.isEcho || (!mayWait && stops.size() < MOST_ROUGH)) {
                stops.merge(later, child, Point::roughest);
            } else if (waiting.size() < MOST_WAITING) {
                waiting.merge(later, child, Point::roughest);
            } else {
                return;
            }
        }
    }

    /** Takes note that a rate jumped at a time. */
    void kink(double time) {
        carry(time, new Point(1, 0, false, false), edges);
    }

    /** Where a step of about the proposed length should end, at or before a limit. */
    double target(double time, double proposal, double limit) {
        double stop = limit;
        for (Map.Entry<Double, Point> entry :
                stops.headMap(limit * (1 - SAME_TIME)).entrySet()) {
            if (entry.getKey() > time + 2 * proposal || entry.getValue().blur < proposal) {
                stop = entry.getKey();
                break;
            }
        }
        double distance = stop - time;
        if (distance <= 1.05 * proposal) {
            return stop;
        }
        return time + Math.min(proposal, distance / 2);
    }

    /** Makes a stop of the roughest waiting point inside a failed step, and says whether there was one. */
    boolean stopAtRoughest(double from, double to) {
        Map.Entry<Double, Point> roughest = null;
        int suspects = 0;
        for (Map.Entry<Double, Point> entry :
                waiting.subMap(from, false, to, false).entrySet()) {
            if (roughest == null || entry.getValue().order < roughest.getValue().order) {
                roughest = Map.entry(entry.getKey(), entry.getValue());
            }
            if (entry.getValue().isCrowded && ++suspects > MOST_SUSPECTS) {
                return false;
            }
        }
        if (roughest == null) {
            return false;
        }
        waiting.remove(roughest.getKey());
        stops.merge(roughest.getKey(), roughest.getValue(), Point::roughest);
        return true;
    }

    /** Forgets the points up to a time, and carries forward any that the step ended on. */
    void pass(double time) {
        double limit = time * (1 + SAME_TIME);
        Point reached = null;
        while (!stops.isEmpty() && stops.firstKey() <= limit) {
            Map.Entry<Double, Point> passed = stops.pollFirstEntry();
            if (passed.getKey() >= time * (1 - SAME_TIME)) {
                reached = reached == null ? passed.getValue() : reached.roughest(passed.getValue());
            }
        }
        while (!waiting.isEmpty() && waiting.firstKey() <= limit) {
            waiting.pollFirstEntry();
        }
        if (reached != null) {
            carry(time, reached, edges);
        }
    }
}
