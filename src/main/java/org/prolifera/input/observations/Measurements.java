package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.prolifera.model.Observations;

/**
 * What a scenario's {@code observations} give.
 *
 * @param name what the table calls the thing that was measured; empty if it has no one name
 * @param rows by the values of the {@code by} columns, in order; without those there is one arm, which has none
 */
public record Measurements(
        Path file, String name, Map<Map<String, String>, List<Reading>> rows, OptionalDouble maxRmse) {
    public Observations of(Map<String, String> arm) {
        List<Reading> own = Objects.requireNonNull(rows.get(arm));
        return new Observations(own.stream().map(Reading::point).toList(), maxRmse);
    }
}
