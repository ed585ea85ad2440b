package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.trajectory;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.explore.Explorer;
import org.prolifera.output.ScenarioJson;
import org.prolifera.solve.Trajectory;

/** The Explore page's way in to the solver, given a scenario as the page's script flattens it. */
class ExploreOutputTest {
    private final List<String> paths = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    private void flatten(String path, JsonElement json) {
        if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> flatten(path.isEmpty() ? key : path + "." + key, value));
        } else if (json.isJsonArray()) {
            JsonArray items = json.getAsJsonArray();
            IntStream.range(0, items.size())
                    .forEach(i -> flatten(path.equals("treatments") ? path + "." + i : path, items.get(i)));
        } else {
            JsonPrimitive value = json.getAsJsonPrimitive();
            paths.add(value.isString() ? path + "=" + value.getAsString() : path);
            values.add(value.isNumber() ? value.getAsDouble() : value.getAsBoolean() ? 1 : 0);
        }
    }

    private String explore() {
        return Explorer.solve(
                paths.toArray(String[]::new),
                values.stream().mapToDouble(value -> value).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep-kill", "weekly-dose", "uncrowded-balance", "other-kernels", "synthetic-cell-line"})
    void itGivesTheRowsThatSolvePrints(String id) {
        flatten("", ScenarioJson.of(Examples.scenario(id)));
        Trajectory solved = trajectory(Run.of("solve", Examples.file(id)).out());

        String[] parts = explore().split("\n\n", -1);

        assertThat(trajectory("t,S,F\n" + parts[1])).usingRecursiveComparison().isEqualTo(solved);
        assertThat(trajectory("t,S,F\n" + parts[0]).times())
                .isSorted()
                .startsWith(0)
                .endsWith(solved.times()[solved.size() - 1])
                .hasSizeGreaterThan(400);
    }

    @Test
    void aNumberThatMeansNothingIsRefusedByItsPath() {
        flatten("", ScenarioJson.of(Examples.parse(Lab.SCENARIO)));
        values.set(paths.indexOf("fast.growthRate"), -1.0);

        assertThat(explore()).startsWith("!fast.growthRate");
    }
}
