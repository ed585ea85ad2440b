package org.prolifera.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.verify.Maximum;

class ChartTest {
    @Property(seed = "10", tries = 20)
    void thinningKeepsTheEndsAndTheExtremes(@ForAll @IntRange(min = 1, max = 49_998) int spike) {
        double[] x = Grid.even(0, 1, 49_999);
        double[] y = Grid.map(x, t -> 0.5 + 0.2 * Math.sin(9 * t));
        y[spike] = 1;
        int lowest = Maximum.rowOf(y.length, i -> -y[i]);
        assertThat(Thinning.line(x, y)).contains(0, spike, lowest, 49_999).hasSizeLessThan(200);
    }

    @Test
    void thinningKeepsABreakInALine() {
        assertThat(Thinning.line(Grid.even(0, 1, 4), new double[] {0, 0, Double.NaN, 0, 0}))
                .containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void longNamesAreWrappedWholeAndEndAtOneEdge() {
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("The figures of each fit are right, with censored cells and without them", 0.3);
        shares.put("The figures of each fit are right, with every cell divided", 2.0);
        List<Element> lines =
                Jsoup.parse(ShareChart.draw("title", "caption", shares).svg(), Parser.xmlParser())
                        .select("text")
                        .stream()
                        .filter(line -> !line.text().matches("1.*|Measured.*"))
                        .toList();
        assertThat(lines.stream().map(Element::text).collect(Collectors.joining(" ")))
                .isEqualTo(String.join(" ", shares.keySet()));
        double[] ends = lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.attr("x")) + Double.parseDouble(line.attr("textLength")))
                .toArray();
        assertThat(Arrays.stream(ends).boxed())
                .allSatisfy(end -> assertThat(end).isCloseTo(ends[0], within(0.1)));
    }

    @Test
    void aShapeKeepsItsPlaceItsPenAndItsClip() {
        SvgGraphics graphics = new SvgGraphics();
        graphics.setClip(new Rectangle2D.Double(1, 2, 30, 40));
        graphics.setPaint(new Color(10, 20, 30, 51));
        graphics.setStroke(
                new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {7, 2.5f}, 0));
        graphics.draw(new CubicCurve2D.Double(-0.004, -0.5, 1.05, 2.999, 30.1, -7.25, 100, 0.07));
        graphics.rotate(-Math.PI / 2, 10, 20);
        graphics.setFont(Theme.font());
        graphics.drawString("a\"<\u0001", 3, 4);
        Element svg = Jsoup.parse(graphics.finish(), Parser.xmlParser());
        Element curve = svg.expectFirst("g > path");
        assertThat(Stream.of("d", "stroke", "stroke-opacity", "stroke-width", "stroke-dasharray", "fill")
                        .map(curve::attr))
                .containsExactly("M0 -0.5C1.05 3 30.1 -7.25 100 0.07", "rgb(10,20,30)", "0.2", "1.5", "7,2.5", "none");
        assertThat(curve.attr("clip-path"))
                .isEqualTo("url(#" + svg.expectFirst("clipPath").id() + ")");
        assertThat(svg.expectFirst("clipPath path").attr("d")).isEqualTo("M1 2L31 2L31 42L1 42L1 2Z");
        assertThat(svg.expectFirst("text").text()).isEqualTo("a\"<\uFFFD");
        assertThat(svg.expectFirst("text").attr("transform")).isEqualTo("matrix(0,-1,1,0,-10,30)");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "500,500.0000000001", "1e-300,2e-300", "-1e300,1e300", "NaN,NaN", "0,Infinity"})
    void anyValuesGiveASoundDrawing(double first, double second) {
        for (Plot.Scale scale : List.of(Plot.Scale.linear("y"), Plot.Scale.log("y"))) {
            Plot.Series series = new Plot.Series(
                    "<b>&", Plot.Ink.SLOW, Plot.Mark.LINE, new double[] {0, 1}, new double[] {first, second});
            String svg = LineChart.draw(new Plot("title", "caption", Plot.Scale.time("h"), scale, List.of(series)))
                    .svg();
            assertThat(Jsoup.parse(svg, Parser.xmlParser()).select("text").eachText())
                    .contains("<b>&", "Time (h)");
            assertThat(svg).doesNotContain("NaN", "∞");
        }
    }
}
