package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Estimate.ProfilePoint;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.Arm;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.input.scenario.Units;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Scenario;
import org.prolifera.model.Treatment;
import org.prolifera.plot.Plot;
import org.prolifera.plot.Plot.Ink;
import org.prolifera.plot.Plot.Mark;
import org.prolifera.plot.Plot.Scale;
import org.prolifera.plot.Plot.Series;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.report.text.EstimatesTable;
import org.prolifera.run.calibration.DoseResponse;
import org.prolifera.run.calibration.DoseResponse.Reading;
import org.prolifera.run.calibration.WhatIf;
import org.prolifera.solve.Trajectory;

/** The charts of a calibration. */
final class CalibrationPlots {
    /** A profile is drawn up to this many times its threshold. */
    private static final double HEADROOM = 1.4;

    /** An arm's fitted times, its times that were held out, or both. They share one curve. */
    record Panel(Optional<Curve> fit, Optional<Curve> prediction) {
        Stream<Curve> curves() {
            return Stream.concat(fit.stream(), prediction.stream());
        }

        boolean isHeldOut(Curve curve) {
            return prediction.filter(curve::equals).isPresent();
        }

        Curve curve() {
            return curves().findFirst().orElseThrow();
        }

        Experiment experiment() {
            return curve().experiment();
        }

        Trajectory solution() {
            return curve().solution();
        }
    }

    final List<Panel> panels = new ArrayList<>();

    private final CalibrationFile file;
    private final CalibrationResult result;
    private final boolean isLognormal;
    /** Under lognormal noise, unless its offset admits counts that have no place on such an axis. */
    private final boolean hasLogAxis;

    private final ArmColours colours;

    CalibrationPlots(CalibrationFile file, CalibrationResult result) {
        this.file = file;
        this.result = result;
        isLognormal = file.calibration().noise() == Noise.LOGNORMAL;
        hasLogAxis = isLognormal && readings(result.fits()).allMatch(value -> value > 0);
        for (ScenarioFile scenario : file.scenarios()) {
            for (Arm arm : scenario.arms()) {
                Predicate<Curve> isOfArm = curve -> curve.experiment().id().equals(scenario.fileId())
                        && curve.experiment().arm().equals(arm.values());
                panels.add(new Panel(
                        result.fits().stream().filter(isOfArm).findFirst(),
                        result.predictions().stream().filter(isOfArm).findFirst()));
            }
        }
        panels.removeIf(panel -> panel.curves().findAny().isEmpty());
        colours = new ArmColours(
                panels.stream().map(panel -> panel.experiment().arm()).toList(),
                panels.stream().map(this::name).toList(),
                file.scenarios().get(0).units());
    }

    private String name(Panel panel) {
        return CalibrationAnswer.name(file, panel.experiment());
    }

    String anchorOf(Curve curve) {
        List<String> names =
                panels.stream().map(panel -> panel.experiment().name()).toList();
        return "arm-" + (names.indexOf(curve.experiment().name()) + 1);
    }

    /** It lends its unit of time to every chart. */
    private Scenario firstScenario() {
        return panels.get(0).experiment().scenario();
    }

    private Plot overTime(String title, String caption, Scale y, List<Series> series) {
        return new Plot(title, caption, Scale.time(firstScenario().timeUnit()), y, series);
    }

    private static DoubleStream readings(List<Curve> curves) {
        return curves.stream()
                .flatMap(curve -> curve.experiment().observations().points().stream())
                .mapToDouble(Observations.Point::value);
    }

    /** Those that were measured. */
    private List<Quantity> quantities() {
        return panels.stream()
                .flatMap(Panel::curves)
                .flatMap(curve -> curve.bands().stream())
                .map(Curve.Band::quantity)
                .distinct()
                .sorted()
                .toList();
    }

    private String measured() {
        return file.scenarios().stream().map(ScenarioFile::measured).distinct().count() == 1
                ? file.scenarios().get(0).measured()
                : ScenarioFile.UNNAMED;
    }

    /** The same for every arm, so that they can be compared by eye. A curve that strays far from all the data leaves the chart. */
    private Scale counts(Stream<Panel> shown) {
        List<Curve> curves = shown.flatMap(Panel::curves).toList();
        DoubleSummaryStatistics data =
                readings(curves).filter(value -> !hasLogAxis || value > 0).summaryStatistics();
        DoubleSummaryStatistics model = new DoubleSummaryStatistics();
        for (Curve curve : curves) {
            for (Curve.Band band : curve.bands()) {
                Arrays.stream(ObservationPlots.computed(band.quantity(), curve.solution()))
                        .forEach(model);
            }
        }
        double least = data.getMin();
        double most = Math.max(data.getMax(), model.getMax());
        if (!hasLogAxis) {
            return Scale.linear(measured())
                    .within(Math.min(0, least), 1.08 * Math.min(10 * Math.abs(data.getMax()), most));
        }
        double low = model.getMin() > 0 ? Math.max(least / 1000, Math.min(least, model.getMin())) : least;
        return Scale.log(measured()).within(low / 1.2, 1.2 * Math.min(1000 * data.getMax(), most));
    }

