package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.prolifera.input.scenario.Units;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.run.calibration.DoseResponse;

/** The size of the tumour against the dose, with the band of the fit. */
final class ResponsePlot {
    private ResponsePlot() {}

    static Plot of(DoseResponse response, Scenario scenario, String measured, boolean hasLogAxis, Units units) {
        String column = Units.label(response.column(), units.of(response.column()));
        double[] doses = response.doses();
        // A logarithmic axis has no place for a dose of 0, which is drawn as a level.
        int first = response.spansDecades() && doses[0] == 0 ? 1 : 0;
        UnaryOperator<double[]> shown = values -> Arrays.copyOfRange(values, first, values.length);
        List<Plot.Series> series = new ArrayList<>(List.of(
                Plot.Series.between(
                        Plot.Ink.FIRST,
                        shown.apply(doses),
                        shown.apply(response.band().low()),
                        shown.apply(response.band().high())),
                new Plot.Series(
                        "Model", Plot.Ink.FIRST, Plot.Mark.LINE, shown.apply(doses), shown.apply(response.sizes()))));
        if (first == 1) {
            series.add(Plot.Series.level("Model at 0", doses[1], doses[doses.length - 1], response.sizes()[0]));
            response.readings().stream()
                    .filter(one -> one.dose() == 0)
                    .mapToDouble(DoseResponse.Reading::size)
                    .average()
                    .ifPresent(mean -> series.add(new Plot.Series(
                            "Measured at 0",
                            Plot.Ink.TOTAL,
                            Plot.Mark.THREAD,
                            new double[] {doses[1], doses[doses.length - 1]},
                            new double[] {mean, mean})));
        }
        for (boolean isHeldOut : new boolean[] {false, true}) {
            List<DoseResponse.Reading> readings = response.readings().stream()
                    .filter(one -> one.isHeldOut() == isHeldOut && one.dose() >= doses[first])
                    .toList();
            if (!readings.isEmpty()) {
                series.add(new Plot.Series(
                        isHeldOut ? "Held out" : "Fitted",
                        Plot.Ink.TOTAL,
                        isHeldOut ? Plot.Mark.HOLLOW : Plot.Mark.DOTS,
                        readings.stream()
                                .mapToDouble(DoseResponse.Reading::dose)
                                .toArray(),
                        readings.stream()
                                .mapToDouble(DoseResponse.Reading::size)
                                .toArray()));
            }
        }
        String label = measured + (response.isRelative() ? ", over the start" : "");
        return new Plot(
                "Response against " + response.column()
                        + (response.others().isEmpty() ? "" : ": " + units.pairs(response.others())),
                "The size at " + scenario.describeTime(response.time())
                        + ". The band is the 95% uncertainty of the curve, without the scatter of the wells.",
                response.spansDecades() ? Plot.Scale.log(column) : Plot.Scale.linear(column),
                hasLogAxis ? Plot.Scale.log(label) : Plot.Scale.linear(label).within(0, Double.NaN),
                series);
    }
}
