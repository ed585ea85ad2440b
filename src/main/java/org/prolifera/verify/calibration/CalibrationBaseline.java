package org.prolifera.verify.calibration;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.calibrate.Calibration;
import org.prolifera.calibrate.CalibrationResult;
import org.prolifera.calibrate.Curve;
import org.prolifera.calibrate.Estimate;
import org.prolifera.calibrate.Experiment;
import org.prolifera.calibrate.Unknown;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;
import org.prolifera.input.calibration.CalibrationFile;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.Json;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Digest;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;
import org.prolifera.verify.baseline.Regression;

/**
 * A calibration's result that someone accepted, and its file: JSON under {@code baselines/calibrations/}.
 *
 * @param inputs everything that the result depended on
 * @param figures the estimates that the data determine, the ends of their intervals, and each scenario's RMSE, by name
 */
public record CalibrationBaseline(
        Map<String, String> inputs, String solver, String reason, Map<String, Double> figures) {
    private static final int FORMAT_VERSION = 1;

    /** Of a standard error. The search stops within 1e-4 of one from the optimum, and an end is found to 6e-4. */
    private static final double VALUE_SHARE = 1e-3;

    private static final double END_SHARE = 1e-2;

    /** Of the figure itself, for data that fit so well that a standard error is as small as the solver's own. */
    private static final double RELATIVE = 1e-6;

    /** A hundredth of the difference that counts between two models, and far more than the search leaves. */
    private static final double AIC_CHANGE = 0.02;

    private record Figure(double value, double allowed) {}

    public static CalibrationBaseline of(
            CalibrationFile file, CalibrationResult result, List<Compared> comparison, String solver, String reason) {
        Map<String, Double> values = new LinkedHashMap<>();
        figures(result, comparison).forEach((name, figure) -> values.put(name, figure.value));
        return new CalibrationBaseline(inputs(file), solver, reason, values);
    }

    private static Map<String, Figure> figures(CalibrationResult result, List<Compared> comparison) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (Estimate estimate : result.estimates()) {
            double value = estimate.value();
            // Where a profile is flat, the best value is wherever the search happened to stop.
            if (estimate.isDetermined()) {
                double width = estimate.upper().getAsDouble() - estimate.lower().getAsDouble();
                double spread = estimate.standardError().orElse(width / 4);
                figures.put(estimate.name(), new Figure(value, VALUE_SHARE * spread + RELATIVE * Math.abs(value)));
            }
            DoubleFunction<Figure> ofEnd = end -> {
                double scale = estimate.isDetermined() ? Math.abs(end - value) / 2 : Math.abs(end);
                return new Figure(end, END_SHARE * scale + RELATIVE * Math.abs(end));
            };
            estimate.lower().ifPresent(end -> figures.put("the lower end of " + estimate.name(), ofEnd.apply(end)));
            estimate.upper().ifPresent(end -> figures.put("the upper end of " + estimate.name(), ofEnd.apply(end)));
        }
        boolean isDetermined = result.estimates().stream().allMatch(Estimate::isDetermined);
        for (Curve curve : isDetermined ? CalibrationChecks.curves(result).toList() : result.fits()) {
            String name = curve.experiment().name();
            double capacity = curve.experiment().scenario().model().carryingCapacity();
            String label = "the RMSE of " + (figures.containsKey("the RMSE of " + name) ? "the later times of " : "");
            figures.put(label + name, new Figure(curve.rmse(), VALUE_SHARE * curve.rmse() + RELATIVE * capacity));
        }
        comparison.stream()
                .skip(1)
                .filter(one -> Double.isFinite(one.fit().aic()))
                .forEach(one -> figures.put(
                        "the AIC of " + one.name(), new Figure(one.fit().aic(), AIC_CHANGE)));
        return figures;
    }

    /** The values that the files have for the unknowns are left out, since they play no part. */
    private static Map<String, String> inputs(CalibrationFile file) {
        Calibration calibration = file.calibration();
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("noise", Json.word(calibration.noise()));
        if (calibration.noiseOffset() != 0) {
            inputs.put("noiseOffset", Numbers.exact(calibration.noiseOffset()));
        }
        for (Unknown unknown : calibration.unknowns()) {
            String range = Numbers.exact(unknown.from()) + " to " + Numbers.exact(unknown.to())
                    + (unknown.perScenario() ? " per scenario" : "")
                    + (unknown.per().isEmpty() ? "" : " per " + Words.listed(unknown.per()));
            inputs.put("the range of " + unknown.key(), range);
        }
        for (Experiment experiment : Stream.concat(calibration.fitted().stream(), calibration.predicted().stream())
                .toList()) {
            String role = calibration.fitted().contains(experiment) ? "fitted" : "predicted";
            ScenarioFile scenario = file.scenario(experiment);
            Map<String, String> numbers = new TreeMap<>(scenario.inputs());
            boolean isAmongFitted =
                    calibration.fitted().stream().anyMatch(one -> one.id().equals(experiment.id()));
            List<String> estimated = calibration.unknowns().stream()
                    .filter(unknown -> isAmongFitted || !unknown.perScenario())
                    .map(Unknown::key)
                    .toList();
            // What follows from an unknown counts by its formula, and so the other parameters count too.
            Set<String> following = scenario.written().dependingOn(estimated);
            scenario.written().formulas().forEach((path, formula) -> {
                if (following.contains(path) || path.startsWith(WrittenScenario.PARAMETERS)) {
                    numbers.put(path, formula.toString());
                }
            });
            estimated.forEach(numbers::remove);
            String data = experiment.observations().points().stream()
                    .map(point ->
                            point.quantity() + " " + Numbers.exact(point.time()) + " " + Numbers.exact(point.value()))
                    .sorted()
                    .collect(Collectors.joining("\n"));
            inputs.put("the " + role + " scenario " + experiment.name(), Digest.of(numbers.toString()));
            inputs.merge("the observations of " + experiment.name(), Digest.of(data), (old, more) -> old + " " + more);
        }
        file.variants().forEach(variant -> inputs.put("the variant " + variant.name(), variant.changes()));
        return inputs;
    }

    /** How today's result lies against this one. */
    public Regression compare(String name, CalibrationFile file, CalibrationResult result, List<Compared> comparison) {
        return Regression.ofChangedInputs(name, inputs, inputs(file)).orElseGet(() -> {
            Map<String, Figure> now = figures(result, comparison);
            ToDoubleFunction<String> share = key -> now.containsKey(key) && figures.containsKey(key)
                    ? Math.abs(now.get(key).value - figures.get(key)) / (now.get(key).allowed + Double.MIN_NORMAL)
                    : Double.POSITIVE_INFINITY;
            String worst = Stream.concat(now.keySet().stream(), figures.keySet().stream())
                    .max(Comparator.comparingDouble(share))
                    .orElseThrow();
            String change = worst + " from " + shown(figures.get(worst)) + " to "
                    + shown(now.containsKey(worst) ? now.get(worst).value : null);
            return Regression.ofMeasurement(name, Regression.judge(share.applyAsDouble(worst), change));
        });
    }

    private static String shown(@Nullable Double value) {
        return value == null ? "none" : Numbers.rounded(value, 7);
    }

    public String text() {
        return Json.print(new Json()
                .with("formatVersion", FORMAT_VERSION)
                .with("reason", reason)
                .with("solver", solver)
                .with("inputs", Json.object(inputs, text -> text))
                .with("figures", Json.object(figures, Json::number)));
    }

    public static CalibrationBaseline read(Path file) {
        String text = TextFile.read(file, 1);
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            Function<String, JsonElement> member =
                    name -> Optional.ofNullable(json.get(name)).orElseThrow(() -> new JsonParseException(name));
            JsonElement version = member.apply("formatVersion");
            if (version.getAsInt() != FORMAT_VERSION) {
                String cause = "has formatVersion " + version + ", but this release reads " + FORMAT_VERSION;
                throw new InputException(file, cause + "; use a newer Prolifera");
            }
            return new CalibrationBaseline(
                    entries(member.apply("inputs"), JsonElement::getAsString),
                    member.apply("solver").getAsString(),
                    member.apply("reason").getAsString(),
                    entries(member.apply("figures"), JsonElement::getAsDouble));
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException | NumberFormatException e) {
            throw new InputException(
                    file,
                    "is not a baseline that Prolifera wrote, or is damaged\nRestore that baseline, or delete it and accept again.");
        }
    }

    private static <T> Map<String, T> entries(JsonElement object, Function<JsonElement, T> read) {
        Map<String, T> entries = new LinkedHashMap<>();
        object.getAsJsonObject().asMap().forEach((key, value) -> entries.put(key, read.apply(value)));
        return entries;
    }
}
