package org.prolifera.verify.study.paper;

import java.util.DoubleSummaryStatistics;
import org.prolifera.model.Equations;
import org.prolifera.model.History;
import org.prolifera.model.Model;
import org.prolifera.numeric.Grid;
import org.prolifera.plot.Plot;
import org.prolifera.solve.Trajectory;
import org.prolifera.stability.Equilibrium;
import org.prolifera.text.Numbers;
import org.prolifera.verify.Maximum;
import org.prolifera.verify.check.LongRun;
import org.prolifera.verify.study.Study;
import org.prolifera.verify.study.StudyInputs;
import org.prolifera.verify.study.StudyResult;

/** Theorem 5 across β: where long runs end, drawn over the branches that the linearisation calls stable. */
public final class Bifurcation {
    public static final Study STUDY = new Study("bifurcation", Bifurcation::run);

    private static final String BASE = "figure-3b";
    private static final double[] BETAS = {-0.4, -0.3, -0.2, -0.1, -0.02, 0, 0.02, 0.1, 0.2, 0.3, 0.4};
    private static final double[] FIRST_SLOW_SHARES = {0.1, 0.5, 0.9};

    /** A hundred thousand times the error of a run, so that no error could pass for it. */
    private static final double LEAST_SPREAD = 0.1;

    private Bifurcation() {}

    private static void run(StudyInputs inputs, StudyResult result) {
        Model base = inputs.model(BASE);
        double capacity = base.carryingCapacity();
        double[] betas = new double[BETAS.length * FIRST_SLOW_SHARES.length];
        double[] shares = new double[betas.length];
        Maximum miss = new Maximum();
        DoubleSummaryStatistics onLine = new DoubleSummaryStatistics();
        for (int i = 0; i < betas.length; i++) {
            betas[i] = BETAS[i / FIRST_SLOW_SHARES.length];
            double slow = FIRST_SLOW_SHARES[i % FIRST_SLOW_SHARES.length] * capacity / 2;
            Model model = withBeta(base, betas[i])
                    .withHistories(History.exponential(slow, 0.1), History.exponential(capacity / 2 - slow, 0.1));
            Trajectory last = LongRun.settle(inputs.code(), model);
            shares[i] = last.slow()[0] / capacity;
            miss.see(LongRun.miss(model, last.slow()[0], last.fast()[0]), betas[i]);
            if (betas[i] == 0) {
                onLine.accept(shares[i]);
            }
        }
        String worst = "worst of " + betas.length + " runs at β = " + Numbers.brief(miss.place());
        result.expect("Runs end at (K, 0) for β < 0, at (0, K) for β > 0, and on the line for β = 0")
                .atMost(miss.value(), LongRun.LIMIT, worst);
        String range = "slow shares from " + Numbers.brief(onLine.getMin()) + " to " + Numbers.brief(onLine.getMax());
        result.expect("At β = 0 the end depends on the history")
                .atLeast(onLine.getMax() - onLine.getMin(), LEAST_SPREAD, range);
        result.plot(
                "The bifurcation diagram",
                "Long runs end with only slow cells for negative β, only fast cells for positive β, and anywhere between at zero.",
                Plot.Scale.linear("Net switching β (dimensionless)"),
                Plot.Scale.linear("Slow share at equilibrium"),
                branches(inputs, base, true),
                branches(inputs, base, false),
                new Plot.Series("Ends of long runs", Plot.Ink.TOTAL, Plot.Mark.DOTS, betas, shares));
    }

    /** The corners of one kind, joined in order of β. NaN breaks the unstable branches, which do not meet. */
    private static Plot.Series branches(StudyInputs inputs, Model base, boolean stable) {
        double[] betas = {BETAS[0], -1e-6, 0, 1e-6, BETAS[BETAS.length - 1]};
        double[] shares = Grid.map(betas, beta -> {
            Equations equations = inputs.code().equations().apply(withBeta(base, beta));
            Equilibrium allSlow = Equilibrium.atCapacity(equations, base.carryingCapacity(), 1);
            boolean slowAttracts = allSlow.growthRate() < 0;
            return beta == 0 ? (stable ? 0.5 : Double.NaN) : slowAttracts == stable ? 1 : 0;
        });
        return stable
                ? new Plot.Series("Stable", Plot.Ink.FIRST, Plot.Mark.BAND, betas, shares)
                : new Plot.Series("Unstable", Plot.Ink.GUIDE, Plot.Mark.LINE, betas, shares);
    }

    private static Model withBeta(Model model, double beta) {
        double rate = beta * model.fast().growthRate();
        return model.withSlow(cells -> cells.withSwitchingRate(Math.max(0, rate)))
                .withFast(cells -> cells.withSwitchingRate(Math.max(0, -rate)));
    }
}
