package org.prolifera.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prolifera.cli.Printed.column;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prolifera.Examples;
import org.prolifera.model.Scenario;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Problem;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.verify.Distance;

/** What sweep prints, against the file edited by hand and solved. */
class SweepOutputTest {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    /** By the names of the columns, in their order. NaN stands for a blank. */
    private static Map<String, Double> measures(Scenario scenario, Solver solver) {
        Solution solution =
                solver.solve(Problem.of(scenario.model(), scenario.timeline().end()));
        Milestones milestones = Milestones.of(solution, scenario.model());
        double end = solution.end();
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("S", solution.slow(end));
        measures.put("F", solution.fast(end));
        measures.put("P", solution.total(end));
        measures.put("slowShare", solution.slow(end) / solution.total(end));
        measures.put("timeToCapacity", milestones.timeToCapacity().orElse(Double.NaN));
        measures.put("takeoverTime", milestones.takeoverTime().orElse(Double.NaN));
        milestones.response().ifPresent(response -> {
            measures.put("lowestTotal", response.lowestTotal());
            measures.put("lowestTime", response.lowestTime());
            measures.put("regrowthTime", response.regrowthTime().orElse(Double.NaN));
            measures.put("timeOnDrug", response.timeOnDrug());
            measures.put("timeToProgression", response.timeToProgression().orElse(Double.NaN));
        });
        return measures;
    }

    /** The same numbers go into the same solver, so only the last digit of a grid value can differ. */
    private static void assertRow(String csv, int row, Map<String, Double> expected) {
        expected.forEach((name, value) -> assertThat(Distance.relative(column(csv, name)[row], value))
                .as("%s in row %d", name, row)
                .isLessThan(1e-12));
    }

    @ParameterizedTest
    @MethodSource("org.prolifera.cli.Edit#ofEveryNumber")
    void eachNumberIsVariedAsEditingTheFileDoes(Edit edit) {
        lab.scenario(edit.scenario());
        Map<String, Double> expected = measures(edit.edited().scenario(), Solver.adaptive());

        String csv = lab.run("sweep @s.yaml --vary", edit + ":" + edit.value() + ":1")
                .exits(0)
                .out();

        // The columns that came later stand after the status, so that the earlier ones keep their places.
        assertThat(csv)
                .startsWith(edit.key() + ","
                        + String.join(",", expected.keySet()).replaceFirst("(,timeOnDrug.*)?$", ",status$1") + "\n")
                .containsPattern(",ok[,\n]");
        assertThat(column(csv, edit.key())).containsExactly(edit.value());
        assertRow(csv, 0, expected);
    }

    /** More points than one batch, with a falling axis, and some that mean nothing. */
    @Test
    void theWholeGridIsInOrderAndThePointsThatFailAreMarked() {
        lab.scenario(Lab.SCENARIO);

        Run run = lab.run(
                        "sweep @s.yaml --threads 2 --vary fast.symmetricDivision=1.1:0.7:3 slow.switchingRate=0:0.03:7 fast.history.value=10:40:2")
                .exits(1);

        List<String> rows = run.out().lines().skip(1).toList();
        assertThat(rows).hasSize(42);
        assertThat(run.err()).contains("14 of 42 points failed");
        for (int row = 0; row < rows.size(); row++) {
            Map<String, Double> point = Map.of(
                    "fast.symmetricDivision",
                    1.1 - 0.2 * Math.floorDiv(row, 14),
                    "slow.switchingRate",
                    0.005 * Math.floorDiv(row % 14, 2),
                    "fast.history.value",
                    10.0 + 30 * (row % 2));
            assertRow(run.out(), row, point);
            if (row < 14) {
                assertThat(rows.get(row)).contains(",,,,,,,\"failed: ");
            } else {
                assertThat(rows.get(row)).endsWith(",ok");
                assertRow(
                        run.out(),
                        row,
                        measures(Examples.parseFile(Lab.SCENARIO).edited(point).scenario(), Solver.adaptive()));
            }
        }
    }

    @Test
    void theChosenSolverRunsTheDeclaredSweepUnlessAnotherIsGiven() {
        lab.scenario(Lab.TREATED + "sweep: {vary: ['fast.growthRate=0.06:0.08:2']}");

        assertThat(lab.run("sweep @s.yaml --solver paper --step 2 --intervals 30 --out @rows.csv")
                        .exits(0)
                        .err())
                .contains("on 30 intervals");

        assertThat(column(lab.read("rows.csv"), "fast.growthRate")).containsExactly(0.06, 0.08);
        assertRow(lab.read("rows.csv"), 1, measures(Examples.parse(Lab.TREATED), Solver.paper(2, 30)));
        assertThat(lab.run("sweep @s.yaml --vary time.end=90:99:2").out()).startsWith("time.end,S,");
    }
}
