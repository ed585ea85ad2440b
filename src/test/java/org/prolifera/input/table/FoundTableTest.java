package org.prolifera.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.Notices;
import org.prolifera.input.workbook.CellRange;

/** Finding a table among settings, titles and footers. In these tables ¶ stands for a line break. */
class FoundTableTest {
    private static final Timing HOURS = new Timing("h", 1, Double.POSITIVE_INFINITY);

    @TempDir
    Path folder;

    private Notices.Kept notices = new Notices.Kept();

    private Path file(String text) {
        return Examples.write(folder.resolve("plate.csv"), text.replace('¶', '\n'));
    }

    /** A choice is a range if it looks like one, and else a title. */
    private static Selection selection(String choice) {
        Optional<CellRange> range = CellRange.parse(choice);
        return new Selection("", List.of(), range.isPresent() ? "" : choice, range.orElse(CellRange.ALL));
    }

    private double[][] read(Path file, String choice, String... names) {
        Table table = new Table(file, selection(choice), new Names(List.of(names), List.of()), notices);
        int[] columns = Arrays.stream(names).mapToInt(table::column).toArray();
        Rows rows = table.rows(HOURS).complete();
        table.report(rows.size(), columns);
        return IntStream.range(0, names.length).mapToObj(rows::column).toArray(double[][]::new);
    }

    private double[] hours(String text, String column) {
        return DurationsFile.read(file(text), Selection.ALL, column, Optional.empty(), notices)
                .completed();
    }

