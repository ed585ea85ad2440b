package org.prolifera.verify.study.extension;

import org.prolifera.model.History;
import org.prolifera.model.Kernel;
import org.prolifera.model.Model;
import org.prolifera.model.Population;
import org.prolifera.model.Rate;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Solution;
import org.prolifera.solve.Solver;
import org.prolifera.text.Numbers;
import org.prolifera.verify.CodeUnderTest;
import org.prolifera.verify.Distance;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.StepBudget;
import org.prolifera.verify.study.KnownSolution;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyResult;

/** Equal death rates in both populations multiply a small tumour by e^(−δt), and so shift every root by −δ. */
public final class DeathShift {
    public static final Study STUDY = new Study("death-shift", (inputs, result) -> {
        roots(inputs.code(), result);
        solution(inputs.code(), result);
        flushed(inputs.code(), result);
    });

    private static final double PAST_RATE = 0.01;

    /** Without crowding or induced switching its equations are linear. */
    private static final Model LINEAR = new Model(
            500,
            false,
            new Population(
                    0.03, 0.8, 0, Kernel.lognormal(3.8, 0.3, 0, 150), History.exponential(40, PAST_RATE), 0.002, 0),
            new Population(0.08, 0.9, 0, Kernel.erlang(20, 1, 0, 80), History.exponential(10, PAST_RATE), 0.004, 0));

    /** Each root rests on transforms that are good to 1e-13, and is measured against a growth rate. */
    private static final double ROOT_LIMIT = 1e-11;

    /** A hundred times the tolerance, which each of about a hundred e-folds may use. */
    private static final double FLUSHED_LIMIT = 1e-9;

    private static final double DEATH = 0.05;
    private static final double END = 150;

    /** Several times what these solves need. */
    private static final int MOST_STEPS = 1000;

    private DeathShift() {}

    private static void roots(CodeUnderTest code, StudyResult result) {
        double[] deaths = Grid.even(0, 0.1, 10);
        double[] roots = Grid.map(deaths, death -> {
            Model model = LINEAR.withBoth(cells -> cells.with(Rate.DEATH, death));
            return code.origin(model).dominantRoot().real();
        });
        double unit = LINEAR.fast().growthRate();
        Maximum worst = Maximum.ofRows(deaths, i -> Math.abs(roots[i] + deaths[i] - roots[0]) / unit);
        result.expect("The dominant root shifts by −δ")
                .atMost(worst.value(), ROOT_LIMIT, "worst at δ = " + Numbers.brief(worst.place()));
        double[] shifted = Grid.map(deaths, death -> roots[0] - death);
        result.plot(
                "The dominant root against death",
                "The roots lie on a line of slope −1. A small tumour dies out once δ passes " + Numbers.brief(roots[0])
                        + " per h.",
                Plot.Scale.linear("Death rate δ (per h)"),
                Plot.Scale.linear("Dominant root (per h)"),
                Plot.Series.level("", 0, 0.1, 0),
                new Plot.Series("Root at δ = 0, less δ", Plot.Ink.FIRST, Plot.Mark.BAND, deaths, shifted),
                new Plot.Series("Found", Plot.Ink.FIRST, Plot.Mark.DOTS, deaths, roots));
    }

    private static void solution(CodeUnderTest code, StudyResult result) {
        Solution immortal = solve(code, LINEAR, END);
        Model dying = LINEAR.withBoth(cells -> cells.with(Rate.DEATH, DEATH)
                .withHistory(History.exponential(cells.history().at(0), PAST_RATE - DEATH)));
        Solution mortal = solve(code, dying, END);
        Maximum worst = Maximum.over(KnownSolution.times(END), time -> {
            double survival = Math.exp(-DEATH * time);
            return Math.max(
                    Distance.relative(mortal.slow(time), survival * immortal.slow(time)),
                    Distance.relative(mortal.fast(time), survival * immortal.fast(time)));
        });
        result.expect("Death multiplies an uncrowded tumour by e^(−δt)").by(worst.atMost(2 * CodeUnderTest.PRECISE));
    }

    /** Cells that switch away and then die leave a past that dwarfs them, and their decay is set by the kernel's far tail. */
    private static void flushed(CodeUnderTest code, StudyResult result) {
        double phaseRate = 0.5;
        double leaving = 40;
        double cut = 204;
        Population slow =
                new Population(1e-12, 1, 0, Kernel.erlang(2, phaseRate, 0, cut), History.constant(100), leaving, 0);
        Model model = new Model(500, false, slow, Population.NONE.with(Rate.DEATH, leaving));
        double left = solve(code, model, 200).slow(200);
        // So few are born that all births come from the history and the first decay.
        // They are 1e-10 ((level + slope·t) e^(−bt) − beyondCut).
        double beyondCut = (1 + phaseRate * cut) * Math.exp(-phaseRate * cut);
        double gap = leaving - phaseRate;
        double slope = phaseRate + phaseRate * phaseRate / gap;
        double level = 1 - phaseRate * phaseRate / (gap * gap);
        double expected = 1e-10
                * (Math.exp(-phaseRate * 200) * ((level + slope * 200) / gap - slope / (gap * gap))
                        - beyondCut / leaving);
        result.expect("A tumour far below its own past is still followed")
                .atMost(Distance.relative(left, expected), FLUSHED_LIMIT, "S is " + Numbers.brief(left) + " cells");
    }

    private static Solution solve(CodeUnderTest code, Model model, double end) {
        return code.solve(new StepBudget(Solver.adaptive(CodeUnderTest.PRECISE), MOST_STEPS), model, end);
    }
}
