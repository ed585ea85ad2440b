package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.prolifera.input.scenario.Units;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.run.calibration.DoseResponse;
import org.prolifera.run.calibration.DoseResponse.Reading;

/** The size of the tumour against the dose, with the band of the fit. */
final class ResponsePlot {
    private ResponsePlot() {}

    static Plot of(DoseResponse response, Scenario scenario, String measured, boolean hasLogAxis, Units units) {
        String column = Units.label(response.column(), units.of(response.column()));
        double[] doses = response.doses();
        // A logarithmic axis has no place for a dose of 0, which is drawn as a level.
        int first = response.spansDecades() && doses[0] == 0 ? 1 : 0;
        UnaryOperator<double[]> shown = values -> Arrays.copyOfRange(values, first, values.length);
        double[] x = shown.apply(doses);
        List<Series> series = new ArrayList<>();
        series.add(Series.between(
                Ink.FIRST,
                x,
                shown.apply(response.band().low()),
                shown.apply(response.band().high())));
        series.add(Series.line("Model", Ink.FIRST, x, shown.apply(response.sizes())));
        if (first == 1) {
            series.add(Series.level("Model at 0", x[0], x[x.length - 1], response.sizes()[0]));
            response.readings().stream()
                    .filter(one -> one.dose() == 0)
                    .mapToDouble(Reading::size)
                    .average()
                    .ifPresent(mean -> series.add(Series.level("Measured at 0", x[0], x[x.length - 1], mean)
                            .drawnAs(Ink.TOTAL, Mark.THREAD)));
        }
        for (boolean isHeldOut : new boolean[] {false, true}) {
            List<Reading> readings = response.readings().stream()
                    .filter(one -> one.isHeldOut() == isHeldOut && one.dose() >= x[0])
                    .toList();
            Mark mark = isHeldOut ? Mark.HOLLOW : Mark.DOTS;
            series.add(Series.of(
                    isHeldOut ? "Held out" : "Fitted", Ink.TOTAL, mark, readings, Reading::dose, Reading::size));
        }
        String label = measured + (response.isRelative() ? ", over the start" : "");
        return new Plot(
                "Response against " + response.column()
                        + (response.others().isEmpty() ? "" : ": " + units.pairs(response.others())),
                "The size at " + scenario.describeTime(response.time())
                        + ". The band is the 95% uncertainty of the curve, without the scatter of the wells.",
                Scale.of(column, response.spansDecades()),
                hasLogAxis ? Scale.log(label) : Scale.linear(label).within(0, Double.NaN),
                series);
    }
}
