package org.prolifera.verify.study.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.prolifera.model.Scenario;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solver;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Theorem 4's uniqueness: two unrelated methods close in on one solution. */
public final class TwoSolvers {
    public static final Study STUDY = new Study("one-solution", TwoSolvers::run);

    private static final double[] STEPS = {0.4, 0.2, 0.1, 0.05};

    /** What extrapolation leaves is of second order: about the step times a rate, or 1% of the gap. */
    private static final double LEFT_OVER = 0.05;

    private TwoSolvers() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        List<Plot.Series> series = new ArrayList<>();
        for (String id : List.of("figure-3e", "figure-3j")) {
            Scenario scenario = inputs.scenario(id);
            double capacity = scenario.model().carryingCapacity();
            Trajectory adaptive =
                    inputs.solvePrecisely(id).at(scenario.timeline().outputTimes());
            double end = scenario.timeline().end();
            List<Trajectory> euler = Arrays.stream(STEPS)
                    .mapToObj(step -> Solver.paper(step, Solver.PAPER_INTERVALS))
                    .map(solver ->
                            inputs.code().solve(solver, scenario.model(), end).at(adaptive.times()))
                    .toList();
            ToDoubleFunction<Trajectory> gap =
                    one -> Distance.between(one, adaptive, capacity).value();
            double[] gaps = euler.stream().mapToDouble(gap).toArray();
            int last = STEPS.length - 1;
            double limitGap = gap.applyAsDouble(extrapolated(euler.get(last - 1), euler.get(last)));
            String fall = "a gap of " + Numbers.rounded(gaps[last], 2) + " K at the finest step falls to "
                    + Numbers.rounded(limitGap, 2) + " K on extrapolating to a step of zero";
            result.expect(id, "The paper's scheme tends to the adaptive solution")
                    .atMost(limitGap / gaps[last], LEFT_OVER, fall);
            series.add(new Plot.Series(id, Plot.Ink.numbered(series.size()), Plot.Mark.JOINED, STEPS, gaps));
        }
        result.show(new Plot(
                "The gap between the two solvers",
                "The largest difference between the solvers falls in step with the paper's step.",
                Plot.Scale.log("Step of the paper's scheme (h)"),
                Plot.Scale.log("Gap / K"),
                series));
    }

    private static Trajectory extrapolated(Trajectory coarse, Trajectory fine) {
        Trajectory limit = new Trajectory(fine.times(), new double[fine.size()], new double[fine.size()]);
        Arrays.setAll(limit.slow(), i -> 2 * fine.slow()[i] - coarse.slow()[i]);
        Arrays.setAll(limit.fast(), i -> 2 * fine.fast()[i] - coarse.fast()[i]);
        return limit;
    }
}
