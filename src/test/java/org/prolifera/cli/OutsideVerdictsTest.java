package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prolifera.cli.Printed.at;
import static org.prolifera.cli.Printed.number;
import static org.prolifera.cli.Printed.text;
import static org.prolifera.cli.Printed.trajectory;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prolifera.report.export.Csv;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.grade.Outsider;

/** What a report on a solver from outside says of each kind of wrong answer. */
class OutsideVerdictsTest {
    private Lab lab;

    /** Only the first scenario has a treatment, and observations that no solution fits. */
    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        lab.write("counts.csv", "t,n\n0,60\n");
        lab.write(
                "scenarios/treated.yaml",
                Lab.TREATED + "observations: {file: ../counts.csv, time: t, total: n, maxRmse: 1}");
        lab.write("scenarios/plain.yaml", Lab.SCENARIO);
    }

    private WrittenSite report(String options) {
        return WrittenSite.of(lab, "@ --results @results" + options);
    }

    @Test
    void theirOwnRowsAreShownAndSetAgainstTheObservations() {
        lab.answerCases(Outsider.RIGHT.then(
                rows -> new Trajectory(rows.times(), MathArrays.scale(0.999, rows.slow()), rows.fast())));

        WrittenSite site = report(" --only treated --max-error 0.002");

        assertThat(site.failed()).containsExactly("The solution fits the observations");
        assertThat(number(site.checks("claim", "observations").get(0), "measured"))
                .isCloseTo(10.03, within(1e-9));
        assertThat(site.scenario("treated").download("Solution")).isEqualTo(lab.read("results/treated.csv"));
    }

    @Test
    void theDiagnosisCountsItsCasesAndWhatTheFailuresShareIsSaid() {
        lab.write("scenarios/treated-too.yaml", Lab.TREATED);
        lab.answerCases(
                Outsider.solving(Solver.adaptive(), (model, end) -> Problem.of(model.withTreatments(List.of()), end)));

        WrittenSite site = report(" --only *");

        JsonElement best = at(site.results(), "diagnoses.0");
        assertThat(Stream.of("mistake", "explained", "failing").map(key -> text(best, key)))
                .containsExactly("treatments-ignored", "2", "2");
        assertThat(site.run().out()).contains(text(best, "detail"));
        assertThat(number(best, "residual")).isLessThan(1e-8);
        assertThat(site.front().section("Diagnosis").text())
                .contains(
                        "on 2 of 2 scenarios that fail",
                        "All 2 scenarios that fail have a treatment; of the 1 that passes, none does.");
    }

    @Test
    void aProbeFailsOnAWrongRowThatItsRateDoesNotRestOn() {
        lab.answerCases(Outsider.RIGHT);
        Trajectory rows = trajectory(lab.read("results/probe-origin.csv"));
        rows.fast()[100] += 0.2;
        lab.write("results/probe-origin.csv", Csv.of(rows));

        WrittenSite site = report("");

        assertThat(site.failed())
                .containsExactly("The solution fits the observations", "probe-origin is accurate and complete");
        assertThat(site.checks("claim", "probes"))
                .allMatch(check ->
                        number(check, "limit") < 0.04 || text(check, "check").endsWith("complete"));
    }
}
