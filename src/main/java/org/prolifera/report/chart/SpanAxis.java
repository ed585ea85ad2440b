package org.prolifera.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with a span's ticks, whose labels are for people and do not depend on the locale. */
final class SpanAxis extends NumberAxis {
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
        int longest = Arrays.stream(positions)
                .mapToInt(tick -> span.label(tick).length())
                .max()
                .orElse(0);
        boolean crowded = across && longest * positions.length > 40;
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < positions.length; i++) {
            ticks.add(new NumberTick(
                    positions[i], crowded && i % 2 == 1 ? "" : span.label(positions[i]), anchor, anchor, 0));
        }
        return ticks;
    }
}
