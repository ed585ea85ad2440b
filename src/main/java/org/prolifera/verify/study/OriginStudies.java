package org.prolifera.verify.study;

import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Grid;
import org.prolifera.verify.Plot;
import org.prolifera.verify.Reading;
import org.prolifera.verify.SpectrumPlots;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.Trial;

/** Evidence about the origin that goes beyond each scenario's own checks. */
final class OriginStudies {
    static final Study ARGUMENT_PRINCIPLE = new Study("root-count", OriginStudies::argumentPrinciple);
    static final Study ARBITRARY_SEED = new Study("linear-rates", OriginStudies::arbitrarySeed);

    private static final double FOLDS = 50;

    private OriginStudies() {}

    private static void argumentPrinciple(Lab lab, Dossier dossier) {
        for (String id : List.of("figure-3b", "negative-density")) {
            Trial trial = lab.trial(id);
            int winding = trial.contour().windingNumber();
            dossier.add(
                    id,
                    "G(Γ) winds round zero at least once",
                    Reading.atLeast(winding, 1, "in the paper's case " + Paper.proofCase(trial.model())));
            dossier.show(SpectrumPlots.contour("G(Γ) for " + id, trial.contour()));
            dossier.show(SpectrumPlots.roots(
                    "Roots for " + id, trial.unstableRoots(), trial.scenario().timeUnit()));
        }
    }

    /** Starts from no special history, so the rate that emerges must be the dominant one. */
    private static void arbitrarySeed(Lab lab, Dossier dossier) {
        String id = "hard-truncation";
        double rate = lab.trial(id).dominantRoot().real();
        double end = FOLDS / rate;
        Model seeded = lab.model(id).withHistories(History.constant(1e-36), History.exponential(1e-40, 1));
        Solution solution = lab.subject().solvePrecisely(seeded, end);
        double measured = Math.log(solution.total(end) / solution.total(0.9 * end)) / (0.1 * end);
        dossier.add(
                id,
                "An arbitrary seed settles to the dominant root",
                Reading.atMost(
                        Math.abs(measured / rate - 1),
                        1e-9,
                        "measured " + Numbers.rounded(measured, 9) + " per h over the last tenth of the run"));

        double[] times = Grid.even(0, end / 5, 200);
        double lag = 1e-4 / rate;
        double[] local = Grid.map(times, time -> Math.log(solution.total(time + lag) / solution.total(time)) / lag);
        dossier.show(new Plot(
                "The growth rate of a tiny tumour",
                "From an arbitrary tiny history, the growth rate of " + id
                        + " swings about the dominant root and settles on it.",
                Plot.Scale.time("h"),
                Plot.Scale.linear("P′/P (per h)"),
                List.of(
                        Plot.Series.level("Dominant root", 0, end / 5, rate),
                        new Plot.Series("Simulated", Plot.Ink.FIRST, Plot.Mark.LINE, times, local))));
    }
}
