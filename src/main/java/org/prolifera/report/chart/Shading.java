package org.prolifera.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.prolifera.model.Treatment;

/** Shades the windows of treatments behind a chart over time. */
final class Shading {
    /** A share of the axis, about a pixel. A briefer window is drawn this wide, and a briefer gap is closed. */
    private static final double FINEST = 0.003;

    /** Pale, so that two windows at once show darker. */
    private static final Color COLOUR = new Color(Theme.WINDOW.light().getRGB() & 0x30ffffff, true);

    private Shading() {}

    static void add(List<Treatment> treatments, Span across, XYPlot area) {
        double finest = FINEST * (across.high() - across.low());
        for (Treatment treatment : treatments) {
            for (int window = 0; window < treatment.times() && treatment.startOf(window) < across.high(); ) {
                double from = treatment.startOf(window);
                double to;
                do {
                    to = treatment.startOf(window++) + Math.max(finest, treatment.duration());
                } while (window < treatment.times() && treatment.startOf(window) < to + finest);
                area.addDomainMarker(
                        new IntervalMarker(from, to, COLOUR, Theme.HAIRLINE, null, null, 1), Layer.BACKGROUND);
            }
        }
        if (area.getDomainMarkers(Layer.BACKGROUND) != null) {
            LegendItemCollection items = area.getLegendItems();
            LegendItem item = new LegendItem("Treated", COLOUR);
            item.setShape(new Rectangle2D.Double(-6, -6, 12, 12));
            items.add(item);
            area.setFixedLegendItems(items);
        }
    }
}
