package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.trajectory;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.explore.Explorer;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.ScenarioJson;
import org.prolifera.solve.Trajectory;

/** The Explore page's way in to the solver, given a scenario as the page's script flattens it. */
class ExploreOutputTest {
    private final List<String> paths = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();

    private void add(String path, String text, double value) {
        paths.add(path);
        texts.add(text);
        values.add(value);
    }

    private void flatten(String path, JsonElement json) {
        if (json.isJsonObject()) {
            json.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> flatten(path.isEmpty() ? key : path + "." + key, value));
        } else if (json.isJsonArray()) {
            List<JsonElement> items = json.getAsJsonArray().asList();
            for (int i = 0; i < items.size(); i++) {
                JsonElement item = items.get(i);
                if (path.equals("treatments")) {
                    String name = item.getAsJsonObject().remove("name").getAsString();
                    add("=treatments", name, 0);
                    flatten(path + "." + name, item);
                } else if (path.endsWith(".windows")) {
                    flatten(
                            path + "." + (i + 1) + ".from",
                            item.getAsJsonArray().get(0));
                    flatten(path + "." + (i + 1) + ".to", item.getAsJsonArray().get(1));
                } else {
                    flatten(path.endsWith(".points") ? path : path + "." + (i + 1), item);
                }
            }
        } else if (path.matches("timeUnit|contactInhibition|switchingRestartsCycle|.*\\.type")) {
            add("=" + path, json.getAsString(), 0);
        } else if (json.getAsJsonPrimitive().isString()) {
            add(path, json.getAsString(), 0);
        } else {
            add(path, "", json.getAsDouble());
        }
    }

    private String explore() {
        return Explorer.solve(
                paths.toArray(String[]::new),
                texts.toArray(String[]::new),
                values.stream().mapToDouble(value -> value).toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "deep-kill",
                "weekly-dose",
                "uncrowded-balance",
                "other-kernels",
                "synthetic-cell-line",
                "dosing-adaptive",
                "one-population"
            })
    void itGivesTheRowsThatSolvePrints(String id) {
        flatten("", ScenarioJson.asWritten(ScenarioFile.read(Examples.file(id)).written()));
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
        flatten(
                "",
                ScenarioJson.asWritten(
                        ScenarioFile.parse(Path.of("s.yaml"), Lab.SCENARIO).written()));
        values.set(paths.indexOf("fast.growthRate"), -1.0);

        assertThat(explore()).startsWith("!fast.growthRate");
    }
}
