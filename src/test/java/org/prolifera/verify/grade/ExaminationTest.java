package org.prolifera.verify.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.numeric.Grid;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.Measurement;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

class ExaminationTest {

    private static List<String> failures(Outsider solver) {
        return solver.on(Examples.parseFile(Examples.SMALL)).verdicts().stream()
                .filter(verdict -> verdict.status().isRed())
                .map(Verdict::describe)
                .toList();
    }

    @Test
    void aWholeAnswerPassesAndOneThatLeavesOutARowFails() {
        assertThat(failures(Outsider.RIGHT)).isEmpty();
        assertThat(failures(Outsider.RIGHT.then(rows -> rows.rows(
                        IntStream.range(0, rows.size()).filter(row -> row != 77).toArray()))))
                .singleElement()
                .asString()
                .contains("measured 1,", "the first without one is t = 77 h");
    }

    @ParameterizedTest
    @CsvSource({"0.99991,true", "1.00009,true", "0.9998,false"})
    void aTimeMayBeOffInItsFifthDigit(double factor, boolean passes) {
        assertThat(failures(Outsider.RIGHT.then(rows -> new Trajectory(
                                Grid.map(rows.times(), time -> time * factor), rows.slow(), rows.fast())))
                        .isEmpty())
                .isEqualTo(passes);
    }

    private static Measurement rate(Probe probe, double factor) {
        Outsider solver = Outsider.solving(
                Solver.adaptive(),
                (model, end) -> Problem.of(
                        model.withBoth(cells -> cells.withGrowthRate(cells.growthRate() * factor)
                                .withSwitchingRate(cells.switchingRate() * factor)),
                        end));
        return probe.judge(solver.on(probe.file()), Limits.USUAL.error()).get(0).measurement();
    }

    @ParameterizedTest
    @MethodSource("org.prolifera.verify.grade.Probe#all")
    void aProbeFindsItsRateAndNoticesOneATenthTooLow(Probe probe) {
        assertThat(rate(probe, 1).status()).isEqualTo(Status.PASSED);
        assertThat(rate(probe, 0.9).status()).isEqualTo(Status.FAILED);
        assertThat(rate(probe, 0.9).measured()).isBetween(0.04, 0.11);
    }

    @Test
    void aProbeIsNotApplicableWhereTheErrorAllowedCouldHideItsSign() {
        Probe probe = Probe.all().get(0);

        assertThat(probe.judge(Outsider.RIGHT.on(probe.file()), 0.05).get(0).status())
                .isEqualTo(Status.NOT_APPLICABLE);
    }

    @Test
    void anAnswerThatWeCannotCheckIsAnError() {
        ScenarioFile overflowing = Examples.parseFile(
                Examples.SMALL.replace("end: 200, outputStep: 2", "end: 1e5").replace("0.02", "0")
                        + "contactInhibition: false");
        Outsider guessing = new Outsider(asked -> new Trajectory(asked.times(), asked.times(), asked.times()));

        assertThat(Status.of(guessing.on(overflowing).verdicts())).isEqualTo(Status.ERROR);
    }
}
