package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.numeric.Grid;

/** A solver from outside is judged fairly only if it is asked the scenario itself. */
class CasesOutputTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    @Test
    void aCaseSaysWhatItsScenarioSaysAndAsksAtEachObservationAndEdge() {
        String scenario = Lab.TREATED + "contactInhibition: false\ntitle: One\ndescription: Two\ntags: [three, four]\n";
        lab.write("counts.csv", "t,n\n12.3,80\n");
        lab.write("scenarios/a1.yaml", scenario + "observations: {file: ../counts.csv, time: t, total: n}");
        lab.write("scenarios/a10.yaml", Lab.SCENARIO);

        assertThat(lab.run("cases @ --only a1 --out @cases").exits(0).out()).isEqualTo("a1\n");

        JsonObject asked = lab.json("cases/a1.json");
        assertThat(text(asked, "id")).isEqualTo("a1");
        assertThat(list(asked, "times").stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray())
                .containsExactly(DoubleStream.concat(
                                Arrays.stream(Grid.even(0, 300.5, 200)), DoubleStream.of(12.3, 51, 57, 60, 80, 90, 110))
                        .sorted()
                        .toArray());
        List.of("formatVersion", "id", "times").forEach(asked::remove);
        assertThat(Examples.parseFile(asked.toString()))
                .extracting(
                        file -> file.scenario().inputs(),
                        file -> file.scenario().timeline(),
                        file -> file.scenario().timeUnit(),
                        ScenarioFile::title,
                        ScenarioFile::description,
                        ScenarioFile::tags)
                .containsExactly(
                        Examples.parse(scenario).inputs(),
                        Examples.parse(scenario).timeline(),
                        "d",
                        "One",
                        "Two",
                        List.of("three", "four"));
    }

    @Test
    void itsOwnFilesAreReplacedButNoOneElses() {
        lab.write("scenarios/a.yaml", Lab.SCENARIO);
        lab.run("cases @ --out @cases").exits(0);

        assertThat(lab.run("cases @ --out @cases").exits(0).out().lines()).hasSize(6);
        Path theirs = lab.write("cases/a.json", "{\"mine\": 1}");
        lab.run("cases @ --out @cases").exits(2);
        assertThat(theirs).hasContent("{\"mine\": 1}");
    }
}
