package org.prolifera.report.chart;

import java.awt.Paint;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import org.prolifera.plot.Plot;

/** A value over an even grid of two parameters, as colour. NaN is left blank. */
public record HeatMap(String title, String caption, Values x, Values y, Values z) {
    /** Stops of the viridis scale, whose lightness alone carries the order. */
    private static final int[] STOPS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

    private static final int LEGEND_STRIPS = 48;

    /** One number for each cell. */
    public record Values(Plot.Scale scale, double[] perCell) {}

    public Drawing draw() {
        int[] cells = IntStream.range(0, z.perCell.length)
                .filter(i -> Double.isFinite(position(i)))
                .toArray();
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries(0, new double[][] {
            Arrays.stream(cells).mapToDouble(i -> x.perCell[i]).toArray(),
            Arrays.stream(cells).mapToDouble(i -> y.perCell[i]).toArray(),
            Arrays.stream(cells).mapToDouble(this::position).toArray()
        });
        Span shades = Span.of(z.scale, List.of(z.perCell), 0);
        Span across = span(x);
        Span up = span(y);
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(new Viridis(shades));
        renderer.setBlockWidth((across.high() - across.low()) / levels(x));
        renderer.setBlockHeight((up.high() - up.low()) / levels(y));
        XYPlot area =
                new XYPlot(data, new SpanAxis(x.scale.label(), across), new SpanAxis(y.scale.label(), up), renderer);
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinesVisible(false);
        JFreeChart chart = Canvas.chart(area);
        // Smoothed edges would leave seams between the cells.
        chart.getRenderingHints().put(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        PaintScaleLegend legend = new PaintScaleLegend(renderer.getPaintScale(), new SpanAxis(z.scale.label(), shades));
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setSubdivisionCount(LEGEND_STRIPS);
        legend.setStripWidth(12);
        legend.setBackgroundPaint(Theme.PAPER.light());
        legend.setMargin(10, 0, 42, 4);
        chart.addSubtitle(legend);
        return Canvas.draw(chart, title, caption, Canvas.WIDTH, Canvas.HEIGHT);
    }

    private double position(int cell) {
        return Span.position(z.perCell[cell], z.scale.logarithmic());
    }

    private static int levels(Values axis) {
        return (int) Arrays.stream(axis.perCell).distinct().count();
    }

    /** Half a cell beyond the first value and the last. */
    private static Span span(Values axis) {
        return Span.of(axis.scale, List.of(axis.perCell), 0.5 / Math.max(1, levels(axis) - 1));
    }

    private record Viridis(Span span) implements PaintScale {
        @Override
        public double getLowerBound() {
            return span.low();
        }

        @Override
        public double getUpperBound() {
            return span.high();
        }

        @Override
        public Paint getPaint(double value) {
            return Theme.along(STOPS, span.share(value));
        }
    }
}
