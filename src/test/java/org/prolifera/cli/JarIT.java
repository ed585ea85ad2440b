package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.resources.Bundle;
import org.prolifera.text.Digest;

/** The packaged jar, in processes of its own. */
@Execution(ExecutionMode.CONCURRENT)
class JarIT {
    @TempDir
    Path folder;

    private static Map<String, String> contents(Path site) {
        Map<String, String> digests = new TreeMap<>();
        Links.files(site).forEach((name, file) -> {
            try {
                digests.put(name, Digest.of(Files.readString(file, StandardCharsets.ISO_8859_1)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return digests;
    }

    @Test
    void aloneInAnEmptyFolderItBuildsTheFullReportWithTheSameBytesAnywhere() throws IOException {
        Run run = Run.ofJar(folder, "report", "--strict");
        run.exits(0);
        assertThat(run.err()).contains("note: verification/references: ").doesNotContain("warning");
        Path site = folder.resolve("target/site");
        assertThat(JsonParser.parseString(Files.readString(site.resolve("results.json")))
                        .getAsJsonObject()
                        .getAsJsonArray("checks")
                        .asList())
                .extracting(check -> check.getAsJsonObject().get("id").getAsString())
                .doesNotHaveDuplicates()
                .containsAll(Files.readAllLines(Path.of("src/test/resources/format-1/check-ids.txt")));
        assertThat(Links.broken(site)).isEmpty();
        assertThat(Links.files(site).values().stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum())
                .isLessThan(15_000_000);
        assertThat(Links.page(site.resolve("figure-3.html")).select("figure")).hasSize(10);
        assertThat(Links.page(site.resolve("claims/planted-faults.html")).select(".matrix tbody tr"))
                .hasSizeGreaterThanOrEqualTo(12);
        assertThat(Links.page(site.resolve("claims/counter-examples.html")).select("tr.expected"))
                .hasSize(2);

        List<String> elsewhere = List.of(
                "-Duser.language=de", "-Duser.country=DE", "-Duser.timezone=Asia/Tokyo", "-Dfile.encoding=ISO-8859-1");
        Run.finish(Run.process(folder, elsewhere, "report", "--strict", "--threads", 3, "--out", "again"))
                .exits(0);
        assertThat(contents(folder.resolve("again"))).isEqualTo(contents(site));
    }

    @Test
    void theRegressionLoopGoesGreenRedAndGreen() throws IOException {
        try (CommandServer jar = new CommandServer(folder)) {
            jar.run("init", "lab").exits(0);
            assertThat(jar.run("report", "lab").exits(0).out()).contains("no baseline yet");
            jar.run("accept", "lab", "--reason", "first").exits(0);
            assertThat(jar.run("report", "lab", "--strict").exits(0).out()).contains("5 unchanged");
            assertThat(jar.run("report", "lab", "--solver", "paper", "--step", "0.5")
                            .exits(1)
                            .out())
                    .contains("5 moved", "further from");
            jar.run("accept", "lab", "--solver", "paper", "--step", "0.5", "--reason", "coarser")
                    .exits(0);
            jar.run("report", "lab", "--strict", "--solver", "paper", "--step", "0.5")
                    .exits(0);
        }
    }

    @Test
    void aKilledRunLeavesThePreviousSiteWholeAndTheNextTidiesUp() throws Exception {
        Run.ofJar(folder, "report", "--only", "figure-3j", "--out", "site").exits(0);
        Map<String, String> before = contents(folder.resolve("site"));
        Process doomed = Run.process(folder, List.of(), "report", "--only", "*", "--out", "site")
                .start();
        while (doomed.isAlive() && folder.toFile().list().length == 1) {
            Thread.sleep(5);
        }
        assertThat(doomed.destroyForcibly().waitFor()).isNotZero();
        assertThat(contents(folder.resolve("site"))).isEqualTo(before);
        Run.ofJar(folder, "report", "--only", "figure-3j", "--out", "site").exits(0);
        assertThat(folder.toFile().list()).containsExactly("site");
    }

    @Test
    void aSiteCanBeRewrittenInTheWorkingFolder() {
        Run.ofJar(folder, "report", "--only", "figure-3j", "--out", ".").exits(0);
        Run.ofJar(folder, "report", "--only", "figure-3e", "--out", ".").exits(0);
        assertThat(Links.files(folder).keySet())
                .contains("scenarios/figure-3e.html")
                .noneMatch(name -> name.contains("figure-3j") || name.startsWith("."));
    }

    @Test
    void aVeryLongRunFitsASmallHeapAndLoadsNoChartCode() throws IOException {
        Examples.write(
                folder.resolve("long.yaml"),
                Files.readString(Examples.file("figure-3j"))
                        .replace("end: 1000, outputStep: 5", "end: 1e7, outputStep: 1e5"));
        Run run = Run.finish(Run.process(
                        folder, List.of("-Xmx64m", "-Xlog:class+load:file=classes.txt"), "solve", "long.yaml"))
                .exits(0);
        assertThat(run.out().lines()).hasSize(102);
        assertThat(folder.resolve("classes.txt"))
                .content()
                .contains("org.prolifera.solve")
                .doesNotContain("org.jfree", "org.thymeleaf", "flexmark");
    }

    @Test
    void accentedNamesWorkUnderTheCLocale() throws IOException {
        Files.createDirectories(folder.resolve("lab/scenarios"));
        Files.writeString(Path.of(URI.create(folder.toUri() + "lab/scenarios/caf%C3%A9.yaml")), Examples.SMALL);
        for (List<String> command :
                List.of(List.of("accept", "lab", "--reason", "first"), List.of("report", "lab", "--strict"))) {
            ProcessBuilder process = Run.process(folder, List.of(), command.toArray());
            process.environment().put("LC_ALL", "C");
            Run.finish(process).exits(0);
        }
        assertThat(Links.page(folder.resolve("target/site/index.html"))
                        .select(".matrix tbody th a")
                        .text())
                .isEqualTo("café");
        assertThat(Links.broken(folder.resolve("target/site"))).isEmpty();
    }

    @Test
    void theLibraryArtifactHoldsOnlyOurOwnClasses() throws IOException {
        try (JarFile library = new JarFile("target/prolifera-" + Bundle.version() + ".jar")) {
            assertThat(library.stream().map(entry -> entry.getName()).filter(name -> name.endsWith(".class")))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("org/prolifera/"));
        }
    }

    @Test
    void accentedArgumentsAndDecomposedNamesSurviveTheCLocale() throws IOException {
        Files.createDirectories(folder.resolve("lab/scenarios"));
        Files.createDirectories(folder.resolve("lab/baselines"));
        Files.writeString(Path.of(URI.create(folder.toUri() + "lab/scenarios/caf%C3%A9.yaml")), Examples.SMALL);
        Path baseline = Path.of(URI.create(folder.toUri() + "lab/baselines/cafe%CC%81.yaml"));
        Files.copy(Path.of("src/test/resources/format-1/every-form/baselines/forms-1.yaml"), baseline);
        Function<String, Run> shell = script -> Run.finish(new ProcessBuilder(
                        "sh",
                        "-c",
                        "export LC_ALL=C; e=$(printf '\\303\\251'); " + script,
                        Run.JAVA,
                        Run.JAR.toString())
                .directory(folder.toFile()));
        shell.apply("\"$0\" -jar \"$1\" accept lab --reason \"r${e}vis${e}\"").exits(0);
        assertThat(Links.files(folder.resolve("lab/baselines"))).hasSize(1);
        assertThat(Files.readString(baseline)).contains("révisé");
        Run moved = shell.apply(
                "mkdir $e && cp -r lab $e && cd $e && \"$0\" -jar \"$1\" accept lab --reason x; code=$?; cd .. && rm -r $e; exit $code");
        assertThat(moved.exit() == 0 || moved.err().contains("LC_ALL=C.UTF-8"))
                .as(moved.err())
                .isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLauncherWorksThroughLinksAndFromAFolderThatIsReadOnly() throws IOException {
        Path home = Files.createDirectories(folder.resolve("read only"));
        Files.copy(Run.JAR, home.resolve("prolifera.jar"));
        Files.copy(Run.JAR.resolveSibling("prolifera"), home.resolve("prolifera"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("bin")).resolve("near"), Path.of("../read only/prolifera"));
        Path link = Files.createSymbolicLink(folder.resolve("far"), folder.resolve("bin/near"));
        Path scenario = Examples.write(folder.resolve("my cells *.yaml"), Examples.SMALL);

        assertThat(home.toFile().setWritable(false)).isTrue();
        ProcessBuilder solve = new ProcessBuilder(link.toString(), "solve", scenario.toString());

        assertThat(Run.finish(solve).exits(0).out())
                .isEqualTo(Run.ofJar(folder, "solve", scenario).out());
        solve.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        Run.finish(solve).exits(0);
        Run.finish(new ProcessBuilder(link.toString(), "sweep", "missing.yaml")).exits(2);
        assertThat(home.toFile().list()).hasSize(2);
        assertThat(home.toFile().setWritable(true)).isTrue();
        assertThat(Run.JAR.resolveSibling("prolifera.cmd")).isRegularFile();
    }
}
