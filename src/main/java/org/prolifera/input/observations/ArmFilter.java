package org.prolifera.input.observations;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    public static ArmFilter of(Optional<Fields> where) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        where.ifPresent(section -> section.keys().forEach(column -> wanted.put(column, section.texts(column))));
        return new ArmFilter(wanted);
    }

    /** Refuses a column or a value that no arm has, and a choice of none, with an error that is made from the cause. */
    public <T> List<T> choose(
            List<T> arms, Function<T, Map<String, String>> values, Function<String, InputException> error) {
        Set<String> columns = values.apply(arms.get(0)).keySet();
        List<T> chosen = arms;
        for (Map.Entry<String, List<String>> entry : wanted.entrySet()) {
            String column = Spelling.match(entry.getKey(), columns)
                    .orElseThrow(() -> error.apply("names " + InputException.quote(entry.getKey())
                            + ", which is none of the scenario's by columns; "
                            + (columns.isEmpty()
                                    ? "its observations have none"
                                    : Spelling.advice(entry.getKey(), columns))));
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
            chosen = chosen.stream()
                    .filter(arm -> taken.contains(cell.apply(arm)))
                    .toList();
        }
        if (chosen.isEmpty()) {
            throw error.apply("matches no arm, since none has these values together");
        }
        return chosen;
    }
}
