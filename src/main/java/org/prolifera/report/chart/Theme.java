package org.prolifera.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prolifera.plot.Plot;

/** The one look of all charts. The colours follow Okabe and Ito's palette for colour-blind readers. */
final class Theme {
    /** A colour, and what stands in for it on a dark page. */
    record Shade(Color light, String dark) {
        Shade(int light, String dark) {
            this(new Color(light), dark);
        }
    }

    private record Pen(Shade shade, float[] dashes, int corners) {}

    static final Shade PAPER = new Shade(0xfffffe, "#1c2026");
    static final Shade TEXT = new Shade(0x2b3038, "#dde1e7");
    static final Shade AXIS = new Shade(0x7a828e, "#8d96a3");
    static final Shade GRID = new Shade(0xe7e9ed, "#2f353e");
    static final Shade WINDOW = new Shade(0x8a6d3b, "#d9bf8c");
    static final Stroke HAIRLINE = new BasicStroke(1);

    private static final float[] SOLID = {};
    private static final float[] DASHED = {7, 3};
    private static final float[] DOTTED = {1.5f, 2.5f};
    private static final float[] DASH_DOT = {8, 2.5f, 1.5f, 2.5f};
    private static final int BAND_OPACITY = 70;
    private static final int AREA_OPACITY = 45;

    /** From blue to red, and of a middle lightness, so that it shows on a light page and on a dark one. */
    private static final int[] RAMP = {0x4a63d8, 0x1e9fb0, 0x59a846, 0xd99a1e, 0xd8402f};

    /** Makes an SVG follow the reader's colour scheme, even as an image. */
    static final String STYLE_SHEET = styleSheet();

    private Theme() {}

    static Font font() {
        return ChartFont.ofSize(14);
    }

    static Font legendFont() {
        return ChartFont.ofSize(13);
    }

    /** The colour at a share of the way along evenly spaced stops. */
    static Color along(int[] stops, double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) position);
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[stop] >> shift & 255;
            colour |= (int) (from + (position - stop) * ((stops[stop + 1] >> shift & 255) - from)) << shift;
        }
        return new Color(colour);
    }

    private static Pen pen(Plot.Ink ink) {
        return switch (ink) {
            case SLOW -> new Pen(new Shade(0x0072b2, "#62b8f0"), SOLID, 0);
            case FAST -> new Pen(new Shade(0xd55e00, "#ffa14f"), DASHED, 3);
            case TOTAL -> new Pen(new Shade(0x22262c, "#eef0f3"), DOTTED, 4);
            case FIRST -> new Pen(new Shade(0x00886a, "#3fd0a8"), SOLID, 0);
            case SECOND -> new Pen(new Shade(0xb5508c, "#ec9ccb"), DASHED, 3);
            case THIRD -> new Pen(new Shade(0xa67c00, "#ead05a"), DASH_DOT, 4);
            case FOURTH -> new Pen(new Shade(0x4b3f99, "#b3a8ff"), DOTTED, 5);
            case GUIDE -> new Pen(new Shade(0x858c97, "#98a0ac"), new float[] {4, 4}, 0);
        };
    }

    static Color colour(Plot.Series series) {
        Color colour = Double.isNaN(series.shade()) ? pen(series.ink()).shade.light : along(RAMP, series.shade());
        int opacity = switch (series.mark()) {
            case BAND -> BAND_OPACITY;
            case AREA -> AREA_OPACITY;
            default -> 255;
        };
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }

    static Stroke stroke(Plot.Series series) {
        float[] dashes =
                series.mark() == Plot.Mark.BAND || series.mark() == Plot.Mark.ARROWS ? SOLID : pen(series.ink()).dashes;
        float width = switch (series.mark()) {
            case BAND -> 7;
            case THREAD, ARROWS -> 1.1f;
            default -> series.ink() == Plot.Ink.GUIDE ? 1.1f : 2;
        };
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    static Stroke outline(Plot.Series series) {
        return new BasicStroke(
                series.mark() == Plot.Mark.RINGS ? 1.6f : series.mark().isOpen() ? 1.1f : 0.5f);
    }

    /** A circle, or a regular polygon. */
    static Shape symbol(Plot.Series series) {
        double radius = series.mark() == Plot.Mark.RINGS ? 5.5 : 3;
        int corners = pen(series.ink()).corners;
        if (corners == 0) {
            return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
        }
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(0, -1.3 * radius);
        for (int i = 1; i < corners; i++) {
            double angle = 2 * Math.PI * i / corners;
            polygon.lineTo(1.3 * radius * Math.sin(angle), -1.3 * radius * Math.cos(angle));
        }
        polygon.closePath();
        return polygon;
    }

    static String rgb(Color colour) {
        return "rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")";
    }

    private static String styleSheet() {
        List<Shade> shades = new ArrayList<>(List.of(PAPER, TEXT, AXIS, GRID, WINDOW));
        Arrays.stream(Plot.Ink.values()).forEach(ink -> shades.add(pen(ink).shade));
        StringBuilder css = new StringBuilder(
                "text{font-family:'Liberation Sans',Arial,Helvetica,sans-serif}@media(prefers-color-scheme:dark){");
        for (Shade shade : shades) {
            for (String property : List.of("fill", "stroke")) {
                css.append("[" + property + "='" + rgb(shade.light) + "']{" + property + ":" + shade.dark + "}");
            }
        }
        return css.append('}').toString();
    }
}
