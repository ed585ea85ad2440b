package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.table.Workbooks;
import org.prolifera.output.Folders;

/** What {@code data} prints of tables in every shape. Here ¶ stands for a line break. */
class LayoutsTest {
    private static final String MODEL =
            "carryingCapacity: 2000\nfast: {growthRate: 0.1, kernel: none, history: 100}\ntime: {end: 100}\n";

    @TempDir
    Path folder;

    private static Run data(Path folder, String keys) {
        return Run.of(
                "data",
                Examples.write(
                        folder.resolve("scenarios/s.yaml"),
                        MODEL + "observations: {file: ../d, " + keys.replace("MAP", "plateMap: ../m") + "}"));
    }

    /** A map follows the table after a §. */
    private Run data(String files, String keys) {
        String[] texts = files.replace('¶', '\n').split("§", -1);
        Examples.write(folder.resolve("d"), texts[0]);
        Examples.write(folder.resolve("m"), texts[texts.length - 1]);
        return data(folder, keys);
    }

    private static String keys(MadeUpPlate.Shape shape) {
        return shape.keys + ", by: [dose], "
                + (shape == MadeUpPlate.Shape.LONG ? "total: cells, series: well" : "total: well, MAP");
    }

    private static List<String[]> rows(Run run) {
        return run.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    }

    private static MadeUpPlate.Count count(String[] row) {
        return new MadeUpPlate.Count(
                row[1], row[0].replace("dose=", ""), Double.parseDouble(row[2]), Double.parseDouble(row[4]));
    }

    @Property(seed = "32", tries = 400)
    void everyShapeGivesTheSameRowsFromTheirOwnCells(
            @ForAll long seed, @ForAll MadeUpPlate.Shape shape, @ForAll MadeUpPlate.MapShape mapShape)
            throws IOException {
        MadeUpPlate plate = new MadeUpPlate(new Random(seed));
        Path own = Files.createTempDirectory("layout");
        try {
            String table = plate.table(shape);
            plate.save(own.resolve("d"), table);
            plate.save(own.resolve("m"), plate.map(mapShape));
            Run run = data(own, keys(shape)).exits(0);
            List<String[]> rows = rows(run);
            assertThat(rows).as(table).map(LayoutsTest::count).containsExactlyInAnyOrderElementsOf(plate.counts);
            for (String[] row : rows) {
                String line = table.lines().toList().get(Integer.parseInt(row[5].substring(1)) - 1);
                assertThat(Double.parseDouble(line.split("\\|", -1)[row[5].charAt(0) - 'A']))
                        .isEqualTo(Double.parseDouble(row[4]));
            }
            assertThat(run.err()).as(table).doesNotContain("warning", "..");
        } finally {
            Folders.deleteQuietly(own);
        }
    }

