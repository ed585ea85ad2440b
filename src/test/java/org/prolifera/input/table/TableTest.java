package org.prolifera.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.solve.Trajectory;

class TableTest {
    private static final String CLEAN = "t,S,F\n0,100.5,0.0001\n2.5,99.25,1.5e-3\n5,98,12\n";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private TrajectoryFile read(String text, String encoding) throws IOException {
        return TrajectoryFile.read(
                Files.write(folder.resolve("run.csv"), text.getBytes(Charset.forName(encoding))), notices::add);
    }

    static Stream<Arguments> forms() {
        String rows = CLEAN.substring(CLEAN.indexOf('\n') + 1);
        return Stream.of(
                arguments("\uFEFF" + CLEAN, "UTF-8"),
                arguments(CLEAN.replace(',', '\t'), "UTF-16"),
                arguments("Größe in µm\n\n" + CLEAN.replace("\n", "\r\n"), "windows-1252"),
                arguments(CLEAN.replace('\n', '\r'), "UTF-8"),
                arguments(CLEAN.replace(',', ';').replace('.', ','), "UTF-8"),
                arguments(CLEAN.replace(",", "   "), "UTF-8"),
                arguments(CLEAN.replaceAll("[^,\n]+", "\"$0\""), "UTF-8"),
                arguments(CLEAN.replace("\n", "\n,,\n"), "UTF-8"),
                arguments("Time (h),s (cells),f (cells)\n" + rows, "UTF-8"),
                arguments("# t S F\n" + rows.replace(',', ' '), "UTF-8"),
                arguments(rows, "UTF-8"),
                arguments("# t F S\n0,0.0001,100.5\n2.5,1.5e-3,99.25\n5,12,98\n", "UTF-8"),
                arguments("Time [F] [S]\n0 0.0001 100.5\n2.5 1.5e-3 99.25\n5 12 98\n", "UTF-8"),
                arguments("# Time\t[F]\t[S]\n0\t0.0001\t100.5\n2.5\t1.5e-3\t99.25\n5\t12\t98\n", "UTF-8"),
                arguments("# run of F and S\n" + rows.replace(',', ' '), "UTF-8"),
                arguments("t,S,F\n[s],[cells],[cells]\n" + rows, "UTF-8"),
                arguments("# name: y\n# type: matrix\n# rows: 3\n# columns: 3\n" + rows.replace(',', ' '), "UTF-8"),
                arguments(CLEAN.replace("100.5", "1.005D+02"), "UTF-8"),
                arguments("0,1,2\n" + rows, "UTF-8"),
                arguments(",0,1,2\n0,0.0,100.5,0.0001\n1,2.5,99.25,1.5e-3\n2,5.0,98,12\n", "UTF-8"),
                arguments("t,S,F\n-,-,-\n" + rows, "UTF-8"),
                arguments("F,t,S\n0.0001,0,100.5\n1.5e-3,2.5,99.25\n12,5,98\n", "UTF-8"),
                arguments(
                        "\"\",\"time\",\"1\",\"2\"\n\"1\",0,100.5,1e-04\n\"2\",2.5,99.25,0.0015\n\"3\",5,98,12\n",
                        "UTF-8"),
                arguments("1,0,100.5,0.0001\n2,2.5,99.25,1.5e-3\n3,5,98,12\n", "UTF-8"));
    }

