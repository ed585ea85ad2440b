package org.prolifera.run.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.model.Model;
import org.prolifera.model.Observations;
import org.prolifera.model.Quantity;
import org.prolifera.numeric.Grid;
import org.prolifera.output.Groups;
import org.prolifera.parameter.FirstMeasurements;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;

/**
 * The size at the last time against a numeric column, such as the dose, for arms that are alike in their other columns.
 *
 * @param others the values of those other columns
 * @param isRelative whether sizes are multiples of each arm's own start, since those differ
 * @param doses increasing; many between the arms' own if the column sets a parameter, and the arms differ in nothing else
 * @param band the 95% band of the curve, without the noise
 */
public record DoseResponse(
        String column,
        Map<String, String> others,
        Quantity quantity,
        double time,
        boolean isRelative,
        boolean spansDecades,
        double[] doses,
        double[] sizes,
        WhatIf.Band band,
        List<Reading> readings) {
    private static final int INTERVALS = 24;
    private static final int MOST_CHARTS = 8;

    /** Doses that span more than this ratio are spread by their logarithms. */
    private static final double WIDE = 15;

    public record Reading(double dose, double size, boolean isHeldOut) {}

    public static List<DoseResponse> all(CalibrationFile file, CalibrationResult result) {
        Stream<Curve> all = Stream.concat(result.fits().stream(), result.predictions().stream());
        List<Supplier<Optional<DoseResponse>>> charts = new ArrayList<>();
        for (List<Curve> curves :
                Groups.of(all, curve -> curve.experiment().id()).values()) {
            for (String column : ArmColumns.numeric(
                    curves.stream().map(curve -> curve.experiment().arm()).toList())) {
                series(curves, column)
                        .forEach((others, alike) -> charts.add(() -> of(file, result, column, others, alike)));
            }
        }
        return charts.stream().limit(MOST_CHARTS).toList().parallelStream()
                .flatMap(chart -> chart.get().stream())
                .toList();
    }

    /** A column that has one dose for each of its values, as a well has, divides no series. */
    private static Map<Map<String, String>, List<Curve>> series(List<Curve> curves, String column) {
        Set<String> dividing = new HashSet<>(curves.get(0).experiment().arm().keySet());
        dividing.removeIf(other -> Groups.of(curves.stream(), curve -> cell(curve, other)).values().stream()
                .allMatch(alike ->
                        Groups.of(alike.stream(), curve -> cell(curve, column)).size() == 1));
        return Groups.of(curves.stream(), curve -> {
            Map<String, String> others = new LinkedHashMap<>(curve.experiment().arm());
            others.keySet().retainAll(dividing);
            return others;
        });
    }

    private static String cell(Curve curve, String column) {
        return curve.experiment().arm().getOrDefault(column, "");
    }

    private static Optional<DoseResponse> of(
            CalibrationFile file,
            CalibrationResult result,
            String column,
            Map<String, String> others,
            List<Curve> curves) {
        Quantity quantity =
                curves.get(0).bands().get(curves.get(0).bands().size() - 1).quantity();
        ToDoubleFunction<Curve> dose =
                curve -> ArmColumns.number(curve.experiment().arm(), column);
        ToDoubleFunction<Curve> start = curve ->
                quantity.of(curve.solution().slow()[0], curve.solution().fast()[0]);
        double time = curves.stream()
                .flatMap(curve -> curve.experiment().observations().points().stream())
                .mapToDouble(Observations.Point::time)
                .max()
                .orElseThrow();
        boolean isRelative = curves.stream().mapToDouble(start).distinct().count() > 1;
        String path = WrittenScenario.PARAMETERS + column;
        boolean isContinuous =
                curves.get(0).experiment().template().numbers().containsKey(path) && differOnlyIn(path, file, curves);
        double[] own = curves.stream().mapToDouble(dose).distinct().sorted().toArray();
        if (own.length < 2
                || time == 0
                || (isRelative && curves.stream().mapToDouble(start).anyMatch(size -> !(size > 0)))) {
            return Optional.empty();
        }
        double[] doses = isContinuous ? between(own) : own;
        double[][] columns = new double[3][doses.length];
        for (int i = 0; i < doses.length; i++) {
            double at = doses[i];
            Curve curve = curves.stream()
                    .filter(one -> dose.applyAsDouble(one) <= at)
                    .max(Comparator.comparingDouble(dose))
                    .orElseThrow();
            Curve next = curves.stream()
                    .filter(one -> dose.applyAsDouble(one) >= at)
                    .min(Comparator.comparingDouble(dose))
                    .orElseThrow();
            double share = (at - dose.applyAsDouble(curve)) / (dose.applyAsDouble(next) - dose.applyAsDouble(curve));
            Map<String, Double> starts = startsBetween(curve, next, share);
            Function<Map<String, Double>, Optional<double[]>> size = WhatIf.whereSolvable(values -> {
                Map<String, Double> dosed = new HashMap<>(values);
                dosed.put(path, at);
                dosed.putAll(starts);
                return size(curve.experiment().template().resolve(dosed).model(), quantity, time, isRelative);
            });
            Optional<WhatIf.Band> band = WhatIf.band(curve.uncertainty(), output -> false, size);
            columns[0][i] = size.apply(curve.uncertainty().best())
                    .map(sizes -> sizes[0])
                    .orElse(Double.NaN);
            columns[1][i] = band.map(ends -> ends.low()[0]).orElse(Double.NaN);
            columns[2][i] = band.map(ends -> ends.high()[0]).orElse(Double.NaN);
        }
        List<Reading> readings = curves.stream()
                .flatMap(curve -> curve.experiment().observations().points().stream()
                        .filter(point -> point.quantity() == quantity && point.time() == time)
                        .map(point -> new Reading(
                                dose.applyAsDouble(curve),
                                point.value() / (isRelative ? start.applyAsDouble(curve) : 1),
                                result.predictions().contains(curve))))
                .toList();
        return Optional.of(new DoseResponse(
                column,
                others,
                quantity,
                time,
                isRelative,
                spansDecades(own),
                doses,
                columns[0],
                new WhatIf.Band(columns[1], columns[2]),
                readings));
    }

    /** Only then does one arm's model say what happens between the doses. Their measured starts may differ. */
    private static boolean differOnlyIn(String path, CalibrationFile file, List<Curve> curves) {
        Set<Map<String, Object>> kinds = new HashSet<>();
        for (Curve curve : curves) {
            Map<String, Object> numbers = new HashMap<>();
            file.scenario(curve.experiment())
                    .written()
                    .formulas()
                    .forEach((key, formula) -> numbers.put(key, formula.toString()));
            numbers.putAll(curve.uncertainty().best());
            numbers.keySet().removeIf(key -> key.equals(path) || FirstMeasurements.PATHS.contains(key));
            kinds.add(numbers);
        }
        return kinds.size() == 1;
    }

    /** The measured starts at a share of the way from one arm to the next; none at an arm itself, which has its own. */
    private static Map<String, Double> startsBetween(Curve one, Curve next, double share) {
        Map<String, Double> starts = new HashMap<>(one.experiment().template().numbers());
        Map<String, Double> others = next.experiment().template().numbers();
        starts.keySet().retainAll(share > 0 ? FirstMeasurements.PATHS : List.of());
        starts.replaceAll((key, start) -> start + share * (others.getOrDefault(key, start) - start));
        return starts;
    }

    private static boolean spansDecades(double[] own) {
        return own[0] >= 0 && own[own.length - 1] > WIDE * (own[0] == 0 ? own[1] : own[0]);
    }

    private static double[] between(double[] own) {
        double last = own[own.length - 1];
        double least = own[0] == 0 ? own[1] : own[0];
        double[] spread = spansDecades(own)
                ? Grid.map(Grid.even(Math.log(least), Math.log(last), INTERVALS), Math::exp)
                : Grid.even(own[0], last, INTERVALS);
        return DoubleStream.concat(Arrays.stream(own), Arrays.stream(spread, 1, INTERVALS))
                .distinct()
                .sorted()
                .toArray();
    }

    private static double[] size(Model model, Quantity quantity, double time, boolean isRelative) {
        Trajectory ends = Solver.adaptive().sample(Problem.of(model, time), new double[] {0, time});
        double unit = isRelative ? quantity.of(ends.slow()[0], ends.fast()[0]) : 1;
        return new double[] {quantity.of(ends.slow()[1], ends.fast()[1]) / unit};
    }
}
