package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.model.Observations.Point;

/** In these tables ¶ stands for a line break. The scenario ends at 200. */
class ObservationsReaderTest {
    @TempDir
    Path folder;

    private ScenarioFile read(String table, String keys, String more) {
        Examples.write(folder.resolve("c.csv"), table.replace('¶', '\n'));
        return ScenarioFile.parse(
                folder.resolve("s.yaml"),
                Examples.SMALL + "observations: {file: c.csv, time: t, " + keys + "}\n" + more);
    }

    private List<Point> points(String table, String keys) {
        return read(table, keys, "").observations().orElseThrow().points();
    }

    @Test
    void theBackgroundLeavesEachMeasurementOnceBeforeTheScale() {
        assertThat(points("t,a,b¶0,3,5", "slow: [a, b], fast: {replicates: [a, b]}, background: 1, scale: 10"))
                .extracting(Point::value)
                .containsExactly(70.0, 20.0, 40.0);
    }

    @Test
    void rowsAfterUntilAreNotEvenRead() {
        ScenarioFile file =
                read("t,a¶0,1¶2880,2¶2881,OVRFLW¶99999,4¶60,5", "total: a, timeScale: 0.016667, until: 48", "");
        assertThat(file.observations().orElseThrow().points())
                .extracting(Point::value)
                .containsExactly(1.0, 2.0, 5.0);
        assertThat(file.tables().get(0).describe()).contains("used 3 rows", "2 after until");
    }

    @ParameterizedTest
    @CsvSource({"12000,0.016667", "12000,0.0167", "720000,0.000278", "4800,0.0417"})
    void aRoundedScaleDoesNotPushTheLastTimePastTheEnd(int last, String scale) {
        assertThat(points("t,a¶" + last + ",1", "total: a, timeScale: " + scale))
                .extracting(Point::time)
                .containsExactly(200.0);
        assertThatThrownBy(() -> points("t,a¶" + last * 1.001 + ",1", "total: a, timeScale: " + scale))
                .hasMessageContainingAll("c.csv:2:", "until");
    }

    @ParameterizedTest
    @CsvSource({"s,180", "min,3", "h,0.05", "hours,0.05", "d,0.0020833333333333333"})
    void anElapsedTimeTakesTheScenariosUnit(String unit, double time) {
        assertThat(read("t,a¶0:03:00,1", "total: a", "timeUnit: " + unit)
                        .observations()
                        .orElseThrow()
                        .points())
                .extracting(Point::time)
                .containsExactly(time);
    }

    @Test
    void itIsNotConvertedToAnUnknownUnitNorTwiceInSilence() {
        assertThatThrownBy(() -> read("t,a¶0:03:00,1", "total: a", "timeUnit: cycles"))
                .hasMessageContaining("s, min, h or d");
        assertThat(read("t,a¶0:03:00,1", "total: a, timeScale: 24", "").warnings())
                .anyMatch(warning -> warning.contains("timeScale multiplies them as well"));
    }

    @Test
    void aBlockOrARangeChoosesTheTable() {
        String table = "Control¶t,a¶0,1¶¶Drug¶t,a¶0,7";
        assertThat(points(table, "total: a, block: Drug"))
                .extracting(Point::value)
                .containsExactly(7.0);
        assertThat(points(table, "total: a, range: 'A2:B3'"))
                .extracting(Point::value)
                .containsExactly(1.0);
        assertThatThrownBy(() -> points(table, "total: a, range: 'B3:A2'"))
                .hasMessageContainingAll("s.yaml:", "B25:CU386");
    }

    @Test
    void aSeriesAndAReplicateNameTheWell() {
        String table = "t,mouse,a,b¶0,1.1,1,2¶0,1.10,NA,4¶5,1.1,5,6¶5,,7,8";
        assertThat(points(table, "total: a, series: mouse"))
                .extracting(Point::value, Point::well)
                .containsExactly(tuple(1.0, "1.1"), tuple(5.0, "1.1"), tuple(7.0, ""));
        assertThat(points(table, "slow: {replicates: [a, b]}, fast: {replicates: [b, a]}, series: mouse, until: 0"))
                .extracting(Point::well)
                .containsExactly("1.1/1", "1.1/2", "1.10/2", "1.1/1", "1.10/1", "1.1/2");
        assertThat(points(table, "total: {replicates: [a, b]}, until: 0"))
                .extracting(Point::well)
                .containsExactly("1", "2", "2");
    }

    @Test
    void stackedBlocksAreNotGuessedToBeWells() {
        assertThat(points("t,a¶0,1¶5,2¶t,a¶0,3¶5,4¶0,5", "total: a"))
                .extracting(Point::well)
                .hasSize(5)
                .containsOnly("");
    }
}
