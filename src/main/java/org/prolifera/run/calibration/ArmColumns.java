package org.prolifera.run.calibration;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.prolifera.input.Cells;

/** What the {@code by} columns of a study's arms are like. */
public final class ArmColumns {
    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i)(well|mouse|animal|patient|subject|replicate|rep|id|plate|run|sample)([ _.-]?(id|no\\.?|number))?");

    private ArmColumns() {}

    /** Those that hold an amount, such as a dose: numbers in every arm, not all one, and no mere labels. */
    public static List<String> numeric(List<Map<String, String>> arms) {
        return arms.stream()
                .flatMap(arm -> arm.keySet().stream())
                .distinct()
                .filter(column -> !IDENTIFIER.matcher(column).matches()
                        && arms.stream().allMatch(arm -> Double.isFinite(number(arm, column))))
                .filter(column ->
                        arms.stream().map(arm -> arm.get(column)).distinct().count() > 1)
                .toList();
    }

    /** NaN if it is none. */
    public static double number(Map<String, String> arm, String column) {
        return Cells.plainNumber(arm.getOrDefault(column, "")).orElse(Double.NaN);
    }
}
