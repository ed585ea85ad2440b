package org.prolifera.input.scenario;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prolifera.calibrate.Uncertainty;
import org.prolifera.input.InputException;
import org.prolifera.input.TextFile;

/**
 * What a calibrated scenario keeps of its fit, in the JSON file that its key {@code calibrated} names.
 *
 * @param lastTime of the observations that were fitted
 * @param ranges the least and the largest value in the fitted arms of each dose and time of treatment, by its path
 * @param doubts why its bands may be too narrow
 */
public record Calibrated(
        int formatVersion, double lastTime, Map<String, List<Double>> ranges, List<String> doubts, List<OfArm> arms) {
    public static final String KEY = "calibrated";
    public static final int FORMAT_VERSION = 1;

    public record OfArm(Map<String, String> arm, Uncertainty uncertainty) {}

    static Calibrated read(Path file) {
        String text = TextFile.read(file, 32);
        try {
            Calibrated read = new Gson().fromJson(text, Calibrated.class);
            if (read != null && read.formatVersion > FORMAT_VERSION) {
                throw new InputException(
                        file,
                        "has formatVersion " + read.formatVersion + ", but this release reads " + FORMAT_VERSION
                                + "; use a newer Prolifera");
            }
            if (read != null && read.isWhole()) {
                return read;
            }
        } catch (JsonParseException damaged) {
            // Reported below, as a missing part is.
        }
        throw new InputException(
                file,
                "is not what a calibration wrote, or is damaged; calibrate again, or delete the scenario's key " + KEY);
    }

    /** Gson leaves what is missing as null. */
    private boolean isWhole() {
        return Stream.of(ranges, doubts, arms).allMatch(Objects::nonNull)
                && ranges.values().stream()
                        .allMatch(range -> range != null && range.size() == 2 && !range.contains(null))
                && arms.stream().allMatch(one -> one != null && one.arm != null && isWhole(one.uncertainty));
    }

    private static boolean isWhole(@Nullable Uncertainty fit) {
        if (fit == null
                || Stream.of(fit.best(), fit.halfAxes(), fit.profilePoints()).anyMatch(Objects::isNull)) {
            return false;
        }
        Set<String> keys = fit.best().keySet();
        return Stream.of(List.of(fit.best()), fit.halfAxes(), fit.profilePoints())
                .flatMap(List::stream)
                .allMatch(values -> values != null
                        && !values.containsValue(null)
                        && values.keySet().equals(keys));
    }

    public String text() {
        return new Gson().toJson(this) + "\n";
    }

    /** Empty for an arm that the calibration never saw. */
    public Optional<Uncertainty> of(Map<String, String> arm) {
        return arms.stream()
                .filter(one -> one.arm.equals(arm))
                .map(OfArm::uncertainty)
                .findFirst();
    }
}
