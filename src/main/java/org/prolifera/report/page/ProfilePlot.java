package org.prolifera.report.page;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Estimate.ProfilePoint;
import org.prolifera.input.scenario.Units;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.report.text.EstimatesTable;

/** The loss of fit against the value at which one unknown is held. */
final class ProfilePlot {
    /** A profile is drawn up to this many times its threshold. */
    private static final double HEADROOM = 1.4;

    private ProfilePlot() {}

    static Plot of(Estimate estimate, String unit, CalibrationResult result) {
        ToDoubleFunction<ProfilePoint> loss =
                point -> Math.sqrt(Math.max(0, point.rss() - result.rss()) / (result.threshold() - result.rss()));
        Series profile = Series.of("Profile", Ink.FIRST, Mark.JOINED, estimate.profile(), ProfilePoint::value, loss);
        double first = profile.x()[0];
        double last = profile.x()[profile.x().length - 1];
        return new Plot(
                EstimatesTable.name(estimate),
                "The profile interval: " + EstimatesTable.profileInterval(estimate) + ".",
                Scale.of(Units.label("Value", unit), first > 0 && last > 20 * first),
                Scale.linear("Loss of fit").within(0, HEADROOM),
                List.of(Series.level("95% threshold", first, last, 1), profile));
    }
}
