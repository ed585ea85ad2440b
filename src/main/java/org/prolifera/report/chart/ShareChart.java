package org.prolifera.report.chart;

import java.awt.Graphics2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.text.TextBlock;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.category.DefaultCategoryDataset;
import org.prolifera.plot.Plot;

/** How much of its limit each scenario uses, on a logarithmic axis with the limit marked. */
public final class ShareChart {
    /** Smaller shares, and zero, are drawn here. */
    public static final double FLOOR = 1e-6;

    private static final int ROW_HEIGHT = 18;
    private static final int GAP = 8;
    private static final int AXIS_HEIGHT = 56;

    /** A little under what fits on one line of a label. */
    private static final int LETTERS = 28;

    private ShareChart() {}

    /** Draws the shares in the order of their map, the first at the top. */
    public static Drawing draw(String title, String caption, Map<String, Double> shares) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        LineAndShapeRenderer renderer = new LineAndShapeRenderer(false, true);
        // The first kind is within its limit, and the second beyond it.
        for (int kind : new int[] {0, 1}) {
            Plot.Series look = Plot.Series.point("", Plot.Ink.numbered(kind), Plot.Mark.DOTS, 0, 0);
            renderer.setSeriesPaint(kind, Theme.colour(look));
            renderer.setSeriesShape(kind, Theme.symbol(look));
            shares.forEach((name, share) -> {
                Double position = Math.log10(Math.max(FLOOR, share));
                data.addValue((share > 1) == (kind == 1) ? position : null, Integer.valueOf(kind), name);
            });
        }
        CategoryAxis names = new CategoryAxis() {
            @Override
            @SuppressWarnings("rawtypes") // As JFreeChart declares it.
            protected TextBlock createLabel(Comparable name, float width, RectangleEdge edge, Graphics2D graphics) {
                TextBlock label = super.createLabel(name, width, edge, graphics);
                label.setLineAlignment(HorizontalAlignment.RIGHT);
                return label;
            }
        };
        Canvas.style(names);
        names.setMaximumCategoryLabelWidthRatio(0.6f);
        // Names that are cut short may all read alike.
        int longest = shares.keySet().stream().mapToInt(String::length).max().orElseThrow();
        int lines = Math.min(4, (longest - 1) / LETTERS + 1);
        names.setMaximumCategoryLabelLines(lines);
        names.setLowerMargin(0.01);
        names.setUpperMargin(0.01);
        double largest = Math.max(10, Collections.max(shares.values()));
        Span span = Span.of(Plot.Scale.log("").within(FLOOR, largest), List.of(), 0.04);
        CategoryPlot area =
                new CategoryPlot(data, names, new SpanAxis("Measured value over its limit", span), renderer);
        area.setOrientation(PlotOrientation.HORIZONTAL);
        area.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        area.setRangeGridlinesVisible(false);
        area.setDomainGridlinesVisible(true);
        area.setDomainGridlinePaint(Theme.GRID.light());
        area.setDomainGridlineStroke(Theme.HAIRLINE);
        area.addRangeMarker(new ValueMarker(0, Theme.TEXT.light(), Theme.HAIRLINE));
        int rowHeight = ROW_HEIGHT * lines + (lines > 1 ? GAP : 0);
        return Canvas.draw(Canvas.chart(area), title, caption, Canvas.WIDTH, AXIS_HEIGHT + rowHeight * shares.size());
    }
}
