package org.prolifera.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.prolifera.plot.Plot.Series;

/** Arrows, each from one point to the next. Their heads have one size on the page, whatever the axes. */
final class Arrows extends AbstractXYAnnotation {
    private static final double HEAD = 7;
    private static final double HALF_ANGLE = 0.45;

    private final double[][] points;
    private final Series series;

    /** Takes the places along each axis. */
    Arrows(double[][] points, Series series) {
        this.points = points;
        this.series = series;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int renderer,
            PlotRenderingInfo info) {
        IntFunction<Point2D> placed = i -> new Point2D.Double(
                across.valueToJava2D(points[0][i], area, RectangleEdge.BOTTOM),
                up.valueToJava2D(points[1][i], area, RectangleEdge.LEFT));
        graphics.setPaint(Theme.colour(series));
        graphics.setStroke(Theme.stroke(series));
        for (int i = 0; i < points[0].length; i += 2) {
            Point2D tail = placed.apply(i);
            Point2D tip = placed.apply(i + 1);
            Path2D shaft = new Path2D.Double(new Line2D.Double(tail, tip));
            graphics.draw(shaft);
            double back = Math.atan2(tail.getY() - tip.getY(), tail.getX() - tip.getX());
            Path2D head = new Path2D.Double();
            head.moveTo(tip.getX(), tip.getY());
            for (double angle : new double[] {back - HALF_ANGLE, back + HALF_ANGLE}) {
                head.lineTo(tip.getX() + HEAD * Math.cos(angle), tip.getY() + HEAD * Math.sin(angle));
            }
            head.closePath();
            graphics.fill(head);
        }
    }
}
