package org.prolifera.verify.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class GradeTest {
    private static final ScenarioFile SCENARIO = Examples.read("figure-3j");

    private final Trajectory truth = Examples.reference("figure-3j");

    private static List<String> failures(Trajectory run, int unread) {
        return Grade.of(SCENARIO, run, unread, new Limits(0.01, 0.1)).verdicts().stream()
                .filter(verdict -> verdict.status().isRed())
                .map(Verdict::describe)
                .toList();
    }

    @Test
    void anIndependentSolutionPassesAtATightTolerance() {
        assertThat(Grade.of(SCENARIO, truth, 0, new Limits(1e-10, 0.1)).status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void aSingleBadValueIsFoundAndPlaced() {
        truth.slow()[80] += 6;
        assertThat(failures(truth, 0)).singleElement().asString().contains("0.012", "t = 400 h");
    }

    @Test
    void aSmallNegativeDensityFailsEvenWithinTheTolerance() {
        truth.fast()[1] = -0.1;
        assertThat(failures(truth, 0)).singleElement().asString().contains("above zero");
    }

    @Test
    void anOvershootFailsEvenWithinTheTolerance() {
        truth.fast()[200] += 1;
        assertThat(failures(truth, 0)).singleElement().asString().contains("below K");
    }

    @Test
    void anIncompleteRunFailsAndSaysHow() {
        assertThat(failures(truth, 3)).singleElement().asString().contains("3 rows with a NaN");
        assertThat(failures(truth.rows(IntStream.range(0, 150).toArray()), 0))
                .singleElement()
                .asString()
                .contains("stops early");
        assertThat(failures(truth.rows(new int[] {0, 70, 140, 200}), 0))
                .singleElement()
                .asString()
                .contains("too few");
        assertThat(failures(truth.rows(IntStream.rangeClosed(180, 200).toArray()), 0))
                .singleElement()
                .asString()
                .contains("longest gap");
        assertThat(failures(truth.rows(new int[0]), 0)).isNotEmpty();
    }

    @Test
    void swappedColumnsAreRecognised() {
        Grade grade = Grade.of(
                SCENARIO,
                new Trajectory(truth.times(), /* slow= */ truth.fast(), /* fast= */ truth.slow()),
                0,
                new Limits(0.01, 0.1));
        assertThat(grade.status()).isEqualTo(Status.FAILED);
        assertThat(grade.hints()).singleElement().asString().contains("swapped");
    }
}
