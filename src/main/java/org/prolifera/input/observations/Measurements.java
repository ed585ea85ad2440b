package org.prolifera.input.observations;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.prolifera.model.Observations;

/**
 * What a scenario's {@code observations} give.
 *
 * @param name what the table calls the thing that was measured; empty if it has no one name
 * @param byArm by the values of the {@code by} columns, in order; without those there is one arm, which has none
 * @param rows the same measurements, with where each came from
 */
public record Measurements(
        Path file,
        String name,
        Map<Map<String, String>, Observations> byArm,
        Map<Map<String, String>, List<Reading>> rows) {}
