package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;

/** Starting a user's program, and what is said when that fails. */
@DisabledOnOs(OS.WINDOWS)
class SolverCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeCatalogue() {
        Examples.write(folder.resolve("lab/scenarios/a.yaml"), Examples.SMALL);
    }

    private Run report(String command) {
        return Run.of(
                "report",
                folder.resolve("lab"),
                "--only",
                "a",
                "--out",
                folder.resolve("site"),
                "--solver-command",
                command);
    }

    private Path script(String name, String text, boolean mayRun) {
        Path script = Examples.write(folder.resolve(name), text);
        assertThat(script.toFile().setExecutable(mayRun)).isTrue();
        return script;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            cat {case} > {out}                  ¦ 2 ¦ true
            cat {case} >"{out}"                 ¦ 2 ¦ true
            tee {out} <{case}                   ¦ 2 ¦ true
            THREADS=1 cp {case} {out}           ¦ 2 ¦ true
            ~/solver {case} {out}               ¦ 2 ¦ true
            sh ~/no-such-solver {case} {out}    ¦ 1 ¦ true
            false {case} | tee {out}            ¦ 1 ¦ true
            sh -c 'false {case} > {out}'        ¦ 1 ¦ false
            false a=1 {case} {out}              ¦ 1 ¦ false
            """)
    void aCommandThatCountsOnAShellIsToldThatThereIsNone(String command, int exit, boolean isTold) {
        Run run = report(command).exits(exit);
        assertThat((run.out() + run.err()).contains("no shell is used")).isEqualTo(isTold);
    }

    @ParameterizedTest
    @CsvSource({
        "#!/bin/sh, false, 2, Permission denied; let it run",
        "#!/bin/sh¶, true, 2, CRLF",
        "#!/usr/bin/env sh¶, true, 1, CRLF",
        "#!/no/such/program, true, 2, No such file or directory; is the program on its first line"
    })
    void aScriptThatCannotRunGetsTheReason(String firstLine, boolean mayRun, int exit, String reason) {
        Run run = report(script("solver", firstLine.replace('¶', '\r') + "\nexit 77\n", mayRun) + " {case} {out}")
                .exits(exit);
        assertThat(run.out() + run.err()).contains(reason);
    }

    @Test
    void quotesAndBackslashesMakeWordsAndTheScratchFolderIsRemoved() throws IOException {
        Path seen = folder.resolve("seen");
        Path script = script("solver", "printf '%s\\n' \"$@\" > '" + seen + "'; exit 77", false);

        report("sh " + script + " {case} {out} a\\ b \"c \\\"d\\\"\" 'e\\ f' C:\\g '' last");

        List<String> words = Files.readAllLines(seen);
        assertThat(words).endsWith("a b", "c \"d\"", "e\\ f", "C:\\g", "", "last");
        assertThat(Path.of(words.get(0)).getParent()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"echo chatter; echo cause >&2, false", "echo chatter; echo cause, true"})
    void aCrashShowsItsErrorsOrElseWhatItPrinted(String prints, boolean showsOutput) throws IOException {
        report("sh " + script("solver", prints + "; exit 3", false) + " {case} {out}")
                .exits(1);

        String results = Files.readString(folder.resolve("site/results.json"));
        assertThat(results).contains("cause");
        assertThat(results.contains("chatter")).isEqualTo(showsOutput);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aChildThatAnExitedSolverLeavesBehindIsEnded() throws Exception {
        Path child = folder.resolve("child");
        report("sh " + script("solver", "sleep 60 & echo $! > '" + child + "'; exit 77", false) + " {case} {out}")
                .exits(1);
        OutsideSolverTest.assertEnds(Long.parseLong(Files.readString(child).strip()));
    }

    /** GitHub numbers a matrix's jobs from 0. */
    @Test
    void theManualsMatrixSolvesEachCaseOnce() throws IOException {
        Matcher recipe = Pattern.compile("(?s)JOB: \\$\\{\\{ strategy.job-index }}.*?run: \\|\n(.*?)\n  *- ")
                .matcher(Files.readString(Path.of("site/manual/ci.md")));
        assertThat(recipe.find()).isTrue();
        IntStream.range(0, 7).forEach(i -> Examples.write(folder.resolve("cases/arm/c " + i + ".json"), ""));
        script("bin/python3", "#!/bin/sh\ncase $2 in *6*) exit 77;; esac\necho solved >> \"$3\"", true);
        for (int job = 0; job < 3; job++) {
            ProcessBuilder step = new ProcessBuilder("bash", "-e", "-c", recipe.group(1)).directory(folder.toFile());
            step.environment()
                    .putAll(Map.of(
                            "JOB", "" + job, "JOBS", "3", "PATH", folder.resolve("bin") + ":" + System.getenv("PATH")));
            Run.finish(step).exits(0);
        }
        IntStream.range(0, 6)
                .forEach(i -> assertThat(folder.resolve("results/arm/c " + i + ".csv"))
                        .hasContent("solved"));
        assertThat(folder.resolve("results/arm/c 6.skip")).exists();
    }
}
