package org.prolifera.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Noise;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.model.Treatment;
import org.prolifera.plot.Plot;
import org.prolifera.report.text.CalibrationAnswer;
import org.prolifera.run.calibration.DoseResponse;
import org.prolifera.solve.Trajectory;

/** The charts of a calibration. */
final class CalibrationPlots {
    /** An arm's fitted times, its times that were held out, or both. They share one curve. */
    record Panel(Optional<Curve> fit, Optional<Curve> prediction) {
        Stream<Curve> curves() {
            return Stream.concat(fit.stream(), prediction.stream());
        }

        Curve curve() {
            return curves().findFirst().orElseThrow();
        }

        Experiment experiment() {
            return curve().experiment();
        }
    }

    final List<Panel> panels;

    private final CalibrationFile file;
    private final boolean isLognormal;
    /** Under lognormal noise, unless its offset admits counts that have no place on such an axis. */
    private final boolean hasLogAxis;

    private final ArmColours colours;

    CalibrationPlots(CalibrationFile file, CalibrationResult result) {
        this.file = file;
        isLognormal = file.calibration().noise() == Noise.LOGNORMAL;
        hasLogAxis = isLognormal
                && result.fits().stream()
                        .flatMap(fit -> fit.experiment().observations().points().stream())
                        .allMatch(point -> point.value() > 0);
        BiFunction<List<Curve>, List<Object>, Optional<Curve>> find = (curves, arm) -> curves.stream()
                .filter(curve -> arm.equals(
                        List.of(curve.experiment().id(), curve.experiment().arm())))
                .findFirst();
        panels = file.scenarios().stream()
                .flatMap(scenario ->
                        scenario.arms().stream().map(arm -> List.<Object>of(scenario.fileId(), arm.values())))
                .map(arm -> new Panel(find.apply(result.fits(), arm), find.apply(result.predictions(), arm)))
                .filter(panel -> panel.curves().findAny().isPresent())
                .toList();
        colours = new ArmColours(
                panels.stream().map(panel -> panel.experiment().arm()).toList(),
                panels.stream().map(this::name).toList(),
                file.scenarios().get(0).units());
    }

    private String name(Panel panel) {
        return CalibrationAnswer.name(file, panel.experiment());
    }

    String anchorOf(Curve curve) {
        return "arm-"
                + IntStream.range(0, panels.size())
                        .filter(i -> panels.get(i)
                                .experiment()
                                .name()
                                .equals(curve.experiment().name()))
                        .map(i -> i + 1)
                        .findFirst()
                        .orElseThrow();
    }

    private Plot.Scale time() {
        return Plot.Scale.time(panels.get(0).experiment().scenario().timeUnit());
    }

    private String measured() {
        return file.scenarios().stream().map(ScenarioFile::measured).distinct().count() == 1
                ? file.scenarios().get(0).measured()
                : ScenarioFile.UNNAMED;
    }

    /** The same for every arm, so that they can be compared by eye. A curve that strays far from all the data leaves the chart. */
    private Plot.Scale counts(Stream<Panel> shown) {
        List<Curve> curves = shown.flatMap(Panel::curves).toList();
        DoubleSummaryStatistics data = curves.stream()
                .flatMap(curve -> curve.experiment().observations().points().stream())
                .mapToDouble(Observations.Point::value)
                .filter(value -> !hasLogAxis || value > 0)
                .summaryStatistics();
        DoubleSummaryStatistics model = curves.stream()
                .flatMapToDouble(curve -> curve.bands().stream()
                        .flatMapToDouble(band ->
                                Arrays.stream(ObservationPlots.model(band.quantity(), Plot.Ink.FIRST, curve.solution())
                                        .y())))
                .summaryStatistics();
        return hasLogAxis
                ? Plot.Scale.log(measured())
                        .within(
                                Math.max(
                                                data.getMin() / 1000,
                                                Math.min(
                                                        data.getMin(),
                                                        model.getMin() > 0 ? model.getMin() : data.getMin()))
                                        / 1.2,
                                1.2 * Math.min(1000 * data.getMax(), Math.max(data.getMax(), model.getMax())))
                : Plot.Scale.linear(measured())
                        .within(
                                Math.min(0, data.getMin()),
                                1.08 * Math.min(10 * Math.abs(data.getMax()), Math.max(data.getMax(), model.getMax())));
    }

