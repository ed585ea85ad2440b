package org.prolifera.input.scenario;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.prolifera.input.Spelling;
import org.prolifera.input.yaml.Fields;
import org.prolifera.parameter.Key;
import org.prolifera.parameter.WrittenScenario;
import org.prolifera.text.Words;

/**
 * What a scenario's numbers are measured in. They are labels, and nothing is converted.
 *
 * @param named the file's {@code units}, by the names of parameters and drugs
 */
public record Units(String time, Map<String, String> named) {

    private static final int LONGEST = 40;

    /** A parameter that stands alone for a rate or a time has that number's unit, unless the file gives another. */
    static Units read(Fields units, FormulaReader numbers, String time) {
        List<String> names =
                Stream.concat(numbers.declared.stream(), numbers.drugs.stream()).toList();
        Map<String, String> named = new HashMap<>();
        numbers.formulas.forEach((path, formula) -> {
            if (formula.names().size() == 1 && numbers.declared.contains(formula.toString())) {
                named.merge(formula.toString(), known(path, time), (first, other) -> first.isEmpty() ? other : first);
            }
        });
        for (String key : units.keys()) {
            String unknown = "is no parameter or drug of this scenario";
            String name = Spelling.require(
                    key, names, advice -> units.error(key, unknown + (names.isEmpty() ? "" : "; " + advice)));
            units.require(units.text(key).length() <= LONGEST, key, "is a label of over " + LONGEST + " characters");
            named.put(name, units.text(key).replaceAll("[\\s\\p{Cc}]+", " "));
        }
        return new Units(time, Map.copyOf(named));
    }

    /** A density is in whatever was measured, which may be no count of cells. */
    private static String known(String path, String time) {
        return switch (Key.at(path).unit()) {
            case NONE, DENSITY -> "";
            case TIME -> time;
            case PER_TIME -> "per " + time;
        };
    }

    /** Of the number that has a path; empty if it has none that is known. */
    public String at(String path) {
        if (path.startsWith(WrittenScenario.DRUGS) && path.endsWith(".amount")) {
            return of(path.split("\\.", -1)[1]);
        }
        return path.startsWith(WrittenScenario.PARAMETERS)
                ? of(path.substring(WrittenScenario.PARAMETERS.length()))
                : known(path, time);
    }

    /** Of a parameter or a drug. */
    public String of(String name) {
        return named.getOrDefault(name, "");
    }

    /** As an axis has it: {@code dose (µM)}. */
    public static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** As in {@code line A, dose 3 µM}. */
    public String pairs(Map<String, String> arm) {
        Map<String, String> labelled = new LinkedHashMap<>(arm);
        labelled.replaceAll((name, value) -> (value + " " + of(name)).strip());
        return Words.pairs(labelled);
    }
}
