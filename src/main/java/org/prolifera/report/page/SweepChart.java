package org.prolifera.report.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.plot.Plot;
import org.prolifera.report.chart.Drawing;
import org.prolifera.report.chart.HeatMap;
import org.prolifera.report.chart.LineChart;
import org.prolifera.sweep.Measure;
import org.prolifera.sweep.Sweep;
import org.prolifera.text.Numbers;

/** A declared sweep: a curve for one key, a heat map for two. */
final class SweepChart {
    /** Times that span more than this ratio are coloured by their logarithms. */
    private static final double WIDE_RANGE = 8;

    private SweepChart() {}

    static Drawing draw(ScenarioFile.DeclaredSweep sweep, List<Sweep.Point> points, Units units) {
        Measure measure = sweep.shown();
        double[] values =
                points.stream().mapToDouble(point -> point.measure(measure)).toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        long failed =
                points.stream().filter(point -> point.milestones().isEmpty()).count();
        long never = values.length - range.getCount() - failed;
        String label = measure.label() + (measure.isTime() ? " (" + units.time() + ")" : "");
        String caption = (range.getCount() == 0
                        ? "No point has a value."
                        : "Over " + Numbers.count(values.length, "point") + " it runs from "
                                + Numbers.brief(range.getMin()) + " to " + Numbers.brief(range.getMax()) + ".")
                + (never == 0
                        ? ""
                        : " Left blank: " + Numbers.count(never, "point") + " where it does not happen before the end.")
                + (failed == 0 ? "" : " Left blank: " + Numbers.count(failed, "point") + " that could not be solved.");
        IntFunction<HeatMap.Values> axis = index -> new HeatMap.Values(
                Plot.Scale.linear(Units.label(
                        sweep.axes().get(index).key(),
                        units.at(sweep.axes().get(index).key()))),
                points.stream().mapToDouble(point -> point.values()[index]).toArray());
        HeatMap.Values across = axis.apply(0);
        if (sweep.axes().size() == 1) {
            return LineChart.draw(new Plot(
                    label,
                    caption,
                    across.scale(),
                    Plot.Scale.linear(label),
                    List.of(new Plot.Series(
                            "",
                            Plot.Ink.FIRST,
                            values.length > 50 ? Plot.Mark.LINE : Plot.Mark.JOINED,
                            across.perCell(),
                            values))));
        }
        boolean logarithmic = measure.isTime() && range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin();
        return new HeatMap(
                        label,
                        caption,
                        across,
                        axis.apply(1),
                        new HeatMap.Values(logarithmic ? Plot.Scale.log(label) : Plot.Scale.linear(label), values))
                .draw();
    }
}