    @Test
    void aListOfBlocksIsMarkedAsCutOnlyIfItIs() {
        String table = "¶Time,A1¶0,1¶12,2¶¶";
        Path file = file(("GFP" + table).repeat(21) + ("OD" + table).repeat(2));

        assertThatThrownBy(() -> read(file, "OD", "Time", "A1"))
                .hasMessageContaining("has 2 blocks")
                .hasMessageNotContaining("…");
        assertThatThrownBy(() -> read(file, "GFP", "Time", "A1")).hasMessageContaining(", …");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Serial,5¶Time,09:30:00¶¶OD¶,Time,A1¶,0,1¶,12,2¶,24,3¶¶End Time:,08/03/2024         | ''
            Time,A1¶0,1¶12,2¶24,3¶End of run                                                    | ''
            Time,A1¶0,1¶¶12,2¶¶Time,A1¶24,3                                                     | ''
            OD¶Time,A1¶0,1¶12,2¶# again¶Time,A1¶24,3                                            | ''
            Time,A1¶0,1¶12,2¶24,3¶¶Results¶,1,2,3¶A,7,8,9                                       | ''
            Gain,50¶Cycle,1,2,3¶Time [h],0,12,24¶A1,1,2,3¶A2,OVER,5,6¶¶End Time:,08/03/2024     | ''
            Time,0,12,24¶A1,1,2,3¶¶36,4                                                          | ''
            Time,0,12¶A1,1,2¶¶Time,24,36¶A1,3,NA                                                | ''
            Control¶Time,A1¶0,7¶Read 2:Drug¶Time,A1¶0,1¶12,2¶24,3                               | drug
            No drug¶Time,A1¶0,7¶¶Drug¶Raw data¶Time,A1¶0,1¶12,2¶24,3                            | Drug
            600¶¶Time,A1¶0,1¶12,2¶24,3¶¶450¶¶Time,A1¶0,7                                        | 600
            600¶Cycle,Time,A1¶1,0,7¶¶450¶Cycle,Time,A1¶1,0,1¶2,12,2¶3,24,3                      | 450
            Control¶,Time,A1¶,0,7¶Drug¶,0,1¶,12,2¶,24,3¶Other¶,0,8                              | Drug
            Time,A1¶Control¶0,1¶12,2¶24,3¶¶Drug¶0,7                                             | Control
            Control,,,Drug¶Time,A1,,Time,A1¶0,7,,0,1¶12,8,,12,2¶,,,24,3                         | Drug
            Control¶Time,0,12,24¶A1,7,8,9¶¶Drug¶Time,0,12,24¶A1,1,2,3                           | Drug
            Drug,,,Control¶Time,A1,,Time,A1¶0,1,,0,7¶12,2,,12,8¶24,3                            | Drug
            Drug:raw¶Time,A1¶0,7¶¶Drug¶Time,A1¶0,1¶12,2¶24,3                                    | Drug
            Plate,Drug¶Time,A1¶0,7¶¶Read 1:Drug¶Time,A1¶0,1¶12,2¶24,3                           | Drug
            Drug¶¶Gain,50¶Time,A1¶0,1¶12,2¶24,3¶¶Control¶¶Gain,50¶Time,A1¶0,7                   | Drug
            Drug¶¶Control¶Time,A1¶0,7¶¶Drug¶Time,A1¶0,1¶12,2¶24,3                               | Drug
            Elapsed,Well¶Time,A1¶0,1¶Elapsed,Well¶Time,A1¶12,2¶24,3                             | ''
            Time,A1¶Time,A1¶0,1¶12,2¶24,3                                                       | ''
            Time,A1,note¶0,1,Time¶12,2,A1¶24,3                                                  | ''
            Time,5¶A1,blank¶¶Time,0,12,24¶A1,1,2,3                                              | ''
            A1,1,2,3¶Cycle,1,2,3¶Time,0,12,24                                                   | ''
            Time,0,12,24¶B1,7,8,9¶¶A1,1,2,3                                                     | ''
            Time,0,12,24¶A1,1,2,3¶¶Summary¶A1,2                                                 | ''
            Time,0,12,,24¶A1,1,2,,3                                                             | ''
            Drug¶A1,1,2,3¶Time,0,12,24¶¶Control¶A1,7,8,9¶Time,0,12,24                           | Drug
            Control¶A1,7,8,9¶Time,0,12,24¶¶Drug¶A1,1,2,3¶Time,0,12,24                           | Drug
            Time,A1¶0,1¶12,2¶24,3¶Read by:,Ann¶Plate,7                                          | ''
            a,Time,A1,A1¶b,0,1,7¶c,12,2,8¶d,24,3,9¶e,36,4,9                                     | b1:$C$4
            OD¶Time,A1¶0,7¶¶OD¶Time,A1¶0,1¶12,2¶24,3                                            | A6:B99
            """)
    void theNamesFindTheTable(String text, String choice) {
        assertThat(read(file(text), choice, "Time", "A1")).isDeepEqualTo(new double[][] {{0, 12, 24}, {1, 2, 3}});
        assertThat(notices.warnings()).allMatch(warning -> warning.contains("skipped 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Control¶Time,A1¶0,1¶¶Drug¶Time,A1¶0,7                 | ``      | 'Control' (line 2), 'Drug' (line 6)
            Time,A1¶0,1¶¶Drug¶0,7                                 | ``      | 'Drug' (line 5)
            600¶Time,A1¶0,1¶12,2¶450¶Time,A1¶0,7                  | ``      | '600' (line 2), '450' (line 6)
            Dose,0¶Time,A1¶0,1¶Dose,5¶Time,A1¶0,7                 | ``      | 'Dose 0' (line 2), 'Dose 5' (line 5)
            One¶OD¶Time,A1¶0,1¶¶Two¶OD¶Time,A1¶0,7                | ``      | 'One' (line 3), 'Two' (line 8); choose one by its title with block
            One¶Gain,5¶Time,A1¶0,1¶¶Two¶Gain,6¶Time,A1¶0,7        | ``      | 'One' (line 3), 'Two' (line 8)
            OD¶Time,A1¶0,1¶¶OD¶Time,A1¶0,7¶¶Lum¶Time,A1¶0,8       | OD      | 'OD' (line 2), 'OD' (line 6); choose one by its cells
            Drug¶Time,B1¶0,1                                      | Drug    | has no column 'A1'
            Tame,A2¶0,1                                           | Drug    | has no column 'Time'; did you mean 'Tame'?
            Tame,A2¶Hours,Counts¶0,1                              | ``      | did you mean 'Tame'?
            Time,0,12¶A1,1,2,3                                    | ``      | :2:
            Time,A1¶0,1¶12,2,5¶24,3¶36,4                          | ``      | :3:
            Time,A1¶0,1¶A1,Time¶7,0                               | ``      | 2 blocks
            Control¶Time,0,12¶A1,1,2¶Drug¶Time,0,12¶A1,7,8        | ``      | 'Control' (line 2), 'Drug' (line 5)
            Time,0,12¶A1,1,2¶¶Drug¶A1,7,8                         | ``      | several rows answer to 'A1'
            OD¶Time,A1¶0,1¶¶OD¶Time,A1¶0,7                        | OD      | by its cells with range
            No drug¶Time,A1¶0,1                                   | drug    | has no block 'drug'
            Green¶Time,B1¶0,1¶¶Red¶Time,A1¶0,7                    | Green   | has no block 'Green'
            Time,A1¶0,1                                           | F1:G9   | nothing in the range
            Time,A1¶0,1¶medium changed¶12,2                       | ``      | :3: 'medium changed'
            Time,A1¶0,1¶¶1z,2                                     | ``      | :4: '1z'
            Time,A1¶0,1¶12,OVRFLW¶¶End:,x                         | ``      | :3: 'OVRFLW' in column 'A1'
            Time,0,12¶A1,1,OVER                                   | ``      | column C: 'OVER' in row 'A1'
            Time,0,12¶A1,1,5,2,5                                  | ``      | decimal commas
            Serial,5¶Time,09:30¶¶Time,A1x¶0,1                     | ``      | :4: has no column 'A1'; did you mean 'A1x'?
            Time,A1¶2024-03-05 10:00,1                            | ``      | time since the start
            Time,A1¶12:00:00,1¶1.5,2                              | ``      | :3: '1.5' in column 'Time' mixes
            Time,A1¶0,12:00:00                                    | ``      | where a plain number is needed
            """)
    void whatWouldBePooledOrCutShortIsRefused(String text, String choice, String words) {
        assertThatThrownBy(() -> read(file(text), choice, "Time", "A1")).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Frame interval (min),15¶cell,hours¶1,11¶2,12¶3,14                | ''
            Hours,48¶¶hours¶11¶12¶14                                         | ''
            Cell cycle hours¶# id x hours¶1 7 11¶2 8 12¶3 9 14               | ''
            cell,hours¶c1,11¶c2,12¶c3,14¶Cells:,3                            | ''
            line,hours¶A1,11¶¶vehicle,12¶vehicle,14                          | ''
            cell,hours¶1,11¶2,12¶3,14¶¶Frame interval (min),15               | from line 6 on
            cell,hours¶1,11¶2,12¶3,14¶¶Areas¶cell,area¶1,300                 | from line 7 on
            cell,hours¶ann,11¶bob,12¶cy,14¶¶dee,died                         | from line 6 on
            Frames,120¶cell,hours¶ann,11¶bob,12¶cy,14¶Frames,120             | ''
            hours¶11¶12¶14¶¶Second film¶¶Frames,120                          | from line 6 on
            n,cell,hours¶1,a,11¶¶2,7,¶3,b,12¶4,c,14                          | skipped 1 row
            cell,hours¶ann,11¶bob,¶cell,hours¶cy,12¶dee,14                   | skipped 1 row
            """)
    void noSettingOrFooterBecomesADurationAndNoRowIsLostInSilence(String text, String warning) {
        assertThat(hours(text, "hours")).containsExactly(11, 12, 14);
        assertThat(notices.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hours", "2"})
    void titledBlocksAreRefusedHoweverTheColumnIsGiven(String column) {
        assertThatThrownBy(() -> hours("Control¶cell,hours¶1,11¶2,12¶Drug¶cell,hours¶3,14", column))
                .hasMessageContainingAll("'Control'", "'Drug'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time      | 36:00:00         | 36    | 0
            Time      | 0:07:30.0        | 0.125 | 0
            Time      | 1 day, 12:00:00  | 36    | 0
            Time      | 1 days 12:00:00  | 36    | 0
            Time      | 1.12:00:00       | 36    | 0
            Time      | PT1H30M          | 1.5   | 0
            Time      | 1 h 30 min       | 1.5   | 0
            Time      | 01d12h00m        | 36    | 0
            Time      | 900s             | 0.25  | 0
            Time      | 7:30.0           | 0.125 | 0
            Time      | -0:30:00         | -0.5  | 0
            Time      | 7:30             | 7.5   | 1
            Time (hh:mm) | 7:30          | 7.5   | 0
            Time (mm:ss) | 7:30          | 0.125 | 0
            """)
    void anElapsedTimeIsConverted(String name, String cell, double hours, int warnings) {
        assertThat(read(file(name + ";A1¶0;1¶" + cell + ";2"), "", "Time", "A1")[0])
                .containsExactly(0, hours);
        assertThat(notices.warnings()).hasSize(warnings);
    }

