package org.prolifera.run.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.prolifera.verify.calibration.CalibrationChecks;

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

        List<Supplier<Optional<DoseResponse>>> charts = new ArrayList<>();
        for (List<Curve> curves : Groups.of(
                        CalibrationChecks.curves(result),
                        curve -> curve.experiment().id())
                .values()) {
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
        List<Curve.Band> bands = curves.get(0).bands();
        Quantity quantity = bands.get(bands.size() - 1).quantity();
        ToDoubleFunction<Curve> start = curve -> size(quantity, curve.solution(), 0);
        double time = curves.stream()
                .flatMap(curve -> curve.experiment().observations().points().stream())
                .mapToDouble(Observations.Point::time)
                .max()
                .orElseThrow();
        double[] starts = curves.stream().mapToDouble(start).distinct().toArray();
        boolean isRelative = starts.length > 1;
        NavigableMap<Double, Curve> byDose = new TreeMap<>();
        List<Reading> readings = new ArrayList<>();
        for (Curve curve : curves) {
            double dose = ArmColumns.number(curve.experiment().arm(), column);
            double unit = isRelative ? start.applyAsDouble(curve) : 1;
            boolean isHeldOut = result.predictions().contains(curve);
            byDose.putIfAbsent(dose, curve);
            for (Observations.Point point : curve.experiment().observations().points()) {
                if (point.quantity() == quantity && point.time() == time) {
                    readings.add(new Reading(dose, point.value() / unit, isHeldOut));
                }
            }
        }
        boolean hasUnits = !isRelative || Arrays.stream(starts).allMatch(size -> size > 0);
        if (byDose.size() < 2 || time == 0 || !hasUnits) {
            return Optional.empty();
        }
        String path = WrittenScenario.PARAMETERS + column;
        double[] own = byDose.keySet().stream().mapToDouble(dose -> dose).toArray();
        boolean isParameter = curves.get(0).experiment().template().numbers().containsKey(path);
        double[] doses = isParameter && differOnlyIn(path, file, curves) ? between(own) : own;
        double[] sizes = new double[doses.length];
        WhatIf.Band band = new WhatIf.Band(new double[doses.length], new double[doses.length]);
        for (int i = 0; i < doses.length; i++) {
            Curve curve = byDose.floorEntry(doses[i]).getValue();
            Map<String, Double> settings = startsAt(doses[i], byDose);
            settings.put(path, doses[i]);
            Function<Map<String, Double>, Optional<double[]>> size = WhatIf.whereSolvable(values -> {
                Map<String, Double> dosed = new HashMap<>(values);
                dosed.putAll(settings);
                Model model = curve.experiment().template().resolve(dosed).model();
                Trajectory ends = Solver.adaptive().sample(Problem.of(model, time), new double[] {0, time});
                return new double[] {size(quantity, ends, 1) / (isRelative ? size(quantity, ends, 0) : 1)};
            });
            Optional<WhatIf.Band> found = WhatIf.band(curve.uncertainty(), output -> false, size);
            sizes[i] = size.apply(curve.uncertainty().best()).map(one -> one[0]).orElse(Double.NaN);
            band.low()[i] = found.map(ends -> ends.low()[0]).orElse(Double.NaN);
            band.high()[i] = found.map(ends -> ends.high()[0]).orElse(Double.NaN);
        }
        return Optional.of(new DoseResponse(
                column, others, quantity, time, isRelative, spansDecades(own), doses, sizes, band, readings));
    }

    /** Only then does one arm's model say what happens between the doses. Their measured starts may differ. */
    private static boolean differOnlyIn(String path, CalibrationFile file, List<Curve> curves) {
        Set<Map<String, Object>> kinds = new HashSet<>();
        for (Curve curve : curves) {
            Map<String, Object> numbers = new HashMap<>();
            WrittenScenario written = file.scenario(curve.experiment()).written();
            written.formulas().forEach((key, formula) -> numbers.put(key, formula.toString()));
            numbers.putAll(curve.uncertainty().best());
            numbers.keySet().removeIf(key -> key.equals(path) || FirstMeasurements.PATHS.contains(key));
            kinds.add(numbers);
        }
        return kinds.size() == 1;
    }

    /** The measured starts at a dose between two arms; none at an arm itself, which has its own. */
    private static Map<String, Double> startsAt(double dose, NavigableMap<Double, Curve> byDose) {
        Map.Entry<Double, Curve> below = byDose.floorEntry(dose);
        Map.Entry<Double, Curve> above = byDose.ceilingEntry(dose);
        double share = (dose - below.getKey()) / (above.getKey() - below.getKey());
        Map<String, Double> starts =
                new HashMap<>(below.getValue().experiment().template().numbers());
        Map<String, Double> others = above.getValue().experiment().template().numbers();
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

    private static double size(Quantity quantity, Trajectory run, int row) {
        return quantity.of(run.slow()[row], run.fast()[row]);
    }
}
