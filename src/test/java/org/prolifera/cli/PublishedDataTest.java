package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.input.table.TrajectoryFile;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Distance;

/** Other people's files, which are not ours to ship. These tests run where a folder of them lies beside the project. */
class PublishedDataTest {
    private static final Path SHARED = Path.of("../shared");
    private static final Path SCENARIO = Examples.file("figure-3j");
    private static final Path AUTHORS = SHARED.resolve("authors-output/figure-3j.csv");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.exists(AUTHORS));
    }

    @Test
    void thePaperSolverReproducesTheAuthorsScript() {
        Solution ours =
                Solver.paper().solve(Problem.of(Examples.scenario("figure-3j").model(), 1000));
        assertThat(Distance.between(
                                ours, TrajectoryFile.read(AUTHORS, notice -> {}).trajectory(), 500)
                        .value())
                .isLessThan(1e-9);
    }

    @Test
    void theAuthorsOutputIsGoodToOnePercentButNotToATenth() {
        Run.of("grade", SCENARIO, AUTHORS, "--tolerance", "0.01").exits(0);
        Run.of("grade", SCENARIO, AUTHORS, "--tolerance", "0.001").exits(1);
    }

    @ParameterizedTest
    @CsvSource({"gamma,shape,14.48099", "gamma,rate,1.183650", "lognormal,mu,2.469309", "lognormal,sigma,0.265064"})
    void bCellDivisionTimesGiveTheKnownFits(String family, String key, double value) {
        JsonObject json = Run.of(
                        "fit",
                        SHARED.resolve("data/20111118_division_data.csv"),
                        "--column",
                        "t",
                        "--family",
                        family,
                        "--json")
                .exits(0)
                .json();
        assertThat(json.getAsJsonObject("kernel").get(key).getAsDouble()).isCloseTo(value, within(5e-6));
    }
}
