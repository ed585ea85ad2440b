package org.prolifera.input.observations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.prolifera.input.InputException;
import org.prolifera.input.Spelling;
import org.prolifera.input.table.Label;
import org.prolifera.input.yaml.Fields;

/**
 * Chooses arms by the values of their columns. Numbers match by value, and text to the letter.
 *
 * @param wanted for each column, the values of which an arm must have one
 */
public record ArmFilter(Map<String, List<String>> wanted) {
    /** The arms that the {@code where} of a section chooses; all if it has none. */
    public static <T> List<T> chosenBy(Fields section, List<T> arms, Function<T, Map<String, String>> values) {
        Fields where = section.nestedOrEmpty("where");
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        where.keys().forEach(column -> wanted.put(column, where.texts(column)));
        return new ArmFilter(wanted).choose(arms, values, cause -> section.error("where", cause));
    }

    /** Refuses a column or a value that no arm has, and a choice of none, with an error that is made from the cause. */
    public <T> List<T> choose(
            List<T> arms, Function<T, Map<String, String>> values, Function<String, InputException> error) {
        Set<String> columns = values.apply(arms.get(0)).keySet();
        List<T> chosen = new ArrayList<>(arms);
        for (Map.Entry<String, List<String>> entry : wanted.entrySet()) {
            String name = entry.getKey();
            String unknown = "names " + InputException.quote(name) + ", which is none of the scenario's by columns; ";
            if (columns.isEmpty()) {
                throw error.apply(unknown + "its observations have none");
            }
            String column = Spelling.require(name, columns, advice -> error.apply(unknown + advice));
            Function<T, String> cell =
                    arm -> Objects.requireNonNull(values.apply(arm).get(column));
            List<String> present = arms.stream().map(cell).distinct().toList();
            Set<String> taken = new HashSet<>();
            for (String value : entry.getValue()) {
                List<String> matches = Label.of(value).among(present);
                taken.addAll(matches);
                if (matches.isEmpty()) {
                    throw error.apply("matches no arm with " + column + " " + InputException.quote(value)
                            + "; the arms have " + String.join(", ", present.subList(0, Math.min(24, present.size())))
                            + (present.size() > 24 ? ", …" : ""));
                }
            }
            chosen.removeIf(arm -> !taken.contains(cell.apply(arm)));
        }
        if (chosen.isEmpty()) {
            throw error.apply("matches no arm, since none has these values together");
        }
        return chosen;
    }
}
