package org.prolifera.report.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.prolifera.model.Treatment;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;

/** Lines and symbols on two axes. */
public final class LineChart {
    private static final double MARGIN = 0.04;

    /** A share of the axis, about a pixel. A briefer window is drawn this wide, and a briefer gap is closed. */
    private static final double FINEST = 0.003;

    /** Pale, so that two windows at once show darker. */
    private static final Color WINDOW = new Color(Theme.WINDOW.light().getRGB() & 0x30ffffff, true);

    private LineChart() {}

    public static Drawing draw(Plot plot) {
        return draw(plot, Canvas.WIDTH, Canvas.HEIGHT);
    }

    /** For the whole width of a page. */
    public static Drawing drawWide(Plot plot) {
        return draw(plot, 1100, 420);
    }

    /** One of many side by side. It has no legend, so the page must explain it. */
    public static Drawing drawSmall(Plot plot) {
        return draw(plot, 300, 210);
    }

    private static Drawing draw(Plot plot, int width, int height) {
        boolean hasSymbols =
                plot.series().stream().anyMatch(series -> series.mark().hasSymbols());
        Span across = span(plot, plot.x(), Plot.Series::x, !plot.x().isTime() ? MARGIN : hasSymbols ? MARGIN / 2 : 0);
        Span up = span(plot, plot.y(), Plot.Series::y, MARGIN);
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        renderer.setLegendItemLabelGenerator(
                (ignored, index) -> plot.series().get(index).name());
        for (Plot.Series series : plot.series()) {
            int index = data.getSeriesCount();
            boolean isArrows = series.mark() == Plot.Mark.ARROWS;
            data.addSeries(index, isArrows ? new double[2][0] : thinned(series, across, up));
            if (isArrows) {
                renderer.addAnnotation(new Arrows(positions(series, across, up), series));
            }
            if (series.mark() == Plot.Mark.AREA) {
                renderer.addAnnotation(
                        new XYPolygonAnnotation(outline(series, across, up), null, null, Theme.colour(series)),
                        Layer.BACKGROUND);
            }
            renderer.setSeriesPaint(index, Theme.colour(series));
            renderer.setSeriesStroke(index, Theme.stroke(series));
            renderer.setSeriesShape(index, Theme.symbol(series));
            renderer.setSeriesOutlineStroke(index, Theme.outline(series));
            renderer.setSeriesLinesVisible(index, series.mark().hasLine());
            renderer.setSeriesShapesVisible(index, series.mark().hasSymbols());
            renderer.setSeriesShapesFilled(index, !series.mark().isOpen());
            renderer.setSeriesVisibleInLegend(index, !series.name().isEmpty());
        }
        SpanAxis bottom = new SpanAxis(plot.x().label(), across);
        XYPlot area = new XYPlot(data, bottom, new SpanAxis(plot.y().label(), up), renderer);
        area.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        area.setDomainGridlinesVisible(false);
        area.setRangeGridlinePaint(Theme.GRID.light());
        area.setRangeGridlineStroke(Theme.HAIRLINE);
        shade(plot.treatments(), across, area);
        JFreeChart chart = Canvas.chart(area);
        if (width >= Canvas.WIDTH) {
            chart.addLegend(legend(area));
        }
        Span bare = span(plot, plot.x(), Plot.Series::x, 0);
        return Canvas.draw(chart, plot.title(), plot.caption(), width, height)
                .narrowed(across.share(bare.low()), across.share(bare.high()));
    }

    /** Shades the windows of treatments behind a chart over time. */
    private static void shade(List<Treatment> treatments, Span across, XYPlot area) {
        double finest = FINEST * (across.high() - across.low());
        for (Treatment treatment : treatments) {
            for (int window = 0; window < treatment.times() && treatment.startOf(window) < across.high(); ) {
                double from = treatment.startOf(window);
                double to;
                do {
                    to = treatment.startOf(window++) + Math.max(finest, treatment.duration());
                } while (window < treatment.times() && treatment.startOf(window) < to + finest);
                area.addDomainMarker(
                        new IntervalMarker(from, to, WINDOW, Theme.HAIRLINE, null, null, 1), Layer.BACKGROUND);
            }
        }
        if (area.getDomainMarkers(Layer.BACKGROUND) != null) {
            LegendItemCollection items = area.getLegendItems();
            LegendItem item = new LegendItem("Treated", WINDOW);
            item.setShape(new Rectangle2D.Double(-6, -6, 12, 12));
            items.add(item);
            area.setFixedLegendItems(items);
        }
    }

    private static LegendTitle legend(XYPlot area) {
        LegendTitle legend = new LegendTitle(area);
        legend.setItemFont(Theme.legendFont());
        legend.setItemPaint(Theme.TEXT.light());
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 5));
        legend.setMargin(0, 6, 2, 6);
        legend.setFrame(BlockBorder.NONE);
        legend.setPosition(RectangleEdge.BOTTOM);
        return legend;
    }

    private static Span span(Plot plot, Plot.Scale scale, Function<Plot.Series, double[]> values, double margin) {
        return Span.of(scale, plot.series().stream().map(values).toList(), margin);
    }

    private static double[][] positions(Plot.Series series, Span across, Span up) {
        return new double[][] {
            Grid.map(series.x(), value -> Span.position(value, across.logarithmic())),
            Grid.map(series.y(), value -> Span.position(value, up.logarithmic()))
        };
    }

    private static double[][] thinned(Plot.Series series, Span across, Span up) {
        double[][] all = positions(series, across, up);
        double[] x = all[0];
        double[] y = all[1];
        double[] width = Grid.map(x, across::share);
        double[] height = Grid.map(y, up::share);
        int[] kept = series.mark().hasSymbols() ? Thinning.dots(width, height) : Thinning.line(width, height);
        return new double[][] {
            Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> y[i]).toArray()
        };
    }

    /** Each corner as x and then y. One that a logarithmic axis cannot place lies below the chart. */
    private static double[] outline(Plot.Series series, Span across, Span up) {
        double floor = 2 * up.low() - up.high();
        double[][] points = positions(series, across, up);
        return IntStream.range(0, 2 * series.x().length)
                .mapToDouble(i -> points[i % 2][i / 2])
                .map(position -> Double.isFinite(position) ? position : floor)
                .toArray();
    }
}
