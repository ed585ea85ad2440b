package org.prolifera.report.page;

import java.util.List;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Estimate;
import org.prolifera.input.scenario.Units;
import org.prolifera.plot.Plot;
import org.prolifera.report.text.EstimatesTable;

/** The loss of fit against the value at which one unknown is held. */
final class ProfilePlot {
    /** A profile is drawn up to this many times its threshold. */
    private static final double HEADROOM = 1.4;

    private ProfilePlot() {}

    static Plot of(Estimate estimate, String unit, CalibrationResult result) {
        double[] values = estimate.profile().stream()
                .mapToDouble(Estimate.ProfilePoint::value)
                .toArray();
        double first = values[0];
        double last = values[values.length - 1];
        return new Plot(
                EstimatesTable.name(estimate),
                "The profile interval: " + EstimatesTable.profileInterval(estimate) + ".",
                first > 0 && last > 20 * first
                        ? Plot.Scale.log(Units.label("Value", unit))
                        : Plot.Scale.linear(Units.label("Value", unit)),
                Plot.Scale.linear("Loss of fit").within(0, HEADROOM),
                List.of(
                        Plot.Series.level("95% threshold", first, last, 1),
                        new Plot.Series(
                                "Profile",
                                Plot.Ink.FIRST,
                                Plot.Mark.JOINED,
                                values,
                                estimate.profile().stream()
                                        .mapToDouble(point -> Math.sqrt(Math.max(0, point.rss() - result.rss())
                                                / (result.threshold() - result.rss())))
                                        .toArray())));
    }
}