    /** Windows are shaded only if every arm that is treated has the same. */
    private List<Treatment> sharedWindows() {
        List<List<Treatment>> treated = panels.stream()
                .map(panel -> panel.experiment().scenario().model().treatments())
                .filter(list -> !list.isEmpty())
                .toList();
        return treated.stream()
                                .map(list -> list.stream()
                                        .map(one -> List.of(one.start(), one.duration(), one.every(), one.times()))
                                        .toList())
                                .distinct()
                                .count()
                        == 1
                ? treated.get(0)
                : List.of();
    }

    /** One for each quantity that was measured. */
    List<Plot> allArms() {
        List<Quantity> quantities = panels.stream()
                .flatMap(Panel::curves)
                .flatMap(curve -> curve.bands().stream())
                .map(Curve.Band::quantity)
                .distinct()
                .sorted()
                .toList();
        return quantities.stream()
                .map(quantity -> {
                    List<Plot.Series> series = new ArrayList<>();
                    colours.order().forEach(arm -> {
                        Panel panel = panels.get(arm);
                        series.add(colours.line(
                                arm,
                                panel.curve().solution().times(),
                                ObservationPlots.model(
                                                quantity,
                                                Plot.Ink.FIRST,
                                                panel.curve().solution())
                                        .y()));
                        panel.fit.ifPresent(curve -> series.add(colours.coloured(
                                arm, means(curve, quantity, Plot.Mark.DOTS, i -> reading(curve, i), hasLogAxis))));
                        panel.prediction.ifPresent(curve -> series.add(colours.coloured(
                                arm, means(curve, quantity, Plot.Mark.HOLLOW, i -> reading(curve, i), hasLogAxis))));
                    });
                    return new Plot(
                                    (panels.size() == 1
                                                    ? "The fit"
                                                    : panels.size() == 2
                                                            ? "Both arms"
                                                            : "All " + panels.size() + " arms")
                                            + (quantities.size() > 1 ? ": " + quantity.symbol() : ""),
                                    "Lines are the model and dots the mean of the measurements"
                                            + (panels.size() == 1 ? "." : ", coloured by " + colours.meaning() + ".")
                                            + (panels.stream().anyMatch(panel -> panel.prediction.isPresent())
                                                    ? " Open dots were held out of the fit."
                                                    : ""),
                                    time(),
                                    counts(panels.stream()),
                                    series)
                            .shaded(sharedWindows());
                })
                .toList();
    }