    @Test
    void timesOfDayThatPassMidnightGetAWarning() {
        read(file("Time,A1¶22:00:00,1¶23:30:00,2¶1:00:00,3"), "", "Time", "A1");
        assertThat(notices.warnings()).singleElement().asString().contains("midnight");
    }

    @Test
    void elapsedTimesPastADayMayComeInAnyOrder() {
        read(file("Time,A1¶22:00:00,1¶25:00:00,2¶1:00:00,3"), "", "Time", "A1");

        assertThat(notices.warnings()).isEmpty();
    }

    @Test
    void aNumberThatCouldBeANameOrAPositionMustSayWhich() {
        Path doses = file("Time,0,0,0,1,3.0,10¶0,2,3,4,5,6,7");
        assertThatThrownBy(() -> read(doses, "", "Time", "3")).hasMessageContainingAll("'named 3'", "'column 3'");
        assertThatThrownBy(() -> read(doses, "", "Time", "0")).hasMessageContaining("[column 2, column 3, column 4]");
        assertThat(read(doses, "", "Time", "named 3", "column 3", "2", "10"))
                .isDeepEqualTo(new double[][] {{0}, {6}, {3}, {2}, {7}});
    }

    @Test
    void labelsComeBesideNumbersInTheFilesOwnConvention() {
        Table table = new Table(
                file("Map;1¶¶well;dose;n¶A1;0,5;1,25¶Total;none;2¶A3;1.000;NA"),
                Selection.ALL,
                new Names(List.of("n"), List.of("well", "dose")),
                notices);
        Rows rows = table.rows(new int[] {2}, new int[] {0, 1});

        assertThat(table.names()).containsExactly("well", "dose", "n");
        assertThat(rows.labels(1))
                .containsExactly(
                        new Label("0,5", OptionalDouble.of(0.5)),
                        new Label("none", OptionalDouble.empty()),
                        new Label("1.000", OptionalDouble.of(1000)));
        assertThat(rows.complete().labels(0)).extracting(Label::text).containsExactly("A1", "Total");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Plate map¶¶well,line¶A1,blank¶B2,HeLa¶C3,PC9¶¶Made by Ann", "well;line¶A1;blank¶B2;1¶C3;2"})
    void aTableMayHoldOnlyLabels(String text) {
        Table table = new Table(file(text), Selection.ALL, new Names(List.of(), List.of("well", "line")), notices);
        assertThat(table.rows(new int[0], new int[] {table.column("well")}).labels(0))
                .extracting(Label::text)
                .containsExactly("A1", "B2", "C3");
    }

    /** An export as BioTek's and Tecan's readers lay them out, in either direction, as text or as a workbook. */
    @Property(seed = "21", tries = 200)
    void eachBlockOfAPlateReadersExportGivesItsOwnNumbers(@ForAll long seed) throws IOException {
        notices = new Notices.Kept();
        Random random = new Random(seed);
        boolean isAcross = random.nextBoolean();
        boolean hasCycles = random.nextBoolean();
        String indent = random.nextBoolean() ? "|" : "";
        List<String> titles =
                random.nextBoolean() ? List.of("600", "450", "700") : List.of("Read 1:OD", "Green", "Lum");
        double[][] values = new double[titles.size()][];
        StringBuilder sheet =
                new StringBuilder("Version|3.0.1\nTime|9:30:01 PM\nSerial|123\n\nLayout\n||1|2\n|A|S1|S2\n\n");
        for (int block = 0; block < titles.size(); block++) {
            values[block] = random.ints(4, 1, 999)
                    .mapToDouble(thousandths -> thousandths / 1000.0)
                    .toArray();
            List<List<String>> columns = new ArrayList<>(List.of(
                    List.of("Cycle Nr.", "1", "2", "3", "4"),
                    List.of("Time", "0:00:00", "12:00:00", "24:00:00", "36:00:00"),
                    List.of("A1", "0.5", "0.7", "OVER", "OVER")));
            columns.add(("A2|"
                            + Arrays.stream(values[block])
                                    .mapToObj(String::valueOf)
                                    .collect(Collectors.joining("|")))
                    .transform(cells -> List.of(cells.split("\\|", -1))));
            List<List<String>> kept = columns.subList(hasCycles ? 0 : 1, columns.size());
            sheet.append(titles.get(block)).append(random.nextBoolean() ? "\n" : "\n\n");
            for (int i = 0; i < (isAcross ? kept.size() : 5); i++) {
                int at = i;
                List<String> cells = isAcross
                        ? kept.get(i)
                        : kept.stream().map(column -> column.get(at)).toList();
                sheet.append(indent).append(String.join("|", cells)).append('\n');
            }
            sheet.append('\n');
        }
        sheet.append(
                random.nextBoolean()
                        ? "End Time:|08/03/2024 09:30"
                        : "Results\n" + indent + "|1|2\n" + indent + "A|1.5|2.5|Max V");
        Path file = Files.createTempFile("plate", "");
        try {
            if (random.nextBoolean()) {
                Workbooks.write(file, sheet.toString());
            } else {
                Files.writeString(file, sheet.toString().replace('|', ",;\t".charAt(random.nextInt(3))));
            }
            for (int block = 0; block < titles.size(); block++) {
                assertThat(read(file, titles.get(block), "Time", "A2"))
                        .isDeepEqualTo(new double[][] {{0, 12, 24, 36}, values[block]});
            }
            assertThatThrownBy(() -> read(file, "", "Time", "A2"))
                    .hasMessageContainingAll(titles.toArray(String[]::new));
            // The plate of results may have numbers below the times.
            assertThat(notices.warnings()).allMatch(warning -> hasCycles && warning.contains("was not read"));
        } finally {
            Files.delete(file);
        }
    }
}
