package org.prolifera.verify.study.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Our version of the paper's scheme, against what the authors' own script prints. */
public final class AuthorsScript {
    public static final Study STUDY = new Study("authors-script", AuthorsScript::run);

    private static final String ID = "figure-3j";
    /** Quoted from NumericalSoln_v2.m of github.com/DrSeanTVittadello/Vittadello2020, at its default settings. */
    private static final Trajectory PRINTED = new Trajectory(
            new double[] {100, 300, 400, 500, 700, 1000},
            new double[] {
                99.9996515866609,
                99.0011734512479,
                69.1908314377161,
                16.8216527832013,
                0.70679007226298,
                0.00580253456938056
            },
            new double[] {
                0.0044206367072587,
                12.3907034468389,
                318.033170737895,
                483.139834448951,
                499.293209927726,
                499.99419746543
            });
    /** In cells. Each of 10,000 steps may round a density near 500 by 6e-14. */
    private static final double LIMIT = 1e-9;

    private AuthorsScript() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        Solution solution = inputs.code().solve(Solver.paper(), inputs.model(ID), 1000);
        Trajectory ours = solution.at(PRINTED.times());
        result.expect(ID, "The paper's scheme gives the values that the authors' script prints")
                .atMost(gap(ours), LIMIT, "the largest of 12 differences, in cells");
        Trajectory exact = inputs.solvePrecisely(ID).at(PRINTED.times());
        result.expect(ID, "The comparison tells the exact solution from theirs")
                .atLeast(gap(exact), 1000 * LIMIT, "the same for the adaptive solver, which lacks the scheme's error");
        List<Plot.Series> series = new ArrayList<>(
                Plot.Series.populations(solution.at(Grid.even(0, 1000, 250)), Plot.Mark.LINE, ", ours"));
        series.addAll(Plot.Series.populations(PRINTED, Plot.Mark.RINGS, ", theirs"));
        result.show(new Plot(
                "Figure 3(j), both ways",
                "The lines are our run of the paper's scheme, and the symbols what the authors' script prints.",
                Plot.Scale.time("h"),
                Plot.Scale.density(),
                series));
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < PRINTED.size(); i++) {
            double[] row = {PRINTED.times()[i], PRINTED.slow()[i], ours.slow()[i], PRINTED.fast()[i], ours.fast()[i]};
            rows.add(Arrays.stream(row)
                    .mapToObj(value -> Numbers.rounded(value, 15))
                    .toList());
        }
        result.table("The values that are compared", rows, "Time (h)", "S, theirs", "S, ours", "F, theirs", "F, ours");
    }

    private static double gap(Trajectory ours) {
        return Distance.between(ours, PRINTED, total -> 1).value();
    }
}
