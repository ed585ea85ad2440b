package org.prolifera.verify.study.paper;

import java.util.List;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.plot.SpectrumPlots;
import org.prolifera.solve.Solution;
import org.prolifera.text.Numbers;
import org.prolifera.verify.check.Paper;
import org.prolifera.verify.check.ScenarioUnderTest;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Evidence about the origin that goes beyond each scenario's own checks. */
public final class OriginStudies {
    public static final Study ARGUMENT_PRINCIPLE = new Study("root-count", OriginStudies::argumentPrinciple);
    public static final Study ARBITRARY_SEED = new Study("linear-rates", OriginStudies::arbitrarySeed);

    private static final double FOLDS = 50;

    private OriginStudies() {}

    private static void argumentPrinciple(StudyInputs inputs, StudyResult result) {
        for (String id : List.of("figure-3b", "negative-density")) {
            ScenarioUnderTest tested = inputs.tested(id);
            int winding = tested.contour().windingNumber();
            result.expect(id, "G(Γ) winds round zero at least once")
                    .atLeast(winding, 1, "in the paper's case " + Paper.proofCase(tested.model()));
            result.show(SpectrumPlots.contour("G(Γ) for " + id, tested.contour()));
            result.show(SpectrumPlots.roots(
                    "Roots for " + id, tested.unstableRoots(), tested.scenario().timeUnit()));
        }
    }

    /** Starts from no special history, so the rate that emerges must be the dominant one. */
    private static void arbitrarySeed(StudyInputs inputs, StudyResult result) {
        String id = "hard-truncation";
        double rate = inputs.tested(id).dominantRoot().real();
        double end = FOLDS / rate;
        Model seeded = inputs.model(id).withHistories(History.constant(1e-36), History.exponential(1e-40, 1));
        Solution solution = inputs.code().solvePrecisely(seeded, end);
        double measured = Math.log(solution.total(end) / solution.total(0.9 * end)) / (0.1 * end);
        String found = "measured " + Numbers.rounded(measured, 9) + " per h over the last tenth of the run";
        result.expect(id, "An arbitrary seed settles to the dominant root")
                .atMost(Math.abs(measured / rate - 1), 1e-9, found);

        double[] times = Grid.even(0, end / 5, 200);
        double lag = 1e-4 / rate;
        double[] local = Grid.map(times, time -> Math.log(solution.total(time + lag) / solution.total(time)) / lag);
        result.plot(
                "The growth rate of a tiny tumour",
                "From an arbitrary tiny history, the growth rate of " + id
                        + " swings about the dominant root and settles on it.",
                Plot.Scale.time("h"),
                Plot.Scale.linear("P′/P (per h)"),
                Plot.Series.level("Dominant root", 0, end / 5, rate),
                new Plot.Series("Simulated", Plot.Ink.FIRST, Plot.Mark.LINE, times, local));
    }
}
