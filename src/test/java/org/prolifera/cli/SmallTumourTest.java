package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.list;
import static org.prolifera.cli.Printed.says;
import static org.prolifera.cli.Printed.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prolifera.Examples;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.verify.grade.Outsider;

/** At a capacity of 1e9, every answer for a small tumour is within any share of the capacity that matters. */
class SmallTumourTest {
    private static final String RELATIVE = "The error is small beside the tumour's own size";
    private static final String OUTSIDE = " --results @results --only ";
    private static final String COARSE = " --solver paper --step 0.1 --intervals 200";

    private static final Map<String, Outsider> WRONG = Map.of(
            "prints zeros", scaled(0),
            "ignores the drug",
                    Outsider.solving(
                            Solver.adaptive(), (model, end) -> Problem.of(model.withTreatments(List.of()), end)),
            "calls it cured", Outsider.RIGHT.then(SmallTumourTest::curedBelowOneCell));

    private Lab lab;

    @BeforeEach
    void writeCatalogue(@TempDir Path folder) {
        lab = new Lab(folder);
        Stream.of("small-tumour", "deep-kill")
                .forEach(id ->
                        lab.write("scenarios/" + id + ".yaml", Examples.read(id).source()));
    }

    private static Outsider scaled(double factor) {
        return Outsider.RIGHT.then(rows -> new Trajectory(
                rows.times(), MathArrays.scale(factor, rows.slow()), MathArrays.scale(factor, rows.fast())));
    }

    private static Trajectory curedBelowOneCell(Trajectory rows) {
        int cure =
                (int) Arrays.stream(rows.total()).takeWhile(total -> total >= 1).count();
        Arrays.fill(rows.slow(), cure, rows.size(), 0);
        Arrays.fill(rows.fast(), cure, rows.size(), 0);
        return rows;
    }

    private Run grade(String id, String options) {
        return lab.run("grade @scenarios/" + id + ".yaml @results/" + id + ".csv" + options);
    }

    @ParameterizedTest
    @CsvSource({
        "prints zeros,small-tumour,''",
        "ignores the drug,small-tumour,treatments-ignored",
        "calls it cured,deep-kill,''"
    })
    void aWrongSolverFailsByItsRelativeErrorAloneAndOnlyItsOwnMistakeIsNamed(String solver, String id, String mistake) {
        lab.answerCases(WRONG.get(solver));

        WrittenSite site = WrittenSite.of(lab, "@" + OUTSIDE + id);

        site.run().exits(1);
        assertThat(site.failed()).containsExactly(RELATIVE);
        assertThat(list(site.results(), "diagnoses").stream()
                        .map(found -> text(found, "mistake"))
                        .findFirst()
                        .orElse(""))
                .isEqualTo(mistake);
        assertThat(site.run().out()).contains(mistake.isEmpty() ? "No known mistake" : "of K or of a small tumour");
        assertThat(site.scenario(id).chart("Both results").y().isLogarithmic()).isTrue();
        grade(id, "").exits(1);
        lab.run("accept @ --baselines @kept --reason Wrong" + OUTSIDE + id).exits(1);
    }

    @Test
    void theLimitIsATenthOfTheTrueTotalUnlessAnotherIsGiven() {
        lab.answerCases(scaled(1.12));
        String looser = " --max-relative-error 0.11";

        // F is ten elevenths of the total at the start, and never more.
        says(
                grade("small-tumour", "").exits(1).out(),
                RELATIVE + ": measured #, limit ≤ #; worst at t = # h",
                3,
                0.12 / 1.1,
                0.1,
                0);
        grade("small-tumour", looser).exits(0);
        grade("small-tumour", looser + " --max-error 1e-7").exits(1);
        WrittenSite.of(lab, "@" + OUTSIDE + "small-tumour" + looser).run().exits(0);
        lab.run("accept @ --baselines @kept --reason Near" + OUTSIDE + "small-tumour" + looser)
                .exits(0);
        grade("small-tumour", " --max-relative-error 0").exits(2);
        lab.run("report @ --out @site --max-relative-error NaN").exits(2);
    }

