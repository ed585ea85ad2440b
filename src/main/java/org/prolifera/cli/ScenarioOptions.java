package org.prolifera.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.input.Cells;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.model.ParameterException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario, pick its arm and change its numbers. */
final class ScenarioOptions {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path path;

    @Mixin
    private ArmOption arm;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes a number, as in parameters.dose=2. May be repeated.")
    private List<String> settings = new ArrayList<>();

    ScenarioFile read(Terminal terminal) {
        return read(terminal, file -> List.of());
    }

    /** Takes the means to find the further paths that will be varied, from any one arm. */
    ScenarioFile read(Terminal terminal, Function<ScenarioFile, List<String>> varied) {
        ScenarioFile whole = ScenarioFile.read(path);
        ScenarioFile any = whole.split().get(0);
        Map<String, Double> values = values(any.written().formulas().keySet());
        List<String> replaced = new ArrayList<>(varied.apply(any));
        replaced.stream().filter(values::containsKey).findFirst().ifPresent(both -> {
            throw new InputException(both + " is both set and varied; keep one");
        });
        replaced.addAll(values.keySet());
        try {
            ScenarioFile file = arm.pick(whole, replaced).with(values);
            terminal.tell(file);
            return file;
        } catch (ParameterException e) {
            throw new InputException(path, "with --set, " + e.getMessage());
        }
    }

    private Map<String, Double> values(Set<String> paths) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String text : settings) {
            Map.Entry<String, String> pair = Terminal.pair("--set", "PATH=VALUE", text);
            String key = Spelling.match(pair.getKey(), paths)
                    .orElseThrow(() -> new InputException("--set names " + InputException.quote(pair.getKey())
                            + ", which is no number of this scenario; " + Spelling.advice(pair.getKey(), paths)));
            double value = Cells.plainNumber(pair.getValue()).orElse(Double.NaN);
            if (!Double.isFinite(value) || values.put(key, value) != null) {
                throw new InputException(
                        Double.isFinite(value)
                                ? "--set names " + key + " twice"
                                : "--set needs a number with a decimal point, but has " + InputException.quote(text));
            }
        }
        return values;
    }
}