    /** Windows are shaded only if every arm that is treated has the same. */
    private List<Treatment> sharedWindows() {
        List<List<Treatment>> treated = panels.stream()
                .map(panel -> panel.experiment().scenario().model().treatments())
                .filter(list -> !list.isEmpty())
                .toList();
        Function<Treatment, Object> timing = one -> List.of(one.start(), one.duration(), one.every(), one.times());
        Stream<List<Object>> schedules =
                treated.stream().map(list -> list.stream().map(timing).toList());
        return schedules.distinct().count() == 1 ? treated.get(0) : List.of();
    }

    /** One for each quantity that was measured. */
    List<Plot> allArms() {
        return quantities().stream().map(this::allArms).toList();
    }

    private Plot allArms(Quantity quantity) {
        List<Series> series = new ArrayList<>();
        for (int arm : colours.order()) {
            Panel panel = panels.get(arm);
            series.add(
                    colours.line(arm, panel.solution().times(), ObservationPlots.computed(quantity, panel.solution())));
            panel.curves().forEach(curve -> {
                Series means = means(curve, quantity, i -> reading(curve, i), hasLogAxis);
                series.add(colours.coloured(
                        arm, means.drawnAs(Ink.FIRST, panel.isHeldOut(curve) ? Mark.HOLLOW : Mark.DOTS)));
            });
        }
        String title =
                panels.size() == 1 ? "The fit" : panels.size() == 2 ? "Both arms" : "All " + panels.size() + " arms";
        boolean hasHeldOut = panels.stream().anyMatch(panel -> panel.prediction.isPresent());
        String caption = "Lines are the model and dots the mean of the measurements"
                + (panels.size() == 1 ? "." : ", coloured by " + colours.meaning() + ".")
                + (hasHeldOut ? " Open dots were held out of the fit." : "");
        title += quantities().size() > 1 ? ": " + quantity.symbol() : "";
        return overTime(title, caption, counts(panels.stream()), series).shaded(sharedWindows());
    }

    /** At each time, the mean of a value of each measurement. */
    private static Series means(Curve curve, Quantity quantity, IntToDoubleFunction value, boolean isGeometric) {
        Series all = ObservationPlots.dots("", quantity, curve.experiment().observations(), value);
        Map<Double, DoubleSummaryStatistics> byTime = new TreeMap<>();
        for (int i = 0; i < all.x().length; i++) {
            byTime.computeIfAbsent(all.x()[i], any -> new DoubleSummaryStatistics())
                    .accept(isGeometric ? Math.log(all.y()[i]) : all.y()[i]);
        }
        return Series.of("", Ink.FIRST, Mark.DOTS, byTime.keySet(), time -> time, time -> {
            double mean = Objects.requireNonNull(byTime.get(time)).getAverage();
            return isGeometric ? Math.exp(mean) : mean;
        });
    }

    /** With the offset of the noise. */
    private double observed(Curve curve, int index) {
        return reading(curve, index) + file.calibration().noiseOffset();
    }

    private static double reading(Curve curve, int index) {
        return curve.experiment().observations().points().get(index).value();
    }

    /** Empty unless the model has slow cells, and only totals were counted. */
    Optional<Plot> slowShare() {
        boolean hasSlowCells = panels.stream()
                .flatMapToDouble(panel -> Arrays.stream(panel.solution().slow()))
                .anyMatch(slow -> slow != 0);
        if (!hasSlowCells || !quantities().equals(List.of(Quantity.TOTAL))) {
            return Optional.empty();
        }
        List<Series> series = new ArrayList<>();
        for (int arm : colours.order()) {
            Trajectory run = panels.get(arm).solution();
            series.add(colours.line(arm, run.times(), ScenarioPlots.slowPercent(run)));
        }
        String caption =
                "Only totals were counted, so this is inferred from the model at its best estimates, and no measurement tests it.";
        Scale share = Scale.linear("Slow cells (%)").within(0, 100);
        return Optional.of(
                overTime("The share of slow cells", caption, share, series).shaded(sharedWindows()));
    }