    /** The tumour falls far below a millionth of its first 20,000 cells, which is 0.02. */
    @ParameterizedTest
    @CsvSource({"0.0019,0", "0.0021,1"})
    void belowAMillionthOfItsStartATumourIsJudgedAtThatSize(double error, int exit) {
        lab.write(
                "scenarios/deep-kill.yaml",
                lab.read("scenarios/deep-kill.yaml").replace("duration: 6", "duration: 60"));
        lab.answerCases(Outsider.RIGHT.then(rows -> {
            rows.slow()[150] += error;
            return rows;
        }));

        grade("deep-kill", "").exits(exit);
    }

    @Test
    void aNegativeDensityIsSeenBesideTheTumour() {
        lab.answerCases(Outsider.RIGHT.then(rows -> {
            rows.slow()[0] = -0.011;
            return rows;
        }));

        assertThat(grade("small-tumour", "").exits(1).out())
                .startsWith("failed         S and F stay at or above zero: measured 1e-5")
                .containsOnlyOnce("failed");
    }

    @Test
    void ourOwnCoarseSolverIsHeldToItTooAndSolveWarns() {
        lab.write(
                "scenarios/deep-kill.yaml",
                lab.read("scenarios/deep-kill.yaml") + "sweep: {vary: ['time.end=47:48:2']}");
        lab.run("reference @scenarios/deep-kill.yaml --out @references/deep-kill.csv")
                .exits(0);
        String options = "@ --only deep-kill" + COARSE;

        assertThat(WrittenSite.of(lab, options).failed())
                .containsExactly(
                        RELATIVE,
                        "The solution matches its stored reference",
                        "Each point equals a solve of the edited file");
        lab.run("accept --reason Coarse " + options).exits(1);
        WrittenSite.of(lab, options + " --max-relative-error 2").run().exits(0);
        assertThat(lab.run("solve @scenarios/deep-kill.yaml" + COARSE).exits(0).err())
                .contains("% of the tumour's own size");
    }

    @Test
    void aBaselineSeesAMoveOfAFewInAMillionUnlessTheScenarioSetsItsOwnTolerance() {
        String options = "@ --baselines @kept" + OUTSIDE + "small-tumour";
        lab.answerCases(scaled(1.000003));
        lab.run("accept --reason First " + options).exits(0);

        lab.answerCases(scaled(1.0000025));
        WrittenSite.of(lab, options).run().exits(0);
        lab.answerCases(scaled(1.000001));
        assertThat(WrittenSite.of(lab, options).run().exits(1).out())
                .contains("moved: F by", "closer to", "(relative error 2.7e-6 before, 9.1e-7 now)");
        lab.write(
                "scenarios/small-tumour.yaml",
                lab.read("scenarios/small-tumour.yaml") + "regression: {absolute: 1e-8}");
        lab.answerCases(scaled(1.001));
        WrittenSite.of(lab, options).run().exits(0);
    }

    @Test
    void aSlipOfUnitsIsFoundWithItsFactor() {
        lab.write("slip.yaml", lab.read("scenarios/small-tumour.yaml").replace("deathRate: 0.05", "deathRate: 0.15"));
        lab.run("solve @slip.yaml --out @results/small-tumour.csv").exits(0);

        assertThat(grade("small-tumour", "").exits(1).out())
                .contains("treatments.drug.fast.deathRate multiplied by 3,");
    }

    @Test
    void thePhasePlaneLeavesOutTheFarCapacity() {
        Chart chart = WrittenSite.shared().scenario("small-tumour").chart("Phase plane");

        assertThat(Arrays.stream(chart.x().values()).max().orElseThrow()).isLessThan(2000);
        assertThat(chart.caption()).contains("far outside");
    }

    @Test
    void aTumourThatStartsFromNothingIsJudgedByItsPast() {
        lab.write(
                "scenarios/small-tumour.yaml",
                lab.read("scenarios/small-tumour.yaml")
                        .replace("value: 100}", "value: 0}")
                        .replaceFirst("exponential, .*}", "tabulated, points: [[-120, 1000], [-1, 1000], [0, 0]]}"));
        lab.answerCases(Outsider.RIGHT.then(rows -> {
            rows.fast()[0] = 5e-5;
            return rows;
        }));

        says(grade("small-tumour", "").exits(0).out(), RELATIVE + ": measured #,", 3, 0.05);
    }
}
