package org.prolifera.verify.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One population's past against its kernel and its survival, by Gauss rules that no edge of any of them crosses. */
final class WeightedPast {
    /** Twelve points integrate an exponential to rounding over this many e-folds. */
    private static final double FOLDS = 4;

    /** On a part this much shorter than every scale of the integrand, four points do as well as twelve. */
    private static final double SHORT = 0.005;

    private static final double ALL_DEAD = 745;

    /** Receives each node of the rule. */
    interface Sink {
        void add(Piece piece, double time, double mass, double survival);
    }

    /** The integral, and the largest surviving density that it looked at. */
    static final class Sum implements Sink {
        double value;
        double largest;

        @Override
        public void add(Piece piece, double time, double mass, double survival) {
            double density = piece.at(time) * survival;
            value += mass * density;
            largest = Math.max(largest, Math.abs(density));
        }
    }

    /** The history, and then whatever its owner adds. */
    final List<Piece> pieces;

    final Hazard hazard;

    private final double[] scratch = new double[12];

    /** Each panel's density at the twelve nodes across all of it, where that has been asked for. */
    private final double[][] wholePanels;

    private final WrittenKernel kernel;

    WeightedPast(WrittenModel model, int kind) {
        this.hazard = new Hazard(model, kind);
        this.kernel = model.kernel(kind);
        this.pieces = new ArrayList<>(model.history(kind).pieces());
        this.wholePanels = new double[kernel.panels().size()][];
    }

    /** At times from zero on. */
    double[] densities(double[] times) {
        return Arrays.stream(times)
                .map(time -> pieces.get(Piece.indexAt(pieces, Math.max(time, Double.MIN_VALUE)))
                        .at(time))
                .toArray();
    }

    Sum at(double now) {
        Sum sum = new Sum();
        weigh(now, sum);
        return sum;
    }

    void weigh(double now, Sink sink) {
        if (kernel.pointMass() > 0) {
            double time = now - kernel.pointAt();
            // At a jump this takes the value before it, whichever way the subtraction rounds.
            Piece piece = pieces.get(Piece.indexAt(pieces, time - 4 * Math.ulp(Math.max(now, kernel.pointAt()))));
            sink.add(piece, time, kernel.pointMass(), Math.exp(-hazard.within(now, kernel.pointAt())));
        }
        if (!kernel.panels().isEmpty()) {
            weighPanels(now, sink);
        }
    }

    /** Walks back in time, and so forward through the durations. */
    private void weighPanels(double now, Sink sink) {
        double z = kernel.panels().get(0).from();
        double deaths = hazard.within(now, z);
        int pieceIndex = Piece.indexAt(pieces, now - z);
        int spanIndex = hazard.before(now - z);
        for (int panelIndex = 0; panelIndex < kernel.panels().size() && deaths < ALL_DEAD; ) {
            WrittenKernel.Panel panel = kernel.panels().get(panelIndex);
            Piece piece = pieces.get(pieceIndex);
            Hazard.Span span = hazard.spans.get(spanIndex);
            double death = span.rate();
            double longest = FOLDS / (death + piece.steepness());
            double next = Math.min(
                    Math.min(panel.to(), Math.max(z + longest, Math.nextUp(z))),
                    now - Math.max(piece.start(), span.start()));
            if (next > z) {
                double width = next - z;
                double scale = Math.min(
                        Math.min(longest, piece.end() - piece.start()),
                        panel.isLine() ? Double.POSITIVE_INFINITY : panel.to() - panel.from());
                Gauss rule = (width < SHORT * scale && span.integral().isEmpty()) ? Gauss.FOUR : Gauss.TWELVE;
                boolean isWhole = rule.points().length == scratch.length && z == panel.from() && next == panel.to();
                if (isWhole && wholePanels[panelIndex] == null) {
                    wholePanels[panelIndex] = atNodes(panel, z, width, rule).clone();
                }
                double[] densities = isWhole ? wholePanels[panelIndex] : atNodes(panel, z, width, rule);
                for (int i = 0; i < rule.points().length; i++) {
                    double offset = width * rule.points()[i];
                    double lost = deaths + span.lost(now - z, offset);
                    double mass = width * rule.weights()[i] * densities[i];
                    sink.add(piece, now - z - offset, mass, lost == 0 ? 1 : Math.exp(-lost));
                }
                deaths += span.lost(now - z, width);
                z = next;
            }
            panelIndex += panel.to() <= z ? 1 : 0;
            pieceIndex -= now - piece.start() <= z ? 1 : 0;
            spanIndex -= now - span.start() <= z ? 1 : 0;
        }
    }

    /** The kernel's density at the nodes of a rule on part of a panel. The next call overwrites it. */
    private double[] atNodes(WrittenKernel.Panel panel, double from, double width, Gauss rule) {
        for (int i = 0; i < rule.points().length; i++) {
            scratch[i] = (from - panel.from() + width * rule.points()[i]) / (panel.to() - panel.from());
        }
        Chebyshev.replaceByValues(panel.series(), scratch, rule.points().length);
        return scratch;
    }
}
