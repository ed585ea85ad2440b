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
import org.prolifera.text.Digest;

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

    /** In bytes. File systems allow 255, and an ending such as .yaml takes five. */
    private static final int LONGEST_NAME = 250;

    /** With other numbers. Paths that it lacks are passed over. */
    Arm with(WrittenScenario base, Map<String, Double> changes) {
        Map<String, Double> more = new LinkedHashMap<>(settings);
        more.putAll(changes);
        more.keySet().retainAll(written.formulas().keySet());
        WrittenScenario changed = base.with(changes);
        return new Arm(values, changed, changed.resolution(Map.of()), more, observations);
    }

    /** The paths of the parameters that its columns set. */
    public List<String> setByColumns() {
        List<String> paths =
                values.keySet().stream().map(WrittenScenario.PARAMETERS::concat).toList();
        return settings.keySet().stream().filter(paths::contains).toList();
    }

    public Experiment experiment(Observations measured) {
        return new Experiment(resolution.scenario(), measured, values, written);
    }

    /** Its scenario's id and then its values, as in {@code doses@dose=0.3}. It can be a file's name on any system. */
    String id() {
        String file = written.outline().id();
        if (values.isEmpty()) {
            return file;
        }
        String suffix = values.entrySet().stream()
                .map(entry -> safe(entry.getKey()) + "=" + safe(entry.getValue()))
                .collect(Collectors.joining(",", "@", ""));
        int room = LONGEST_NAME - bytes(file.substring(file.lastIndexOf('/') + 1));
        if (bytes(suffix) <= room) {
            return file + suffix;
        }
        String digest = "~" + Digest.of(suffix);
        int end = Math.min(suffix.length(), LONGEST_NAME);
        while (end > 1
                && (bytes(suffix.substring(0, end) + digest) > room
                        || Character.isHighSurrogate(suffix.charAt(end - 1)))) {
            end--;
        }
        return file + suffix.substring(0, end) + digest;
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    private static String safe(String text) {
        return UNSAFE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(match -> URLEncoder.encode(match.group(), StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("*", "%2A"));
    }
}
