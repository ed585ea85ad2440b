package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.input.TextFile;
import org.prolifera.report.publish.Addresses;

/** No command replaces what it read, what another command wrote, or what a user wrote or changed. */
class OverwritingTest {
    private static final String CALIBRATE = "calibrate @lab/calibrations/quick.yaml --out ";

    private Lab lab;

    @BeforeEach
    void writeLab(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write(
                "lab/base.yaml",
                Examples.SMALL.replace(
                        "{type: uniform, min: 10, max: 25}", "{type: tabulated, file: data/kernel.csv}"));
        lab.write("lab/data/kernel.csv", "z,g\n10,1\n25,2\n");
        lab.write("lab/data/counts.csv", "t,line,n,secret\n0,A,41,x\n50,A,150,x\n90,A,300,x\n0,B,39,x\n50,B,160,x\n");
        lab.write(
                "lab/scenarios/cells.yaml",
                "extends: ../base.yaml\nobservations: {file: ../data/counts.csv, time: t, total: n, by: line}\n");
        lab.write(
                "lab/calibrations/quick.yaml",
                "fit: [cells]\nstarts: 2\nestimate: {fast.growthRate: {from: 0.01, to: 0.3}}\n");
    }

    private Map<String, String> everything() {
        Map<String, String> files = new TreeMap<>();
        Links.files(lab.folder()).forEach((name, file) -> files.put(name, Arrays.toString(TextFile.bytes(file, 8))));
        return files;
    }

