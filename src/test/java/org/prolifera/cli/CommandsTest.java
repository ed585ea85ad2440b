package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.Links;
import org.prolifera.fit.Family;
import org.prolifera.model.Kernel;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;

class CommandsTest {
    @TempDir
    Path folder;

    private Path small;

    @BeforeEach
    void writeScenario() {
        small = Examples.write(folder.resolve("small.yaml"), Examples.SMALL);
    }

    @Test
    void solvePrintsTheContractsCsvAtFullPrecision() {
        List<String> lines = Run.of("solve", small).exits(0).out().lines().toList();
        double slow = Solver.adaptive()
                .solve(Problem.of(Examples.parse(Examples.SMALL).model(), 200))
                .slow(200);
        assertThat(lines).hasSize(102).startsWith("t,S,F,P", "0,10,30,40");
        assertThat(lines.get(101)).startsWith("200," + slow + ",");
    }

    @Test
    void aSolverThatGivesUpExits3AndLeavesTheOldOutput() {
        Path out = Examples.write(folder.resolve("out.csv"), "old");
        assertThat(Run.of("solve", small, "--tolerance", "1e-16", "--out", out)
                        .exits(3)
                        .err())
                .contains("cannot be reached");
        assertThat(out).hasContent("old");
    }

    @Test
    void aFullDiskExits3() {
        Writer full = new FilterWriter(new StringWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException("No space left on device");
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.run(
                        new String[] {"solve", small.toString()},
                        new Terminal(full, new PrintWriter(err, true), Map.of())))
                .isEqualTo(3);
        assertThat(err.toString()).contains("No space left");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve missing.yaml                                    | no such file
            solve @ --solver eular                                | adaptive
            solve @ --step 0.1                                    | --solver paper
            solve @ --tolerance -1                                | between 0 and 1
            solve @ --out @                                       | the input
            slove @                                               | solve
            sweep @                                               | --vary is needed
            sweep @ --vary fast.growthRat=0:1:3                   | did you mean 'fast.growthRate'
            sweep @ --vary fast.growthRate=0:1                    | KEY=FROM:TO:COUNT
            sweep @ --vary fast.growthRate=0:1:99999999           | past the limit
            sweep @ --vary fast.growthRate=0:1:2 --threads 0      | --threads
            grade @ @ --tolerance 0                               | --tolerance
            fit @ --column t --family weibull                     | lognormal
            accept nowhere                                        | --reason
            report nowhere                                        | no such folder
            """)
    void badInputExits2WithItsCause(String command, String cause) {
        Run run = Run.of(Arrays.stream(command.split(" "))
                        .map(word -> word.equals("@") ? small : word)
                        .toArray())
                .exits(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void helpAndVersion() {
        assertThat(Run.of("--help").exits(0).out())
                .contains("report", "solve", "stability", "accept", "grade", "sweep", "fit", "init");
        assertThat(Run.of("fit", "--help").exits(0).out()).contains("--censored");
        assertThat(Run.of("--version").exits(0).out()).matches("Prolifera \\d+\\.\\d+\\.\\d+\\s*");
    }

    @Test
    void stabilityGivesTheContractsJson() {
        JsonObject origin = Run.of("stability", Examples.file("figure-3b"), "--json")
                .exits(0)
                .json()
                .getAsJsonObject("origin");
        assertThat(origin.get("growthRate").getAsDouble()).isCloseTo(0.04304588923102576, within(1e-14));
        assertThat(origin.get("dominantRoot").getAsDouble()).isCloseTo(0.4304588923102576, within(1e-13));
        assertThat(origin.get("unstableRoots").getAsInt()).isEqualTo(18);
    }

    @Test
    void aSweepIsInOrderWhateverTheThreadsAndAgreesWithSolve() {
        Function<Integer, String> sweep = threads -> Run.of(
                        "sweep",
                        "--vary",
                        "fast.kernel.max=21:25:5",
                        "fast.switchingRate=0:0.02:21",
                        small,
                        "--threads",
                        threads)
                .exits(0)
                .out();
        List<String> rows = sweep.apply(5).lines().toList();
        assertThat(rows).hasSize(106).isEqualTo(sweep.apply(1).lines().toList());
        assertThat(rows.get(0))
                .isEqualTo("fast.kernel.max,fast.switchingRate,S,F,P,slowShare,timeToCapacity,takeoverTime,status");
        assertThat(rows.get(4)).startsWith("21,0.003,");
        String lastOfSolve = Run.of("solve", small).out().lines().toList().get(101);
        assertThat(rows.get(105)).startsWith("25,0.02" + lastOfSolve.substring("200".length()));
    }

    @Test
    void aFailedPointIsMarkedAndTheRestGoOn() {
        List<String> rows = Run.of("sweep", small, "--vary", "fast.symmetricDivision=1.2:0.8:3")
                .exits(1)
                .out()
                .lines()
                .toList();
        assertThat(rows.get(1)).startsWith("1.2,,,,,,,\"failed: fast.symmetricDivision must be");
        assertThat(rows.subList(2, 4)).allMatch(row -> row.endsWith(",ok"));
    }

    @Test
    void aSweepThatLeavesTheHypothesesSaysSo() {
        assertThat(Run.of("sweep", small, "--vary", "fast.symmetricDivision=0.4:1:2")
                        .exits(0)
                        .err())
                .contains("below 1/2");
    }

    @Test
    void theProgressBarShowsOnlyWhenWatched() {
        for (boolean watched : List.of(true, false)) {
            StringWriter err = new StringWriter();
            try (Progress progress = new Progress(
                    new PrintWriter(err), 8, "point", watched ? Progress.Style.BAR : Progress.Style.NONE)) {
                progress.advance(4);
            }
            assertThat(err.toString().contains("50% of 8")).isEqualTo(watched);
        }
    }

    @Test
    void aLogGetsALineForEachQuarterOfTheWork() {
        StringWriter err = new StringWriter();
        try (Progress progress = new Progress(new PrintWriter(err), 8, "case", Progress.Style.LINES)) {
            for (int i = 0; i < 5; i++) {
                progress.advance(1);
            }
        }

        assertThat(err.toString().lines()).containsExactly("note: 2 of 8 cases done", "note: 4 of 8 cases done");
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aFittedKernelCanBePastedIntoAScenario(Family family) {
        Path cycles = Examples.write(folder.resolve("cycles.csv"), "hours\n14\n17\n18\n19\n21\n24\n33\n");
        List<String> lines = Run.of("fit", cycles, "--column", "hours", "--family", family.key())
                .exits(0)
                .out()
                .lines()
                .toList();
        JsonObject json = Run.of("fit", cycles, "--column", "hours", "--family", family.key(), "--json")
                .json();
        for (String block : List.of(lines.get(lines.size() - 1).strip(), "kernel: " + json.get("kernel"))) {
            Kernel kernel = Examples.parse(Examples.SMALL.replace("kernel: {type: uniform, min: 10, max: 25}", block))
                    .model()
                    .fast()
                    .kernel();
            assertThat(kernel.mean()).isCloseTo(json.get("mean").getAsDouble(), withinPercentage(0.01));
        }
    }

    @Test
    void initNeverOverwrites() {
        Path mine = Examples.write(folder.resolve("lab/scenarios/my-cells.yaml"), "mine");
        Run.of("init", folder.resolve("lab")).exits(2);
        assertThat(Links.files(folder.resolve("lab")).values()).containsExactly(mine);
        assertThat(mine).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/dev/stdout", "/dev/fd/1"})
    void standardOutputCanBeNamed(String name) {
        assertThat(Run.of("solve", small, "--out", name).exits(0).out())
                .isEqualTo(Run.of("solve", small).out());
        Run.of("report", "--only", "figure-3e", "--out", name).exits(2);
    }
}
