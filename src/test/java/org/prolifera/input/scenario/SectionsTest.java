package org.prolifera.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.InputException;
import org.prolifera.model.Observations;
import org.prolifera.sweep.Axis;
import org.prolifera.sweep.Measure;

/** The optional sections of a scenario: its sweep, its observations and its tolerances. */
class SectionsTest {
    @TempDir
    Path folder;

    private ScenarioFile read(String section) {
        Examples.write(folder.resolve("c.csv"), "t,arm,a,b,none\n0,x,1,2,\n200,x,3,4,\n300,y,5,6,\n-1,z,7,8,\n");
        return ScenarioFile.parse(folder.resolve("s.yaml"), Examples.SMALL + section);
    }

    @Test
    void aSweepHasItsAxesAndWhatToShow() {
        ScenarioFile.DeclaredSweep sweep =
                read("sweep: {vary: ['Fast.growthRate=0.1:0.5:100', 'time.end = 5:7:100'], show: P}")
                        .sweep()
                        .orElseThrow();

        assertThat(sweep.axes())
                .extracting(Axis::key, axis -> axis.value(0), axis -> axis.value(99), Axis::count)
                .containsExactly(tuple("fast.growthRate", 0.1, 0.5, 100), tuple("time.end", 5.0, 7.0, 100));
        assertThat(sweep.shown()).isEqualTo(Measure.TOTAL);
        assertThat(read("sweep: {vary: ['time.end=5:5:1']}")
                        .sweep()
                        .orElseThrow()
                        .shown())
                .isEqualTo(Measure.SLOW_SHARE);
    }

    @Test
    void observationsAreSelectedAndWhatWasUsedIsSaid() {
        ScenarioFile file = read("observations: {file: c.csv, where: {arm: x}, time: t, slow: a, fast: b, maxRmse: 3}");

        assertThat(file.observations().orElseThrow().points())
                .extracting(point -> point.quantity().symbol(), Observations.Point::value)
                .containsExactly(tuple("S", 1.0), tuple("S", 3.0), tuple("F", 2.0), tuple("F", 4.0));
        assertThat(file.observations().orElseThrow().maxRmse()).hasValue(3);
        assertThat(file.tables()).singleElement().asString().contains("2", "'t'", "'a'", "'b'");
    }

    @Test
    void tagsTolerancesAndAMissingTitle() {
        ScenarioFile file = Examples.parseFile(Examples.SMALL.replace(
                "title: Small", "tags: [a, '', a, b]\nregression: {absolute: 0.5, relative: 0.25}"));

        assertThat(file.title()).isEqualTo("small");
        assertThat(file.tags()).containsExactly("a", "b");
        assertThat(file.absoluteTolerance()).hasValue(0.5);
        assertThat(file.relativeTolerance()).hasValue(0.25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        sweep: {vary: []}                                                          | one or two ranges
        sweep: {vary: ['time.end=1:2:2', 'time.end=1:2:2']}                        | one key twice
        sweep: {vary: ['time.end=1:2:101', 'carryingCapacity=1:2:100']}            | 10100 points, past the limit of 10000
        sweep: {vary: ['time.end=1:2:1']}                                          | FROM and TO must be equal
        sweep: {vary: ['time.end=1e999:2:2']}                                      | KEY=FROM:TO:COUNT
        sweep: {vary: ['time.end=1:x:2']}                                          | KEY=FROM:TO:COUNT
        sweep: {vary: ['time.ned=1:2:2']}                                          | did you mean 'time.end'
        sweep: {vary: ['time.end=1:2:2'], show: regrowthTime}                      | sweep.show
        observations: {file: c.csv, where: {arm: y}, time: t, total: a}            | c.csv:4
        observations: {file: c.csv, where: {arm: z}, time: t, total: a}            | c.csv:5
        observations: {file: c.csv, where: {arm: x}, time: t, total: a, timeScale: 1.001} | times timeScale
        observations: {file: c.csv, where: {arm: x}, time: t, total: a, scale: 0}  | scale must be positive
        observations: {file: c.csv, where: {arm: x}, time: t}                      | name a column
        observations: {file: c.csv, where: {arm: x}, time: t, slow: a, fast: none} | observations of F
        observations: {file: c.csv, time: t, total: {replicates: [a, a]}}          | each once
        """)
    void whatMeansNothingIsRefused(String section, String cause) {
        assertThatThrownBy(() -> read(section))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void rowsThatWerePassedOverAreCounted() {
        assertThat(read("observations: {file: c.csv, where: {arm: x}, time: t, slow: a}")
                        .tables()
                        .get(0)
                        .describe())
                .contains("used 2 rows", "passed over 2");
    }
}
