package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Noise;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.report.console.CalibrationText;
import org.prolifera.solve.Trajectory;

/** The charts of a calibration. */
final class CalibrationPlots {
    /** A profile is drawn up to this many times the rise to its threshold. */
    private static final double HEADROOM = 1.8;

    private CalibrationPlots() {}

    static Plot curve(Curve curve, Noise noise, boolean isPrediction) {
        Scenario scenario = curve.experiment().scenario();
        Trajectory run = curve.solution();
        List<Plot.Series> series = new ArrayList<>();
        for (Curve.Band band : curve.bands()) {
            Quantity quantity = band.quantity();
            // The total's own dotted black line would be lost among its black dots.
            Plot.Ink ink = quantity == Quantity.TOTAL ? Plot.Ink.FIRST : Plot.Ink.of(quantity);
            series.add(Plot.Series.between(ink, run.times(), band.low(), band.high()));
            series.add(ObservationPlots.dots(
                    quantity.symbol() + ", observed",
                    quantity,
                    curve.experiment().observations(),
                    i -> observed(curve, i)));
            series.add(ObservationPlots.model(quantity, ink, run));
        }
        double least = curve.experiment().observations().points().stream()
                .mapToDouble(Observations.Point::value)
                .min()
                .orElseThrow();
        return new Plot(
                        scenario.id()
                                + (isPrediction ? ": predicted" : ": fitted")
                                + (curve.misses() ? ", and missed" : ""),
                        CalibrationText.errors(curve),
                        Plot.Scale.time(scenario.timeUnit()),
                        noise == Noise.LOGNORMAL && least > 0
                                ? Plot.Scale.log("Density").within(least / 2, Double.NaN)
                                : Plot.Scale.linear("Density"),
                        series)
                .shaded(scenario.model().treatments());
    }

    private static double observed(Curve curve, int index) {
        return curve.experiment().observations().points().get(index).value();
    }

    static Plot residuals(Curve curve, Noise noise) {
        Scenario scenario = curve.experiment().scenario();
        IntToDoubleFunction residual = i ->
                noise == Noise.NORMAL ? curve.residuals()[i] : -Math.log1p(-curve.residuals()[i] / observed(curve, i));
        List<Plot.Series> series = new ArrayList<>(
                List.of(Plot.Series.level("", 0, scenario.timeline().end(), 0)));
        curve.bands()
                .forEach(band -> series.add(ObservationPlots.dots(
                        band.quantity().symbol(),
                        band.quantity(),
                        curve.experiment().observations(),
                        residual)));
        return new Plot(
                        scenario.id(),
                        curve.hasStreaks()
                                ? "These run in streaks: they keep to one side for longer than noise would."
                                : "These change sign about as often as noise would.",
                        Plot.Scale.time(scenario.timeUnit()),
                        Plot.Scale.linear(noise == Noise.NORMAL ? "Observed less model" : "ln(observed / model)"),
                        series)
                .shaded(scenario.model().treatments());
    }

    static Plot profile(Estimate estimate, CalibrationResult result) {
        double[] values = estimate.profile().stream()
                .mapToDouble(Estimate.ProfilePoint::value)
                .toArray();
        double rise = result.threshold() - result.rss();
        double first = values[0];
        double last = values[values.length - 1];
        return new Plot(
                estimate.name(),
                "The 95% interval: " + CalibrationText.interval(estimate) + ".",
                first > 0 && last > 20 * first ? Plot.Scale.log("Value") : Plot.Scale.linear("Value"),
                Plot.Scale.linear("Rise in the sum of squares").within(0, HEADROOM * rise),
                List.of(
                        Plot.Series.level("95% threshold", first, last, rise),
                        new Plot.Series(
                                "Profile",
                                Plot.Ink.FIRST,
                                Plot.Mark.JOINED,
                                values,
                                estimate.profile().stream()
                                        .mapToDouble(point -> point.rss() - result.rss())
                                        .toArray()),
                        new Plot.Series(
                                "Best fit",
                                Plot.Ink.TOTAL,
                                Plot.Mark.RINGS,
                                new double[] {estimate.value()},
                                new double[1])));
    }
}