    private static Plot.Series means(
            Curve curve, Quantity quantity, Plot.Mark mark, IntToDoubleFunction value, boolean isGeometric) {
        List<Observations.Point> points = curve.experiment().observations().points();
        Map<Double, Double> means = IntStream.range(0, points.size())
                .filter(i -> points.get(i).quantity() == quantity)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> points.get(i).time(),
                        TreeMap::new,
                        Collectors.averagingDouble(
                                i -> isGeometric ? Math.log(value.applyAsDouble(i)) : value.applyAsDouble(i))));
        return new Plot.Series(
                "",
                Plot.Ink.FIRST,
                mark,
                means.keySet().stream().mapToDouble(time -> time).toArray(),
                means.values().stream()
                        .mapToDouble(mean -> isGeometric ? Math.exp(mean) : mean)
                        .toArray());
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
        if (panels.stream()
                        .flatMap(Panel::curves)
                        .flatMap(curve -> curve.bands().stream())
                        .anyMatch(band -> band.quantity() != Quantity.TOTAL)
                || panels.stream()
                        .allMatch(panel ->
                                Arrays.stream(panel.curve().solution().slow()).allMatch(slow -> slow == 0))) {
            return Optional.empty();
        }
        List<Plot.Series> series = colours.order()
                .mapToObj(arm -> {
                    Trajectory run = panels.get(arm).curve().solution();
                    double[] total = run.total();
                    return colours.line(
                            arm,
                            run.times(),
                            IntStream.range(0, run.size())
                                    .mapToDouble(i -> 100 * run.slow()[i] / total[i])
                                    .toArray());
                })
                .toList();
        return Optional.of(new Plot(
                        "The share of slow cells",
                        "Only totals were counted, so this is inferred from the model at its best estimates, and no measurement tests it.",
                        time(),
                        Plot.Scale.linear("Slow cells (%)").within(0, 100),
                        series)
                .shaded(sharedWindows()));
    }

    Plot arm(Panel panel, boolean sharesScale) {
        Trajectory run = panel.curve().solution();
        List<Plot.Series> series = new ArrayList<>();
        for (Curve.Band band : panel.curve().bands()) {
            // The total's own dotted black line would be lost among its black dots.
            Plot.Ink ink = band.quantity() == Quantity.TOTAL ? Plot.Ink.FIRST : Plot.Ink.of(band.quantity());
            series.add(Plot.Series.between(ink, run.times(), band.low(), band.high()));
            series.add(ObservationPlots.model(band.quantity(), ink, run));
        }
        panel.curves()
                .forEach(curve -> curve.bands().forEach(band -> {
                    boolean isHeldOut = panel.prediction.filter(curve::equals).isPresent();
                    Plot.Series dots = ObservationPlots.dots(
                            band.quantity().symbol() + (isHeldOut ? ", held out" : ", fitted"),
                            band.quantity(),
                            curve.experiment().observations(),
                            i -> reading(curve, i));
                    series.add(new Plot.Series(
                            dots.name(),
                            dots.ink(),
                            isHeldOut ? Plot.Mark.HOLLOW : Plot.Mark.DOTS,
                            dots.x(),
                            dots.y()));
                }));
        return new Plot(
                        name(panel),
                        Stream.concat(
                                        panel.fit.stream()
                                                .map(curve -> "Fitted: "
                                                        + curve.judgement().reason() + "."),
                                        panel.prediction.stream()
                                                .map(curve -> "Held out: "
                                                        + curve.judgement().reason() + "."))
                                .collect(Collectors.joining(" ")),
                        time(),
                        counts(sharesScale ? panels.stream() : Stream.of(panel)),
                        series)
                .shaded(panel.experiment().scenario().model().treatments());
    }

    Plot response(DoseResponse response) {
        return ResponsePlot.of(
                response,
                panels.get(0).experiment().scenario(),
                measured(),
                hasLogAxis,
                file.scenarios().get(0).units());
    }

    Plot residuals() {
        List<Plot.Series> series = new ArrayList<>();
        colours.order()
                .forEach(arm -> panels.get(arm)
                        .fit
                        .ifPresent(curve -> curve.bands().forEach(band -> {
                            Plot.Series means = means(
                                    curve,
                                    band.quantity(),
                                    Plot.Mark.LINE,
                                    i -> isLognormal
                                            ? -Math.log1p(-curve.residuals()[i] / observed(curve, i))
                                            : curve.residuals()[i],
                                    false);
                            series.add(colours.line(arm, means.x(), means.y()));
                        })));
        series.add(
                0,
                Plot.Series.level(
                        "",
                        0,
                        series.stream()
                                .flatMapToDouble(one -> Arrays.stream(one.x()))
                                .max()
                                .orElseThrow(),
                        0));
        return new Plot(
                        "Residuals",
                        "What is left of each fitted arm's mean when the fit is taken away. Noise would cross zero often.",
                        time(),
                        Plot.Scale.linear(isLognormal ? "ln(observed / model)" : "Observed less model"),
                        series)
                .shaded(sharedWindows());
    }
}