    Plot arm(Panel panel, boolean sharesScale) {
        List<Series> series = new ArrayList<>();
        for (Curve.Band band : panel.curve().bands()) {
            // The total's own dotted black line would be lost among its black dots.
            Ink ink = band.quantity() == Quantity.TOTAL ? Ink.FIRST : Ink.of(band.quantity());
            series.add(Series.between(ink, panel.solution().times(), band.low(), band.high()));
            series.add(ObservationPlots.model(band.quantity(), ink, panel.solution()));
        }
        List<String> reasons = new ArrayList<>();
        for (Curve curve : panel.curves().toList()) {
            boolean isHeldOut = panel.isHeldOut(curve);
            reasons.add(
                    (isHeldOut ? "Held out: " : "Fitted: ") + curve.judgement().reason() + ".");
            for (Curve.Band band : curve.bands()) {
                String name = band.quantity().symbol() + (isHeldOut ? ", held out" : ", fitted");
                Series dots = ObservationPlots.dots(
                        name, band.quantity(), curve.experiment().observations(), i -> reading(curve, i));
                series.add(dots.drawnAs(dots.ink(), isHeldOut ? Mark.HOLLOW : Mark.DOTS));
            }
        }
        Scale counts = counts(sharesScale ? panels.stream() : Stream.of(panel));
        return overTime(name(panel), String.join(" ", reasons), counts, series)
                .shaded(panel.experiment().scenario().model().treatments());
    }

    /** The size of the tumour against the dose, with the band of the fit. */
    Plot response(DoseResponse response) {
        Units units = file.scenarios().get(0).units();
        String column = Units.label(response.column(), units.of(response.column()));
        double[] doses = response.doses();
        // A logarithmic axis has no place for a dose of 0, which is drawn as a level.
        int first = response.spansDecades() && doses[0] == 0 ? 1 : 0;
        UnaryOperator<double[]> shown = values -> Arrays.copyOfRange(values, first, values.length);
        double[] x = shown.apply(doses);
        List<Series> series = new ArrayList<>();
        WhatIf.Band band = response.band();
        series.add(Series.between(Ink.FIRST, x, shown.apply(band.low()), shown.apply(band.high())));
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
        String label = measured() + (response.isRelative() ? ", over the start" : "");
        return new Plot(
                "Response against " + response.column()
                        + (response.others().isEmpty() ? "" : ": " + units.pairs(response.others())),
                "The size at " + firstScenario().describeTime(response.time())
                        + ". The band is the 95% uncertainty of the curve, without the scatter of the wells.",
                Scale.of(column, response.spansDecades()),
                hasLogAxis ? Scale.log(label) : Scale.linear(label).within(0, Double.NaN),
                series);
    }

    Plot residuals() {
        List<Series> series = new ArrayList<>();
        for (int arm : colours.order()) {
            panels.get(arm).fit.ifPresent(curve -> {
                for (Curve.Band band : curve.bands()) {
                    Series means = means(curve, band.quantity(), i -> residual(curve, i), false);
                    series.add(colours.line(arm, means.x(), means.y()));
                }
            });
        }
        double end = series.stream()
                .flatMapToDouble(one -> Arrays.stream(one.x()))
                .max()
                .orElseThrow();
        series.add(0, Series.level("", 0, end, 0));
        String caption =
                "What is left of each fitted arm's mean when the fit is taken away. Noise would cross zero often.";
        Scale scale = Scale.linear(isLognormal ? "ln(observed / model)" : "Observed less model");
        return overTime("Residuals", caption, scale, series).shaded(sharedWindows());
    }

    private double residual(Curve curve, int i) {
        return isLognormal ? -Math.log1p(-curve.residuals()[i] / observed(curve, i)) : curve.residuals()[i];
    }

    /** The loss of fit against the value at which one unknown is held. */
    Plot profile(Estimate estimate) {
        ToDoubleFunction<ProfilePoint> loss =
                point -> Math.sqrt(Math.max(0, point.rss() - result.rss()) / (result.threshold() - result.rss()));
        Series profile = Series.of("Profile", Ink.FIRST, Mark.JOINED, estimate.profile(), ProfilePoint::value, loss);
        double first = profile.x()[0];
        double last = profile.x()[profile.x().length - 1];
        return new Plot(
                EstimatesTable.name(estimate),
                "The profile interval: " + EstimatesTable.profileInterval(estimate) + ".",
                Scale.of(Units.label("Value", file.unit(estimate.unknown())), first > 0 && last > 20 * first),
                Scale.linear("Loss of fit").within(0, HEADROOM),
                List.of(Series.level("95% threshold", first, last, 1), profile));
    }
}
