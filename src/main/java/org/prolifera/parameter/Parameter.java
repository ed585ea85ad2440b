package org.prolifera.parameter;

import java.util.List;
import java.util.Map;
import org.prolifera.model.Scenario;

/**
 * One number of a plain scenario.
 *
 * @param path its keys in the file, joined by dots, such as {@code fast.kernel.rates.2}
 */
public record Parameter(String path, Key key, double value) {
    /** Every number that the solution depends on and that can be varied, in the order of the file. */
    public static List<Parameter> of(Scenario scenario) {
        WrittenScenario written = WrittenScenario.of(scenario);
        return written.numbers().entrySet().stream()
                .map(entry -> new Parameter(entry.getKey(), key(written, entry.getKey()), entry.getValue()))
                .toList();
    }

    /** The scenario with other numbers, all changed at once, as {@link WrittenScenario#resolve} gives it. */
    public static Scenario replaced(Scenario scenario, Map<String, Double> values) {
        return WrittenScenario.of(scenario).resolve(values);
    }

    /** A shape is whole or not by its kernel's type, which its path does not show. */
    private static Key key(WrittenScenario written, String path) {
        WrittenScenario.Cells cells = written.outline().cells().get(path.replace(".kernel.shape", ""));
        return cells == null ? Key.at(path) : cells.kernel().form().keys().get(0);
    }
}