    private void assertRefused(String command, String named) {
        Map<String, String> before = everything();
        Run run = lab.run(command).exits(2);
        assertThat(run.err()).contains(named, "give --out another");
        assertThat(run.out()).isEmpty();
        assertThat(everything().equals(before)).as("nothing has changed").isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab/data/counts.csv",
                "lab/data/kernel.csv",
                "lab/base.yaml",
                "lab/scenarios/../scenarios/cells.yaml",
                "lab/calibrations/quick.yaml"
            })
    void aFileThatWasReadOrThatAUserWroteIsKept(String name) {
        for (String command : List.of("solve", "reference", "sweep --vary time.end=9:10:2")) {
            assertRefused(
                    command + " @lab/scenarios/cells.yaml --out @" + name,
                    Path.of(name).getFileName().toString());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void soIsOneUnderAnotherName() throws IOException {
        lab.run("solve @lab/base.yaml --out @run.csv").exits(0);
        lab.write("s.yaml", Examples.SMALL + "observations: {file: run.csv, time: t, total: P}");
        Files.createSymbolicLink(lab.path("link.csv"), lab.path("run.csv"));
        assertRefused("solve @s.yaml --out @link.csv", "is the input");
    }

    @Test
    void eachCommandReplacesItsOwnOutputAndNoOthers() {
        lab.run("solve @lab/base.yaml --out @run.csv").exits(0);
        lab.run("report @lab --out @old").exits(0);
        Map<String, String> commands = new TreeMap<>(Map.of(
                "solve.svg", "solve @lab/base.yaml --out ",
                "sweep.svg", "sweep @lab/base.yaml --vary time.end=9:10:2 --out ",
                "reference.svg", "reference @lab/base.yaml --out ",
                "fit.svg", "fit @run.csv --column F --family gamma --out ",
                "report", "report @lab --out ",
                "calibrate", CALIBRATE,
                "compare", "compare @old @old --out ",
                "grade", "grade @lab/base.yaml @run.csv --out ",
                "fit", "fit @run.csv --column F --family gamma --out "));
        commands.forEach((out, command) -> {
            lab.run(command + "@" + out).exits(0);
            lab.run(command + "@" + out).exits(0);
            commands.forEach((otherOut, other) -> {
                if (!otherOut.equals(out) && otherOut.endsWith(".svg") == out.endsWith(".svg")) {
                    assertThat(lab.run(other + "@" + out).exits(2).err())
                            .contains("output of 'prolifera " + out.replace(".svg", "") + "'");
                }
            });
        });
        assertRefused("solve @lab/base.yaml --out @report/results.json", "prolifera report");
        assertRefused("report @calibrate --out @calibrate", "is an input of this run");
        assertRefused(
                "calibrate @calibrate/scenarios/cells.yaml --estimate carryingCapacity=1:900 --out @calibrate",
                "is an input of this run");
        assertRefused("report @report/calibrations/quick --out @report", "is an input of this run");
        lab.run("report @lab --previous @report --out @report").exits(0);
    }

    @ParameterizedTest
    @CsvSource({"scenarios/cells.yaml,true", "data/cells.csv,true", "scenarios/cells.yaml,false"})
    void whatTheUserChangedInACalibratedCatalogueIsKept(String name, boolean hasDigests) throws IOException {
        lab.run(CALIBRATE + "@fitted").exits(0);
        Path file = lab.path("fitted/" + name);
        if (hasDigests) {
            Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
            lab.run(CALIBRATE + "@fitted").exits(0);
        } else {
            Files.delete(lab.path("fitted/prolifera-digests.txt"));
        }
        Files.writeString(file, "# Mine\n", StandardOpenOption.APPEND);
        Files.setLastModifiedTime(
                file,
                java.nio.file.attribute.FileTime.fromMillis(
                        Files.getLastModifiedTime(file).toMillis() + (hasDigests ? -9000 : 9000)));
        assertRefused(CALIBRATE + "@fitted", name + ": has been changed");
        Files.delete(file);
        lab.run(CALIBRATE + "@fitted").exits(0);
    }

    @Test
    void casesRemovesThoseOfArmsThatAreGoneButNoCopy() throws IOException {
        lab.write("lab/scenarios/other.yaml", Examples.SMALL);
        lab.run("cases @lab --out @cases").exits(0);
        Files.copy(lab.path("cases/cells@line=B.json"), lab.path("cases/mine.json"));
        lab.write("lab/data/counts.csv", lab.read("lab/data/counts.csv").replace("B", "C"));
        lab.run("cases @lab --only cells --out @cases").exits(0);
        assertThat(Links.files(lab.path("cases")))
                .containsKeys("mine.json", "other.json", "cells@line=C.json", "probe-origin.json")
                .doesNotContainKey("cells@line=B.json");
    }

    @ParameterizedTest
    @CsvSource({"x,238,true", "x,239,false", "'µ ',82,false"})
    void anArmOfAnyLengthHasItsFiles(String letters, int times, boolean keepsItsName) {
        String name = letters.repeat(times).strip();
        lab.write(
                "lab/data/counts.csv",
                lab.read("lab/data/counts.csv").replace("A", name + "A").replace("B", name + "B"));
        lab.run("accept @lab --reason First").exits(0);
        lab.run("cases @lab --only cells --out @cases").exits(0);
        assertThat(lab.run("report @lab --strict --out @site").exits(0).out()).contains("3 unchanged");
        assertThat(Links.files(lab.path("cases")))
                .hasSize(2)
                .allSatisfy((file, path) -> assertThat(file.contains(name)).isEqualTo(keepsItsName));
    }

    @Test
    void acceptRemovesWhatAKilledRunLeft() {
        Path left = lab.write("lab/baselines/calibrations/.prolifera-999999999-1f.tmp", "half");
        Path inUse = lab.write(
                "lab/baselines/.prolifera-"
                        + ProcessHandle.current().parent().orElseThrow().pid() + "-1f.tmp",
                "half");
        lab.run("accept @lab --reason First").exits(0);
        assertThat(left).doesNotExist();
        assertThat(inUse).exists();
    }

    @Test
    void everyDownloadRunsByItselfAndHoldsOnlyTheColumnsThatWereUsed() throws IOException {
        WrittenSite site = WrittenSite.of(lab, "@lab");
        Page page = site.page(Addresses.scenario("cells@line=B"));
        lab.write("elsewhere/s.yaml", page.download("Scenario"));
        assertThat(lab.run("solve @elsewhere/s.yaml").exits(0).out()).isEqualTo(page.download("Solution"));
        assertThat(page.download("Observations")).isEqualTo("time,total,line\n0,39,B\n50,160,B\n");
        try (FileSystem zip = FileSystems.newFileSystem(site.folder().resolve("calibrations/quick/calibrated.zip"))) {
            Links.files(zip.getPath("/"))
                    .forEach((name, file) -> lab.write("unzipped/" + name, TextFile.read(file, 1)));
        }
        lab.run("solve @unzipped/scenarios/cells.yaml --where line=A --band").exits(0);
        assertThat(lab.read("unzipped/data/cells.csv")).doesNotContain("secret");
        assertThat(site.read("explore/NOTICE.txt")).contains("teavm.org", "Hipparchus");
        assertThat(site.read("explore/LICENSE.txt")).contains("TERMS AND CONDITIONS");
    }

    @Test
    void theSecondMethodTakesTheLongestChainOfFormulas() {
        String chain = IntStream.range(1, 200)
                .mapToObj(i -> "  p" + i + ": p" + (i - 1) + "+0".repeat(490) + "\n")
                .collect(Collectors.joining());
        lab.write("long.yaml", Examples.SMALL.replace("0.08", "p199") + "parameters:\n  p0: 0.08\n" + chain);
        lab.write("short.yaml", Examples.SMALL);
        assertThat(lab.run("reference @long.yaml").exits(0).out())
                .isEqualTo(lab.run("reference @short.yaml").out());
    }

    @Test
    void windowsInAnyOrderAreTheScheduleThatTheyList() {
        String drug = Examples.SMALL + "treatments: [{name: a, fast: {deathRate: 0.1}, ";
        lab.write("listed.yaml", drug + "windows: [[90.5, 97.5], [10.5, 17.5], [50.5, 57.5]]}]");
        lab.write("every.yaml", drug + "start: 10.5, duration: 7, every: 40, times: 3}]");
        for (String command : List.of("solve", "reference")) {
            assertThat(lab.run(command + " @listed.yaml").exits(0).out())
                    .isEqualTo(lab.run(command + " @every.yaml").out());
        }
        lab.write("listed.yaml", drug + "windows: [[90, 97], [10, 91]]}]");
        assertThat(lab.run("solve @listed.yaml").exits(2).err()).contains("windows.1.from");
    }
}
