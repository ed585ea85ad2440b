package org.prolifera.report.chart;

import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.prolifera.text.Markup;

/** Draws a JFreeChart plot as a themed SVG document. */
final class Canvas {
    static final int WIDTH = 440;
    static final int HEIGHT = 300;

    static {
        // Otherwise a label that is turned becomes outlines, which cannot be searched or read aloud.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        // Otherwise text is placed by its letters' rounded widths, and a column of labels is ragged.
        TextUtils.setUseFontMetricsGetStringBounds(true);
    }

    private Canvas() {}

    static JFreeChart chart(org.jfree.chart.plot.Plot plot) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(10, 2, 0, 20));
        JFreeChart chart = new JFreeChart(null, Theme.font(), plot, false);
        chart.setBackgroundPaint(Theme.PAPER.light());
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        return chart;
    }

    static void style(Axis axis) {
        axis.setLabelFont(Theme.font());
        axis.setTickLabelFont(Theme.font());
        axis.setLabelPaint(Theme.TEXT.light());
        axis.setTickLabelPaint(Theme.TEXT.light());
        axis.setAxisLinePaint(Theme.AXIS.light());
        axis.setTickMarkPaint(Theme.AXIS.light());
        axis.setAxisLineStroke(Theme.HAIRLINE);
        axis.setTickMarkStroke(Theme.HAIRLINE);
    }

    static Drawing draw(JFreeChart chart, String title, String caption, int width, int height) {
        SvgGraphics graphics = new SvgGraphics();
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);
        String svg = "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + width + " " + height
                + "\"><title>" + Markup.escape(title) + "</title><desc>" + Markup.escape(caption) + "</desc><style>"
                + Theme.STYLE_SHEET + "</style>" + graphics.finish() + "</svg>\n";
        Rectangle2D area = layout.getPlotInfo().getDataArea();
        return new Drawing(title, caption, svg, width, height, area.getMinX() / width, area.getMaxX() / width);
    }
}
