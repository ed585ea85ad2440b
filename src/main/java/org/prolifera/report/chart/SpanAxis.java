package org.prolifera.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with a span's ticks, whose labels are for people and do not depend on the locale. */
final class SpanAxis extends NumberAxis {
    private static final double GAP = 8;

    private final Span span;

    SpanAxis(String label, Span span) {
        super(label);
        this.span = span;
        setRange(span.low(), span.high());
        Canvas.style(this);
    }

    @Override
    public List<Tick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across
                ? TextAnchor.TOP_CENTER
                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        double[] positions = span.ticks();
        List<Tick> ticks = new ArrayList<>();
        double taken = Double.NEGATIVE_INFINITY;
        for (double position : positions) {
            String label = span.label(position);
            double middle = valueToJava2D(position, area, edge);
            Rectangle2D bounds = getTickLabelFont().getStringBounds(label, graphics.getFontRenderContext());
            double half = bounds.getWidth() / 2;
            // A label that would touch the one before it is left out.
            boolean fits = !across || middle - half >= taken + GAP;
            taken = fits ? middle + half : taken;
            ticks.add(new NumberTick(position, fits ? label : "", anchor, anchor, 0));
        }
        return ticks;
    }
}