    /** Whatever stands in a measurement's place, the others keep their values, and the user hears of it. */
    @Property(seed = "33", tries = 300)
    void aSpoiltCellIsNeverLostInSilenceNorShiftsAnother(
            @ForAll long seed, @ForAll MadeUpPlate.Shape shape, @ForAll @IntRange(max = 3) int kind)
            throws IOException {
        Random random = new Random(seed);
        MadeUpPlate plate = new MadeUpPlate(random);
        MadeUpPlate.Count spoilt = plate.counts.get(random.nextInt(plate.counts.size()));
        String whole = plate.table(shape);
        String table = whole.replaceAll(
                "\\|" + Pattern.quote("" + spoilt.value()) + "(?=[|\\n])",
                List.of("|", "|NA", "|OVRFLW", "").get(kind));
        Path own = Files.createTempDirectory("layout");
        try {
            Files.writeString(own.resolve("d"), table.replace('|', ','));
            plate.save(own.resolve("m"), plate.map(MadeUpPlate.MapShape.LIST));
            Run run = data(own, keys(shape));
            assertThat(run.err()).as(table).contains(run.exit() == 0 ? "warning: " : "error: ");
            assertThat(run.exit())
                    .as(table + run.err())
                    .isIn(kind < 2 ? List.of(0) : kind == 2 ? List.of(2) : List.of(0, 2));
            assertThat(rows(run))
                    .as(table)
                    .map(LayoutsTest::count)
                    .isSubsetOf(plate.counts)
                    .hasSize(run.exit() == 0 ? plate.counts.size() - 1 : 0);
        } finally {
            Folders.deleteQuietly(own);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        t,a,,b,¶0,1,2,3,4¶3,5,6,7,8 | total: {replicates: [5]} | ,5,0,total,4,E2¶,5,3,total,8,E3
        t,a,x,y¶0,9,1,2¶5,8,,4 | total: a, background: {replicates: [x, y]}, scale: 2 | ,,0,total,15,B2-mean(C2 D2)¶,,5,total,8,B3-D3
        t,a,x¶0,9,1 | total: a, background: x | ,,0,total,8,B2-C2
        Red¶t,a¶0,1¶2,3¶¶Green¶t,a¶2,30¶0,10 | total: ['Red:a', 'green: a'] | ,,0,total,11,B3+B9¶,,2,total,33,B4+B8
        Red¶t,a¶0,1¶2,3¶¶Green¶t,a¶0.1,10¶2.1,30 | slow: 'Red:a', fast: 'Green:a' | ,,0,slow,1,B3¶,,2,slow,3,B4¶,,0.1,fast,10,B8¶,,2.1,fast,30,B9
        Red,,,Green¶t,a,,t,a¶0,1,,0,10¶2,3,,2,30 | slow: 'Red:a', fast: 'Green:a' | ,,0,slow,1,B3¶,,2,slow,3,B4¶,,0,fast,10,E3¶,,2,fast,30,E4
        Red¶t 0¶,1,2¶A,1,2¶t 5¶,1,2¶A,3,4¶Green¶t 0¶,1,2¶A,5,6¶t 5¶,1,2¶A,7,8 | total: A2, block: Green | ,,0,total,6,C11¶,,5,total,8,C14
        t,r1,g1,g2¶0,1,2,3§red,green¶r1,g1¶,g2 | MAP, slow: red, fast: green | ,r1,0,slow,1,B2¶,r1,0,fast,2,C2¶,g2,0,fast,3,D2
        t,B2,B02¶0,1,2 | total: {replicates: [B02, b2]} | ,B02,0,total,2,C2¶,b2,0,total,1,B2
        t,p,w,a¶0,1,A1,5¶0,2,A1,6 | total: a, series: [p, w] | ,"1/A1",0,total,5,D2¶,"2/A1",0,total,6,D3
        t,c,a¶0,2D3,5¶0,2E3,6 | total: a, by: [c] | c=2D3,,0,total,5,C2¶c=2E3,,0,total,6,C3
        t,c,a¶0,1E10,5¶0,10E9,6 | total: a, by: [c] | c=1E10,,0,total,5,C2¶c=10E9,,0,total,6,C3
        Key¶v,0,x¶d,5,y¶¶g,t,a¶o,0,1¶v,0,2¶d,0,3 | total: a | ,,0,total,1,C6¶,,0,total,2,C7¶,,0,total,3,C8
        t,c,a¶0,2D3,5¶0,2E3,6 | total: a, where: {c: 2E3} | ,,0,total,6,C3
        t,c,a¶0,1E10,5¶0,10E9,6 | total: a, where: {c: 10E9} | ,,0,total,6,C3
        t,c,a¶0,1,5¶2,1.0,6 | total: a, by: [c], where: {c: 1.00} | c=1,,0,total,5,C2¶c=1,,2,total,6,C3
        t,c,a¶0,2.50,5¶0,1e5,6 | total: a, by: [c], where: {c: [2.5, 1E5]} | c=2.5,,0,total,5,C2¶c=100000,,0,total,6,C3
        line,t,a¶SEM,0,5¶SEM,2,6 | total: a | ,,0,total,5,C2¶,,2,total,6,C3
        t (hh:mm:ss),a¶30:00,1¶1:00:00,2 | total: a | ,,0.5,total,1,B2¶,,1,total,2,B3
        t (h:mm),a¶12:00,1¶24:00:00,2 | total: a | ,,12,total,1,B2¶,,24,total,2,B3
        t;a¶0;895¶1;1.246 | total: a, decimalMark: comma | ,,0,total,895,B2¶,,1,total,1246,B3
        t,Group,Day 0,Day 3,Note¶M1,ctl,1,2,fine¶M2,=drug,3,4,died§t,Group¶M1,ctl¶M2,=drug | MAP, total: t, by: [Group] | Group=ctl,M1,0,total,1,C2¶Group=ctl,M1,72,total,2,D2¶Group==drug,M2,0,total,3,C3¶Group==drug,M2,72,total,4,D3
        g,dose¶lo,5¶hi,10¶¶g,t,a¶lo,0,1¶hi,0,2¶lo,3,3¶hi,3,4 | total: a, where: {g: hi} | ,,0,total,2,C7¶,,3,total,4,C9
        t,w,a¶0,=1+1,5 | total: a, series: w | ," =1+1",0,total,5,C2
        """)
    void anOrdinaryFileIsRead(String files, String keys, String rows) {
        Run run = data(files, "time: t, " + keys).exits(0);
        assertThat(run.out()).isEqualTo("arm,well,time,quantity,value,cell\n" + rows.replace('¶', '\n') + "\n");
        assertThat(run.err().lines())
                .noneMatch(line -> line.startsWith("warning") && !line.contains("skipped 1 cell that"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        t,a,,,b¶0,1,2,3,4 | total: {replicates: [a]} | 0 | write {replicates: [2, 3, 4]}
        t,0,1¶a,1,2¶,3,4¶b,5,6 | total: a | 0 | 'a' is followed by 1 row of numbers with no name
        t,a¶1,5,6¶4,7,8 | total: a | 0 | R's row names
        t (days),a¶0,1¶2,3 | total: a | 0 | give timeScale: 24, or change the scenario's timeUnit
        t,a¶(min),(cells)¶0,1¶2,3 | total: a, timeScale: 24 | 0 | give timeScale: 0.0166667
        t,a¶0:00:00,1¶8:00:00,2¶16:00:00,3¶0:00:00,4 | total: a | 0 | after 24 hours
        t,w,a¶0,A1,5¶0,A1,6 | total: a, series: w | 0 | series: [plate, well]
        t,w,a¶0,A1,5¶0,A1,5 | total: a, series: w | 0 | in C2 and C3; delete rows that were pasted twice
        t,a¶0,1¶1,2¶2,3¶0,1¶1,2¶2,3 | total: a | 0 | from B5 on repeat those from B2 on
        t,a¶0,1¶1,2¶2,3¶0,1¶1,2¶2,3 | total: {replicates: [a]} | 0 | pasted twice
        t,dose,u,a¶0,300,nM,1¶0,1,uM,2¶0,3,µM,2 | total: a, by: [dose] | 0 | several units, nM and µM,
        t,uom,a¶0,nM,1¶1,drops,2 | total: a | 0 | several units, nM and drops,
        t,a,b¶0,1,¶1,2,¶2,3,4 | total: {replicates: [a, b]} | 0 | skipped 2 cells that are empty, NA, NaN or infinite, with any measurement that needs them (C2 and C3)
        t,a,b¶0,1,2¶1,2,3¶2,3,4¶3,4¶4,5 | total: {replicates: [a, b]} | 0 | short lines lack their last cells (lines 5, 6)
        t,c,a¶0,1.1,5¶0,1.2,5¶0,1.10,6 | total: a, by: [c] | 0 | d: took '1.1' (line 2) and '1.10' (line 4) in column 'c' for the number 1.1;
        t,c,a¶0,1.1,5¶0,1.2,5¶0,1.10,6 | total: a, where: {c: 1.10} | 0 | d: took '1.1' (line 2) and '1.10' (line 4) in column 'c'
        t,A1,A2¶0,1,2§well,c,k¶A1,1.1,x¶A2,1.10,x | MAP, total: well, by: [c, k] | 0 | m: took '1.1' (line 2) and '1.10' (line 3) in column 'c'
        t,c,a¶0,2E3,5¶0,4E7,6 | total: a, by: [c] | 0 | took '2E3' (line 2) in column 'c' for the number 2000;
        t;a¶0;1.246¶1;1.895 | total: a | 0 | may part thousands
        t 0¶,1,2¶A,1,2¶,5,6 | total: A1 | 0 | numbers but no letter
        t,a,b¶0,1,2¶1,3¶2,3,4 | total: a | 2 | d:3: has fewer cells
        t,a,b¶0,1,2¶2,3,4¶3,5 | total: a | 2 | d:4: has fewer cells
        t;a¶0;895¶1;1,246 | total: a | 2 | decimalMark
        t,a¶0,895¶1,1.246 | total: a | 2 | decimalMark
        t,a¶0,1¶late,N/A¶5,7 | total: a | 2 | with range
        t,b¶0,1 | total: a | 2 | Expected the names in one row
        t,A1¶0,1§x,y¶1,2 | MAP, total: well | 2 | Expected a row for each well
        Red¶t,a¶0,1¶¶Green¶t,b¶0,2 | total: {replicates: [a, b]} | 2 | 'Red' (line 2), 'Green' (line 6)
        Red¶t,a¶0,1¶¶Green¶t,a¶1,2 | total: ['Red:a', 'Green:a'] | 2 | the same times
        Red¶t,a¶0,1¶¶Green¶t,a¶0,2 | total: 'Gren:a' | 2 | has no block 'Gren'
        Red¶t,a¶0,1¶¶Green¶t,a¶0,2 | total: 'Green:b' | 2 | has no column 'b'
        t 0¶,1,2¶A,1,2¶t 0¶,1,2¶A,3,4 | total: A1 | 2 | d:4: starts a second grid
        t 0¶,1,2¶A,1,2¶B,3,OVER | total: B2 | 2 | d:4: 'OVER' in column 'B2'
        t,Baseline,Day 3,Day 7¶a,1,2,3 | total: a | 2 | 'Baseline'
        t,A1,A2¶0,1,2§well¶A1¶A01¶A2 | MAP, total: well | 2 | a second time
        t,A1¶0,1§well¶A1 | MAP, total: well, by: [dose] | 2 | has no rows under 'well' and 'dose'
        t,A1¶0,1§row,col¶0,0 | MAP, total: well | 2 | m:2: names no well
        t,A1,A2¶0,1,2§dose,1,2¶A,5, | MAP, total: well, by: [dose] | 2 | has no row for 'A2'
        t,A1¶0,1§<!DOCTYPE x [<!ENTITY e SYSTEM "d">]><plateMap>&e;</plateMap> | MAP, total: well | 2 | DOCTYPE
        t,A1,A2¶0,1,2§dose,1,2¶A, | MAP, total: well, by: [dose] | 2 | m: has no well with anything in it
        t,A1¶0,1§<plateMap><wells> | MAP, total: well | 2 | no Incucyte plate map
        line,t,a¶x,0,5¶x,2,6¶SEM,2,1 | total: a | 2 | is a 'SEM' row
        """)
    void whatIsDoubtfulIsSaid(String files, String keys, int exit, String words) {
        assertThat(data(files, "time: t, " + keys).exits(exit).err().lines())
                .anyMatch(line -> line.startsWith(exit == 0 ? "warning: " : "error: ") && line.contains(words));
    }

    @Test
    void aNoteAccountsForEveryRowAndEveryColumnOfNumbersOnce() {
        assertThat(data("Film 3¶t,T,a,b¶0,37,1,¶2,37,3,4¶¶End:,5", "time: t, total: {replicates: [a, b]}")
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("note")))
                .containsExactly(
                        "note: " + folder.resolve("d")
                                + ": used 2 rows of columns 't', 'a', 'b'; passed over 2 (1 above the data, 1 outside the table); not asked for: 'T'");
    }

