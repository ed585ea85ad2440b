package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.prolifera.Examples;

/** The example solvers through the jar, with the command that init prints for each. */
@Execution(ExecutionMode.CONCURRENT)
class ExampleSolversIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Interpreter.class)
    void eachPassesOnTheStarterAndOnDeathAndTreatments(Interpreter language) throws IOException {
        language.require();
        String printed = Run.ofJar(
                        folder, "init", "my lab", "--solver", language.name().toLowerCase(Locale.ROOT))
                .exits(0)
                .out();
        for (String id : List.of("persisters", "extinction", "weekly-dose", "small-tumour", "deep-kill")) {
            Files.copy(Examples.file(id), folder.resolve("my lab/scenarios/" + id + ".yaml"));
        }
        Examples.write(folder.resolve("my lab/scenarios/adaptive.yaml"), """
                extends: my-cells.yaml
                treatments:
                  - {name: a, start: 24, adaptive: {every: 24, stopBelow: 0.5, resumeAbove: 1}, fast: {deathRate: 0.05}}
                  - {name: b, windows: [[10, 30], [100, 130]], fast: {growthRate: 0.02}}
                """);
        Examples.write(
                folder.resolve("my lab/scenarios/restarting.yaml"),
                "extends: weekly-dose.yaml\nswitchingRestartsCycle: true");
        String command = printed.replaceFirst("(?s).*--solver-command '(.*)'\\s*", "$1");

        Run.ofJar(folder, "report", "my lab", "--out", "site", "--solver-command", command)
                .exits(0);

        List<JsonElement> declined = JsonParser.parseString(Files.readString(folder.resolve("site/results.json")))
                .getAsJsonObject()
                .getAsJsonArray("declined")
                .asList();
        assertThat(declined)
                .extracting(JsonElement::getAsString)
                .doesNotContain("my-cells", "persisters", "extinction")
                .noneMatch(id -> id.startsWith("probe")
                        || (id.matches("weekly-dose|small-tumour|deep-kill|adaptive|restarting")
                                && language != Interpreter.OCTAVE));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void stoppingTheRunEndsTheProgramAndItsChildren() throws Exception {
        Examples.write(folder.resolve("lab/scenarios/small.yaml"), Examples.SMALL);
        Path child = folder.resolve("child");
        Examples.write(folder.resolve("hang.sh"), "sleep 600 &\necho $! > new && mv new child\nwait\n");
        Process report = Run.process(
                        folder,
                        List.of(),
                        "report",
                        "lab",
                        "--only",
                        "small",
                        "--threads",
                        1,
                        "--solver-command",
                        "sh hang.sh {case} {out}")
                .start();
        while (!Files.exists(child) && report.isAlive()) {
            Thread.sleep(20);
        }
        long sleeper = Long.parseLong(Files.readString(child).strip());

        report.destroy();
        report.waitFor();

        OutsideSolverTest.assertEnds(sleeper);
    }

    @Test
    void aJavaSolverOnTheClassPathIsFoundByItsName() throws IOException {
        Path source = Examples.write(folder.resolve("own/Coarse.java"), """
            import org.prolifera.solve.*;
            public class Coarse implements Solver {
                public Work integrate(Problem p, java.util.function.Consumer<Step> l) { return Solver.paper(1, 100).integrate(p, l); }
                public String description() { return "coarse"; }
                public double errorBound(Problem p) { return 1; }
                public double overshootBound() { return 1; }
            }
            """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", Run.JAR.toString(), source.toString()))
                .isZero();
        Examples.write(folder.resolve("own/META-INF/services/org.prolifera.solve.Solver"), "Coarse\n");
        Examples.write(folder.resolve("lab/scenarios/small.yaml"), Examples.SMALL);
        Function<String, Run> report = maxError -> Run.finish(new ProcessBuilder(
                        Run.JAVA,
                        "-cp",
                        Run.JAR + File.pathSeparator + "own",
                        Main.class.getName(),
                        "report",
                        "lab",
                        "--only",
                        "small",
                        "--solver",
                        "Coarse",
                        "--max-error",
                        maxError)
                .directory(folder.toFile()));

        report.apply("0.02").exits(0);
        assertThat(report.apply("1e-4").exits(1).out())
                .as("its own generous bound does not count")
                .contains("The error is within the tolerance");
    }
}
