package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;

/** The packaged program under Java options and locales that users set. */
@EnabledOnOs(OS.LINUX)
class EnvironmentIT {
    @TempDir
    Path folder;

    @Test
    void javasWarningsStayOutOfTheResults() throws Exception {
        Files.copy(Run.JAR, folder.resolve("prolifera.jar"));
        Path launcher = Files.copy(
                Run.JAR.resolveSibling("prolifera"), folder.resolve("prolifera"), StandardCopyOption.COPY_ATTRIBUTES);
        ProcessBuilder solve = new ProcessBuilder(
                launcher.toString(),
                "solve",
                Examples.write(folder.resolve("a.yaml"), Examples.SMALL).toString());

        solve.environment().put("PROLIFERA_JAVA_OPTS", "-Xms32m");
        Run quiet = Run.finish(solve).exits(0);
        assertThat(quiet.out()).startsWith("t,S,F,P\n");
        assertThat(quiet.err()).doesNotContain("[warning]");

        solve.environment().put("PROLIFERA_JAVA_OPTS", "-XX:+UseSerialGC -Xms32m -Xmn48m");
        Run warned = Run.finish(solve).exits(0);
        assertThat(warned.out()).isEqualTo(quiet.out());
        assertThat(warned.err()).contains("[warning]");
    }

    @Test
    void aSolversCommandKeepsItsAccentsUnderTheCLocale() {
        Examples.write(folder.resolve("lab/scenarios/a.yaml"), Examples.SMALL);
        Examples.write(folder.resolve("solver"), "printf '%s|' \"$1\" \"$2\" \"$3\" > seen; exit 77");
        String script = "export LC_ALL=C; e=$(printf '\\303\\251'); \"$0\" -jar \"$1\" report lab --only a --threads 1"
                + " --solver-command \"sh solver 'caf$e \\$HOME' '' '%s\\\\n' {case} {out}\"";
        Run.finish(new ProcessBuilder("sh", "-c", script, Run.JAVA, Run.JAR.toString()).directory(folder.toFile()))
                .exits(1);
        assertThat(folder.resolve("seen")).content(StandardCharsets.UTF_8).isEqualTo("café $HOME||%s\\n|");
    }

    @Test
    void theAdviceOnMemoryNamesTheLaunchersVariable() {
        Examples.write(folder.resolve("a.yaml"), Examples.SMALL.replace("outputStep: 2", "outputStep: 0.0002"));

        assertThat(Run.finish(Run.process(folder, List.of("-Xmx12m"), "solve", "a.yaml"))
                        .exits(3)
                        .err())
                .contains("PROLIFERA_JAVA_OPTS");
    }

    @Test
    void aDisplayThatIsGoneDoesNotMatter() {
        Examples.write(folder.resolve("lab/scenarios/a.yaml"), Examples.SMALL);
        ProcessBuilder report = Run.process(folder, List.of(), "report", "lab");
        report.environment().put("DISPLAY", "none");
        Run.finish(report).exits(0);
    }

    @Test
    void aLimitOnTheSizeOfFilesIsToldInWords() {
        Examples.write(folder.resolve("cycles.csv"), "hours\n14\n17\n18\n");
        Examples.write(folder.resolve("lab/scenarios/a.yaml"), Examples.SMALL);
        for (String command : List.of("fit cycles.csv --column hours --out a.svg", "report lab")) {
            Run run = Run.finish(new ProcessBuilder(
                            "sh",
                            "-c",
                            "ulimit -f 20; \"$0\" -XX:-UsePerfData -jar \"$1\" " + command,
                            Run.JAVA,
                            Run.JAR.toString())
                    .directory(folder.toFile()));
            assertThat(run.exits(3).err()).contains("error: cannot write: ").doesNotContain("Error", "java.");
        }
    }

    @Test
    void aWholePlateCalibratesIn512Megabytes() {
        List<String> wells = IntStream.range(0, 384)
                .mapToObj(i -> (char) ('A' + i / 24) + "" + (i % 24 + 1))
                .toList();
        Random random = new Random(5);
        Examples.write(
                folder.resolve("plate.csv"),
                "Hours," + String.join(",", wells) + "\n"
                        + IntStream.rangeClosed(0, 480)
                                .mapToObj(i -> i / 4.0
                                        + wells.stream()
                                                .map(any -> ","
                                                        + (float) (1000 / (1 + 19 * Math.exp(-0.05 * i / 4))
                                                                + 5 * random.nextGaussian()))
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()));
        Examples.write(
                folder.resolve("map.csv"),
                "well,row\n"
                        + wells.stream()
                                .map(well -> well + "," + well.charAt(0) + "\n")
                                .collect(Collectors.joining()));
        Examples.write(folder.resolve("a.yaml"), """
        carryingCapacity: 1000
        fast: {growthRate: 1, kernel: {type: discrete, delay: 0}, history: {type: constant, value: 50}}
        time: {end: 120}
        observations: {file: plate.csv, time: Hours, plateMap: map.csv, total: well, by: row}
        """);
        JsonObject fit = Run.finish(Run.process(
                        folder,
                        List.of("-Xmx256m"),
                        "calibrate",
                        "a.yaml",
                        "--estimate",
                        "fast.growthRate=0.01:1",
                        "--json"))
                .exits(0)
                .json();
        assertThat(Printed.number(fit, "observations")).isEqualTo(184_704);
        assertThat(Printed.number(fit, "estimates.0.value")).isCloseTo(0.05, within(1e-5));
    }

    /** The system translates its messages only where that language is installed. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "de"})
    void aReaderThatHasSeenEnoughIsNoError(String language) {
        Examples.write(folder.resolve("a.yaml"), Examples.SMALL.replace("outputStep: 2", "outputStep: 0.01"));
        String script = "LC_ALL=C.UTF-8 LANGUAGE=$2 \"$0\" -jar \"$1\" solve a.yaml | head -n 1";

        Run run = Run.finish(new ProcessBuilder("sh", "-c", script, Run.JAVA, Run.JAR.toString(), language)
                .directory(folder.toFile()));

        assertThat(List.of(run.out(), run.err())).containsExactly("t,S,F,P\n", "");
    }
}
