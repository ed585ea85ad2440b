package org.prolifera.report.chart;

import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws a JFreeChart plot as a themed SVG document. */
final class Canvas {
    static final int WIDTH = 440;
    static final int HEIGHT = 300;

    private static final String SVG = "http://www.w3.org/2000/svg";

    private static final DOMImplementation DOM = dom();

    static {
        // Otherwise a label that is turned becomes outlines, which cannot be searched or read aloud.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Canvas() {}

    private static DOMImplementation dom() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the default configuration is always valid", e);
        }
    }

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

    static Drawing draw(JFreeChart chart, String title, String caption, int height) {
        return draw(chart, title, caption, WIDTH, height);
    }

    static Drawing draw(JFreeChart chart, String title, String caption, int width, int height) {
        Document document = DOM.createDocument(SVG, "svg", null);
        SVGGeneratorContext context = new Decimals(document);
        context.setComment(null);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        ChartRenderingInfo layout = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);

        Element root = graphics.getRoot();
        fitText(root, graphics.getFontRenderContext());
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        root.setAttribute("role", "img");
        root.setAttribute("xmlns", SVG);
        for (List<String> child :
                List.of(List.of("style", Theme.styleSheet()), List.of("desc", caption), List.of("title", title))) {
            Element element = document.createElementNS(SVG, child.get(0));
            element.appendChild(document.createTextNode(child.get(1)));
            root.insertBefore(element, root.getFirstChild());
        }
        Rectangle2D area = layout.getPlotInfo().getDataArea();
        return new Drawing(
                title, caption, SvgText.of(root), width, height, area.getMinX() / width, area.getMaxX() / width);
    }

    /** Batik's own formats are shared between threads without a lock, and are slow. */
    private static final class Decimals extends SVGGeneratorContext {
        Decimals(Document document) {
            super(document);
            SVGGeneratorContext defaults = SVGGeneratorContext.createDefault(document);
            setIDGenerator(defaults.getIDGenerator());
            setExtensionHandler(defaults.getExtensionHandler());
            setImageHandler(defaults.getImageHandler());
            setStyleHandler(defaults.getStyleHandler());
            setErrorHandler(defaults.getErrorHandler());
            decimalFormat = new Hundredths();
        }
    }

    /** All that Batik asks of a format, for every coordinate of a chart. */
    private static final class Hundredths extends DecimalFormat {
        private static final long serialVersionUID = 1;

        /** Under the default pattern, Java takes a short cut past this class. */
        Hundredths() {
            super("#.##");
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition unused) {
            long hundredths = Math.abs(Math.round(100 * value));
            text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
            if (hundredths % 100 > 0) {
                text.append('.').append(hundredths / 10 % 10);
            }
            return hundredths % 10 > 0 ? text.append(hundredths % 10) : text;
        }
    }

    /** Tells each text the width that it was given, so that it fits there in whatever font the reader has. */
    private static void fitText(Element root, FontRenderContext context) {
        NodeList texts = root.getElementsByTagName("text");
        for (int i = 0; i < texts.getLength(); i++) {
            Element text = (Element) texts.item(i);
            Element styled = text;
            while (!styled.hasAttribute("font-size")) {
                styled = (Element) styled.getParentNode();
            }
            double width = ChartFont.ofSize(
                            Float.parseFloat(styled.getAttribute("font-size").replace("px", "")))
                    .getStringBounds(text.getTextContent(), context)
                    .getWidth();
            text.setAttribute("textLength", String.valueOf(Math.round(10 * width) / 10.0));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }
}
