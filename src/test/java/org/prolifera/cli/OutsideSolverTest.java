package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.TextFile;
import org.prolifera.model.Scenario;
import org.prolifera.numeric.Grid;
import org.prolifera.report.export.Csv;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;

/** Results from outside: a folder of them, and programs that do not behave. */
class OutsideSolverTest {
    @TempDir
    Path folder;

    private Path lab;
    private Path results;

    @BeforeEach
    void writeCatalogue() {
        lab = folder.resolve("my lab");
        results = folder.resolve("my results");
        Examples.write(lab.resolve("scenarios/good.yaml"), Examples.SMALL);
        Examples.write(lab.resolve("scenarios/arm/odd.yaml"), Examples.SMALL.replace("0.08", "0.07"));
    }

    /** Answers every case that the cases command writes, with each density multiplied by a factor. */
    private void answerAll(double factor) throws IOException {
        Path cases = folder.resolve("cases");
        Run.of("cases", lab, "--out", cases).exits(0);
        for (Path file : Links.files(cases).values()) {
            JsonObject asked = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            double[] times = asked.remove("times").getAsJsonArray().asList().stream()
                    .mapToDouble(JsonElement::getAsDouble)
                    .toArray();
            String id = asked.remove("id").getAsString();
            assertThat(asked.remove("formatVersion").getAsInt()).isEqualTo(1);
            Scenario scenario = Examples.parse(asked.toString());
            Trajectory right = Solver.adaptive()
                    .sample(Problem.of(scenario.model(), scenario.timeline().end()), times);
            Examples.write(
                    results.resolve(id + ".csv"),
                    Csv.of(new Trajectory(
                            times, Grid.map(right.slow(), s -> s * factor), Grid.map(right.fast(), f -> f * factor))));
        }
    }

    private Run report(Object... options) {
        return Run.of(Stream.concat(Stream.of("report", lab, "--out", folder.resolve("site")), Stream.of(options))
                .toArray());
    }

    private List<JsonObject> checks() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("site/results.json")))
                .getAsJsonObject()
                .getAsJsonArray("checks")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private List<String> statuses(String scenario) throws IOException {
        return checks().stream()
                .filter(check -> check.get("scenario").toString().equals('"' + scenario + '"'))
                .map(check -> check.get("status").getAsString())
                .toList();
    }

    @Test
    void rightResultsPassAndOnlyChecksOfTheirOutputCount() throws IOException {
        answerAll(1);

        report("--results", results).exits(0);

        assertThat(checks())
                .filteredOn(check -> check.get("status").getAsString().equals("passed"))
                .extracting(check -> check.get("claim").getAsString())
                .containsOnly("accuracy", "completeness", "non-negativity", "boundedness", "probes");
    }

    @Test
    void theBaselineLoopSaysCloserOrFurther() throws IOException {
        Path baselines = folder.resolve("theirs");
        answerAll(1 - 2e-5);
        Run.of("accept", lab, "--results", results, "--reason", "First").exits(2);
        Run.of("accept", lab, "--results", results, "--baselines", baselines, "--reason", "First")
                .exits(0);
        assertThat(lab.resolve("baselines")).doesNotExist();
        assertThat(report("--results", results, "--baselines", baselines, "--strict")
                        .exits(0)
                        .out())
                .contains("2 unchanged");

        answerAll(1 - 1e-6);
        assertThat(report("--results", results, "--baselines", baselines)
                        .exits(1)
                        .out())
                .contains("closer to");
        answerAll(0.99);
        assertThat(report("--results", results, "--baselines", baselines)
                        .exits(1)
                        .out())
                .contains("further from");
        Run.of("accept", lab, "--results", results, "--baselines", baselines, "--reason", "Wrong")
                .exits(1);
    }

    @Test
    void aMissingResultIsAnErrorAndASkipIsCounted() throws IOException {
        answerAll(1);
        Files.delete(results.resolve("arm/odd.csv"));
        assertThat(report("--results", results).exits(1).out())
                .contains("there is neither arm/odd.csv nor arm/odd.skip");
        assertThat(statuses("arm/odd")).contains("error");

        Examples.write(results.resolve("arm/odd.skip"), "");
        assertThat(report("--results", results).exits(0).out()).contains("1 declined: arm/odd");

        Files.move(results.resolve("good.csv"), results.resolve("good.skip"));
        assertThat(report("--results", results).exits(1).out()).contains("Not every scenario is declined");

        Examples.write(results.resolve("good.csv"), "");
        assertThat(report("--results", results).exits(1).out()).contains("there are both good.csv and good.skip");
    }

    private String command(String misdeed) throws IOException {
        answerAll(1);
        Path script = Examples.write(
                folder.resolve("my solver.sh"),
                "cd \"" + folder
                        + "\"\nid=$(sed -n 's/^ *\"id\": \"\\(.*\\)\",/\\1/p' \"$1\")\nif [ \"$id\" = arm/odd ]; then\n"
                        + misdeed + "\nelse cp \"my results/$id.csv\" \"$2\"; fi\n");
        return "sh \"" + script + "\" {case} {out}";
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        echo '<script>boom' >&2; exit 3                 | <script>boom
        cp 'my results/arm/odd.csv' "$2"; exit 1        | exited with code 1
        kill -9 $$                                      | exited with code
        true                                            | {out}
        head -c 3000 /dev/urandom > "$2"                | {out}
        yes                                             | printed more than
        yes 1,2,3 > "$2"                                | wrote more than
        mkfifo "$2"                                     | {out}
        """)
    void aMisdeedIsAnErrorOnItsCaseAndTheRestRunOn(String misdeed, String told) throws IOException {
        report("--solver-command", command(misdeed)).exits(1);

        assertThat(statuses("arm/odd")).contains("error").doesNotContain("passed");
        assertThat(statuses("good")).contains("passed").doesNotContain("error", "failed");
        assertThat(checks()).anyMatch(check -> check.get("detail").getAsString().contains(told));
        assertThat(Links.files(folder.resolve("site")).values())
                .filteredOn(file -> file.toString().endsWith(".html"))
                .noneMatch(page -> TextFile.read(page, 9).contains("<script>boom"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTimeoutEndsTheChildrenToo() throws Exception {
        report("--only", "arm/*", "--timeout", 1, "--solver-command", command("sleep 600 & echo $! > child; wait"))
                .exits(1);

        assertThat(checks()).anyMatch(check -> check.get("detail").getAsString().contains("--timeout"));
        assertEnds(Long.parseLong(Files.readString(folder.resolve("child")).strip()));
    }

    /** A process that nobody has reaped yet is still listed, but has no command. */
    static void assertEnds(long pid) throws InterruptedException {
        BooleanSupplier runs = () -> ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
        for (int i = 0; i < 500 && runs.getAsBoolean(); i++) {
            Thread.sleep(20);
        }
        assertThat(runs.getAsBoolean()).isFalse();
    }

    @Test
    void usageThatMeansNothingIsRefused() {
        report("--solver-command", "no-such-program {case} {out}").exits(2);
        report("--solver-command", "python3 solver.py").exits(2);
        report("--results", folder.resolve("nowhere")).exits(2);
        report("--results", folder, "--solver-command", "sh {case} {out}").exits(2);
        Examples.write(lab.resolve("scenarios/good.yaml"), Examples.SMALL + "solverCommand: touch it\n");
        report().exits(2);
    }
}
