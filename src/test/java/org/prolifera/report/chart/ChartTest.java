package org.prolifera.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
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
