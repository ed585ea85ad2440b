package org.prolifera.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prolifera.Examples;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.output.WholeFile;
import org.prolifera.report.export.ResultsReader;
import org.prolifera.solve.Solver;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.baseline.Baseline;
import org.prolifera.verify.baseline.BaselineFile;
import org.prolifera.verify.baseline.KeyFigure;
import org.prolifera.verify.baseline.Regression;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.check.ScenarioUnderTest;

/** What users stored with any release must go on opening. The files here are never regenerated. */
class StoredFormatsTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @Test
    void aBaselineOfVersion1OpensWholeAndStillCompares() {
        Catalogue catalogue = Examples.catalogue(VERSION_1);
        ScenarioFile file = catalogue.scenarios().get(0);
        Baseline baseline = catalogue.baselines().get("stored");
        assertThat(baseline.reason()).isEqualTo("Kept as it was written: \"format 1\"");
        assertThat(baseline.figures()).containsOnlyKeys(EnumSet.range(KeyFigure.GROWTH_RATE, KeyFigure.END_FAST));
        assertThat(catalogue
                        .compare(catalogue.check(file, new Candidate.Own(CodeUnderTest.of(Solver.adaptive()))), true)
                        .outcome())
                .isEqualTo(Regression.Outcome.UNCHANGED);
    }

    @Test
    void resultsOfVersion1Open() {
        FinishedReport run = ResultsReader.read(VERSION_1);
        assertThat(run.checks().stream().filter(check -> check.status().isRed()).map(FinishedReport.Check::id))
                .containsExactly("baseline/stored/The result matches its baseline");
        assertThat(run.runs()).extracting(FinishedReport.Run::failed).containsExactly(1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "a: b # c \\ \" '", "two\nlines\tand \u0007 \u0085 \u2028 more", "für 😀"})
    void anyReasonReadsBack(String reason) {
        Baseline baseline = Baseline.of(
                ScenarioUnderTest.of(Examples.parseFile(Examples.SMALL), CodeUnderTest.of(Solver.adaptive())), reason);
        Baseline read = BaselineFile.read(Examples.write(folder.resolve("b.yaml"), BaselineFile.write(baseline)));
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFields("workPrecision")
                .isEqualTo(baseline);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion: 1|formatVersion: 2|newer",
                "(?s)  - 100 .*||lost or gained rows",
                "\"500\"|\"600\"|fingerprint",
                "  - 2 \\S+|  - 2 NaN|finite"
            })
    void aDamagedBaselineIsRefused(String pattern, String replacement, String cause) throws IOException {
        String text = Files.readString(VERSION_1.resolve("baselines/stored.yaml"))
                .replaceFirst(pattern, Objects.toString(replacement, ""));
        assertThatThrownBy(() -> BaselineFile.read(Examples.write(folder.resolve("b.yaml"), text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aWriteThatDiesMidwayLeavesTheOldFileAndNoLitter() {
        Path file = Examples.write(folder.resolve("b.yaml"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write("new");
                    out.flush();
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("b.yaml");
    }

    @Test
    void aCatalogueAcceptedByVersion1IsUnchangedInEveryForm() {
        Catalogue catalogue = Examples.catalogue(VERSION_1.resolve("every-form"));
        assertThat(catalogue.scenarios())
                .hasSize(4)
                .extracting(file -> catalogue
                        .compare(catalogue.check(file, new Candidate.Own(CodeUnderTest.of(Solver.adaptive()))), true)
                        .outcome())
                .containsOnly(Regression.Outcome.UNCHANGED);
    }
}
