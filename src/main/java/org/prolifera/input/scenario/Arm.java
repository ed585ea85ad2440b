package org.prolifera.input.scenario;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.prolifera.calibrate.Experiment;
import org.prolifera.model.Observations;
import org.prolifera.parameter.Resolution;
import org.prolifera.parameter.WrittenScenario;

/**
 * One condition of a study. A scenario without {@code observations.by} has just one.
 *
 * @param values of the {@code by} columns
 * @param settings the numbers that it has in place of the file's, or beside them, by their paths
 */
public record Arm(
        Map<String, String> values,
        WrittenScenario written,
        Resolution resolution,
        Map<String, Double> settings,
        Optional<Observations> observations) {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_.+-]");

    static Arm of(
            Map<String, String> values,
            WrittenScenario written,
            Map<String, Double> settings,
            Optional<Observations> observations) {
        return new Arm(values, written, written.resolution(Map.of()), settings, observations);
    }

    /** With other numbers. Paths that it lacks are passed over. */
    Arm with(WrittenScenario base, Map<String, Double> changes) {
        Map<String, Double> more = new LinkedHashMap<>(settings);
        more.putAll(changes);
        more.keySet().retainAll(written.formulas().keySet());
        return of(values, base.with(changes), more, observations);
    }

    /** The paths of the parameters that its columns set. */
    public List<String> setByColumns() {
        return settings.keySet().stream()
                .filter(path ->
                        values.keySet().stream().anyMatch(column -> path.equals(WrittenScenario.PARAMETERS + column)))
                .toList();
    }

    Experiment experiment(Observations measured) {
        return new Experiment(resolution.scenario(), measured, values, written);
    }

    /** What follows its scenario's id in its own, such as {@code @dose=0.3}. It can be part of a file's name on any system. */
    String suffix() {
        return values.isEmpty()
                ? ""
                : values.entrySet().stream()
                        .map(entry -> safe(entry.getKey()) + "=" + safe(entry.getValue()))
                        .collect(Collectors.joining(",", "@", ""));
    }

    private static String safe(String text) {
        return UNSAFE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(match -> URLEncoder.encode(match.group(), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A"));
    }
}
