package org.prolifera.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prolifera.text.Numbers;
import org.prolifera.text.Words;

/**
 * What was taken from a table.
 *
 * @param columns the columns and the sheet, in words
 * @param passedOver the rows that were not used, by the reason
 * @param otherColumns those that hold numbers and were not asked for
 */
public record TableUse(Path file, String columns, long rows, Map<String, Long> passedOver, List<String> otherColumns) {
    public String describe() {
        long others = passedOver.values().stream().mapToLong(count -> count).sum();
        List<String> reasons = new ArrayList<>();
        passedOver.forEach((reason, count) -> reasons.add(count + " " + reason));
        return FileNames.shown(file) + ": used " + Numbers.count(rows, "row") + " of " + columns + "; passed over "
                + (others == 0 ? "none" : others + " (" + String.join(", ", reasons) + ")")
                + (otherColumns.isEmpty() ? "" : "; not asked for: " + Words.some(otherColumns));
    }

    /** Tables of one folder that were read alike, as one. */
    public static List<TableUse> merged(List<TableUse> uses) {
        Map<List<Object>, TableUse> merged = new LinkedHashMap<>();
        for (TableUse use : uses) {
            Path folder = use.file.resolveSibling("");
            merged.merge(List.of(folder, use.columns), use, (first, next) -> {
                Map<String, Long> passed = new LinkedHashMap<>(first.passedOver);
                next.passedOver.forEach((reason, count) -> passed.merge(reason, count, Long::sum));
                return new TableUse(folder, use.columns, first.rows + next.rows, passed, use.otherColumns);
            });
        }
        return List.copyOf(merged.values());
    }
}
