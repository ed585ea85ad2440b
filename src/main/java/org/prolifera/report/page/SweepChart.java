package org.prolifera.report.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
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
        HeatMap.Values across = axis(sweep, 0, points, units);
        if (sweep.axes().size() == 1) {
            Series curve =
                    new Series("", Ink.FIRST, values.length > 50 ? Mark.LINE : Mark.JOINED, across.perCell(), values);
            return LineChart.draw(new Plot(label, caption, across.scale(), Scale.linear(label), List.of(curve)));
        }
        boolean logarithmic = measure.isTime() && range.getMin() > 0 && range.getMax() > WIDE_RANGE * range.getMin();
        HeatMap.Values shades = new HeatMap.Values(Scale.of(label, logarithmic), values);
        return new HeatMap(label, caption, across, axis(sweep, 1, points, units), shades).draw();
    }

    private static HeatMap.Values axis(
            ScenarioFile.DeclaredSweep sweep, int index, List<Sweep.Point> points, Units units) {
        String key = sweep.axes().get(index).key();
        double[] values =
                points.stream().mapToDouble(point -> point.values()[index]).toArray();
        return new HeatMap.Values(Scale.linear(Units.label(key, units.at(key))), values);
    }
}