    @Test
    void aWorkbooksPlaceholdersAndEscapesAreSeenThrough() throws IOException {
        Workbooks.write(folder.resolve("d"), "t|a_x0020_b|c\n0|1|=B2*2→0.0\n2|3|=B3*2→0.0");
        assertThat(data(folder, "time: t, total: a b").exits(0).out()).contains(",2,total,3,B3");
        assertThat(data(folder, "time: t, total: c").exits(2).err()).contains("never calculated");
        Workbooks.write(folder.resolve("d"), "t|c\n0|=A2*2→0.0\n2|=A3*2→4.0");
        assertThat(data(folder, "time: t, total: c").exits(0).out()).contains(",0,total,0,B2");
    }

    @Test
    void theManualsGalleryIsReadByItsKeys() throws IOException {
        List<MatchResult> entries = Pattern.compile("```text\n([^`]*)```\n\n`(time: .*)`")
                .matcher(Files.readString(Path.of("site/manual/data.md")))
                .results()
                .toList();
        assertThat(entries).hasSize(6).allSatisfy(entry -> {
            Run run = data(entry.group(1), entry.group(2)).exits(0);
            assertThat(run.out().lines()).hasSizeGreaterThan(3);
            assertThat(run.err()).doesNotContain("warning");
        });
    }
}
