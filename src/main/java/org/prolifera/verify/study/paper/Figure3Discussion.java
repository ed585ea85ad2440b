package org.prolifera.verify.study.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.check.LongRun;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** What the paper's discussion reads from its Figure 3, as numbers. */
public final class Figure3Discussion {
    public static final Study STATEMENTS = new Study("figure-3-readings", (inputs, result) -> {
        falsePlateau(inputs, result);
        dormancy(inputs, result);
        lateChange(inputs, result);
    });

    public static final Study WITHOUT_DELAYS = new Study("without-delays", Figure3Discussion::withoutDelays);

    /** "A long time" is taken as ten mean cycles of the fast cells. */
    private static final double LONG_TIME = 200;

    /** "Very different" is taken as a tenth of the capacity, which is plain to the eye in a chart. */
    private static final double VERY_DIFFERENT = 0.1;

    private Figure3Discussion() {}

    private static void falsePlateau(StudyInputs inputs, StudyResult result) {
        String id = "figure-3i";
        Trajectory run = hourly(inputs.solvePrecisely(id));
        double capacity = inputs.model(id).carryingCapacity();
        int hours = (int) Arrays.stream(run.fast())
                .filter(fast -> fast >= 0.95 * capacity)
                .count();
        result.expect(id, "Fast cells seem settled for a long time")
                .atLeast(hours, LONG_TIME, "hours with F above 95% of K");
        double last = run.slow()[run.size() - 1] / capacity;
        result.expectByConstruction(id, "Slow cells take over all the same")
                .atLeast(last, 0.5, "S / K at the end; we chose β_F to give this, so it is no evidence");
        String caption =
                "F stays above 95% of the capacity for " + Numbers.brief(hours) + " h, and then gives way to S.";
        result.show(Plot.densities("(i) A false plateau", caption, "h", run));
    }

    private static void dormancy(StudyInputs inputs, StudyResult result) {
        String id = "figure-3j";
        Trajectory run = hourly(inputs.solvePrecisely(id));
        double[] total = run.total();
        DoubleStream dormant = Arrays.stream(total).takeWhile(density -> density <= 1.05 * total[0]);
        int hours = (int) dormant.count() - 1;
        result.expect(id, "The tumour lies dormant for a long time")
                .atLeast(hours, LONG_TIME, "hours before P has grown by 5%");
        result.expect(id, "The tumour then fills the capacity")
                .atLeast(total[total.length - 1] / inputs.model(id).carryingCapacity(), 0.99, "P / K at the end");
        String caption =
                "P grows by less than 5% in the first " + Numbers.brief(hours) + " h, and then fills the capacity.";
        result.show(Plot.densities("(j) A long dormancy", caption, "h", run));
    }

    private static void lateChange(StudyInputs inputs, StudyResult result) {
        String id = "figure-3e";
        Solution solution = inputs.solvePrecisely(id);
        Milestones milestones = Milestones.of(solution, inputs.model(id).carryingCapacity());
        double full = milestones.timeToCapacity().orElse(solution.end());
        double share = solution.slow(full) / solution.total(full);
        String change = "the slow share goes from " + Numbers.percent(share) + " at " + Numbers.brief(full)
                + " h, when P reaches 99% of K, to " + Numbers.percent(milestones.endSlowShare());
        result.expect(id, "The composition changes after growth has stopped")
                .atLeast(milestones.endSlowShare() - share, VERY_DIFFERENT, change);
        result.show(Plot.densities("(e) Change after growth", "In panel (e) " + change + ".", "h", hourly(solution)));
    }

    private static void withoutDelays(StudyInputs inputs, StudyResult result) {
        for (String id : List.of("figure-3e", "figure-3j")) {
            Model model = inputs.model(id);
            Model instant = model.withBoth(cells -> cells.withKernel(Kernel.discrete(0)));
            double capacity = model.carryingCapacity();
            Solution solution = inputs.solvePrecisely(id);
            Trajectory delayed = hourly(solution);
            Trajectory undelayed = hourly(inputs.code().solvePrecisely(instant, solution.end()));
            Maximum apart = Distance.between(undelayed, delayed, capacity);
            Trajectory last = LongRun.settle(inputs.code(), instant);
            Maximum endGap = Distance.between(last, LongRun.settle(inputs.code(), model), capacity);
            result.expect(id, "Both models end at the same equilibrium")
                    .atMost(endGap.value(), 2 * LongRun.LIMIT, "distance between the ends of two long runs");
            String where = "furthest apart at t = " + Numbers.brief(apart.place()) + " h";
            result.expect(id, "Their transients are very different").atLeast(apart.value(), VERY_DIFFERENT, where);
            result.show(Plot.densities(
                    id + " with delays", "The paper's model, with the Erlang kernels of its Figure 3.", "h", delayed));
            String caption = "The same rates with both delays set to zero. The two differ by up to "
                    + Numbers.percent(apart.value()) + " of the capacity.";
            result.show(Plot.densities(id + " without delays", caption, "h", undelayed));
        }
    }

    private static Trajectory hourly(Solution solution) {
        return solution.at(Grid.even(0, solution.end(), (int) solution.end()));
    }
}
