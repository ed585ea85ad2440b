package org.prolifera.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.Notices;
import org.prolifera.input.TableUse;

/** In these tables ¶ stands for a line break. */
class DurationsFileTest {
    @TempDir
    Path folder;

    private final Notices.Kept notices = new Notices.Kept();

    private Path table(String text) {
        return Examples.write(folder.resolve("cells.csv"), text.replace("¶", "\n"));
    }

    private double[] hours(Path file, Selection selection) {
        return DurationsFile.read(file, selection, "hours", Optional.empty(), notices)
                .completed();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cell,hours¶A1,11¶#2,12.5¶#3,14¶#4,20",
                "cell,hours¶#1,11¶#2,12.5¶#3,14¶#4,20",
                "cell,hours¶\"#1\",11¶\"# b\",12.5¶3,14¶4,20",
                "cell,hours¶1,11¶# plate B, \"new¶2,12.5¶3,14¶% end of \"new\"¶4,20",
                "cell,hours¶1,11¶\"# plate B, new\",¶2,12.5¶3,14¶4,20",
                "cell,hours¶5\" dish,11¶\"two¶lines\",12.5¶3\" dish,14¶\"a \"\"b\"\"\",20",
                "\"note\" \"hours\"¶\"1\" \"a \\\" b\" 11¶\"2\" \"\" 12.5¶\"3\" \"\" 14¶\"4\" \"c\" 20",
                "\"hours\" \"note\"¶\"a\" 11 \"\"¶\"b\" 12.5 \"\"¶\"c\" 14 \"x\"¶\"d\" 20 \"\"",
                "LABEL,ID,HOURS¶Label,Track ID,Track time¶Label,ID,Time¶,,(h)¶T_1,1,11¶T_2,2,12.5¶T_3,3,14¶T_4,4,20",
                "cell;hours¶;[h]¶a;11¶b;12,5¶c;14¶d;20",
                "# Created by Octave¶# name: n¶# type: scalar¶4¶¶# name: hours¶# type: matrix¶# rows: 1¶# columns: 4¶ 11 12.5 14 20¶¶# name: id¶# type: double_range¶# base, limit, increment¶1 4 1",
                "# columns: id hours¶1 11¶2 12.5¶3 14¶4 20",
                "hours¶11¶12,5¶14¶20",
                "hours;¶11;¶12,5;¶14;¶20;",
                "hours|cell¶11|a, b¶12.5|c, d¶14|e, f¶20|g, h",
                "Hours,hours¶1,11¶2,12.5¶3,14¶4,20",
                "hours note¶1 11 a¶2 12.5 b¶3 14 c¶4 20 d",
                "\"path\",hours¶\"C:\\\",11¶\"a \\\"b\\\" c\",12.5¶c,14¶d,20"
            })
    void noRowIsDroppedOrShifted(String text) {
        assertThat(hours(table(text), Selection.ALL)).containsExactly(11, 12.5, 14, 20);
        assertThat(notices.warnings()).isEmpty();
        assertThat(notices.tables()).singleElement().extracting(TableUse::rows).isEqualTo(4L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell,hours¶1,11¶#2,99¶3,14¶4,20¶5,21              | line 3
            cell,hours¶a,11¶#b,99¶c,14¶d,20¶e,21              | for comments
            hours,note¶11,"big¶12,x¶13,"¶14,y¶20,z¶21,z        | :2: a quoted cell runs on to line 4
            """)
    void whatMayHaveBeenARowGetsAWarning(String text, String words) {
        assertThat(hours(table(text), Selection.ALL)).containsExactly(11, 14, 20, 21);
        assertThat(notices.warnings()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell,hours¶1,11¶2,12.5¶3,14¶,¶,37.5              | :6: holds the sum
            hours¶11¶12.5¶14¶20¶57.5                         | :6: holds the sum
            cell,hours¶1,11¶2,12.5¶3,14.2¶,12.57             | :5: holds the mean
            cell,hours¶1,11¶2,12¶3,14¶,37¶¶4,9¶5,8¶6,7       | :5: holds the sum
            hours¶11¶12¶14¶¶37¶9¶8¶7                         | :6: holds the sum
            hours¶11¶12¶14¶NA¶37¶9¶8¶7                       | :6: holds the sum
            hours¶50¶51¶¶11¶12¶14¶¶37¶9¶8¶7                  | :9: holds the sum
            hours¶11¶0¶14                                    | :3: a duration must be positive
            n,cell,hours¶1,a,11¶2,b,12¶3,c,14¶,Mean:,12      | :5: is a 'Mean:' row
            cell,hours¶A1,died¶A2,12¶A3,14¶A4,15             | :2: 'died'
            hours,hours,id,hours¶1,2,3,4                     | columns 1, 2, 4
            """)
    void whatWouldBeMisreadIsRefused(String text, String words) {
        assertThatThrownBy(() -> hours(table(text), Selection.ALL)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"11¶12¶14¶37¶9¶8¶7", "11¶12¶14¶¶37.1¶9¶8¶7", "11¶12¶¶23¶14¶9¶8¶7"})
    void aDurationThatIsOnlyLikeASumIsKept(String rows) {
        assertThat(hours(table("hours¶" + rows), Selection.ALL)).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            HeLa  | hela | line 5 has 'hela' in column 'line', so it and its like were not taken for 'HeLa'
            HeLa  | ``   | line 5 has nothing in column 'line'
            HeLa  | PC9  | ``
            Total | PC9  | ``
            """)
    void aRowThatMayHaveBeenMeantByWhereGetsAWarning(String wanted, String other, String warning) {
        Path file = table("line,hours¶X,11¶X,12¶X,14¶".replace("X", wanted) + other + ",20");

        assertThat(hours(file, new Selection("", List.of(Map.entry("line", wanted)))))
                .containsExactly(11, 12, 14);
        assertThat(notices.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(said -> said.contains(warning));
    }

    @Test
    void ofSeveralValuesOnlyTheOneThatNoRowHasIsNamed() {
        Selection either = new Selection("", List.of(Map.entry("line", "A"), Map.entry("line", "C")));

        assertThatThrownBy(() -> hours(table("line,hours¶A,11¶B,12"), either))
                .hasMessageEndingWith(": no row has 'C' in column 'line', which holds 'A', 'B'");
    }

    @Test
    void everyRowIsAccountedForInOneLine() {
        Path file = table(
                "My film¶line,dose,hours¶A,0.0,11¶# lost focus¶A,0,NA¶B,0,7¶A,1e0,8¶line,dose,hours¶A,0,12¶A,-0,14");
        assertThat(hours(file, new Selection("", List.of(Map.entry("line", "A"), Map.entry("dose", "0")))))
                .containsExactly(11, 12, 14);
        assertThat(notices.tables().get(0).describe())
                .endsWith(
                        "cells.csv: used 3 rows of column 'hours'; passed over 6 (1 above the data, 1 with a gap, 1 in comments,"
                                + " 2 not selected, 1 repeating the header or ruling it off)");
        assertThatThrownBy(() -> hours(file, new Selection("", List.of(Map.entry("line", "C")))))
                .hasMessageContaining("no row has 'C' in column 'line', which holds 'A', 'B'");
    }

    @ParameterizedTest
    @CsvSource({
        "event,1,0,true,''",
        "event,0,1,false,use --divided",
        "lost,0,1,false,''",
        "undivided,1,0,true,use --censored",
        "status,divided,censored,true,''",
        "status,divided,censored,false,''",
        "done,x,'',true,1 row with no mark of division as censored",
        "lost,'',x,false,3 rows with no censoring mark as divided"
    })
    void eitherKindOfFlagMarksTheSameCells(
            String name, String divided, String censored, boolean meansDivided, String warning) {
        Path file = table("hours," + name + "¶11," + divided + "¶12," + divided + "¶9," + censored + "¶14," + divided);
        assertThat(DurationsFile.read(
                                file,
                                Selection.ALL,
                                "hours",
                                Optional.of(new DurationsFile.Flag("2", meansDivided)),
                                notices)
                        .censored())
                .containsExactly(9);
        assertThat(notices.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"})
    void wideTextNeedsNoMark(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("wide.csv"), "α,hours\na,11\nb,12\nc,14".getBytes(Charset.forName(encoding)));
        assertThat(hours(file, Selection.ALL)).containsExactly(11, 12, 14);
    }

    @Test
    void aWorkbookIsReadBySheet() throws IOException {
        Path file = Workbooks.write(
                folder.resolve("cells.xlsx"),
                "",
                "My film\n\n|id|hours\n|#1|1.234\n|b|=A1*2→12\n|c|14,5",
                "hours\n7\n8\n9");
        assertThat(hours(file, Selection.ALL)).containsExactly(1.234, 12, 14.5);
        assertThat(notices.warnings()).singleElement().asString().contains("'Plate 2', 'Plate 3'");
        assertThat(hours(file, Selection.sheet("plate 3"))).containsExactly(7, 8, 9);
        assertThatThrownBy(() -> hours(file, Selection.sheet("Plate 4"))).hasMessageContaining("no sheet");
        assertThatThrownBy(() -> hours(table("hours¶1"), Selection.sheet("a"))).hasMessageContaining("no .xlsx");
    }

    @ParameterizedTest
    @CsvSource({"@0.858,date or time", "=A2+1,never calculated"})
    void aWorkbooksClockTimesAndPendingFormulasAreNoNumbers(String cell, String words) throws IOException {
        Path file = Workbooks.write(folder.resolve("cells.xlsx"), "hours\n7\n8\n" + cell + "\n9\n10");
        assertThatThrownBy(() -> hours(file, Selection.ALL)).hasMessageContainingAll(":4:", words);
    }

    @Test
    void anArchiveThatIsDamagedOrUnpacksTooFarIsRefused() throws IOException {
        Path file = folder.resolve("bomb.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int i = 0; i <= 256; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> hours(file, Selection.ALL))
                .hasMessageContaining("257 MB, more than the limit of 256 MB");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
        assertThatThrownBy(() -> hours(file, Selection.ALL)).hasMessageContaining("no .xlsx workbook");
    }
}
