package org.prolifera.parameter;

import java.util.List;
import java.util.Map;
import org.prolifera.model.Definition;
import org.prolifera.model.Model;
import org.prolifera.model.Scenario;

/**
 * One number of a plain scenario.
 *
 * @param path its keys in the file, joined by dots, such as {@code fast.kernel.rates.2}
 */
public record Parameter(String path, Key key, double value) {
    /** Every number that the solution depends on and that can be varied, in the order of the file. */
    public static List<Parameter> of(Scenario scenario) {
        return WrittenScenario.of(scenario).numbers().entrySet().stream()
                .map(entry -> new Parameter(entry.getKey(), key(scenario.model(), entry.getKey()), entry.getValue()))
                .toList();
    }

    /** The scenario with other numbers, all changed at once, as {@link WrittenScenario#resolve} gives it. */
    public static Scenario replaced(Scenario scenario, Map<String, Double> values) {
        return WrittenScenario.of(scenario).resolve(values);
    }

    /** A shape is whole or not by its kernel's type, which its path does not show. */
    private static Key key(Model model, String path) {
        Definition kernel = (path.startsWith("slow.") ? model.slow() : model.fast())
                .kernel()
                .definition();
        return path.matches("(slow|fast)\\.kernel\\.shape")
                ? Form.of(Form.KERNELS, kernel.type(), "shape"::equals).keys().get(0)
                : Key.at(path);
    }
}
