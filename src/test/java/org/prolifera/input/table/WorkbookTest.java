package org.prolifera.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.input.InputException;
import org.prolifera.input.Notices;

/** What only a workbook can hold. Each test edits the XML of a plain one. */
class WorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String STYLES = "xl/styles.xml";
    private static final String BOOK = "xl/workbook.xml";
    private static final String PLAIN = "id|hours|x\na|11|1\nb|12|2\nc|14|3";
    private static final String TIMES = "id|hours\na|@0.1666666666666667\nb|@0.5\nc|@1.5";

    @TempDir
    Path folder;

    private final Notices.Kept notices = new Notices.Kept();
    private Path file;

    private void write(String... sheets) throws IOException {
        file = Workbooks.write(folder.resolve("cells.xlsx"), sheets);
    }

    private void edit(String part, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path path = zip.getPath(part);
            String before = Files.exists(path) ? Files.readString(path) : "";
            String after = change.apply(before);
            assertThat(after).isNotEqualTo(before);
            if (after.isEmpty()) {
                Files.delete(path);
            } else {
                Files.writeString(path, after);
            }
        }
    }

    private void edit(String part, String old, String replacement) throws IOException {
        edit(part, xml -> xml.replace(old, replacement));
    }

    private void format(String format) throws IOException {
        if (format.matches("[1-9]\\d*")) {
            edit(STYLES, "'20'", "'" + format + "' applyNumberFormat='1'");
        } else {
            edit(STYLES, "'20'", "'164'");
            edit(
                    STYLES,
                    "<cellXfs>",
                    "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts><cellXfs>");
        }
    }

    private double[] hours(Selection selection) {
        return DurationsFile.read(file, selection, "hours", Optional.empty(), notices)
                .completed();
    }

    private double[] hours() {
        return hours(Selection.ALL);
    }

    private double[] censored() {
        return DurationsFile.read(
                        file, Selection.ALL, "hours", Optional.of(new DurationsFile.Flag("x", false)), notices)
                .censored();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "18",
                "20",
                "21",
                "32",
                "33",
                "35",
                "45",
                "46",
                "47",
                "56",
                "79",
                "[H]",
                "[HH]:MM",
                "[mm]",
                "[s]",
                "d hh:mm",
                "h\"時\"mm\"分\"",
                "[$-F400]h:mm:ss\\ AM/PM"
            })
    void aTimeInAnyFormatIsConvertedExactly(String format) throws IOException {
        write(TIMES);
        format(format);
        assertThat(hours()).containsExactly(4, 12, 36);
        assertThat(notices.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2",
                "0.0\" hours\"",
                "0.0\\h",
                "[Red]0.0",
                "0.00E+00",
                "General\" days\"",
                "0\"%\"",
                "[$kr-41D]0"
            })
    void lettersInAFormatDoNotMakeATime(String format) throws IOException {
        write("hours\n@11\n@12\n@14");
        format(format);
        assertThat(hours()).containsExactly(11, 12, 14);
        assertThat(notices.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"14", "22", "31", "57", "34", "20", "yyyy-mm-dd h:mm", "d-mmm", "m/d h:mm"})
    void aCalendarDateIsRefusedWithWhatToDo(String format) throws IOException {
        write("hours\n@45356.25\n@45356.5\n@45357");
        format(format);
        assertThatThrownBy(this::hours).hasMessageContainingAll(":2:", "2024-03-05 06:00", "time since the start");
    }

    @Test
    void aFormulaWithNoResultIsNoGap() throws IOException {
        write(PLAIN + "\nd|=B4+1→|4");
        assertThatThrownBy(this::hours).hasMessageContainingAll(":5:", "never calculated");
    }

    @Test
    void norDoesItFailToMatchInSilence() throws IOException {
        write(PLAIN + "\n=A4|15");
        assertThatThrownBy(() -> hours(new Selection("", List.of(Map.entry("id", "c")))))
                .hasMessageContaining("never calculated");
    }

    @Test
    void aStoredZeroIsBelievedOnlyIfSomethingCalculatedIt() throws IOException {
        String zeros = "hours|x\n11|=A2>15→0\n12|=A3>15→0\n14|=A4>15→0\n16|=A5>15→";
        write(zeros + "0");
        assertThat(censored()).isEmpty();
        edit(BOOK, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        assertThatThrownBy(this::censored).hasMessageContainingAll(":2:", "'x'", "never calculated");
        assertThat(hours()).containsExactly(11, 12, 14, 16);

        write(zeros + "1");
        edit(BOOK, "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        assertThat(censored()).containsExactly(16);
    }

    @Test
    void allOfAnArrayThatWasNeverCalculatedIsRefused() throws IOException {
        write("y|x|hours\n=C2:D4→0|0|11\n0|0|12\n0|0|14");
        edit(SHEET, "<f>", "<f t='array' ref='A2:B4'>");
        edit(BOOK, "</sheets>", "</sheets><calcPr fullCalcOnLoad='true'/>");
        assertThatThrownBy(this::censored).hasMessageContaining("never calculated");
    }

    @Test
    void aMergedCellHoldsForAllItsRowsButMakesNoNewOnes() throws IOException {
        write("line|hours\nA|11\n|12\n|14\n\nB|20");
        edit(
                SHEET,
                "</sheetData>",
                "</sheetData><mergeCells><mergeCell ref='A2:A5'/><mergeCell ref='B4:B5'/></mergeCells>");
        assertThat(hours(new Selection("", List.of(Map.entry("line", "A"))))).containsExactly(11, 12, 14);
        assertThat(notices.warnings()).isEmpty();
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        write(PLAIN);
        edit(SHEET, "<row r='3'", "<row r='3' hidden='1'");
        assertThat(hours()).containsExactly(11, 12, 14);
        assertThat(notices.warnings()).singleElement().asString().contains("hidden", "line 3");
    }

    @ParameterizedTest
    @CsvSource({
        "x|hours¶1|@0.1¶2|@0.2¶3|@0.4, 9, 1",
        "hours|@0.1|@0.2|@0.4, 0.0%, 1",
        "x|hours¶@1|0.1¶@2|0.2¶@3|0.4, 10, 0"
    })
    void perCentGetsAWarningWhereItIsUsed(String sheet, String format, int warnings) throws IOException {
        write(sheet.replace('¶', '\n'));
        format(format);
        assertThat(hours()).containsExactly(0.1, 0.2, 0.4);
        assertThat(notices.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("per cent"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='C2'><v>1</v>                                        | <c r='C2' t='d'><v>2024-01-01T10:00:00</v>
            <c r='C2'><v>                                             | <c r='C2'><f t='shared' ref='C2:C4' si='0'>ATAN2(B2,1)</f><v>
            <c r='B3'><v>                                             | <c r='B3'><f t='array' ref='B3'>SUM(C2:C4*2)</f><v>
            <c r='B3'>                                                | <c s='99'>
            <row r='3'>                                               | <row>
            <t>hours</t>                                              | <r><t>ho</t></r><r><t>urs_x000D_</t></r><rPh><t>ji</t></rPh>
            schemas.openxmlformats.org/spreadsheetml/2006/main        | purl.oclc.org/ooxml/spreadsheetml/main
            """)
    void whatIsValidIsRead(String old, String replacement) throws IOException {
        write(PLAIN);
        edit(SHEET, old, replacement);
        edit(STYLES, xml -> "");
        assertThat(hours()).containsExactly(11, 12, 14);
    }

    @Test
    void manyEscapesAreNoReasonToRefuse() throws IOException {
        write(PLAIN);
        edit(
                SHEET,
                "</sheetData>",
                "</sheetData>" + ("<formula>" + "A1&lt;B1&amp;".repeat(1000) + "</formula>").repeat(150));
        assertThat(hours()).containsExactly(11, 12, 14);
    }

    @Test
    void sharedStringsAreLookedUpAlsoInAWorkbookThatIsNoPlainFile() throws IOException {
        write(PLAIN);
        edit(SHEET, "t='inlineStr'><is><t>hours</t></is>", "t='s'><v>1</v>");
        edit("xl/sharedStrings.xml", xml -> "<sst count='2000000000'><si><t>a</t></si><si><t>hours</t></si></sst>");
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
            file = Files.copy(file, jar.getPath("cells.xlsx"));
            assertThat(hours()).containsExactly(11, 12, 14);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r='C3'            | r='ZZZZZZ3'                       | :3: has a cell outside
            <row r='4'>       | <row r='2147483647'>              | damaged
            <c r='C3'><v>2    | <c r='C3' t='s'><v>2000000000     | :3: refers to a text
            <v>12             | <v>HUGE                           | limit of 1 MB
            <t>b              | <t><![CDATA[HUGE]]>               | limit of 1 MB
            r='C3'            | r='HUGE'                          | limit of 1 MB
            </sheetData>      | FAR</sheetData>                   | limit of 4,000,000;
            </sheetData>      | </sheet                           | no .xlsx workbook
            <worksheet        | <!DOCTYPE a [<!ENTITY e 'x'>]><worksheet a='&e;' | no .xlsx workbook
            """)
    void whatIsDamagedOrTooLargeIsRefused(String old, String replacement, String words) throws IOException {
        write(PLAIN);
        edit(
                SHEET,
                old,
                replacement
                        .replace("HUGE", "1".repeat(1_200_000))
                        .replace("FAR", "<row><c r='XFD9'><v>1</v></c></row>".repeat(250)));
        assertThatThrownBy(this::hours).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    @Test
    void theNamesChooseTheSheet() throws IOException {
        write("Serial|123\nHours|48", PLAIN);
        assertThat(hours()).containsExactly(11, 12, 14);
        assertThat(notices.tables().get(0).describe()).contains("'Plate 2'");
    }
}
