package org.prolifera.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.prolifera.text.Markup;

/**
 * Writes shapes and text in plain colours as SVG, which is all that our charts draw. Batik keeps the graphics state. Its
 * own generator builds a document tree, at several times the cost of the chart.
 */
final class SvgGraphics extends DefaultGraphics2D {
    /** In the order of the constants of {@link BasicStroke} and {@link PathIterator}, as are the next. */
    private static final String[] CAPS = {"butt", "round", "square"};

    private static final String[] JOINS = {"miter", "round", "bevel"};
    private static final String COMMANDS = "MLQCZ";
    private static final int[] POINTS = {1, 1, 2, 3, 0};

    private final StringBuilder svg = new StringBuilder();
    private final List<Rectangle2D> clips = new ArrayList<>();

    SvgGraphics() {
        super(false);
        gc = new GraphicContext();
    }

    /** All that was drawn, for the inside of an {@code svg} element. */
    String finish() {
        String drawn = svg.toString();
        svg.setLength(0);
        for (int i = 0; i < clips.size(); i++) {
            svg.append("<clipPath id=\"clip" + i + "\">");
            path(clips.get(i));
            svg.append("/></clipPath>");
        }
        return "<defs>" + svg + "</defs><g stroke=\"none\" stroke-width=\"1\" text-rendering=\"geometricPrecision\">"
                + drawn + "</g>";
    }

    /** The finalizer calls it, and Batik's would print a line. */
    @Override
    public void dispose() {}

    @Override
    public void fill(Shape shape) {
        open(shape, "fill");
        boolean isCrisp = RenderingHints.VALUE_ANTIALIAS_OFF.equals(getRenderingHint(RenderingHints.KEY_ANTIALIASING));
        svg.append(isCrisp ? " shape-rendering=\"crispEdges\"/>" : "/>");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        open(shape, "stroke");
        attribute("stroke-width", stroke.getLineWidth());
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            svg.append(" stroke-dasharray=\"");
            for (int i = 0; i < dashes.length; i++) {
                number(i == 0 ? "" : ",", dashes[i]);
            }
            svg.append('"');
        }
        svg.append(" stroke-linecap=\"" + CAPS[stroke.getEndCap()] + "\" stroke-linejoin=\""
                + JOINS[stroke.getLineJoin()] + "\" fill=\"none\"/>");
    }

    /** The text is told the width that it was given, so that it fits there in whatever font the reader has. */
    @Override
    public void drawString(String text, float x, float y) {
        svg.append("<text");
        attribute("x", x);
        attribute("y", y);
        attribute("font-size", getFont().getSize2D());
        attribute(
                "textLength",
                getFont().getStringBounds(text, getFontRenderContext()).getWidth());
        paint("fill");
        svg.append(" lengthAdjust=\"spacingAndGlyphs\" xml:space=\"preserve\">" + Markup.escape(text) + "</text>");
    }

    private void open(Shape shape, String painted) {
        if (shape instanceof Line2D line) {
            svg.append("<line");
            attribute("x1", line.getX1());
            attribute("y1", line.getY1());
            attribute("x2", line.getX2());
            attribute("y2", line.getY2());
        } else if (shape instanceof Rectangle2D box) {
            svg.append("<rect");
            attribute("x", box.getX());
            attribute("y", box.getY());
            attribute("width", box.getWidth());
            attribute("height", box.getHeight());
        } else {
            path(shape);
        }
        Rectangle2D clip = getClip().getBounds2D();
        if (!clips.contains(clip)) {
            clips.add(clip);
        }
        svg.append(" clip-path=\"url(#clip" + clips.indexOf(clip) + ")\"");
        paint(painted);
    }

    private void path(Shape shape) {
        svg.append("<path d=\"");
        double[] points = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(points);
            svg.append(COMMANDS.charAt(kind));
            for (int i = 0; i < 2 * POINTS[kind]; i++) {
                number(i == 0 ? "" : " ", points[i]);
            }
        }
        svg.append('"');
    }

    /** Gives the open element the current colour and transform. */
    private void paint(String property) {
        Color colour = (Color) getPaint();
        svg.append(" " + property + "=\"" + Theme.rgb(colour) + "\"");
        if (colour.getAlpha() < 255) {
            attribute(property + "-opacity", colour.getAlpha() / 255.0);
        }
        AffineTransform transform = getTransform();
        if (!transform.isIdentity()) {
            double[] matrix = new double[6];
            transform.getMatrix(matrix);
            for (int i = 0; i < matrix.length; i++) {
                number(i == 0 ? " transform=\"matrix(" : ",", matrix[i]);
            }
            svg.append(")\"");
        }
    }

    private void attribute(String name, double value) {
        svg.append(' ').append(name);
        number("=\"", value);
        svg.append('"');
    }

    /** To a hundredth, and far faster than a general format. */
    private void number(String before, double value) {
        long hundredths = Math.abs(Math.round(100 * value));
        svg.append(before).append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
        if (hundredths % 100 > 0) {
            svg.append('.').append(hundredths / 10 % 10);
        }
        if (hundredths % 10 > 0) {
            svg.append(hundredths % 10);
        }
    }
}
