package org.prolifera.verify.study;

import java.util.Arrays;
import java.util.List;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.solve.Milestones;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Trajectory;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Plot;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Worst;
import org.prolifera.verify.check.LongRun;

/** What the paper's discussion reads from its Figure 3, as numbers. */
final class Figure3Readings {
    static final Study READINGS = new Study("figure-3-readings", (lab, dossier) -> {
        falsePlateau(lab, dossier);
        dormancy(lab, dossier);
        lateChange(lab, dossier);
    });

    static final Study WITHOUT_DELAYS = new Study("without-delays", Figure3Readings::withoutDelays);

    /** "A long time" is taken as ten mean cycles of the fast cells. */
    private static final double LONG_TIME = 200;

    /** "Very different" is taken as a tenth of the capacity, which is plain to the eye in a chart. */
    private static final double VERY_DIFFERENT = 0.1;

    private Figure3Readings() {}

    private static void falsePlateau(Lab lab, Dossier dossier) {
        String id = "figure-3i";
        Trajectory run = hourly(lab.solvePrecisely(id));
        double capacity = lab.model(id).carryingCapacity();
        double hours = (double) Arrays.stream(run.fast())
                .filter(fast -> fast >= 0.95 * capacity)
                .count();
        dossier.add(
                id,
                "Fast cells seem settled for a long time",
                Reading.atLeast(hours, LONG_TIME, "hours with F above 95% of K"));
        dossier.add(
                id,
                "Slow cells take over all the same",
                Reading.atLeast(
                        run.slow()[run.size() - 1] / capacity,
                        0.5,
                        "S / K at the end; we chose β_F to give this, so it is no evidence"));
        dossier.show(Plot.densities(
                "(i) A false plateau",
                "F stays above 95% of the capacity for " + Numbers.brief(hours) + " h, and then gives way to S.",
                "h",
                run));
    }

    private static void dormancy(Lab lab, Dossier dossier) {
        String id = "figure-3j";
        Trajectory run = hourly(lab.solvePrecisely(id));
        double[] total = run.total();
        double hours = (double) Arrays.stream(total)
                        .takeWhile(density -> density <= 1.05 * total[0])
                        .count()
                - 1;
        dossier.add(
                id,
                "The tumour lies dormant for a long time",
                Reading.atLeast(hours, LONG_TIME, "hours before P has grown by 5%"));
        dossier.add(
                id,
                "The tumour then fills the capacity",
                Reading.atLeast(total[total.length - 1] / lab.model(id).carryingCapacity(), 0.99, "P / K at the end"));
        dossier.show(Plot.densities(
                "(j) A long dormancy",
                "P grows by less than 5% in the first " + Numbers.brief(hours) + " h, and then fills the capacity.",
                "h",
                run));
    }

    private static void lateChange(Lab lab, Dossier dossier) {
        String id = "figure-3e";
        Solution solution = lab.solvePrecisely(id);
        Milestones milestones = Milestones.of(solution, lab.model(id).carryingCapacity());
        double full = milestones.timeToCapacity().orElse(solution.end());
        double share = solution.slow(full) / solution.total(full);
        String change = "the slow share goes from " + Numbers.percent(share) + " at " + Numbers.brief(full)
                + " h, when P reaches 99% of K, to " + Numbers.percent(milestones.endSlowShare());
        dossier.add(
                id,
                "The composition changes after growth has stopped",
                Reading.atLeast(milestones.endSlowShare() - share, VERY_DIFFERENT, change));
        dossier.show(Plot.densities("(e) Change after growth", "In panel (e) " + change + ".", "h", hourly(solution)));
    }

    private static void withoutDelays(Lab lab, Dossier dossier) {
        for (String id : List.of("figure-3e", "figure-3j")) {
            Model model = lab.model(id);
            Model instant = model.withBoth(cells -> cells.withKernel(Kernel.discrete(0)));
            double capacity = model.carryingCapacity();
            Trajectory delayed = hourly(lab.solvePrecisely(id));
            Trajectory undelayed = hourly(lab.subject()
                    .solvePrecisely(instant, lab.scenario(id).timeline().end()));
            Worst apart = Distance.between(undelayed, delayed, capacity);
            double endGap = Distance.between(
                            LongRun.settle(lab.subject(), instant), LongRun.settle(lab.subject(), model), capacity)
                    .value();
            dossier.add(
                    id,
                    "Both models end at the same equilibrium",
                    Reading.atMost(endGap, 2 * LongRun.LIMIT, "distance between the ends of two long runs"));
            dossier.add(
                    id,
                    "Their transients are very different",
                    Reading.atLeast(
                            apart.value(),
                            VERY_DIFFERENT,
                            "furthest apart at t = " + Numbers.brief(apart.place()) + " h"));
            dossier.show(Plot.densities(
                    id + " with delays", "The paper's model, with the Erlang kernels of its Figure 3.", "h", delayed));
            dossier.show(Plot.densities(
                    id + " without delays",
                    "The same rates with both delays set to zero. The two differ by up to "
                            + Numbers.percent(apart.value()) + " of the capacity.",
                    "h",
                    undelayed));
        }
    }

    private static Trajectory hourly(Solution solution) {
        return solution.at(Grid.even(0, solution.end(), (int) solution.end()));
    }
}