    /** In these tables ¶ stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# t,F,S¶0 3 1¶5 4 2`                                                  | ``
            `# t;F;S¶0,3,1¶5,4,2`                                                  | ``
            `# t, F, S¶0\t3\t1¶5\t4\t2`                                            | ``
            `# t\tF\tS¶0;3;1¶5;4;2`                                                | ``
            `# time (h), fast cells, slow cells¶0 3 1¶5 4 2`                       | ``
            `# columns: t,F,S¶0 3 1¶5 4 2`                                         | ``
            `# solved by Ann, on a Monday, with F first¶0 1 3¶5 2 4`               | ``
            t,F,S¶0 3 1¶5 4 2                                                      | ``
            t F S¶0,1,3¶5,2,4                                                      | names F before S
            t;F;S¶0,3,1¶5,4,2                                                      | ``
            `# t (h) F (cells) S (cells)¶0 3 1¶5 4 2`                              | ``
            `# t [h] F [cells] S [cells]¶0 3 1¶5 4 2`                              | ``
            `# solver: F S¶0 1 3¶5 2 4`                                            | names F before S
            `# solver: S F¶0 1 3¶5 2 4`                                            | ``
            t (h) F (n) S (n)¶0 3 1¶t (h) F (n) S (n)¶5 4 2                        | ``
            t F S¶--- --- ---¶0 3 1¶--- --- ---¶5 4 2                              | ``
            t,F,S¶(h),(s),(f)¶0,3,1¶5,4,2                                          | ``
            My run¶t,F,S¶NA,NA,NA¶0,3,1¶5,4,2                                      | skipped 1 row
            ,S,F¶0,1,3¶5,2,4                                                       | ``
            n,,F,S¶7,0,3,1¶8,5,4,2                                                 | ``
            t F S¶1 0 3 1¶2 5 4 2                                                  | ``
            0,1,3,4¶5,2,4,6                                                        | ``
            1,0,1,3,4¶2,5,2,4,6                                                    | ``
            a,0,1,3¶b,5,2,4                                                        | ``
            id,x,u,v¶7,0,1,3¶9,5,2,4                                               | 'u' is read as S and 'v' as F
            step,time,u,v¶7,0,1,3¶9,5,2,4                                          | 'u' is read as S and 'v' as F
            t;S;F¶0,000;1,000;3,000¶5,000;2,000;4,000                              | ``
            t;S;F¶0.000;1.000;3.000¶5.000;2.000;4.000                              | ``
            `# name: t¶# type: double_range¶# base, limit, increment¶0 7 5¶# name: S¶# type: matrix¶1 2¶# name: F¶# type: double_range¶3 4 1` | ``
            """)
    void eachColumnIsTakenForWhatItIs(String text, String warning) throws IOException {
        Trajectory run = read(text.replace('¶', '\n'), "UTF-8").trajectory();

        assertThat(new double[][] {run.times(), run.slow(), run.fast()})
                .isDeepEqualTo(new double[][] {{0, 5}, {1, 2}, {3, 4}});
        assertThat(notices).hasSize(warning.isEmpty() ? 0 : 1).allMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                  | is empty
            t,S,F                               | has no
            `# 1¶# 2`                           | but for lines that start with #
            t,S,x¶0,1,3                         | S but none for F
            t,x,F¶0,1,3                         | F but none for S
            S,F¶1,3¶2,4                         | has no column 't'
            0,1¶5,2                             | has 2 columns of numbers
            0,1,3,9¶5,2,4,9                     | unclear which is which
            t,S,F¶0,1,5,3¶5,2,4¶9,3,5           | run.csv:2:
            t,S,F¶0,1,"3¶5,2,4                  | run.csv:2: has a quote that is never closed
            0,1,3¶5,x,4¶9,3,5¶12,4,6            | run.csv:2: 'x' in column 2
            0,x,3¶5,2,4¶9,3,5                   | run.csv:1: 'x' in column 2
            `# name: t¶# type: matrix¶0 5¶# name: S¶# type: cell¶1` | run.csv:4: 'S' is no real matrix
            `# name: t¶# type: matrix¶0¶x¶9¶# name: S¶# type: matrix¶1 2 3¶# name: F¶# type: matrix¶1 2 3` | run.csv:4: 'x'
            """)
    void aTrajectoryThatCouldBeMisreadIsRefused(String text, String words) {
        assertThatThrownBy(() -> read(text.replace('¶', '\n'), "UTF-8")).hasMessageContaining(words);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyOrdinaryFormGivesTheSameNumbers(String text, String encoding) throws IOException {
        Trajectory run = read(text, encoding).trajectory();
        assertThat(run.times()).containsExactly(0, 2.5, 5);
        assertThat(run.slow()).containsExactly(100.5, 99.25, 98);
        assertThat(run.fast()).containsExactly(1e-4, 1.5e-3, 12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "", "NaN"})
    void aMissingCellIsSkippedAndCountedAloud(String gap) throws IOException {
        assertThat(read(CLEAN.replace("99.25", gap), "UTF-8").skippedRows()).isEqualTo(1);
        assertThat(notices).singleElement().asString().contains("1 row");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9O.25", "<5", "#DIV/0!", "12 cells"})
    void anUnreadableCellNeverBecomesZero(String cell) {
        assertThatThrownBy(() -> read(CLEAN.replace("99.25", cell), "UTF-8"))
                .hasMessageContainingAll("run.csv:3:", cell, "'S'");
    }

    @Test
    void aTotalIsNotTakenForADuration() {
        Path file = Examples.write(folder.resolve("cells.csv"), "cell,hours\na,11\nb,12\nc,14\nTotal,37\n");
        assertThatThrownBy(() -> DurationsFile.read(file, Selection.ALL, "hours", Optional.empty(), notices::add))
                .hasMessageContainingAll(":5:", "'Total' row");
    }

    @Test
    void whatIsTrulyAmbiguousIsRefused() {
        assertThatThrownBy(() -> read("t\tS\tF\n0\t1,234\t5\n1\t2,345\t6\n", "UTF-8"))
                .hasMessageContaining("ambiguous");
    }

    @Property(seed = "9")
    void randomDurationsSurviveAnyDialect(@ForAll long seed, @ForAll @IntRange(max = 3) int dialect)
            throws IOException {
        double[] values = new Random(seed).doubles(12, 1e-3, 1e4).sorted().toArray();
        String delimiter = List.of(",", ";", "\t", " ").get(dialect);
        String text = Arrays.stream(values)
                .mapToObj(value -> "a" + delimiter + String.valueOf(value).replace('.', dialect == 1 ? ',' : '.'))
                .collect(Collectors.joining("\n", "cell" + delimiter + "hours\n", ""));
        Path file = Files.writeString(Files.createTempFile("durations", ".csv"), text);
        try {
            assertThat(DurationsFile.read(file, Selection.ALL, "Hours", Optional.empty(), notices::add)
                            .completed())
                    .containsExactly(values);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aCurveKeepsItsColumnsBelowAShortCommentAndItsJumpsInEitherOrder() {
        Function<String, double[][]> curve = text ->
                CurveFile.read(Examples.write(folder.resolve("c.txt"), text), Selection.ALL, true, notices::add);
        assertThat(curve.apply("# kernel\n10 1.5-107\n20 1\n30 0\n"))
                .isDeepEqualTo(new double[][] {{10, 20, 30}, {1.5e-107, 1, 0}});
        assertThatThrownBy(() -> curve.apply("# my kernel\n10 1 2\n20 4 5\n30 5 4\n"))
                .hasMessageContaining("3 columns");
        for (String rows : List.of("-9,0\n0,0\n0,50\n", "0,50\n0,0\n-9,0\n")) {
            assertThat(curve.apply(rows)).isDeepEqualTo(new double[][] {{-9, 0, 0}, {0, 0, 50}});
        }
        assertThatThrownBy(() -> curve.apply("-9,0\n0,0\n-5,1\n0,50\n")).hasMessageContaining("in order of time");
    }
}
